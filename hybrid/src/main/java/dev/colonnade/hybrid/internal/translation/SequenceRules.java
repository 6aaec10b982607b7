package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.hybrid.internal.translation.Dfa.DEAD;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rules on the order of stops, and the order of backhauls, each in the cheapest form that holds
 * it exactly: missing arcs alone, an automaton, a resource, or an opaque rule where the automaton
 * is too large for labels. Symbol 0 stands for the stops that a rule does not name.
 */
final class SequenceRules {
  /** From this count on, a level in the labels is cheaper than the states of an automaton. */
  private static final int LEAST_COUNT_AS_RESOURCE = 8;

  /** Up to this size a group is tracked as a set, which also forbids cycles within it. */
  private static final int LARGEST_GROUP_AS_SET = 3;

  private final List<Customer> customers;
  private final Map<String, Integer> taskOf = new HashMap<>();
  private final List<Dfa.Neighbours> neighbours = new ArrayList<>();
  private final List<Automaton> automata = new ArrayList<>();
  private final List<PathRule> opaque = new ArrayList<>();
  private final List<Dimension> quotas = new ArrayList<>();
  private int mostStops;

  private record LargeAutomaton(String name, Dfa dfa) implements PathRule {
    @Override
    public boolean allows(Path path) {
      return dfa.accepts(path);
    }
  }

