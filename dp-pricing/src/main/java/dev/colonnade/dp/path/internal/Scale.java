package dev.colonnade.dp.path.internal;

import java.util.Optional;

/**
 * Turns the numbers of one resource, or the costs, into integers. Decimal data stay exact, so that
 * 0.1 + 0.2 meets a limit of 0.3 and the cycle 0.3 - 0.1 - 0.2 is not negative.
 *
 * @param factor the units in 1
 * @param exact whether every number is a whole count of units
 */
public record Scale(double factor, boolean exact) {
  /** No limit; its negative is no lower limit. Every value lies within half of it. */
  public static final long NONE = 1L << 62;

  /** The largest input. Doubles hold all integers up to it. */
  public static final double LARGEST = 1e15;

  static final long RANGE = NONE / 2;

  private static final int MOST_EXACT_DECIMALS = 9;

  /** Rounded data keep five decimals or more, which limits their size. */
  private static final double COARSEST = 1e5;

  private static final double FINEST = 1e22;

  /** Units by which rounded values may miss a limit: the worst rounding of 200 arcs. */
  private static final long SLACK = 100;

  /**
   * The scale for these numbers, or none if they span too many digits.
   *
   * @param computed whether a function will add numbers that are not known yet
   * @param terms how many of the largest number must be summable
   */
  public static Optional<Scale> of(double[] numbers, boolean computed, int terms) {
    double largest = 0;
    double factor = 1;
    int decimals = 0;
    for (double number : numbers) {
      largest = Math.max(largest, Math.abs(number));
      while (decimals <= MOST_EXACT_DECIMALS && Math.rint(number * factor) / factor != number) {
        decimals++;
        factor *= 10;
      }
    }
    if (!computed && decimals <= MOST_EXACT_DECIMALS && largest * factor <= LARGEST) {
      return Optional.of(new Scale(factor, true));
    }
    if (largest * COARSEST > LARGEST) {
      return Optional.empty();
    }
    double room = Math.min(LARGEST, (double) RANGE / terms);
    double finest = computed ? Math.pow(10, MOST_EXACT_DECIMALS) : FINEST;
    factor = COARSEST;
    while (factor < finest && largest * factor * 10 <= room) {
      factor *= 10;
    }
    return Optional.of(new Scale(factor, false));
  }

  /** The nearest count of units; infinities become {@link #NONE} and its negative. */
  public long nearest(double number) {
    return Double.isInfinite(number) ? saturated(number) : within(Math.rint(number * factor));
  }

  /** A cost. Rounding up never makes a cycle negative. */
  public long cost(double number) {
    if (exact || number == Double.POSITIVE_INFINITY) {
      return nearest(number);
    }
    return within(Math.ceil(number * factor));
  }

  /** The largest value that keeps an upper limit. */
  public long atMost(double limit) {
    long units = saturated(Math.floor(snapped(limit)));
    return exact || Math.abs(units) == NONE ? units : units + SLACK;
  }

  /** The least value that keeps a lower limit. */
  public long atLeast(double limit) {
    return -atMost(-limit);
  }

  public double number(long units) {
    return units / factor;
  }

  /** In units, without the noise of the multiplication. */
  private double snapped(double number) {
    double units = number * factor;
    return Math.abs(units - Math.rint(units)) <= 2 * Math.ulp(units) ? Math.rint(units) : units;
  }

  private static long saturated(double units) {
    return Math.abs(units) > RANGE ? (long) Math.copySign((double) NONE, units) : (long) units;
  }

  private static long within(double units) {
    return checked(saturated(units));
  }

  /** The value, unless it is so large that a sum with it might overflow. */
  static long checked(long value) {
    if (Math.abs(value) > RANGE) {
      throw new Halt(Outcome.End.RANGE);
    }
    return value;
  }
}
