package dev.colonnade.dp.path.internal;

import java.util.ArrayList;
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
  private final List<List<Label>> buckets = new ArrayList<>();
  private final List<Label> rivals = new ArrayList<>();
  private final Limits limits;

  Frontier(StateSpace space, int needed, Limits limits) {
    this.space = space;
    this.needed = needed;
    this.limits = limits;
    for (int v = 0; v < space.graph.size; v++) {
      buckets.add(new ArrayList<>());
    }
  }

  /** Keeps the label unless it is needless, and drops those that it makes needless. */
  boolean add(Label label) {
    List<Label> bucket = buckets.get(label.vertex);
    if (needless(label, bucket)) {
      dominated++;
      return false;
    }
    int place = bucket.size();
    while (place > 0 && bucket.get(place - 1).cost >= label.cost) {
      place--;
    }
    bucket.add(place, label);
    comparisons += bucket.size() - place - 1;
    long before = dominated;
    for (int i = place + 1; i < bucket.size(); i++) {
      Label other = bucket.get(i);
      if (space.dominates(label, other) && ++other.rivals >= needed && falls(other, label)) {
        other.dropped = true;
        dominated++;
      }
    }
    if (dominated > before) {
      bucket.removeIf(other -> other.dropped);
    }
    return true;
  }

  private boolean falls(Label label, Label newcomer) {
    if (needed == 1 && space.cycles.dominates(newcomer, label)) {
      return true;
    }
    if (needed > 1) {
      // Buckets grow with the paths wanted, and one newcomer may set off a scan for each label.
      limits.poll();
    }
    return needless(label, buckets.get(label.vertex));
  }

  private boolean needless(Label label, List<Label> bucket) {
    rivals.clear();
    int alone = 0;
    int nextTest = Math.max(2, needed);
    for (int i = 0; i < bucket.size() && bucket.get(i).cost <= label.cost; i++) {
      Label other = bucket.get(i);
      comparisons++;
      if (!space.dominates(other, label) || other == label || other.dropped) {
        continue;
      }
      if (space.cycles.dominates(other, label) && ++alone == needed) {
        return true;
      }
      rivals.add(other);
      if (space.cycles.matter() && rivals.size() == nextTest) {
        if (space.cycles.covered(label, rivals, needed)) {
          return true;
        }
        nextTest *= 2;
      }
    }
    label.rivals = rivals.size();
    return space.cycles.matter() && space.cycles.covered(label, rivals, needed);
  }
}
