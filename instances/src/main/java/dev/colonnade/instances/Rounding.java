package dev.colonnade.instances;

/** How each distance and travel time is rounded before it is used. */
public enum Rounding {
  /** Cut off after one decimal, as in the published optima of the Solomon instances. */
  TRUNC1,
  /** To the nearest integer, halves upwards, as in TSPLIB. */
  ROUND,
  /** Not at all. */
  EXACT,
  /** To the nearest thousandth, as in the published multi-depot files of VRPLIB. */
  ROUND3;

  /**
   * Covers a subtraction, two squares, a sum and a root, on operands that are themselves inexact.
   */
  private static final double NOISE_IN_ULPS = 4;

  /** Keeps the allowance for noise far below a step, however large the operands. */
  private static final double MOST_NOISE = 1e-6;

  /**
   * Rounds a length computed from operands up to the magnitude. A length that falls short of a step
   * by floating-point noise alone, as 0.3 - 0.1 does of 0.2, reaches it.
   */
  double apply(double length, double magnitude) {
    if (this == EXACT || length == Problem.NO_ROAD) {
      return length;
    }
    double lifted = length + Math.min(MOST_NOISE, NOISE_IN_ULPS * Math.ulp(magnitude));
    if (this == ROUND3) {
      return Math.floor(lifted * 1000 + 0.5) / 1000;
    }
    return this == TRUNC1 ? Math.floor(lifted * 10) / 10 : Math.floor(lifted + 0.5);
  }
}
