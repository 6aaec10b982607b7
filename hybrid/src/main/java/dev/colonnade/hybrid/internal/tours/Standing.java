package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.Limits;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.Snapshot;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.model.ModelSubject;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.network.internal.Stop;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The best checked plan and the best bound of a solve, which it reports, and its limits. */
final class Standing implements Stop {
  /**
   * How near a bound must come to a cost, where costs had to be rounded: this and a share. For a
   * cost below 1 both are shares.
   */
  private static final double TOLERANCE = 1e-6;

  private static final double RELATIVE_TOLERANCE = 1e-9;

  private final Settings settings;
  private final Function<Plan, Verdict> checker;
  private final long start = System.nanoTime();
  private final Limits limits;
  private final Map<String, Long> steps = new LinkedHashMap<>();
  private final Map<String, Duration> phases = new LinkedHashMap<>();
  private Duration phased = Duration.ZERO;
  private @Nullable Plan plan;
  private double bound = Double.NEGATIVE_INFINITY;
  private String lp = "none";
  private long nodes;
  private long openNodes;
  private boolean closeEnough;

  Standing(Settings settings, Function<Plan, Verdict> checker, @Nullable Plan initial) {
    this.settings = settings;
    this.checker = checker;
    limits = new Limits(settings);
    if (initial != null) {
      Verdict verdict = checker.apply(initial);
      SolveRun.requireFeasible(verdict.violations());
      plan = verdict.plan();
    }
  }

  @Override
  public boolean requested() {
    return closeEnough || limits.requested();
  }

  @Override
  public double secondsLeft() {
    return closeEnough ? 0 : limits.secondsLeft();
  }

  Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  double cost() {
    return plan == null ? Double.POSITIVE_INFINITY : plan.cost();
  }

  boolean isSettled() {
    return bound >= cost();
  }

  /** Checks routes that the solver has found, and keeps them if they are the best so far. */
  Plan offer(Plan routes) {
    Verdict verdict = checker.apply(routes);
    if (!verdict.feasible()) {
      throw new IllegalStateException("the checker rejects a plan: " + verdict.violations());
    }
    if (verdict.plan().cost() < cost()) {
      plan = verdict.plan();
      report();
    }
    return verdict.plan();
  }

  /** Takes a cost that no plan beats. */
  void raiseBound(double least) {
    if (least > bound) {
      bound = least;
      report();
    }
  }

  /** Takes the least cost on a grid, which proves the best plan unless rounding lost too much. */
  void settle(double least) {
    double size = Math.abs(least);
    double tolerance = TOLERANCE * Math.min(1, size) + RELATIVE_TOLERANCE * size;
    raiseBound(Double.isFinite(least) && cost() - least <= tolerance ? cost() : least);
  }

  void count(String step, long times) {
    steps.merge(step, times, Long::sum);
  }

  /** Names the LP engine of a solve that may end before branch and price. */
  void engine(String name) {
    lp = name;
  }

  void nodes(long solved) {
    nodes = solved;
  }

  /** Gives a name to the time since the last phase ended. */
  void endPhase(String name) {
    Duration now = elapsed();
    phases.put(name, now.minus(phased));
    phased = now;
  }

  /** The end of a solve without branch and price; the reasons are for want of a proof. */
  Outcome outcome(List<String> reasons) {
    double shown = Math.min(bound, cost());
    return new Outcome(
        status(), plan, cost(), shown, elapsed(), reasons, lp, nodes, shown, Map.of(), Map.of(),
        steps, phases);
  }

  /**
   * Ends the solve by branch and price, in the time that is left.
   *
   * @param problem has the best plan so far, and all that are cheaper
   */
  Outcome branchAndPrice(ChainModel problem) {
    Duration limit = settings.timeLimit();
    Duration left = limit == null ? null : limit.minus(elapsed());
    Settings rest =
        new Settings(
            left != null && left.isNegative() ? Duration.ZERO : left,
            0,
            settings.nodeLimit(),
            settings.threads(),
            settings.seed(),
            settings.pricing(),
            settings.lp(),
            settings.cuts(),
            settings.branching(),
            settings.heuristics(),
            snapshot -> observe(snapshot, problem.offset()),
            this::requested);
    Schedule initial = plan == null ? null : problem.schedule(plan);
    Outcome tree =
        ModelSubject.solve(rest, Tuning.DEFAULT, problem.feeding(this), initial).outcome();
    if (tree.plan() == null && plan != null) {
      throw new IllegalStateException("the search has lost a plan that the checker has passed");
    }
    if (tree.status() == Status.OPTIMAL) {
      settle(tree.lowerBound() + problem.offset());
    } else {
      raiseBound(tree.lowerBound() + problem.offset());
    }
    tree.steps().forEach(this::count);
    phases.putAll(tree.phases());
    return new Outcome(
        status(),
        plan,
        cost(),
        Math.min(bound, cost()),
        elapsed(),
        tree.reasons(),
        tree.lp(),
        tree.nodes(),
        Math.min(tree.rootBound() + problem.offset(), cost()),
        tree.columns(),
        tree.cuts(),
        steps,
        phases);
  }

  private void observe(Snapshot tree, double offset) {
    nodes = tree.nodes();
    openNodes = tree.openNodes();
    bound = Math.max(bound, tree.lowerBound() + offset);
    report();
  }

  private Status status() {
    if (plan == null) {
      return isSettled() ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return isSettled() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private void report() {
    closeEnough |= plan != null && settings.gap() > 0 && cost() - bound <= settings.gap() * cost();
    settings
        .progress()
        .accept(new Snapshot(elapsed(), nodes, openNodes, Math.min(bound, cost()), cost(), plan));
  }
}
