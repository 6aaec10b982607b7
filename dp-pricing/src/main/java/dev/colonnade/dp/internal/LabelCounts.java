package dev.colonnade.dp.internal;

/**
 * The labels of all rounds so far.
 *
 * @param made feasible extensions
 * @param dominated those of them that dominance dropped
 */
public record LabelCounts(long made, long dominated) {
  public static final LabelCounts NONE = new LabelCounts(0, 0);

  public LabelCounts plus(LabelCounts other) {
    return new LabelCounts(made + other.made, dominated + other.dominated);
  }
}
