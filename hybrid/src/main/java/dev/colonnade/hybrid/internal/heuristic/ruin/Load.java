package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * A resource seen as a knapsack: the weights of a feasible route's inner vertices sum to at most
 * the room. Each arc's use is split into a share of its head and a share of its tail, which
 * together never exceed it, so the test is necessary for any resource. For a vehicle's capacity it
 * is also sufficient, and the resource then needs no levels.
 *
 * @param weight by vertex
 * @param exact whether every route that passes the test keeps the resource's windows
 */
record Load(long[] weight, long room, boolean exact) {
  static Load of(Graph graph, int resource, Watch watch) {
    int sink = graph.sink();
    long[] entering = new long[sink + 1];
    long[] leaving = new long[sink + 1];
    Arrays.fill(entering, 1, sink + 1, Graph.MAX_LEVEL);
    Arrays.fill(leaving, 0, sink, Graph.MAX_LEVEL);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int head = graph.head(arc);
      entering[head] = Math.min(entering[head], graph.use(resource, arc));
    }
    watch.pass(graph.arcCount());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int tail = graph.tail(arc);
      leaving[tail] = Math.min(leaving[tail], graph.use(resource, arc) - entering[graph.head(arc)]);
    }
    watch.pass(graph.arcCount());
    long first = graph.lower(resource, Graph.SOURCE) + leaving[Graph.SOURCE];
    long last = graph.upper(resource, sink) - entering[sink];
    long[] weight = new long[sink + 1];
    boolean exact = true;
    for (int vertex = 1; vertex < sink; vertex++) {
      weight[vertex] = entering[vertex] + leaving[vertex];
      exact &=
          graph.lower(resource, vertex) <= first + entering[vertex]
              && graph.upper(resource, vertex) >= last - leaving[vertex];
    }
    for (int arc = 0; exact && arc < graph.arcCount(); arc++) {
      exact = graph.use(resource, arc) == leaving[graph.tail(arc)] + entering[graph.head(arc)];
    }
    watch.pass(graph.arcCount());
    return new Load(weight, last - first, exact && !Windows.onArcs(graph, resource));
  }
}
