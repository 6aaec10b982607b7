package dev.colonnade.network.internal.windows;

import java.util.Arrays;

/** The table of a {@link TourSearch}: the levels at which a state is known to lead nowhere. */
final class FailedStates {
  /** The buckets for small sets, which are tested often and briefly, and for larger ones. */
  private static final int FEW_BITS = 8;

  private static final int MANY_BITS = 12;

  private static final int SMALL_SET = 16;

  /** An entry holds the next one of its bucket, the vertex, the tasks left, and then the levels. */
  private static final int LEFT = 2;

  private final int bucketBits;
  private final int[] buckets;
  private long[] entries = new long[64];

  /** Entry 0 ends a bucket. */
  private int end = 1;

  FailedStates(int tasks) {
    bucketBits = tasks <= SMALL_SET ? FEW_BITS : MANY_BITS;
    buckets = new int[1 << bucketBits];
  }

  /** Whether the state has failed at levels that are no higher. */
  boolean covers(long[] left, int vertex, long[] levels) {
    for (int at = buckets[bucket(left, vertex)]; at != 0; at = (int) entries[at]) {
      boolean covers = entries[at + 1] == vertex;
      for (int word = 0; covers && word < left.length; word++) {
        covers = entries[at + LEFT + word] == left[word];
      }
      for (int resource = 0; covers && resource < levels.length; resource++) {
        covers = entries[at + LEFT + left.length + resource] <= levels[resource];
      }
      if (covers) {
        return true;
      }
    }
    return false;
  }

  void add(long[] left, int vertex, long[] levels) {
    int next = end + LEFT + left.length + levels.length;
    if (next > entries.length) {
      entries = Arrays.copyOf(entries, 2 * next);
    }
    int bucket = bucket(left, vertex);
    entries[end] = buckets[bucket];
    entries[end + 1] = vertex;
    System.arraycopy(left, 0, entries, end + LEFT, left.length);
    System.arraycopy(levels, 0, entries, end + LEFT + left.length, levels.length);
    buckets[bucket] = end;
    end = next;
  }

  private int bucket(long[] left, int vertex) {
    return (int) (TourLayer.hash(left, 0, left.length, vertex) >>> (Long.SIZE - bucketBits));
  }
}
