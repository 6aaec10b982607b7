package dev.colonnade.dp.internal;

/** The weights of counted steps, in about a nanosecond each. */
public final class Work {
  public static final int ARC = 6;
  public static final int COMPARISON = 4;
  public static final int EXTENSION = 25;
  public static final int JOIN = 25;
  public static final int LABEL = 150;

  /** Moving the state of a stepwise rule on by one task. */
  public static final int VISIT = 120;

  /** Costs closer than this count as equal; it is far below any tolerance of the master. */
  public static final double ROUNDING = 1e-10;

  private Work() {}
}
