package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day with its history, which is all that a replanner knows. Each operation gives a new one.
 *
 * @param plan of the day, checked; null while there is none
 * @param reported the day as the last step left it
 * @param waiting the labels of the events since then
 * @param optimal whether the routes are proven optimal for the jobs that are to be routed
 */
public record Course(
    Day day,
    @Nullable Plan plan,
    Changes.Baseline reported,
    List<String> waiting,
    boolean optimal,
    List<Entry> steps,
    Lessons lessons) {

  /** How steps are solved, which is not part of the state. */
  public record Means(Settings settings, boolean reuse) {}

  /** Plans the day before any vehicle leaves. */
  public static Course start(Problem problem, @Nullable Plan initial, Policy policy, Means means) {
    requireReplannable(problem);
    Day empty = new Day(problem, policy, 0, List.of(), Map.of(), Map.of(), false);
    StepProblem step = StepProblem.of(empty, Map.of());
    Plan first = null;
    if (initial != null) {
      Verdict verdict = Checker.check(problem, initial);
      SolveRun.requireFeasible(verdict.violations());
      first = Checker.check(step.problem, verdict.plan()).plan();
    }
    Review review = new Review(means.settings, means.reuse, Lessons.NONE);
    Day day = Objects.requireNonNullElse(review.solve(step, first), empty);
    return new Course(
            empty, null, Changes.Baseline.of(empty), List.of(), false, List.of(), Lessons.NONE)
        .after(review, day);
  }

  static void requireReplannable(Problem problem) {
    boolean paysTime = problem.vehicleTypes().stream().anyMatch(type -> type.costPerTime() > 0);
    for (Rule rule : problem.rules()) {
      String fault = null;
      if (rule instanceof Rule.Break
          || rule instanceof Rule.WorkLimit
          || rule instanceof Rule.Tested
          || rule instanceof Rule.Coded) {
        fault = "it sees the timetable of the whole route";
      } else if (paysTime
          && (rule instanceof Rule.First
              || rule instanceof Rule.MaxStops
              || rule instanceof Rule.Pattern)) {
        fault = "a vehicle type has a cost per time";
      }
      if (fault != null) {
        throw new InputException(
            "rules",
            "replanning cannot keep the rule " + rule.name() + ", since " + fault,
            "replan without it");
      }
    }
  }

  /** When the events that wait will be answered; infinite if none does. */
  public double nextReview() {
    if (waiting.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal period = BigDecimal.valueOf(day.policy().period());
    BigDecimal periods = BigDecimal.valueOf(day.clock()).divide(period, 0, RoundingMode.CEILING);
    return periods.multiply(period).doubleValue();
  }

  /** Holds any review that is due by then. */
  public Course advanceTo(double time, Means means) {
    if (!(time >= day.clock()) || Double.isInfinite(time)) {
      throw new InputException(
          "time",
          "the clock stands at " + Decimals.exact(day.clock()) + ", and cannot go to " + time,
          "give a later time");
    }
    Course course = this;
    if (nextReview() <= time) {
      course = Objects.requireNonNull(at(nextReview()).review(means, ""), "the plan was drivable");
    }
    return course.at(time);
  }

  private Course at(double time) {
    return new Course(day.at(time), plan, reported, waiting, optimal, steps, lessons);
  }

  /** Moves the clock to the event, and lets it take effect. */
  public Course submit(Incident event, Means means) {
    if (event.time() < day.clock()) {
      throw event.refusal(
          "time",
          "it is in the past, since the clock stands at " + Decimals.exact(day.clock()),
          "give the events in the order of time");
    }
    // Events at the very time of a review are all part of it.
    Course now = nextReview() < event.time() ? advanceTo(event.time(), means) : at(event.time());
    Effects effects = new Effects(now.day, event);
    Course told =
        new Course(
            effects.day(),
            now.plan,
            now.reported,
            Stream.concat(now.waiting.stream(), Stream.of(event.label())).toList(),
            now.optimal && effects.onlyRestricts(),
            now.steps,
            now.lessons);
    Course next = day.policy().period() > 0 ? told.retimed() : null;
    if (next == null) {
      boolean amends = event instanceof Incident.Amendment;
      next = told.review(means, amends ? new Index(told.day.known()).job(event.id()) : "");
    }
    if (next == null) {
      throw event.refusal(
          "",
          "no plan was found in which the vehicles under way keep their capacities, roads and rules",
          "leave it out, or give it before a vehicle sets out for the stop");
    }
    return next;
  }

  /** With the same routes on new times, or null if they cannot wait for the next review. */
  private @Nullable Course retimed() {
    if (!day.planned()) {
      return null;
    }
    StepProblem step = StepProblem.of(day, Map.of());
    Optional<Plan> same = new Repair(step).unchanged();
    if (same.isEmpty()) {
      return null;
    }
    List<String> late = new ArrayList<>();
    Day next = Concessions.settle(day, Splice.of(step, same.get()), late);
    return late.isEmpty()
        ? new Course(next, Logbook.plan(next), reported, waiting, optimal, steps, lessons)
        : null;
  }

  private @Nullable Course review(Means means, String suspect) {
    Review review = new Review(means.settings, means.reuse, lessons);
    Day next = review.run(day, optimal, suspect, plan == null ? 0 : plan.cost());
    return next == null ? null : after(review, next);
  }

  private Course after(Review review, Day replanned) {
    List<String> late = new ArrayList<>();
    Day next = Concessions.settle(day, replanned, late);
    Plan checked = next.planned() ? Logbook.plan(next) : null;
    Entry entry =
        review.entry(day.clock(), waiting, checked, Changes.of(reported, day, next, late));
    List<Entry> more = Stream.concat(steps.stream(), Stream.of(entry)).toList();
    return new Course(
        next,
        checked,
        Changes.Baseline.of(next),
        List.of(),
        review.isOptimal(),
        more,
        review.lessons());
  }
}
