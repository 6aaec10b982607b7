package dev.colonnade.network.internal.windows;

import java.util.Arrays;

/** The table of a {@link TourSearch}: the levels at which a state is known to lead nowhere. */
final class FailedStates {
  private static final int BUCKET_BITS = 10;

  /** An entry holds the next one of its bucket, the tasks left, the vertex, and then the levels. */
  private static final int LEVELS = 3;

  private final int[] buckets = new int[1 << BUCKET_BITS];
  private long[] entries = new long[64];

  /** Entry 0 ends a bucket. */
  private int end = 1;

  /** Whether the state has failed at levels that are no higher. */
  boolean covers(long left, int vertex, long[] levels) {
    for (int at = buckets[bucket(left, vertex)]; at != 0; at = (int) entries[at]) {
      boolean covers = entries[at + 1] == left && entries[at + 2] == vertex;
      for (int resource = 0; covers && resource < levels.length; resource++) {
        covers = entries[at + LEVELS + resource] <= levels[resource];
      }
      if (covers) {
        return true;
      }
    }
    return false;
  }

  void add(long left, int vertex, long[] levels) {
    int next = end + LEVELS + levels.length;
    if (next > entries.length) {
      entries = Arrays.copyOf(entries, 2 * next);
    }
    int bucket = bucket(left, vertex);
    entries[end] = buckets[bucket];
    entries[end + 1] = left;
    entries[end + 2] = vertex;
    System.arraycopy(levels, 0, entries, end + LEVELS, levels.length);
    buckets[bucket] = end;
    end = next;
  }

  private static int bucket(long left, int vertex) {
    return (int) (((left * 257 + vertex) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BUCKET_BITS));
  }
}
