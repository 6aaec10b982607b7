package dev.colonnade.hybrid;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.replan.Course;
import dev.colonnade.hybrid.internal.replan.Entry;
import dev.colonnade.hybrid.internal.replan.Incident;
import dev.colonnade.hybrid.internal.replan.Logbook;
import dev.colonnade.hybrid.internal.replan.Policy;
import dev.colonnade.hybrid.internal.replan.StateReader;
import dev.colonnade.hybrid.internal.replan.StateWriter;
import dev.colonnade.hybrid.internal.replan.Vehicle;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Keeps a plan optimal while vehicles drive it and events arrive. What has been driven never
 * changes, and each step starts from the columns, cuts and duals of the one before.
 *
 * <pre>{@code
 * Replanner day = Replanner.builder().taxiCost(80).start(problem);
 * day.submit(Event.cancel(95, "bakery"));
 * day.save(file);
 * }</pre>
 *
 * <p>A method that throws leaves the replanner as it was, its clock included. Not thread-safe.
 */
public final class Replanner {
  private final Solver solver;
  private final Course.Means means;
  private Course course;

  private Replanner(Builder builder, Function<Course.Means, Course> begin) {
    solver = builder.solver;
    means = new Course.Means(solver.settings(), builder.reuse);
    course = begin.apply(means);
  }

  /** Starts from the defaults: replan at each event, with no taxi and no penalty. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Moves the clock to the event's time and takes the event in. Under a period it is answered at
   * the next review, unless the routes can no longer be driven.
   *
   * @throws InputException if the event is in the past, names an unknown id, or would undo what has
   *     been done
   */
  public void submit(Event event) {
    try {
      course = course.submit(event.incident, means);
    } catch (InputException e) {
      throw event.locate.apply(e);
    }
  }

  /**
   * Lets the vehicles drive until a time, and holds a review that is due by then.
   *
   * @throws InputException if the time is in the past
   */
  public void advanceTo(double time) {
    course = course.advanceTo(time, means);
  }

  /** All that was planned to happen before this time has happened. It starts at 0. */
  public double clock() {
    return course.day().clock();
  }

  /** When the events that wait will be answered; empty if none does. */
  public OptionalDouble nextReview() {
    return Bounds.ifFinite(course.nextReview());
  }

  /** All events taken in so far, as by {@link Event#toString}. */
  public List<String> events() {
    Stream<String> answered = course.steps().stream().flatMap(step -> step.events().stream());
    return Stream.concat(answered, course.waiting().stream()).toList();
  }

  /** The whole day, driven and planned, which the checker has passed for {@link #problem}. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(course.plan());
  }

  /** The vehicle of each route of the plan, as in "van#2": its type and a number that stays. */
  public List<String> vehicles() {
    return course.day().used().stream().map(Vehicle::name).toList();
  }

  /**
   * The problem as the events have left it. Whatever was refused or waits is optional, at the cost
   * of its taxi or at none, and limits are widened where a step has reported lateness.
   */
  public Problem problem() {
    return Logbook.problem(course.day());
  }

  /** The first plan, and then each replanning. */
  public List<Step> steps() {
    return course.steps().stream().map(Step::new).toList();
  }

  /** The day as one solve. It is optimal if every step was, given its past and what it knew. */
  public Result result() {
    return new Result(Entry.outcome(course.steps(), course.plan()));
  }

  /**
   * Solves the day as if its final customers and requests had been known from the start, and no
   * vehicle had been delayed or withdrawn. Those rejected or dropped are left out.
   */
  public Result hindsight() {
    Problem problem = Logbook.hindsight(course.day());
    Verdict driven = plan().map(plan -> Checker.check(problem, plan)).orElse(null);
    return driven != null && driven.feasible()
        ? solver.solve(problem, driven.plan())
        : solver.solve(problem);
  }

  /**
   * Writes the state atomically, for {@link Builder#restore}.
   *
   * @throws InputException if the file cannot be written
   */
  public void save(Path file) {
    AtomicFiles.write(file, StateWriter.text(course));
  }

  /** Collects the settings. A value out of range is an {@link InputException}. */
  public static final class Builder {
    private Solver solver = Solver.builder().build();
    private boolean reuse = true;
    private double period;
    private double fare = Double.POSITIVE_INFINITY;
    private double stability;
    private boolean boundGoods;

    private Builder() {}

    /** Solves the steps. Its time limit is that of each step, and its listener is not called. */
    public Builder solver(Solver solver) {
      this.solver = requireNonNull(solver, "solver");
      return this;
    }

    /** Whether a step starts from the one before, or is solved cold. Default: true. */
    public Builder reuse(boolean enabled) {
      reuse = enabled;
      return this;
    }

    /** Replans at the multiples of this time. Default: 0, which replans at each event. */
    public Builder period(double time) {
      period = Incident.amount("period", time);
      return this;
    }

    /** What does not fit goes by taxi at this cost. Default: it is rejected or dropped. */
    public Builder taxiCost(double cost) {
      fare = Incident.amount("taxi cost", cost);
      return this;
    }

    /** A step counts this for each customer or request that changes its vehicle. Default: 0. */
    public Builder stability(double penalty) {
      stability = Incident.amount("stability penalty", penalty);
      return this;
    }

    /**
     * Whether a demand can only be met by the vehicle that left the depot with it. Default: false,
     * so that any vehicle may meet any demand that its capacity covers.
     */
    public Builder boundGoods(boolean bound) {
      boundGoods = bound;
      return this;
    }

    /**
     * Plans the day at time 0, before any vehicle leaves.
     *
     * @throws InputException as {@link Solver#solve(Problem)}, or for a rule that sees timetables
     */
    public Replanner start(Problem problem) {
      return new Replanner(this, means -> Course.start(problem, null, policy(), means));
    }

    /** As {@link #start(Problem)}, from a plan that the checker must pass. */
    public Replanner start(Problem problem, Plan initial) {
      requireNonNull(initial, "initial");
      return new Replanner(this, means -> Course.start(problem, initial, policy(), means));
    }

    private Policy policy() {
      return new Policy(period, fare, stability, boundGoods);
    }

    /**
     * Goes on from a saved state, just as the replanner that saved it would. Only the solver and
     * {@link #reuse} are taken from this builder.
     *
     * @throws InputException if the file is no such state
     */
    public Replanner restore(Path file) {
      return new Replanner(this, means -> StateReader.read(file));
    }
  }
}
