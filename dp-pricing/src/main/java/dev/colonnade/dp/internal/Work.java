package dev.colonnade.dp.internal;

/** The weights of counted steps, in about a nanosecond each. */
final class Work {
  static final int ARC = 6;
  static final int COMPARISON = 4;
  static final int EXTENSION = 25;
  static final int JOIN = 25;
  static final int LABEL = 150;

  /** Costs closer than this count as equal; it is far below any tolerance of the master. */
  static final double ROUNDING = 1e-10;

  private Work() {}
}
