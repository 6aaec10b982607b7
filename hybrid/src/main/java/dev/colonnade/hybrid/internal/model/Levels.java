package dev.colonnade.hybrid.internal.model;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.PriorityQueue;

/** The levels of one resource at which walks can pass each vertex, by Dijkstra's method. */
final class Levels {
  private Levels() {}

  private record Reached(int vertex, long key) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Long.compare(key, other.key);
    }
  }

  /** By vertex, the least level on arrival from the source; the largest long if there is none. */
  static long[] least(Graph graph, int resource) {
    long[] least = new long[graph.vertexCount()];
    Arrays.fill(least, Long.MAX_VALUE);
    PriorityQueue<Reached> open = new PriorityQueue<>();
    least[Graph.SOURCE] = graph.lower(resource, Graph.SOURCE);
    open.add(new Reached(Graph.SOURCE, least[Graph.SOURCE]));
    while (!open.isEmpty()) {
      Reached next = open.remove();
      int end = next.key == least[next.vertex] ? graph.firstOut(next.vertex + 1) : 0;
      for (int arc = graph.firstOut(next.vertex); arc < end; arc++) {
        long level = graph.extend(resource, arc, next.key);
        if (level < least[graph.head(arc)]) {
          least[graph.head(arc)] = level;
          open.add(new Reached(graph.head(arc), level));
        }
      }
    }
    return least;
  }

  /** By vertex, the greatest level that still reaches the sink; the least long if there is none. */
  static long[] most(Graph graph, int resource) {
    long[] most = new long[graph.vertexCount()];
    Arrays.fill(most, Long.MIN_VALUE);
    PriorityQueue<Reached> open = new PriorityQueue<>();
    most[graph.sink()] = graph.upper(resource, graph.sink());
    open.add(new Reached(graph.sink(), -most[graph.sink()]));
    while (!open.isEmpty()) {
      Reached next = open.remove();
      int end = -next.key == most[next.vertex] ? graph.firstIn(next.vertex + 1) : 0;
      for (int i = graph.firstIn(next.vertex); i < end; i++) {
        int arc = graph.inArc(i);
        int tail = graph.tail(arc);
        long level = Math.min(graph.upper(resource, tail), -next.key - graph.use(resource, arc));
        if (level > most[tail] && level >= graph.lower(resource, tail)) {
          most[tail] = level;
          open.add(new Reached(tail, -level));
        }
      }
    }
    return most;
  }
}
