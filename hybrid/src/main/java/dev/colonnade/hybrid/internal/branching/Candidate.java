package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.Master;

/**
 * A split that cuts the LP point off on both sides.
 *
 * @param kind the name under which it is counted
 * @param value how far the point lies from the first side towards the second, between 0 and 1
 */
public record Candidate(String kind, Decision down, Decision up, double value) {
  /** 0.5 for an even split, 0 for a useless one. */
  double balance() {
    return Math.min(value, 1 - value);
  }

  static boolean isFractional(double value) {
    return value > Master.ZERO && value < 1 - Master.ZERO;
  }
}
