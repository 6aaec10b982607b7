package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.network.internal.ArcWeights;

/** Splits on a sum that was chosen elsewhere. */
public final class SumSplit {
  private SumSplit() {}

  /** The sum is at most its fractional value rounded down, or at least that rounded up. */
  public static Candidate of(String kind, ArcWeights weights, double value) {
    double floor = Math.floor(value);
    return RowDecision.split(kind, weights, (long) floor, value - floor);
  }
}
