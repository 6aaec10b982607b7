package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Completion bounds for when none are given. The rest of a path enters the sink once and any item
 * at most once, each at no less than its cheapest and its shortest arc, and all within what is left
 * of the main resource: a fractional knapsack. Counters only ever charge, and are left out.
 */
final class KnapsackBounds implements CompletionBounds {
  private final Graph graph;
  private final Items items;
  private final Work work;
  private final long[] deadlines;
  private final double[] leastCost;
  private final long[] leastUse;

  /** The items that can earn, those that earn the most per unit of the main resource first. */
  private final int[] earners;

  KnapsackBounds(ReducedCosts costs, Items items, Work work) {
    graph = costs.graph();
    this.items = items;
    this.work = work;
    deadlines = items.deadlines(graph);
    leastCost = new double[graph.vertexCount()];
    leastUse = new long[graph.vertexCount()];
    Arrays.fill(leastCost, Double.POSITIVE_INFINITY);
    Arrays.fill(leastUse, Graph.MAX_LEVEL);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (graph.tail(arc) != Graph.SOURCE) {
        int item = items.ofVertex(graph.head(arc));
        leastCost[item] = Math.min(leastCost[item], costs.arc(arc));
        leastUse[item] = Math.min(leastUse[item], graph.use(Graph.MAIN, arc));
      }
    }
    List<Integer> order = new ArrayList<>();
    for (int item = 1; item < graph.sink(); item++) {
      if (leastCost[item] < 0) {
        order.add(item);
      }
    }
    order.sort(Comparator.comparingDouble(item -> leastCost[item] / leastUse[item]));
    earners = order.stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public double toSink(int vertex, long level, IntPredicate isUsed) {
    int sink = graph.sink();
    long room = graph.upper(Graph.MAIN, sink) - level - leastUse[sink];
    if (room < 0) {
      return Double.POSITIVE_INFINITY;
    }
    work.add((long) Work.SCAN * earners.length);
    double bound = leastCost[sink];
    for (int item : earners) {
      int task = graph.task(item);
      if (item == items.ofVertex(vertex)
          || level + leastUse[item] > deadlines[item]
          || (task != Graph.NO_TASK && isUsed.test(task))) {
        continue;
      }
      if (leastUse[item] > room) {
        return bound + leastCost[item] * ((double) room / leastUse[item]);
      }
      room -= leastUse[item];
      bound += leastCost[item];
    }
    return bound;
  }
}
