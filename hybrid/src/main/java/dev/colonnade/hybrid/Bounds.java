package dev.colonnade.hybrid;

import java.util.OptionalDouble;

/** Turns the search's bounds, which are infinite where there is none, into those of the API. */
final class Bounds {
  private Bounds() {}

  static OptionalDouble ifFinite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  static OptionalDouble gap(double cost, double lowerBound) {
    if (!Double.isFinite(cost) || !Double.isFinite(lowerBound)) {
      return OptionalDouble.empty();
    }
    return ifFinite(lowerBound >= cost ? 0 : (cost - lowerBound) / Math.abs(cost));
  }
}
