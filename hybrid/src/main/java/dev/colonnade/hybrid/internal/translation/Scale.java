package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Checker;
import dev.colonnade.network.internal.Graph;
import java.util.Optional;

/**
 * Turns the values of one resource into integer levels, and ties them to the checker. With T the
 * checker's tolerance at a limit:
 *
 * <ul>
 *   <li>A route that passes no limit by more than 0.4 T is feasible in levels, since limits gain T
 *       / 2 and all else is exact or rounded down. So the network is a relaxation, even of data
 *       that carries floating-point noise.
 *   <li>A route that is feasible in levels passes the checker, since the unit is so fine that all
 *       the rounding along a route comes to at most 0.4 T.
 * </ul>
 *
 * <p>The last 0.1 T, which is over four ulps of the limit, covers the arithmetic in this class.
 */
final class Scale {
  private static final double LIMIT_SHARE = 0.5;
  private static final double ROUNDING_SHARE = 0.4;

  /** About 1e9. Multiplying by a power of two is exact, so rounding down is too. */
  private static final double FINE_FACTOR = 0x1p30;

  private final double origin;
  private final double factor;
  private final boolean whole;

  private Scale(double origin, double factor, boolean whole) {
    this.origin = origin;
    this.factor = factor;
    this.whole = whole;
  }

  /**
   * The coarsest exact scale, else a fine one; empty if levels cannot span the range that finely.
   *
   * @param digits of every use and lower limit; upper limits need not be whole
   * @param origin the whole value at level 0, below which no route starts
   * @param top no feasible route gets further
   * @param leastLimit the upper limit with the smallest tolerance
   * @param stops the most customers on a route
   */
  static Optional<Scale> of(
      Digits digits, double origin, double top, double leastLimit, int stops) {
    double largest = Graph.MAX_LEVEL / (Math.max(0, top - origin) + 2 * Checker.tolerance(top));
    if (digits.areFew() && digits.factor() <= largest) {
      return Optional.of(new Scale(origin, digits.factor(), true));
    }
    // Less than a unit is lost at the last wait, and on each arc after it.
    double least = (stops + 2) / (ROUNDING_SHARE * Checker.tolerance(leastLimit));
    double factor = FINE_FACTOR;
    while (factor < least) {
      factor *= 2;
    }
    while (factor > largest) {
      factor /= 2;
    }
    return factor < least ? Optional.empty() : Optional.of(new Scale(origin, factor, false));
  }

  /** Whether a value that goes up to the reach can break the limit. */
  static boolean binds(double limit, double reach) {
    return limit + LIMIT_SHARE * Checker.tolerance(limit) < reach;
  }

  /** An amount that an arc adds. */
  long use(double amount) {
    return clamped(whole ? Math.rint(amount * factor) : Math.floor(amount * factor));
  }

  long lower(double limit) {
    return use(Math.max(0, limit - origin));
  }

  /** The limit may be infinite. */
  long upper(double limit) {
    return clamped(Math.floor((limit - origin + LIMIT_SHARE * Checker.tolerance(limit)) * factor));
  }

  /** The most levels of a span whose length, less a part that does not count, has a limit. */
  long span(double free, double limit) {
    return clamped(Math.floor((free + limit + LIMIT_SHARE * Checker.tolerance(limit)) * factor));
  }

  /** The amount that one level stands for. */
  double unit() {
    return 1 / factor;
  }

  /** Whether no use is rounded. */
  boolean isWhole() {
    return whole;
  }

  /** The value at a level, for a message: without the digits that rounding down has spoilt. */
  double value(long level) {
    double sinceOrigin = level / factor;
    return origin + (whole ? sinceOrigin : Math.rint(sinceOrigin * 1e6) / 1e6);
  }

  /**
   * The top lies below MAX_LEVEL, so a value that is cut short stays out of every route's reach.
   */
  private static long clamped(double level) {
    return Math.max(-Graph.MAX_LEVEL, Math.min(Graph.MAX_LEVEL, (long) level));
  }
}
