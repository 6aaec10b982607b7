package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Arrays;

/** For one round, the few arcs out of each vertex that a neighbourhood may add to a route. */
final class Shortlists {
  private static final int SIZE = 20;

  private final ReducedCosts costs;
  private final Work work;
  private final int[][] lists;
  private final double[] scores = new double[SIZE];

  Shortlists(ReducedCosts costs, Work work) {
    this.costs = costs;
    this.work = work;
    lists = new int[costs.graph().vertexCount()][];
  }

  /** The arcs that gain the most from their head's dual, the sink's left out. */
  int[] from(int tail) {
    if (lists[tail] == null) {
      lists[tail] = select(tail);
    }
    return lists[tail];
  }

  private int[] select(int tail) {
    Graph graph = costs.graph();
    double[] duals = costs.duals().tasks();
    int[] arcs = new int[SIZE];
    int count = 0;
    int moves = 0;
    for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
      int task = graph.task(graph.head(arc));
      // An arc's reduced cost holds only half of its head's dual.
      double score = costs.arc(arc) - (task == Graph.NO_TASK ? 0 : duals[task] / 2);
      if (graph.head(arc) != graph.sink() && (count < SIZE || score < scores[SIZE - 1])) {
        count = Math.min(SIZE, count + 1);
        int slot = count - 1;
        for (; slot > 0 && scores[slot - 1] > score; slot--) {
          scores[slot] = scores[slot - 1];
          arcs[slot] = arcs[slot - 1];
          moves++;
        }
        scores[slot] = score;
        arcs[slot] = arc;
      }
    }
    work.add(Work.SCAN * (moves + 3L * (graph.firstOut(tail + 1) - graph.firstOut(tail))));
    return Arrays.copyOf(arcs, count);
  }
}
