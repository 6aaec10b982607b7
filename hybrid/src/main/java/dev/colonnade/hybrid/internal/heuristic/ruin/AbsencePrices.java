package dev.colonnade.hybrid.internal.heuristic.ruin;

import java.util.Arrays;

/**
 * What the search pays for leaving a task out, or a vehicle that must run unused. A price rises for
 * as long as it is paid and sinks otherwise, so the hard tasks push their way in and the easy ones
 * make room. With a tight fleet this also opens ways between complete plans.
 */
final class AbsencePrices {
  private static final double RISE = 1.02;
  private static final double FALL = 0.98;

  /** The same where only completeness counts: prices then remember a long history. */
  private static final double SLOW_RISE = 1.003;

  private static final double SLOW_FALL = 0.998;

  /** Prices fall once in this many iterations. */
  private static final int FALL_PERIOD = 100;

  /** The first price, in dearest arcs without fixed costs. */
  private static final double FIRST = 2;

  /** The range of prices, in typical and in dearest arcs. */
  private static final double FLOOR = 1;

  private static final double CEILING = 1e6;

  /** By first task of a job; the last one is for a missing route. */
  private final double[] prices;

  private final Pairs pairs;
  private final double rise;
  private final double fall;
  private final double first;
  private final double floor;
  private final double ceiling;
  private int iterations;

  AbsencePrices(Terrain terrain, boolean isSlow) {
    rise = isSlow ? SLOW_RISE : RISE;
    fall = isSlow ? SLOW_FALL : FALL;
    prices = new double[terrain.taskCount + 1];
    floor = FLOOR * terrain.costScale;
    ceiling = CEILING * terrain.dearestArc;
    pairs = terrain.pairs;
    first = FIRST * (terrain.hasDearVehicles ? terrain.dearestLeg : terrain.dearestArc);
    reset();
  }

  void reset() {
    Arrays.fill(prices, first);
  }

  /** By task; not to be changed. */
  double[] all() {
    return prices;
  }

  double of(int task) {
    return prices[task];
  }

  /** The draft's cost with the prices of all that it lacks. */
  double value(Draft draft) {
    double value = draft.cost() + draft.vehicles.shortfall() * prices[prices.length - 1];
    for (int i = 0; i < draft.absentCount; i++) {
      value += pairs.isDelivery[draft.absent[i]] ? 0 : prices[draft.absent[i]];
    }
    return value;
  }

  /** Takes note of the plan that an iteration ended with. */
  void update(Draft draft) {
    for (int i = 0; i < draft.absentCount; i++) {
      raise(draft.absent[i]);
    }
    if (draft.vehicles.shortfall() > 0) {
      raise(prices.length - 1);
    }
    if (++iterations == FALL_PERIOD) {
      iterations = 0;
      for (int i = 0; i < prices.length; i++) {
        prices[i] = Math.max(floor, fall * prices[i]);
      }
    }
  }

  private void raise(int index) {
    prices[index] = Math.min(ceiling, rise * prices[index]);
  }
}
