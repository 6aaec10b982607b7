package dev.colonnade.dp.internal;

/**
 * How thoroughly labeling searches.
 *
 * @param bucketSize a bucket keeps only this many of its cheapest labels
 * @param arcsPerVertex only this many of a vertex's cheapest arcs, each way, are used
 * @param plainDominance whether dominance looks at cost and the main resource alone
 */
public record Stage(int bucketSize, int arcsPerVertex, boolean plainDominance) {
  public static final Stage GREEDY = new Stage(2, 12, true);
  public static final Stage BEAM = new Stage(12, 30, false);
  public static final Stage EXACT = new Stage(Integer.MAX_VALUE, Integer.MAX_VALUE, false);

  /** Whether a search that ends gives a bound. */
  public boolean isExact() {
    return equals(EXACT);
  }
}
