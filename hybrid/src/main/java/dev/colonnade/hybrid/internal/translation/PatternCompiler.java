package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.StopPattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compiles a pattern: Glushkov's automaton, whose states are the places in the expression that read
 * a stop, then the subset construction, then minimisation. Stops in the same classes share a
 * symbol.
 */
final class PatternCompiler {
  /** The subset construction can be exponential in the length of the pattern. */
  private static final int MAX_STATES = 4096;

  /** By symbol, the classes of its stops. */
  private final List<Set<String>> alphabet = new ArrayList<>();

  /** By place, the places that may come next; place 0 is the start. */
  private final List<BitSet> follow = new ArrayList<>(List.of(new BitSet()));

  /** By symbol, the places that read it. */
  private final List<BitSet> readers = new ArrayList<>();

  /** A part of the expression: whether it matches no stop at all, and where it begins and ends. */
  private record Part(boolean optional, BitSet first, BitSet last) {}

  private PatternCompiler() {}

  /**
   * The minimal automaton.
   *
   * @throws InputException if it grows too large
   */
  static Dfa compile(Rule.Pattern rule, List<String> taskIds) {
    PatternCompiler compiler = new PatternCompiler();
    int[] symbols = compiler.symbols(rule, taskIds);
    BitSet start = new BitSet();
    start.set(0);
    Part whole =
        compiler.chain(
            new Part(false, start, start),
            compiler.part(StopPattern.parse(rule.expression(), rule.classes().keySet())));
    return compiler.subsets(rule, symbols, whole).minimal();
  }

  private int[] symbols(Rule.Pattern rule, List<String> taskIds) {
    Map<String, Set<String>> classesOf = new HashMap<>();
    rule.classes()
        .forEach(
            (name, stops) ->
                stops.forEach(id -> classesOf.computeIfAbsent(id, s -> new TreeSet<>()).add(name)));
    int[] symbols = new int[taskIds.size()];
    for (int task = 0; task < symbols.length; task++) {
      Set<String> classes = classesOf.getOrDefault(taskIds.get(task), Set.of());
      if (!alphabet.contains(classes)) {
        alphabet.add(classes);
        readers.add(new BitSet());
      }
      symbols[task] = alphabet.indexOf(classes);
    }
    return symbols;
  }

  private Part part(StopPattern pattern) {
    Part whole = new Part(!(pattern instanceof StopPattern.Choice), new BitSet(), new BitSet());
    if (pattern instanceof StopPattern.One one) {
      whole = place(one);
    } else if (pattern instanceof StopPattern.Chain chain) {
      for (StopPattern next : chain.parts()) {
        whole = chain(whole, part(next));
      }
    } else if (pattern instanceof StopPattern.Choice choice) {
      for (StopPattern option : choice.options()) {
        Part other = part(option);
        whole =
            new Part(
                whole.optional || other.optional,
                union(whole.first, other.first),
                union(whole.last, other.last));
      }
    } else if (pattern instanceof StopPattern.Repeat repeat) {
      boolean open = repeat.most() == StopPattern.UNLIMITED;
      int copies = open ? Math.max(1, repeat.least()) : repeat.most();
      // From the back, as in x (x (x)?)?, so that a count has one place and not many.
      for (int copy = copies - 1; copy >= 0; copy--) {
        Part body = part(repeat.body());
        if (open && copy == copies - 1) {
          link(body.last, body.first);
        }
        Part rest = chain(body, whole);
        whole = new Part(rest.optional || copy >= repeat.least(), rest.first, rest.last);
      }
    }
    return whole;
  }

  private Part place(StopPattern.One one) {
    BitSet place = new BitSet();
    place.set(follow.size());
    follow.add(new BitSet());
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      if (one.classes().stream().anyMatch(alphabet.get(symbol)::contains) != one.negated()) {
        readers.get(symbol).or(place);
      }
    }
    return new Part(false, place, place);
  }

  private Part chain(Part head, Part tail) {
    link(head.last, tail.first);
    return new Part(
        head.optional && tail.optional,
        head.optional ? union(head.first, tail.first) : head.first,
        tail.optional ? union(head.last, tail.last) : tail.last);
  }

  private void link(BitSet from, BitSet to) {
    from.stream().forEach(place -> follow.get(place).or(to));
  }

  private static BitSet union(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }

  private Dfa subsets(Rule.Pattern rule, int[] symbols, Part whole) {
    List<BitSet> states = new ArrayList<>(List.of(whole.first));
    Map<BitSet, Integer> numbers = new HashMap<>(Map.of(whole.first, 0));
    List<int[]> moves = new ArrayList<>();
    while (moves.size() < states.size()) {
      if (states.size() > MAX_STATES) {
        throw new InputException(
            "pattern",
            "the rule " + rule.name() + " needs an automaton of over " + MAX_STATES + " states",
            "split it into several patterns, use smaller counts, or state it as a predicate");
      }
      BitSet reached = new BitSet();
      states.get(moves.size()).stream().forEach(place -> reached.or(follow.get(place)));
      int[] row = new int[alphabet.size()];
      for (int symbol = 0; symbol < row.length; symbol++) {
        BitSet next = (BitSet) reached.clone();
        next.and(readers.get(symbol));
        if (numbers.putIfAbsent(next, states.size()) == null) {
          states.add(next);
        }
        row[symbol] = numbers.getOrDefault(next, Dfa.DEAD);
      }
      moves.add(row);
    }
    return new Dfa(
        symbols,
        alphabet.size(),
        states.size(),
        (state, symbol) -> moves.get(state)[symbol],
        state -> states.get(state).intersects(whole.last));
  }
}
