package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Step;
import dev.colonnade.hybrid.internal.Limits;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.WarmSolve;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One replanning. Accepted jobs come first, and then the new ones in the order of their arrival.
 * Only where the accepted ones cannot all be served are some given up, and only where a vehicle
 * cannot even keep the limits of those on board are limits widened.
 */
final class Review {
  /** A job that is given up weighs more than this many times the cost of a day. */
  private static final double DROP_WEIGHT = 100;

  private final Settings settings;
  private final boolean reuse;
  private final Limits limits;
  private final long started = System.nanoTime();
  private Lessons lessons;
  private Entry.Counts counts = Entry.Counts.NONE;
  private List<String> reasons = List.of();

  /** Whether every solve has ended with a proof, and whether the last one with a plan has. */
  private boolean proven = true;

  private boolean optimal;

  /** By how much the last plan may miss the optimum of its step. */
  private double slack;

  Review(Settings settings, boolean reuse, Lessons lessons) {
    this.settings = settings;
    this.reuse = reuse;
    this.lessons = lessons;
    limits = new Limits(settings);
  }

  Lessons lessons() {
    return lessons;
  }

  boolean isOptimal() {
    return optimal;
  }

  /**
   * Null if the vehicles under way cannot go on, whatever is given up.
   *
   * @param wasOptimal whether the routes are optimal, if they can still be driven
   * @param suspect the job to give up first
   * @param cost about that of the day
   */
  @Nullable Day run(Day day, boolean wasOptimal, String suspect, double cost) {
    List<String> pending = day.jobs(Standing.PENDING);
    Day all = day;
    for (String job : pending) {
      all = all.with(job, null);
    }
    Day next = solve(all, wasOptimal && pending.isEmpty());
    if (next != null) {
      return next;
    }
    next = pending.isEmpty() ? null : solve(day, wasOptimal);
    boolean triedAll = next != null && pending.size() == 1;
    if (next == null && !day.planned()) {
      return all;
    }
    next = next == null ? rescue(day, suspect, cost) : next;
    for (int i = 0; next != null && i < pending.size(); i++) {
      String job = pending.get(i);
      Day accepted = triedAll ? null : solve(next.with(job, null), false);
      next = accepted == null ? next.giveUp(job, Standing.REJECTED) : accepted;
    }
    return next;
  }

  private @Nullable Day rescue(Day day, String suspect, double cost) {
    Day next = shed(day, suspect, cost);
    if (next != null) {
      return next;
    }
    Day widened = day;
    for (Slot slot : Slot.of(day, new Index(day.known()))) {
      if (slot.lead() != null) {
        StepProblem duties = StepProblem.duties(day, slot);
        if (new Repair(duties).mended().isEmpty() && search(duties, null, false).plan() == null) {
          widened = Concessions.grant(widened, slot.lead());
        }
      }
    }
    next = solve(widened, false);
    return next == null ? shed(widened, suspect, cost) : next;
  }

  /** Gives up the fewest open jobs, and then plans the others. */
  private @Nullable Day shed(Day day, String suspect, double cost) {
    Index index = new Index(day.known());
    double fixed = day.known().vehicleTypes().stream().mapToDouble(VehicleType::fixedCost).sum();
    double weight = Math.ceil(DROP_WEIGHT * (cost + fixed + day.policy().stability() + 1));
    Map<String, Double> penalties = new LinkedHashMap<>();
    for (String job : StepProblem.openJobs(day, index)) {
      if (!index.isOptional(job)) {
        penalties.put(job, job.equals(suspect) ? Math.ceil(weight / 2) : weight);
      }
    }
    // Where vehicles count first, no penalty would pay for one.
    StepProblem step =
        StepProblem.of(day.with(day.known().withObjective(Objective.COST)), penalties);
    Plan plan = search(step, new Repair(step).mended().orElse(null), false).plan();
    if (plan == null) {
      return null;
    }
    Day rest = day;
    for (String job : plan.unserved()) {
      rest = penalties.containsKey(job) ? rest.giveUp(job, Standing.DROPPED) : rest;
    }
    StepProblem kept = StepProblem.of(rest, Map.of());
    Plan.Builder routes = Plan.builder();
    plan.routes()
        .forEach(r -> routes.route(r.vehicle(), r.stops().stream().map(Plan.Stop::id).toList()));
    Verdict verdict = Checker.check(kept.problem, routes.build());
    return solve(kept, verdict.feasible() ? verdict.plan() : null);
  }

  /**
   * Null if no plan is found. Time that passes and events that only restrict take ways to go on
   * away and add none, so an optimal plan that survives them at its cost needs no new proof.
   */
  private @Nullable Day solve(Day day, boolean wasOptimal) {
    StepProblem step = StepProblem.of(day, Map.of());
    if (!day.planned() || !reuse) {
      return solve(step, null);
    }
    Repair repair = new Repair(step);
    if (wasOptimal
        && repair.unchanged().isPresent()
        && day.policy().stability() == 0
        && !step.known.hasTimedCosts()) {
      optimal = true;
      slack = 0;
      return Splice.of(step, repair.unchanged().get());
    }
    return solve(step, repair.mended().orElse(null));
  }

  /** Null if no plan is found. */
  @Nullable Day solve(StepProblem step, @Nullable Plan initial) {
    Outcome outcome = search(step, initial, true);
    Plan plan = outcome.plan();
    if (plan == null) {
      reasons = outcome.reasons();
      return null;
    }
    optimal = outcome.status() == Status.OPTIMAL;
    slack = outcome.objective() - outcome.lowerBound();
    return Splice.of(step, plan);
  }

  /** A step with other penalties or vehicles than the day's teaches nothing. */
  private Outcome search(StepProblem step, @Nullable Plan initial, boolean teaches) {
    List<List<String>> leads = step.slots.stream().map(Slot::leadIds).toList();
    WarmSolve solve =
        new WarmSolve(step.problem, leads, reuse ? lessons : Lessons.NONE, !step.day.planned());
    Outcome outcome = solve.run(settings, limits.secondsLeft(), initial);
    counts = counts.plus(Entry.Counts.of(outcome));
    proven &= outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE;
    if (reuse && teaches && outcome.plan() != null) {
      lessons = solve.lessons();
    }
    return outcome;
  }

  /** The record of the step; the plan is null if the day has none. */
  Entry entry(
      double time,
      List<String> events,
      @Nullable Plan plan,
      Map<Step.Change, List<String>> changes) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    if (plan == null) {
      double none = Double.POSITIVE_INFINITY;
      Status status = proven ? Status.INFEASIBLE : Status.UNKNOWN;
      return new Entry(
          time, events, status, none, proven ? none : -none, elapsed, changes, counts, reasons);
    }
    Status status = proven ? Status.OPTIMAL : Status.FEASIBLE;
    return new Entry(
        time,
        events,
        status,
        plan.cost(),
        plan.cost() - slack,
        elapsed,
        changes,
        counts,
        List.of());
  }
}
