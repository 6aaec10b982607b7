package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Step;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.instances.Plan;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One replanning. The cost and the bound are those of the whole day, and infinite without a plan.
 *
 * @param events the labels of those since the replanning before
 * @param counts the search's, summed over the solves of the step
 */
public record Entry(
    double time,
    List<String> events,
    Status status,
    double cost,
    double lowerBound,
    Duration elapsed,
    Map<Step.Change, List<String>> changes,
    Counts counts,
    List<String> reasons) {

  /** As in {@link Outcome}. */
  public record Counts(
      String lp,
      long nodes,
      Map<String, Long> columns,
      Map<String, Long> cuts,
      Map<String, Long> steps) {
    static final Counts NONE = new Counts("", 0, Map.of(), Map.of(), Map.of());

    static Counts of(Outcome solve) {
      return new Counts(solve.lp(), solve.nodes(), solve.columns(), solve.cuts(), solve.steps());
    }

    Counts plus(Counts other) {
      return new Counts(
          other.lp.isEmpty() ? lp : other.lp,
          nodes + other.nodes,
          sum(columns, other.columns),
          sum(cuts, other.cuts),
          sum(steps, other.steps));
    }

    private static Map<String, Long> sum(Map<String, Long> some, Map<String, Long> more) {
      Map<String, Long> sum = new LinkedHashMap<>(some);
      more.forEach((name, count) -> sum.merge(name, count, Long::sum));
      return sum;
    }
  }

  /** Several steps as one solve: the last one's cost, and a proof only if each had one. */
  public static Outcome outcome(List<Entry> steps, @Nullable Plan plan) {
    Entry last = steps.get(steps.size() - 1);
    Counts counts = Counts.NONE;
    Duration elapsed = Duration.ZERO;
    Status status = last.status;
    for (Entry step : steps) {
      counts = counts.plus(step.counts);
      elapsed = elapsed.plus(step.elapsed);
      status = status == Status.OPTIMAL && step.status == Status.FEASIBLE ? step.status : status;
    }
    double cost = plan == null ? last.cost : plan.cost();
    return new Outcome(
        status,
        plan,
        cost,
        plan == null ? last.lowerBound : cost - (last.cost - last.lowerBound),
        elapsed,
        last.reasons,
        counts.lp,
        counts.nodes,
        Double.NEGATIVE_INFINITY,
        counts.columns,
        counts.cuts,
        counts.steps,
        Map.of());
  }
}
