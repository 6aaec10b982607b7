package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Graph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A lower bound on the number of paths that cover all tasks of a graph: each task takes at least
 * its least use of a resource, and a path has no more than the span from source to sink.
 */
final class FleetFloor {
  private FleetFloor() {}

  /** A demand lies on the arcs into its task, and a service time on the arcs out of it. */
  static int of(Graph graph, int taskCount) {
    int floor = 0;
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      floor = Math.max(floor, paths(graph, taskCount, resource, graph::head));
      floor = Math.max(floor, paths(graph, taskCount, resource, graph::tail));
    }
    return floor;
  }

  /** Charges each arc's use to the task at one of its ends. */
  private static int paths(Graph graph, int taskCount, int resource, IntUnaryOperator end) {
    long span = graph.upper(resource, graph.sink()) - graph.lower(resource, Graph.SOURCE);
    if (span <= 0) {
      return 0;
    }
    long[] least = new long[taskCount];
    Arrays.fill(least, span);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int task = graph.task(end.applyAsInt(arc));
      if (task != Graph.NO_TASK) {
        least[task] = Math.min(least[task], graph.use(resource, arc));
      }
    }
    BigInteger roundedUp = BigInteger.valueOf(span - 1);
    for (long use : least) {
      roundedUp = roundedUp.add(BigInteger.valueOf(use));
    }
    return roundedUp.divide(BigInteger.valueOf(span)).intValueExact();
  }
}
