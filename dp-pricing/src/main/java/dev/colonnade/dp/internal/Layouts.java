package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;

/** What labeling derives from a graph and a relaxation, and keeps for as long as they stay. */
final class Layouts {
  /** Slices are as wide as the shortest arc, within these counts. */
  private static final int FEWEST_SLICES = 16;

  private static final int MOST_SLICES = 128;

  final Graph graph;
  final Relaxation relaxation;
  final NgLayout ng;
  final AutomatonLayout automata;
  final Direction forward;
  final Direction backward;
  final Deadlines forwardDeadlines;
  final Deadlines backwardDeadlines;
  final long sliceWidth;

  /** Whether every arc between inner vertices spans a whole slice. */
  final boolean inOrder;

  Layouts(Graph graph, Relaxation relaxation) {
    this.graph = graph;
    this.relaxation = relaxation;
    ng = new NgLayout(graph, relaxation);
    automata = new AutomatonLayout(graph);
    forward = new Direction(graph, true);
    backward = new Direction(graph, false);
    forwardDeadlines = new Deadlines(forward, ng);
    backwardDeadlines = new Deadlines(backward, ng);
    long leastUse = Long.MAX_VALUE;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (graph.tail(arc) != Graph.SOURCE && graph.head(arc) != graph.sink()) {
        leastUse = Math.min(leastUse, graph.use(Graph.MAIN, arc));
      }
    }
    sliceWidth = Math.max(span() / MOST_SLICES + 1, Math.min(leastUse, span() / FEWEST_SLICES));
    inOrder = sliceWidth <= leastUse;
  }

  private long span() {
    return Math.max(
        0, graph.upper(Graph.MAIN, graph.sink()) - graph.lower(Graph.MAIN, Graph.SOURCE));
  }

  /** The main level that lies this share of the way from source to sink. */
  long level(double share) {
    return graph.lower(Graph.MAIN, Graph.SOURCE) + (long) (share * (double) span());
  }

  /** The reduced costs by arc, infinite unless an arc is among the cheapest at one of its ends. */
  double[] arcCosts(ReducedCosts costs, int arcsPerVertex) {
    double[] kept = new double[graph.arcCount()];
    if (arcsPerVertex >= graph.vertexCount()) {
      Arrays.setAll(kept, costs::arc);
      return kept;
    }
    Arrays.fill(kept, Double.POSITIVE_INFINITY);
    keepCheapest(forward, costs, arcsPerVertex, kept);
    keepCheapest(backward, costs, arcsPerVertex, kept);
    return kept;
  }

  private static void keepCheapest(
      Direction direction, ReducedCosts costs, int count, double[] kept) {
    double[] cheapest = new double[count];
    for (int vertex = 0; vertex < direction.graph.vertexCount(); vertex++) {
      Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
      int end = direction.first[vertex + 1];
      for (int step = direction.first[vertex]; step < end && vertex != direction.goal; step++) {
        double cost = costs.arc(direction.arc[step]);
        if (cost < cheapest[count - 1]) {
          int slot = count - 1;
          for (; slot > 0 && cheapest[slot - 1] > cost; slot--) {
            cheapest[slot] = cheapest[slot - 1];
          }
          cheapest[slot] = cost;
        }
      }
      for (int step = direction.first[vertex]; step < end; step++) {
        int arc = direction.arc[step];
        if (costs.arc(arc) <= cheapest[count - 1]) {
          kept[arc] = costs.arc(arc);
        }
      }
    }
  }
}
