package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.PriorityQueue;

/** What a path through each vertex costs at least, with no sign on the costs and no resource. */
final class Detours {
  private Detours() {}

  private record Reached(int vertex, double cost) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(cost, other.cost);
    }
  }

  /** By vertex; infinite where there is no path. */
  static double[] through(Graph graph) {
    double[] costs = distances(graph, true);
    double[] onward = distances(graph, false);
    Arrays.setAll(costs, vertex -> costs[vertex] + onward[vertex]);
    return costs;
  }

  private static double[] distances(Graph graph, boolean forward) {
    double[] costs = new double[graph.vertexCount()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    PriorityQueue<Reached> open = new PriorityQueue<>();
    open.add(new Reached(forward ? Graph.SOURCE : graph.sink(), 0));
    costs[open.element().vertex] = 0;
    while (!open.isEmpty()) {
      Reached next = open.remove();
      int first = forward ? graph.firstOut(next.vertex) : graph.firstIn(next.vertex);
      int end = forward ? graph.firstOut(next.vertex + 1) : graph.firstIn(next.vertex + 1);
      for (int i = first; i < end && next.cost == costs[next.vertex]; i++) {
        int arc = forward ? i : graph.inArc(i);
        int other = forward ? graph.head(arc) : graph.tail(arc);
        double cost = next.cost + Math.abs(graph.cost(arc));
        if (cost < costs[other]) {
          costs[other] = cost;
          open.add(new Reached(other, cost));
        }
      }
    }
    return costs;
  }
}
