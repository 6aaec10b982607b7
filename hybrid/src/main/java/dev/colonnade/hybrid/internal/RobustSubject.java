package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.translation.Counterpart;
import dev.colonnade.hybrid.internal.translation.RobustReasons;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.RobustChecker;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.Margins;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A routing problem under uncertainty. Its answers are stated on the problem as it was given. */
public final class RobustSubject implements Subject<Plan> {
  /** The checker has found both costs, on the same timetable. */
  private static final double COST_TOLERANCE = 1e-9;

  private final Problem problem;
  private final Uncertainty uncertainty;
  private final Counterpart counterpart;
  private final RoutingSubject changed;
  private final Network network;
  private final RobustReasons reasons;

  private RobustSubject(Problem problem, Uncertainty uncertainty) {
    this.problem = problem;
    this.uncertainty = uncertainty;
    counterpart = new Counterpart(problem, uncertainty);
    changed = new RoutingSubject(counterpart.problem());
    network = counterpart.complete(changed.network());
    reasons = new RobustReasons(problem, uncertainty, counterpart.barred());
  }

  /** Finds the cheapest robust plan, from an initial one that must be robust. */
  public static Outcome solve(
      Settings settings,
      Tuning tuning,
      Problem problem,
      Uncertainty uncertainty,
      @Nullable Plan initial) {
    Plan checked = null;
    if (initial != null) {
      Verdict verdict = RobustChecker.check(problem, initial, uncertainty);
      SolveRun.requireFeasible(verdict.violations());
      checked = verdict.plan();
    }
    return SolveRun.run(settings, tuning, () -> new RobustSubject(problem, uncertainty), checked)
        .outcome();
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public boolean isObstructed() {
    return changed.isObstructed() || reasons.barsRequired();
  }

  @Override
  public List<String> explain(Probe probe) {
    RoutingSubject plain = new RoutingSubject(problem);
    if (plain.isObstructed()) {
      return plain.explain(probe);
    }
    return reasons.list(
        counterpart.isPlain() || changed.isObstructed() ? () -> changed.explain(probe) : List::of);
  }

  @Override
  public Plan answer(List<Path> solution) {
    Plan found = changed.answer(solution);
    Verdict verdict =
        RobustChecker.check(problem, restated(found, uncertainty.hasFixedTimetable()), uncertainty);
    double excess = Math.abs(verdict.plan().cost() - found.cost());
    if (!verdict.feasible() || excess > COST_TOLERANCE * Math.max(1, found.cost())) {
      throw new IllegalStateException(
          "a solution costs " + found.cost() + ", but the robust checker finds " + verdict);
    }
    return verdict.plan();
  }

  /** The routes without the figures that depend on which data they are stated on. */
  private static Plan restated(Plan plan, boolean withTimes) {
    Plan.Builder restated = Plan.builder();
    for (Plan.Route route : plan.routes()) {
      if (withTimes) {
        restated.route(Margins.timesOf(route));
      } else {
        restated.route(route.vehicle(), route.stops().stream().map(Plan.Stop::id).toList());
      }
    }
    return restated.build();
  }

  @Override
  public Optional<List<Path>> paths(Plan plan) {
    Verdict verdict = Checker.check(counterpart.problem(), restated(plan, false));
    return verdict.feasible() ? changed.paths(verdict.plan()) : Optional.empty();
  }

  @Override
  public Plan plan(Plan answer) {
    return answer;
  }

  @Override
  public double value(Plan answer) {
    return changed.value(answer);
  }

  @Override
  public double userBound(double bound, @Nullable Plan best) {
    return changed.userBound(bound, best);
  }
}
