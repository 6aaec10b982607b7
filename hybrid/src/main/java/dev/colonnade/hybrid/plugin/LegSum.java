package dev.colonnade.hybrid.plugin;

import java.util.Map;
import java.util.TreeMap;

/**
 * Whole weights on legs, summed over all routes. A leg leads from one stop to the next, and a stop
 * is an index into the problem's customers or {@link #DEPOT}. Immutable.
 */
public final class LegSum {
  /** The start or the end of any route. */
  public static final int DEPOT = -1;

  /** Larger weights would drown the LP's tolerances. */
  private static final int LARGEST_WEIGHT = 10_000;

  private final Map<Long, Integer> weights;

  private LegSum(Map<Long, Integer> weights) {
    this.weights = new TreeMap<>(weights);
  }

  /** Starts from no weights. */
  public static Builder builder() {
    return new Builder();
  }

  private static long key(int from, int to) {
    return ((long) from << Integer.SIZE) + to;
  }

  /** The weight of a leg, which is 0 unless one was given. */
  public int weight(int from, int to) {
    return weights.getOrDefault(key(from, to), 0);
  }

  /** The cut that holds this sum at or below a limit. */
  public LegCut atMost(int limit) {
    return new LegCut(this, false, limit);
  }

  /** The cut that holds this sum at or above a limit. */
  public LegCut atLeast(int limit) {
    return new LegCut(this, true, limit);
  }

  /** Collects weights. Not thread-safe. */
  public static final class Builder {
    private final Map<Long, Integer> weights = new TreeMap<>();

    private Builder() {}

    /** Adds to a leg's weight, which must stay within 10,000 of zero. */
    public Builder add(int from, int to, int weight) {
      if (from < DEPOT || to < DEPOT) {
        throw new IllegalArgumentException("there is no leg from " + from + " to " + to);
      }
      long sum = (long) weights.getOrDefault(key(from, to), 0) + weight;
      if (Math.abs(sum) > LARGEST_WEIGHT) {
        throw new IllegalArgumentException(
            "a leg's weight must be within " + LARGEST_WEIGHT + " of zero, but is " + sum);
      }
      weights.put(key(from, to), (int) sum);
      return this;
    }

    /** The sum, which later changes to this builder do not reach. */
    public LegSum build() {
      return new LegSum(weights);
    }
  }
}
