package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Commodity;
import java.util.ArrayList;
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
      if (quota(rule).isEmpty()) {
        tooLarge.add(rule);
      }
    }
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
