package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A first tour in quadratic time, so that a large problem has one before its reduction is done. The
 * vertices go in by the ends of their windows, each where it adds the least time and keeps all
 * windows.
 */
final class TourInsertion {
  private final Graph graph;
  private final int[] tour;

  /** By place: the earliest level there, and the latest that keeps the windows after it. */
  private final long[] earliest;

  private final long[] latest;
  private int length = 2;

  private TourInsertion(Graph graph) {
    this.graph = graph;
    tour = new int[graph.vertexCount()];
    earliest = new long[tour.length];
    latest = new long[tour.length];
    tour[1] = graph.sink();
  }

  /** The vertices from source to sink, or none if one found no room. */
  static int[] of(Graph graph) {
    TourInsertion insertion = new TourInsertion(graph);
    for (int vertex :
        IntStream.range(1, graph.sink())
            .boxed()
            .sorted(Comparator.comparingLong(each -> graph.upper(Graph.MAIN, each)))
            .toList()) {
      if (!insertion.insert(vertex)) {
        return new int[0];
      }
    }
    return insertion.tour;
  }

  private boolean insert(int vertex) {
    schedule();
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int place = 1; place < length; place++) {
      int in = graph.arc(tour[place - 1], vertex);
      int out = graph.arc(vertex, tour[place]);
      if (in != Graph.NO_ARC
          && out != Graph.NO_ARC
          && graph.extend(Graph.MAIN, out, graph.extend(Graph.MAIN, in, earliest[place - 1]))
              <= latest[place]) {
        long detour = graph.use(Graph.MAIN, in) + graph.use(Graph.MAIN, out) - use(place);
        if (detour <= least) {
          least = detour;
          best = place;
        }
      }
    }
    if (best > 0) {
      System.arraycopy(tour, best, tour, best + 1, length++ - best);
      tour[best] = vertex;
    }
    return best > 0;
  }

  private void schedule() {
    earliest[0] = graph.lower(Graph.MAIN, Graph.SOURCE);
    for (int place = 1; place < length; place++) {
      earliest[place] =
          Math.max(graph.lower(Graph.MAIN, tour[place]), earliest[place - 1] + use(place));
    }
    latest[length - 1] = graph.upper(Graph.MAIN, graph.sink());
    for (int place = length - 2; place > 0; place--) {
      latest[place] =
          Math.min(graph.upper(Graph.MAIN, tour[place]), latest[place + 1] - use(place + 1));
    }
  }

  /** Of the arc into a place; the empty tour has none. */
  private long use(int place) {
    return length == 2 ? 0 : graph.use(Graph.MAIN, graph.arc(tour[place - 1], tour[place]));
  }
}
