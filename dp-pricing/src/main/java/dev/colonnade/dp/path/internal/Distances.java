package dev.colonnade.dp.path.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Least weights from every vertex to the sink. */
final class Distances {
  private static final int POLL_MASK = 1023;

  /** {@link Scale#NONE} where the sink is out of reach. */
  final long[] value;

  /** The first arc of a lightest path, or -1. */
  final int[] next;

  private final Digraph graph;

  private record Entry(long value, int vertex) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return value != other.value ? Long.compare(value, other.value) : vertex - other.vertex;
    }
  }

  private Distances(Digraph graph) {
    this.graph = graph;
    value = new long[graph.size];
    next = new int[graph.size];
    Arrays.fill(value, Scale.NONE);
    Arrays.fill(next, -1);
  }

  /** The distances, unless there is a negative cycle or they fall out of range. */
  static @Nullable Distances of(Digraph graph, long[] weight, Limits limits) {
    for (long w : weight) {
      if (w < 0) {
        Distances distances = new Distances(graph);
        return distances.correct(weight, limits) ? distances : null;
      }
    }
    return settle(graph, weight, null, limits);
  }

  /**
   * Dijkstra's method, for weights that are not negative.
   *
   * @param floor if given, the sink starts at its floor and no vertex falls below its own; minus
   *     {@link Scale#NONE} absorbs every weight
   */
  static Distances settle(Digraph graph, long[] weight, long @Nullable [] floor, Limits limits) {
    Distances distances = new Distances(graph);
    long[] value = distances.value;
    PriorityQueue<Entry> queue = new PriorityQueue<>();
    value[graph.sink] = floor == null ? 0 : floor[graph.sink];
    queue.add(new Entry(value[graph.sink], graph.sink));
    for (int step = 0; !queue.isEmpty(); step++) {
      if ((step & POLL_MASK) == 0) {
        limits.poll();
      }
      Entry entry = queue.remove();
      if (entry.value > value[entry.vertex]) {
        continue;
      }
      for (int arc : graph.in[entry.vertex]) {
        int v = graph.tail[arc];
        long through =
            entry.value == -Scale.NONE
                ? entry.value
                : Math.min(Scale.RANGE, entry.value + weight[arc]);
        through = floor == null ? through : Math.max(through, floor[v]);
        if (through < value[v]) {
          value[v] = through;
          distances.next[v] = arc;
          queue.add(new Entry(through, v));
        }
      }
    }
    return distances;
  }

  /** Bellman and Ford's method. A cycle among the first arcs is a negative one. */
  private boolean correct(long[] weight, Limits limits) {
    Queue<Integer> queue = new ArrayDeque<>(List.of(graph.sink));
    boolean[] queued = new boolean[graph.size];
    value[graph.sink] = 0;
    for (long step = 1; !queue.isEmpty(); step++) {
      if ((step & POLL_MASK) == 0) {
        limits.poll();
      }
      if (step % graph.size == 0 && hasCycle()) {
        return false;
      }
      int w = queue.remove();
      queued[w] = false;
      for (int arc : graph.in[w]) {
        int v = graph.tail[arc];
        long through = value[w] + weight[arc];
        if (Math.abs(through) > Scale.RANGE) {
          return false;
        }
        if (through < value[v]) {
          value[v] = through;
          next[v] = arc;
          if (!queued[v]) {
            queued[v] = true;
            queue.add(v);
          }
        }
      }
    }
    return true;
  }

  private boolean hasCycle() {
    int[] walk = new int[graph.size];
    for (int start = 0; start < graph.size; start++) {
      int v = start;
      while (walk[v] == 0 && next[v] >= 0) {
        walk[v] = start + 1;
        v = graph.head[next[v]];
      }
      if (walk[v] == start + 1) {
        return true;
      }
    }
    return false;
  }

  /** A lightest path from the source, which must reach the sink. */
  int[] path() {
    IntStream.Builder arcs = IntStream.builder();
    for (int v = graph.source; v != graph.sink; v = graph.head[next[v]]) {
      arcs.add(next[v]);
    }
    return arcs.build().toArray();
  }
}
