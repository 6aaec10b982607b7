package dev.colonnade.network.internal.windows;

import java.util.Arrays;

/**
 * The labels of the tours' beginnings that have one length. Labels of one state, which is the tasks
 * left and the last vertex, are kept while no other is both earlier and cheaper. Beyond a width,
 * only those of least bound stay.
 */
final class TourLayer {
  private static final int FIRST_CAPACITY = 64;
  private static final int NONE = -1;
  private static final double DOMINATED = Double.POSITIVE_INFINITY;

  private final int words;
  private final int width;
  private long[] left;
  private int[] vertex = new int[FIRST_CAPACITY];
  private long[] level = new long[FIRST_CAPACITY];
  private long[] value = new long[FIRST_CAPACITY];

  private double[] bound = new double[FIRST_CAPACITY];
  private int[] parent = new int[FIRST_CAPACITY];

  /** The labels of a bucket form a chain. */
  private int[] next = new int[FIRST_CAPACITY];

  private int[] buckets = new int[FIRST_CAPACITY];
  private int size;
  private double leastDropped = Double.POSITIVE_INFINITY;

  TourLayer(int words, int width) {
    this.words = words;
    this.width = width;
    left = new long[FIRST_CAPACITY * words];
    Arrays.fill(buckets, NONE);
  }

  /** The most bytes for each unit of width: twice the labels, and their old arrays as they grow. */
  static long bytesPerLabel(int words) {
    return 3 * (8L * words + 48);
  }

  static long hash(long[] sets, int from, int count, int last) {
    long hash = last;
    for (int word = from; word < from + count; word++) {
      hash = (hash * 0xD1B54A32D192ED03L + sets[word]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash * 0x9E3779B97F4A7C15L;
  }

  int size() {
    return size;
  }

  /** The least bound among the labels that found no room; infinite if all did. */
  double leastDropped() {
    return leastDropped;
  }

  void copyLeft(int label, long[] target) {
    System.arraycopy(left, label * words, target, 0, words);
  }

  int vertex(int label) {
    return vertex[label];
  }

  long level(int label) {
    return level[label];
  }

  long value(int label) {
    return value[label];
  }

  double bound(int label) {
    return bound[label];
  }

  int parent(int label) {
    return parent[label];
  }

  /** Adds a label, unless one of its state dominates it; {@link #complete} must then follow. */
  boolean admit(long[] tasks, int last, long at, long worth) {
    int bucket = bucket(tasks, 0, last);
    for (int label = buckets[bucket]; label != NONE; label = next[label]) {
      if (vertex[label] == last
          && Arrays.equals(left, label * words, (label + 1) * words, tasks, 0, words)) {
        if (level[label] <= at && value[label] <= worth) {
          return false;
        }
        if (at <= level[label] && worth <= value[label]) {
          bound[label] = DOMINATED;
        }
      }
    }
    System.arraycopy(tasks, 0, left, size * words, words);
    vertex[size] = last;
    level[size] = at;
    value[size] = worth;
    next[size] = buckets[bucket];
    buckets[bucket] = size;
    return true;
  }

  /** Gives the label just admitted its other fields. */
  void complete(double least, int from) {
    bound[size] = least;
    parent[size] = from;
    if (++size == vertex.length) {
      if (size >= 2L * width) {
        trim();
      } else {
        grow((int) Math.min(2L * size, 2L * width));
      }
      rehash();
    }
  }

  /** Removes the dominated labels, and those beyond the width. No label is added afterwards. */
  void trim() {
    double threshold = Double.MAX_VALUE;
    int ties = size;
    if (size > width) {
      double[] sorted = Arrays.copyOf(bound, size);
      Arrays.sort(sorted);
      threshold = Math.min(threshold, sorted[width - 1]);
      ties = 0;
      while (ties < width && sorted[width - 1 - ties] == threshold) {
        ties++;
      }
      leastDropped = Math.min(leastDropped, sorted[width]);
    }
    int kept = 0;
    for (int label = 0; label < size; label++) {
      if (bound[label] < threshold || (bound[label] == threshold && ties-- > 0)) {
        System.arraycopy(left, label * words, left, kept * words, words);
        vertex[kept] = vertex[label];
        level[kept] = level[label];
        value[kept] = value[label];

        bound[kept] = bound[label];
        parent[kept++] = parent[label];
      }
    }
    size = kept;
  }

  private void grow(int capacity) {
    left = Arrays.copyOf(left, capacity * words);
    vertex = Arrays.copyOf(vertex, capacity);
    level = Arrays.copyOf(level, capacity);
    value = Arrays.copyOf(value, capacity);

    bound = Arrays.copyOf(bound, capacity);
    parent = Arrays.copyOf(parent, capacity);
    next = new int[capacity];
    buckets = new int[Integer.highestOneBit(capacity)];
  }

  private void rehash() {
    Arrays.fill(buckets, NONE);
    for (int label = 0; label < size; label++) {
      int bucket = bucket(left, label * words, vertex[label]);
      next[label] = buckets[bucket];
      buckets[bucket] = label;
    }
  }

  private int bucket(long[] sets, int from, int last) {
    return (int) (hash(sets, from, words, last) >>> 32) & (buckets.length - 1);
  }
}
