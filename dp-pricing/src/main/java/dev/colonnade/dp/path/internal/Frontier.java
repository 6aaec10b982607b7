package dev.colonnade.dp.path.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The labels that dominance has not dropped, at each vertex in order of cost.
 *
 * <p>A label goes only if, for each way on from it, enough labels that are still here can take that
 * way at no more cost. With k of them, k other paths are as good as any that it would lead to.
 */
final class Frontier {
  long dominated;
  long comparisons;

  private final StateSpace space;
  private final int needed;
  private final Bucket[] buckets;
  private final List<Label> rivals = new ArrayList<>();
  private final Limits limits;

  Frontier(StateSpace space, int needed, Limits limits) {
    this.space = space;
    this.needed = needed;
    this.limits = limits;
    buckets = new Bucket[space.graph.size];
    Arrays.setAll(buckets, unused -> new Bucket(space.resources.count));
  }

  /** Keeps the label unless it is needless, and drops those that it makes needless. */
  boolean add(Label label) {
    Bucket bucket = buckets[label.vertex];
    if (needless(label, bucket)) {
      dominated++;
      return false;
    }
    int place = bucket.insert(label);
    comparisons += bucket.size() - place - 1;
    for (int i = bucket.nextAtLeast(label, place); i >= 0; i = bucket.nextAtLeast(label, i)) {
      Label other = bucket.get(i);
      if (space.dominates(label, other) && ++other.rivals >= needed && falls(other, label)) {
        drop(bucket, i--);
      }
    }
    return true;
  }

  /** Whether a label is still to be extended, after any test that was put off. */
  boolean holds(Label label) {
    Bucket bucket = buckets[label.vertex];
    if (label.suspect && !label.dropped && needless(label, bucket)) {
      int place = bucket.cheaperThan(label.cost);
      while (bucket.get(place) != label) {
        place++;
      }
      drop(bucket, place);
    }
    return !label.dropped;
  }

  private void drop(Bucket bucket, int place) {
    bucket.get(place).dropped = true;
    bucket.remove(place);
    dominated++;
  }

  private boolean falls(Label label, Label newcomer) {
    if (needed == 1 && space.cycles.dominates(newcomer, label)) {
      return true;
    }
    if (space.cycles.dear()) {
      label.suspect = true;
      return false;
    }
    if (needed > 1) {
      // Buckets grow with the paths wanted, and one newcomer may set off a scan for each label.
      limits.poll();
    }
    return needless(label, buckets[label.vertex]);
  }

  private boolean needless(Label label, Bucket bucket) {
    rivals.clear();
    int alone = 0;
    int nextTest = Math.max(2, needed);
    // The nearer in cost a label is, the likelier it is to be lower in the resources.
    int end = bucket.cheaperThan(label.cost + 1);
    comparisons += end;
    for (int i = bucket.lastAtMost(label, end); i >= 0; i = bucket.lastAtMost(label, i)) {
      Label other = bucket.get(i);
      if (other == label || !space.dominates(other, label)) {
        continue;
      }
      if (space.cycles.dominates(other, label) && ++alone == needed) {
        comparisons -= i;
        return true;
      }
      rivals.add(other);
      if (space.cycles.matter() && rivals.size() == nextTest) {
        if (space.cycles.covered(label, rivals, needed)) {
          comparisons -= i;
          return true;
        }
        nextTest *= 2;
      }
    }
    label.rivals = rivals.size();
    return space.cycles.matter() && space.cycles.covered(label, rivals, needed);
  }
}
