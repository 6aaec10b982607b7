package dev.colonnade.hybrid.internal.translation;

/** Finds the smallest power of ten that makes a series of numbers whole. */
final class Digits {
  private static final double LARGEST_FACTOR = 1e9;

  private double factor = 1;

  /** A number counts as whole if it is the double nearest to a decimal of that many places. */
  void add(double value) {
    while (areFew() && Math.rint(value * factor) / factor != value) {
      factor *= 10;
    }
  }

  /** Whether there is such a power; once false, it stays false. */
  boolean areFew() {
    return factor <= LARGEST_FACTOR;
  }

  double factor() {
    return factor;
  }
}
