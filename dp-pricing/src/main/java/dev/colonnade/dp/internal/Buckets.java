package dev.colonnade.dp.internal;

import java.util.Arrays;

/**
 * The labels of one vertex and direction. A bucket holds those made in one slice of the main
 * resource, in order of cost. Labels never move or die, so an index names one for the whole round.
 */
final class Buckets {
  final Labels labels;
  int count;

  /** Bucket b holds the labels from {@code start[b]} up to {@code start[b + 1]}. */
  int[] start = new int[9];

  /** The least level in a bucket or any later one. */
  long[] floor = new long[8];

  /** The greatest level in a bucket. */
  long[] ceiling = new long[8];

  /** The least cost in a bucket or any earlier one. */
  double[] cheapest = new double[8];

  Buckets(Labels labels) {
    this.labels = labels;
  }

  void clear(int stride) {
    labels.clear(stride);
    count = 0;
  }

  /** A view that stays as it is while buckets of higher levels are appended here. */
  Buckets snapshot() {
    Buckets view = new Buckets(labels.snapshot());
    view.count = count;
    view.start = start;
    view.floor = floor;
    view.ceiling = ceiling;
    view.cheapest = cheapest;
    return view;
  }

  void append(Labels bucket) {
    if (count == floor.length) {
      start = Arrays.copyOf(start, 2 * count + 1);
      floor = Arrays.copyOf(floor, 2 * count);
      ceiling = Arrays.copyOf(ceiling, 2 * count);
      cheapest = Arrays.copyOf(cheapest, 2 * count);
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < bucket.size; i++) {
      least = Math.min(least, bucket.level[i]);
      most = Math.max(most, bucket.level[i]);
    }
    labels.addAll(bucket);
    floor[count] = least;
    for (int earlier = count - 1; earlier >= 0 && floor[earlier] > least; earlier--) {
      floor[earlier] = least;
    }
    ceiling[count] = most;
    cheapest[count] = count == 0 ? bucket.cost[0] : Math.min(cheapest[count - 1], bucket.cost[0]);
    start[++count] = labels.size;
  }

  /** The last bucket that may hold a label of at most this level, or -1. */
  private int lastUpTo(long level) {
    int low = 0;
    for (int left = count; left > 0; left >>= 1) {
      low += floor[low + (left >> 1)] <= level ? (left + 1) >> 1 : 0;
    }
    return low - 1;
  }

  /** No label here that fits an opposite label of this level costs less. */
  double bound(long oppositeLevel) {
    int last = lastUpTo(-oppositeLevel);
    return last < 0 ? Double.POSITIVE_INFINITY : cheapest[last];
  }

  /**
   * Joins the labels here with an opposite label that has crossed an arc to this vertex and not yet
   * visited it. Returns the least total cost, with its label as the probe's partner, or the cap if
   * none is below that. If any will do, the first below the cap is returned.
   */
  double join(Shape shape, int vertex, Label probe, double cap, boolean anyWillDo) {
    double[] cost = labels.cost;
    long[] level = labels.level;
    long[] memory = labels.memory;
    long highest = -probe.level;
    long remembered = probe.memory;
    double best = cap;
    double room = cap - probe.cost;
    int scanned = 0;
    for (int b = lastUpTo(highest); b >= 0 && cheapest[b] < room; b--) {
      for (int i = start[b], end = start[b + 1]; i < end && cost[i] < room; i++) {
        scanned++;
        if ((memory[i] & remembered) == 0 && level[i] <= highest) {
          double total =
              cost[i]
                  + shape.restJoinCharge(
                      vertex, labels.rest, i * shape.stride, probe.rest, room - cost[i]);
          if (total < room - Work.ROUNDING) {
            best = probe.cost + total;
            probe.partner = i;
            room = anyWillDo ? Double.NEGATIVE_INFINITY : total;
          }
        }
      }
    }
    probe.work += Work.JOIN + (long) Work.COMPARISON * scanned;
    return best;
  }
}
