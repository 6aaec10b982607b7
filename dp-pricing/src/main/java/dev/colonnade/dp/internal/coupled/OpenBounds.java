package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.Work;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Completion bounds from a finished backward search, in which only equal open requests were
 * compared.
 */
final class OpenBounds implements CompletionBounds {
  private static final double MARGIN = Work.ROUNDING * Long.SIZE;

  private final Search backward;
  private final List<Coupling.Request> requests;
  private final int[] open;

  /** By vertex: the labels that no other beats in both cost and level, the cheapest first. */
  private final Shelf[] fronts;

  OpenBounds(Search backward) {
    this.backward = backward;
    Graph graph = backward.states.way.graph;
    requests = graph.coupling().requests();
    open = new int[requests.size()];
    fronts = new Shelf[graph.vertexCount()];
    Arrays.setAll(fronts, vertex -> new Shelf());
    List<Partial> labels = new ArrayList<>();
    for (Shelf shelf : backward.shelves()) {
      labels.addAll(Arrays.asList(shelf.labels).subList(0, shelf.size));
    }
    labels.sort(Comparator.comparingDouble(label -> label.cost));
    for (Partial label : labels) {
      Shelf front = fronts[label.state.vertex];
      if (front.size == 0 || label.level < front.labels[front.size - 1].level) {
        front.add(label);
      }
    }
  }

  private static double least(@Nullable Shelf shelf, long level) {
    for (int i = 0; shelf != null && i < shelf.size; i++) {
      if (level + shelf.labels[i].level <= 0) {
        return shelf.costs[i] - MARGIN;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Labels never reach the source, so nothing is known there. */
  @Override
  public double toSink(int vertex, long level, IntPredicate isUsed) {
    return vertex == Graph.SOURCE ? Double.NEGATIVE_INFINITY : least(fronts[vertex], level);
  }

  @Override
  public double afterPrefix(int vertex, long level, IntPredicate isVisited) {
    if (vertex == Graph.SOURCE) {
      return Double.NEGATIVE_INFINITY;
    }
    int size = 0;
    for (int request = 0; request < open.length; request++) {
      if (isVisited.test(requests.get(request).pickup())
          && !isVisited.test(requests.get(request).delivery())) {
        open[size++] = request;
      }
    }
    return least(backward.find(backward.states.find(vertex, Arrays.copyOf(open, size))), level);
  }
}
