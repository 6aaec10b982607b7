package dev.colonnade.hybrid;

/** How new routes are found. Every choice is exact; they differ only in speed. */
public enum Pricing {
  /** Labeling and constraint programming take turns. */
  HYBRID,
  /** Labeling, a dynamic programme, alone. */
  DP,
  /** Every priced route comes from constraint programming. */
  CP
}
