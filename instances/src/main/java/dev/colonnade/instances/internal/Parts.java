package dev.colonnade.instances.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Schedule;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Checks on the parts of a scheduling problem. Each throws an {@link InputException} for a field
 * that is named by its place in the JSON file, as in {@code legs[3].to}.
 */
public final class Parts {
  /** The largest time or count; a million minutes are nearly two years. */
  public static final int LARGEST = 1_000_000;

  public static final double LARGEST_FIXED_COST = 1e9;

  /** Times any duration, this is still a cost that a model takes. */
  private static final double LARGEST_PRICE = 1e5;

  private static final double COST_TOLERANCE = 1e-9;

  private Parts() {}

  /** A time or a count, or the largest int for no limit. */
  public static void limit(String field, int value) {
    if (value != Integer.MAX_VALUE) {
      within(field, value, 0, LARGEST);
    }
  }

  /** The cost of a minute. */
  public static void price(String field, double value) {
    within(field, value, 0, LARGEST_PRICE);
  }

  /** The start and the end of an activity, which must take some time. */
  public static void lasting(String what, String startField, int start, String endField, int end) {
    within(startField, start, 0, LARGEST);
    within(endField, end, 0, LARGEST);
    if (end <= start) {
      throw new InputException(
          endField,
          what + " ends at " + end + ", not after its start at " + start,
          "count minutes on from the start of the first day, also past midnight");
    }
  }

  /** A price times a count plus a sum, in decimals, so that costs keep their step. */
  public static double plus(double sum, double price, long count) {
    return BigDecimal.valueOf(price)
        .multiply(BigDecimal.valueOf(count))
        .add(BigDecimal.valueOf(sum))
        .doubleValue();
  }

  /** Refuses a solution of the user's that is not feasible. */
  public static void requireFeasible(Checked<?> checked) {
    if (!checked.feasible()) {
      throw new InputException(
          "solution", checked.violations().get(0), "give one that is feasible for this problem");
    }
  }

  /**
   * The checked solution that a solver's schedule stands for.
   *
   * @throws IllegalStateException if it is not feasible, or has another cost
   */
  public static <S> S confirmed(Checked<S> checked, ToDoubleFunction<S> costOf, Schedule schedule) {
    if (!checked.feasible()) {
      throw new IllegalStateException("the checker rejects a solution: " + checked.violations());
    }
    double cost = costOf.applyAsDouble(checked.solution());
    if (Math.abs(cost - schedule.cost()) > COST_TOLERANCE * Math.max(1, cost)) {
      throw new IllegalStateException(
          "a solution costs " + schedule.cost() + ", but the checker finds " + cost);
    }
    return checked.solution();
  }

  /** The rules must speak of these tasks, and need nothing of a routing problem. */
  public static void rules(List<Rule> rules, Set<String> tasks) {
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      String at = "rules[" + i + "]";
      if (rule instanceof Rule.Break
          || rule instanceof Rule.WorkLimit
          || rule instanceof Rule.Coded) {
        throw new InputException(
            at,
            "the rule " + rule.name() + " needs the driving and service times of a routing problem",
            "state it with resources and nodes, or as a predicate");
      }
      RuleStops.of(rule).forEach(stop -> known(tasks, "task", stop, at));
    }
  }

  public static void declare(Set<String> ids, String kind, String id, String field) {
    if (id.isBlank()) {
      throw new InputException(field, "a " + kind + " has an empty id", "give it a name or number");
    }
    if (!ids.add(id)) {
      throw new InputException(
          field, "the " + kind + " \"" + id + "\" comes twice", "give each its own id");
    }
  }

  public static void known(Set<String> ids, String kind, String id, String field) {
    if (!ids.contains(id)) {
      throw new InputException(
          field, "the " + kind + " \"" + id + "\" is unknown", Names.suggest(kind, id, ids));
    }
  }

  public static void within(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          field,
          Decimals.brief(value) + " is out of range",
          "give a number from " + Decimals.brief(least) + " to " + Decimals.brief(most));
    }
  }

  public static void ordered(String field, String low, double first, String high, double second) {
    if (first > second) {
      throw new InputException(
          field,
          "the "
              + high
              + " ("
              + Decimals.brief(second)
              + ") is below the "
              + low
              + " ("
              + Decimals.brief(first)
              + ")",
          "correct one of them");
    }
  }
}
