package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.util.StringJoiner;

/**
 * What may go wrong on the day, and a robust plan must survive. Immutable; a value that is negative
 * or not a number is an {@link InputException}.
 *
 * <pre>{@code
 * Uncertainty.none().withDelay(5).withTravelDeviation(0.2, 2)
 * }</pre>
 */
public final class Uncertainty {
  private final double delay;
  private final double delayBudget;
  private final double travelDeviation;
  private final int travelBudget;
  private final boolean fixedTimetable;

  private Uncertainty(double delay, double budget, double share, int legs, boolean fixed) {
    this.delay = delay;
    delayBudget = budget;
    travelDeviation = share;
    travelBudget = legs;
    fixedTimetable = fixed;
  }

  /** Everything goes as planned. */
  public static Uncertainty none() {
    return new Uncertainty(0, 0, 0, 0, false);
  }

  /** A delay with no limit on its budget. */
  public Uncertainty withDelay(double most) {
    return withDelay(most, Double.POSITIVE_INFINITY);
  }

  /**
   * The windows of each request, and of each customer outside a request, may move later together by
   * a share of {@code most}. The shares are from 0 to 1, and sum to at most the budget. Soft
   * windows and the hours of depots and vehicles stay.
   */
  public Uncertainty withDelay(double most, double budget) {
    Fields.amount("the uncertainty", "delay", most);
    if (budget != Double.POSITIVE_INFINITY) {
      Fields.amount("the uncertainty", "delay budget", budget);
    }
    return new Uncertainty(most, budget, travelDeviation, travelBudget, fixedTimetable);
  }

  /** A deviation that may strike every leg. */
  public Uncertainty withTravelDeviation(double share) {
    return withTravelDeviation(share, Integer.MAX_VALUE);
  }

  /** Up to so many legs of each route may take longer, each by up to a share: 0.2 is a fifth. */
  public Uncertainty withTravelDeviation(double share, int legs) {
    Fields.amount("the uncertainty", "travel deviation", share);
    Fields.amount("the uncertainty", "travel budget", legs);
    return new Uncertainty(delay, delayBudget, share, legs, fixedTimetable);
  }

  /**
   * One departure and one start for each stop must hold in every case. Otherwise only the routes
   * are fixed, and each case may have a timetable of its own.
   */
  public Uncertainty withFixedTimetable() {
    return new Uncertainty(delay, delayBudget, travelDeviation, travelBudget, true);
  }

  public double delay() {
    return delay;
  }

  /** Infinite for no limit. */
  public double delayBudget() {
    return delayBudget;
  }

  public double travelDeviation() {
    return travelDeviation;
  }

  /** {@link Integer#MAX_VALUE} for no limit. */
  public int travelBudget() {
    return travelBudget;
  }

  public boolean hasFixedTimetable() {
    return fixedTimetable;
  }

  /** In words, as in "delays of up to 5". */
  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(" and ").setEmptyValue("no delay");
    if (delay > 0) {
      parts.add(
          "delays of up to "
              + brief(delay)
              + (Double.isFinite(delayBudget) ? " with a budget of " + brief(delayBudget) : ""));
    }
    if (travelDeviation > 0) {
      String legs = travelBudget + (travelBudget == 1 ? " leg" : " legs") + " of each route";
      parts.add(
          (travelBudget == Integer.MAX_VALUE ? "any leg" : legs)
              + " up to "
              + brief(100 * travelDeviation)
              + "% longer");
    }
    return parts + (fixedTimetable ? ", on a fixed timetable" : "");
  }
}
