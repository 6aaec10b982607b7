package dev.colonnade.master.internal.cuts;

/**
 * Distinct rows of an {@link Incidence} with multipliers {@code weights[i] / denominator}: a rank-1
 * cut before its tasks and its memory are chosen. The arrays are never changed.
 *
 * @param violation with full memory
 * @param promise the violation, less an allowance for the memory that it is likely to need
 */
record Combination(int[] rows, int[] weights, int denominator, double violation, double promise)
    implements Comparable<Combination> {
  /** Below this a cut costs pricing more than it gains the bound. */
  static final double MIN_VIOLATION = 0.02;

  /** The right side of the cut with these multipliers. */
  static int limit(int[] weights, int denominator) {
    int sum = 0;
    for (int weight : weights) {
      sum += weight;
    }
    return sum / denominator;
  }

  /** The less promising comes first. */
  @Override
  public int compareTo(Combination other) {
    return Double.compare(promise, other.promise);
  }
}