  SequenceRules(Problem problem) {
    customers = problem.customers();
    mostStops = customers.size();
    for (Customer customer : customers) {
      taskOf.put(customer.id(), taskOf.size());
    }
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.MaxStops limit) {
        mostStops = Math.min(mostStops, limit.count());
      } else if (rule instanceof Rule.AtMost limit
          && limit.count() >= LEAST_COUNT_AS_RESOURCE
          && limit.count() < limit.stops().size()) {
        quotas.add(new Quota(rule.name(), members(limit.stops()), limit.count()));
      } else {
        add(rule.name(), dfa(rule));
      }
    }
    add("backhauls", backhauls());
  }

  private void add(String name, @Nullable Dfa dfa) {
    if (dfa == null) {
      return;
    }
    Dfa.Neighbours legs = dfa.neighbours();
    neighbours.add(legs);
    if (legs.sufficient()) {
      return;
    }
    if (dfa.stateCount() <= Automaton.MAX_STATES) {
      automata.add(dfa.forLabels());
    } else {
      opaque.add(new LargeAutomaton(name, dfa));
    }
  }

  /** Null for a rule of another kind, or one that no route can break. */
  private @Nullable Dfa dfa(Rule rule) {
    if (rule instanceof Rule.Apart apart) {
      return atMost(1, apart.stops());
    } else if (rule instanceof Rule.AtMost limit) {
      return atMost(limit.count(), limit.stops());
    } else if (rule instanceof Rule.Together together) {
      return together.stops().size() < 2 ? null : together(together.stops());
    } else if (rule instanceof Rule.Before before) {
      return before(before);
    } else if (rule instanceof Rule.NotInSequence sequence) {
      return notInSequence(sequence.stops());
    } else if (rule instanceof Rule.First first) {
      return new Dfa(
          members(first.stops()), 2, 2, (begun, in) -> begun + in == 2 ? DEAD : 1, any -> true);
    } else if (rule instanceof Rule.Last last) {
      return new Dfa(members(last.stops()), 2, 2, (over, in) -> over == 1 ? DEAD : in, any -> true);
    } else if (rule instanceof Rule.Incompatible goods) {
      return incompatible(goods);
    } else if (rule instanceof Rule.Pattern pattern) {
      return PatternCompiler.compile(pattern, customers);
    }
    return null;
  }

  private @Nullable Dfa atMost(int count, List<String> stops) {
    return count >= stops.size()
        ? null
        : new Dfa(
            members(stops),
            2,
            count + 1,
            (seen, in) -> seen + in > count ? DEAD : seen + in,
            any -> true);
  }

  private Dfa together(List<String> stops) {
    int size = stops.size();
    if (size > LARGEST_GROUP_AS_SET) {
      return new Dfa(
          members(stops),
          2,
          size + 1,
          (seen, in) -> seen + in > size ? DEAD : seen + in,
          seen -> seen == 0 || seen == size);
    }
    int all = (1 << size) - 1;
    return new Dfa(
        numbered(stops),
        size + 1,
        all + 1,
        (set, symbol) -> {
          int bit = (1 << symbol) >> 1;
          return (set & bit) == 0 ? set | bit : DEAD;
        },
        set -> set == 0 || set == all);
  }

  /** State 1 has seen the later stop. */
  private Dfa before(Rule.Before rule) {
    return new Dfa(
        numbered(List.of(rule.first(), rule.then())),
        3,
        2,
        (state, symbol) -> symbol == 2 ? 1 : symbol == 1 && state == 1 ? DEAD : state,
        any -> true);
  }

  /** The stops differ, so after a mismatch only the first of them can begin a new match. */
  private Dfa notInSequence(List<String> stops) {
    int size = stops.size();
    return new Dfa(
        numbered(stops),
        size + 1,
        size,
        (matched, symbol) -> {
          int next = symbol == matched + 1 || symbol == 1 ? symbol : 0;
          return next == size ? DEAD : next;
        },
        any -> true);
  }

  /** The state is the class on board. */
  private @Nullable Dfa incompatible(Rule.Incompatible rule) {
    List<List<String>> classes =
        rule.classes().values().stream().filter(stops -> !stops.isEmpty()).toList();
    int size = classes.size() + 1;
    return classes.size() < 2
        ? null
        : new Dfa(
            symbols(classes),
            size,
            size,
            (held, goods) -> goods == 0 ? held : held == 0 || held == goods ? goods : DEAD,
            any -> true);
  }

  /**
   * State 1 has seen a backhaul. Missing arcs are enough unless some customer is neither that nor
   * has a demand, and so may stand between the two kinds.
   */
  private @Nullable Dfa backhauls() {
    int linehaul = 0;
    int backhaul = 1;
    int neither = 2;
    int[] symbols = new int[customers.size()];
    boolean[] occurs = new boolean[neither + 1];
    for (int task = 0; task < symbols.length; task++) {
      Customer customer = customers.get(task);
      symbols[task] = customer.isBackhaul() ? backhaul : customer.hasDemand() ? linehaul : neither;
      occurs[symbols[task]] = true;
    }
    if (!occurs[linehaul] || !occurs[backhaul]) {
      return null;
    }
    return new Dfa(
        symbols,
        occurs[neither] ? neither + 1 : neither,
        2,
        (seen, kind) -> kind == backhaul ? 1 : kind == linehaul && seen == 1 ? DEAD : seen,
        any -> true);
  }

  private int[] members(List<String> stops) {
    return symbols(List.of(stops));
  }

  private int[] numbered(List<String> stops) {
    return symbols(stops.stream().map(List::of).toList());
  }

  /** By task, the number of its group from 1. */
  private int[] symbols(List<List<String>> groups) {
    int[] symbols = new int[customers.size()];
    for (int group = 0; group < groups.size(); group++) {
      for (String stop : groups.get(group)) {
        symbols[Objects.requireNonNull(taskOf.get(stop))] = group + 1;
      }
    }
    return symbols;
  }

  /** Whether a legal route may drive straight from one stop to the other. */
  boolean allow(int tail, int head) {
    for (Dfa.Neighbours legs : neighbours) {
      if (!legs.allow(tail, head)) {
        return false;
      }
    }
    return true;
  }

  /** No legal route has more stops. */
  int mostStops() {
    return mostStops;
  }

  /** The rules that are resources, besides the number of stops. */
  List<Dimension> quotas() {
    return quotas;
  }

  /** What the arcs and resources leave to be tested, with further opaque rules at the end. */
  Rules with(List<PathRule> others) {
    List<PathRule> all = new ArrayList<>(opaque);
    all.addAll(others);
    return new Rules(automata, all);
  }
}
