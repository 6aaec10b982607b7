package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Commodity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Rules for a network of any shape. Its arcs need not join tasks, so no rule can be left to them.
 */
public final class TaskRules {
  private final List<Automaton> automata = new ArrayList<>();
  private final List<Rule> tooLarge = new ArrayList<>();

  /** A path performs at most {@code count} of the tasks whose ids pass the test. */
  public record Limit(int count, Predicate<String> counts) {}

  /**
   * Compiles the rules other than the {@link #quota}s.
   *
   * @param ids of the first tasks; rules do not see the others
   */
  public TaskRules(List<String> ids, int taskCount, List<Rule> rules) {
    for (Rule rule : rules) {
      Dfa dfa = quota(rule).isPresent() ? null : SequenceRules.dfa(rule, ids);
      if (dfa != null && dfa.stateCount() < Automaton.MAX_STATES) {
        automata.add(automaton(dfa, ids.size(), taskCount));
      } else if (dfa != null || rule instanceof Rule.Tested) {
        tooLarge.add(rule);
      }
    }
  }

  /**
   * One more symbol, which changes nothing, stands for the unseen tasks. A path without a task
   * keeps every rule, so unless the start accepts already, a copy of it that does is put in front.
   */
  private static Automaton automaton(Dfa dfa, int seen, int taskCount) {
    int unseen = dfa.symbolCount();
    int[] symbols = new int[taskCount];
    Arrays.setAll(symbols, task -> task < seen ? dfa.symbol(task) : unseen);
    int shift = dfa.accepts(0) ? 0 : 1;
    return new Dfa(
            symbols,
            unseen + 1,
            dfa.stateCount() + shift,
            (state, symbol) -> {
              if (symbol == unseen) {
                return state;
              }
              int next = dfa.move(Math.max(0, state - shift), symbol);
              return next == Dfa.DEAD ? next : next + shift;
            },
            state -> state < shift || dfa.accepts(state - shift))
        .forLabels();
  }

  /** The rule as a limit on a resource, if that is its cheapest form. */
  public static Optional<Limit> quota(Rule rule) {
    if (rule instanceof Rule.MaxStops limit) {
      return Optional.of(new Limit(limit.count(), task -> true));
    }
    return rule instanceof Rule.AtMost limit
        ? Optional.of(new Limit(limit.count(), Set.copyOf(limit.stops())::contains))
        : Optional.empty();
  }

  public static double costStep(List<Commodity> commodities) {
    return Math.abs(CostStep.of(commodities));
  }

  public List<Automaton> automata() {
    return automata;
  }

  /** The rules that labels cannot hold. */
  public List<Rule> tooLarge() {
    return tooLarge;
  }
}
