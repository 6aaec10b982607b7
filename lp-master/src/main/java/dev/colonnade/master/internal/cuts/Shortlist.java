package dev.colonnade.master.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Keeps the most promising combinations, a few for each row, so that one very fractional corner of
 * the point cannot crowd out the others.
 */
final class Shortlist {
  private final int depth;
  private final List<PriorityQueue<Combination>> queues = new ArrayList<>();

  /** By row: the promise to beat. */
  private final double[] floor;

  /** A list with room for about so many combinations in all. */
  Shortlist(int rowCount, long room) {
    depth = (int) Math.min(Integer.MAX_VALUE, 1 + room / Math.max(1, rowCount));
    floor = new double[rowCount];
    Arrays.fill(floor, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < rowCount; row++) {
      queues.add(new PriorityQueue<>());
    }
  }

  /** Whether a combination of these rows would be kept. */
  boolean wants(int first, int second, int third, double promise) {
    return promise > floor[first] || promise > floor[second] || promise > floor[third];
  }

  /** Files the combination under that of its rows which has the most need of it. */
  void offer(Combination combination) {
    int best = combination.rows()[0];
    for (int row : combination.rows()) {
      if (floor[row] < floor[best]
          || (floor[row] == floor[best] && queues.get(row).size() < queues.get(best).size())) {
        best = row;
      }
    }
    PriorityQueue<Combination> queue = queues.get(best);
    queue.add(combination);
    if (queue.size() > depth) {
      queue.remove();
    }
    if (queue.size() == depth) {
      floor[best] = queue.element().promise();
    }
  }

  /** All that were kept, the most promising first. */
  List<Combination> best() {
    List<Combination> all = new ArrayList<>();
    for (PriorityQueue<Combination> queue : queues) {
      all.addAll(queue);
    }
    all.sort(Collections.reverseOrder());
    return all;
  }
}
