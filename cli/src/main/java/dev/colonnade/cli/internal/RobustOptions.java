package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Uncertainty;
import java.util.Optional;

/** The options that say what may go wrong on the day. */
final class RobustOptions {
  /** As for every time and amount of a problem. */
  private static final double LARGEST = 1e13;

  /** The words of {@code --timetable}. */
  private enum Timetable {
    ADAPTIVE,
    FIXED
  }

  private RobustOptions() {}

  static void declare(Syntax syntax) {
    syntax.option(
        "--delay", "M", "The windows of each request or customer may move later by a share of M.");
    syntax.option("--delay-budget", "G", "The most that those shares sum to. Default: no limit.");
    syntax.option("--travel-deviation", "F", "A leg may take a share F longer; 0.2 is a fifth.");
    syntax.option("--travel-budget", "N", "The most slow legs on a route. Default: no limit.");
    syntax.option(
        "--timetable",
        "KIND",
        "adaptive lets the times follow the delays; fixed wants one timetable for every case."
            + " Default: adaptive.");
  }

  /** Empty if none of the options is given. */
  static Optional<Uncertainty> of(Arguments arguments) {
    Optional<Double> delay = arguments.number("--delay", LARGEST, "give a time from 0 up");
    Optional<Double> budget =
        arguments.number("--delay-budget", LARGEST, "give a number from 0 up");
    Optional<Double> share =
        arguments.number("--travel-deviation", LARGEST, "give a share from 0 up, such as 0.2");
    Optional<Integer> legs = arguments.count("--travel-budget", 0);
    Optional<Timetable> timetable = arguments.choice("--timetable", Timetable.values());
    boolean any = delay.isPresent() || share.isPresent();
    require(budget.isEmpty() || delay.isPresent(), "--delay-budget", "--delay");
    require(legs.isEmpty() || share.isPresent(), "--travel-budget", "--travel-deviation");
    require(timetable.isEmpty() || any, "--timetable", "--delay or --travel-deviation");
    if (!any) {
      return Optional.empty();
    }
    Uncertainty uncertainty =
        Uncertainty.none()
            .withDelay(delay.orElse(0.0), budget.orElse(Double.POSITIVE_INFINITY))
            .withTravelDeviation(share.orElse(0.0), legs.orElse(Integer.MAX_VALUE));
    boolean fixed = timetable.orElse(Timetable.ADAPTIVE) == Timetable.FIXED;
    return Optional.of(fixed ? uncertainty.withFixedTimetable() : uncertainty);
  }

  private static void require(boolean holds, String option, String needed) {
    if (!holds) {
      throw new InputException(
          option, "it has no effect on its own", "add " + needed + ", or leave it out");
    }
  }

  /**
   * The job under the options, if there are any.
   *
   * @param priced whether a solve also seeks the plain optimum
   */
  static Job apply(Arguments arguments, Job job, boolean priced) {
    Optional<Uncertainty> uncertainty = of(arguments);
    return uncertainty.isEmpty()
        ? job
        : new RobustJob(job, routing(arguments, job), uncertainty.get(), priced);
  }

  /** The job's problem, which must be one of routing. */
  static Problem routing(Arguments arguments, Job job) {
    if (job.routing().isEmpty()) {
      throw new InputException(
          arguments.has("--delay") ? "--delay" : "--travel-deviation",
          "it applies only to routing problems",
          "give a file in one of the routing formats");
    }
    return job.routing().get();
  }
}
