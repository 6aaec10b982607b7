package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Joins forward and backward labels into paths. Each path is met once: on the arc where its forward
 * level passes the midpoint, or else on its last. A forward label gives only its best path over an
 * arc, which keeps the columns of a round more varied.
 */
final class Joiner {
  /** A forward and a backward label, by their addresses. */
  record Join(double cost, long forward, long backward) {}

  static final Comparator<Join> BY_COST =
      Comparator.comparingDouble(Join::cost)
          .thenComparingLong(Join::forward)
          .thenComparingLong(Join::backward);

  private final Sweep forward;
  private final Sweep backward;
  private final Round round;
  private final long midpoint;
  private final int maxJoins;
  private final Label probe;
  private final PriorityQueue<Join> best = new PriorityQueue<>(BY_COST.reversed());
  private double cap;
  private boolean finished;

  Joiner(Sweep forward, Sweep backward, Round round, long midpoint, int maxJoins) {
    this.forward = forward;
    this.backward = backward;
    this.round = round;
    this.midpoint = midpoint;
    this.maxJoins = maxJoins;
    probe = new Label(round.shape());
  }

  /** Joins over the arcs into every other vertex, from the one given. */
  void run(int firstVertex) {
    Direction direction = forward.direction;
    for (int vertex = firstVertex; vertex < forward.buckets.length; vertex += 2) {
      for (int step = direction.first[vertex];
          step < direction.first[vertex + 1] && backward.buckets[vertex].count > 0;
          step++) {
        long before = probe.work;
        join(step, vertex);
        if (probe.work > round.workLimit()
            || (probe.work >> 16 != before >> 16 && round.stop().requested())) {
          return;
        }
      }
    }
    finished = true;
  }

  private void join(int step, int vertex) {
    Direction direction = forward.direction;
    Buckets source = forward.buckets[direction.from[step]];
    Buckets others = backward.buckets[vertex];
    Labels labels = source.labels;
    double arcCost = round.arcCosts()[direction.arc[step]];
    boolean allCross = vertex == direction.goal || direction.floor[step] > midpoint;
    long lowest = allCross ? -Graph.MAX_LEVEL : midpoint + 1 - direction.use[step];
    long highest = direction.limit[step];
    double rest = arcCost + others.cheapest[others.count - 1];
    for (int b = source.count - 1; b >= 0 && source.cheapest[b] + rest < cap; b--) {
      if (source.ceiling[b] < lowest || source.floor[b] > highest) {
        continue;
      }
      double least =
          arcCost + others.bound(direction.arrival(step, Math.max(lowest, source.floor[b])));
      probe.work += Work.JOIN;
      for (int i = source.start[b]; i < source.start[b + 1] && labels.cost[i] + least < cap; i++) {
        if (labels.level[i] >= lowest
            && labels.level[i] <= highest
            && direction.cross(round.shape(), labels, i, step, vertex, arcCost, probe)) {
          double cost = others.join(round.shape(), vertex, probe, cap, false);
          if (cost < cap) {
            keep(
                new Join(
                    cost,
                    Labels.address(direction.from[step], i),
                    Labels.address(vertex, probe.partner)));
          }
        }
      }
    }
  }

  private void keep(Join join) {
    best.add(join);
    if (best.size() > maxJoins) {
      best.remove();
      cap = best.element().cost();
    }
  }

  boolean isFinished() {
    return finished;
  }

  long work() {
    return probe.work;
  }

  Collection<Join> joins() {
    return best;
  }

  int[] vertices(Join join) {
    int[] head = forward.trace((int) (join.forward >> 32), (int) join.forward);
    int[] tail = backward.trace((int) (join.backward >> 32), (int) join.backward);
    int[] vertices = new int[head.length + tail.length];
    for (int i = 0; i < head.length; i++) {
      vertices[i] = head[head.length - 1 - i];
    }
    System.arraycopy(tail, 0, vertices, head.length, tail.length);
    return vertices;
  }
}
