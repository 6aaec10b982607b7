package dev.colonnade.hybrid;

import org.jspecify.annotations.Nullable;

/**
 * Which walks may be columns of the master. Every choice gives the same optimum; a looser one gives
 * weaker bounds and cheaper pricing. Under all but {@link #AUTO}, no arcs are fixed and no routes
 * enumerated, so that the bounds are the relaxation's own.
 */
public final class RouteRelaxation {
  /** ng-routes whose sets grow, with arc fixing and enumeration. */
  public static final RouteRelaxation AUTO = new RouteRelaxation("auto", 0, 0);

  /** ng-routes whose sets grow from the cycles in the LP's solutions. */
  public static final RouteRelaxation DYNAMIC_NG = new RouteRelaxation("dynamic-ng", 0, 0);

  /** Any walk that keeps the windows and loads. */
  public static final RouteRelaxation CYCLES = new RouteRelaxation("cycles", 1, 0);

  /** No customer twice. */
  public static final RouteRelaxation ELEMENTARY = new RouteRelaxation("elementary", 0, 0);

  /** The bound of {@link #ELEMENTARY}, from labels that forbid only the cycles that turn up. */
  public static final RouteRelaxation ON_DEMAND = new RouteRelaxation("on-demand", 1, 0);

  private static final int LONGEST_CYCLE = 8;
  private static final int LARGEST_SET = 64;

  private final String name;
  private final int ngSize;
  private final int cycleLength;

  private RouteRelaxation(String name, int ngSize, int cycleLength) {
    this.name = name;
    this.ngSize = ngSize;
    this.cycleLength = cycleLength;
  }

  /** Walks without a cycle of up to so many legs, from 2 to 8 (Irnich and Villeneuve 2006). */
  public static RouteRelaxation withoutCyclesUpTo(int legs) {
    require(
        legs >= 2 && legs <= LONGEST_CYCLE,
        "a cycle's length must be from 2 to " + LONGEST_CYCLE,
        legs);
    return new RouteRelaxation(legs + "-cycle", 1, legs);
  }

  /** ng-routes with fixed sets of so many customers, from 2 to 64 (Baldacci et al. 2011). */
  public static RouteRelaxation ng(int size) {
    require(
        size >= 2 && size <= LARGEST_SET,
        "an ng set's size must be from 2 to " + LARGEST_SET,
        size);
    return new RouteRelaxation("ng-" + size, size, 0);
  }

  private static void require(boolean holds, String rule, int value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but is " + value);
    }
  }

  /** The size with which the ng sets start, each with its own customer; 0 if none is stated. */
  public int ngSize() {
    return ngSize;
  }

  /** The argument of {@link #withoutCyclesUpTo}, and else 0. */
  public int cycleLength() {
    return cycleLength;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouteRelaxation that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** As on the command line, such as {@code 2-cycle} or {@code ng-8}. */
  @Override
  public String toString() {
    return name;
  }
}
