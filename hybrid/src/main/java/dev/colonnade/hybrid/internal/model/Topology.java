package dev.colonnade.hybrid.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An order of a digraph's vertices in which only arcs near a cycle lead backwards. */
final class Topology {
  private final int[] tails;
  private final int[] heads;
  private final int[] order;
  private final boolean[] cyclic;

  /** Peels vertices without arcs in off the front, then those without arcs out off the back. */
  Topology(int vertexCount, int[] tails, int[] heads) {
    this.tails = tails;
    this.heads = heads;
    cyclic = new boolean[vertexCount];
    Arrays.fill(cyclic, true);
    int[] front = peel(tails, heads);
    int[] back = peel(heads, tails);
    order =
        IntStream.concat(
                IntStream.concat(
                    Arrays.stream(front), IntStream.range(0, vertexCount).filter(v -> cyclic[v])),
                IntStream.range(0, back.length).map(i -> back[back.length - 1 - i]))
            .toArray();
  }

  private int[] peel(int[] from, int[] to) {
    int[] waiting = new int[cyclic.length];
    int[] firstArc = new int[cyclic.length];
    int[] nextArc = new int[from.length];
    Arrays.fill(firstArc, -1);
    for (int arc = from.length - 1; arc >= 0; arc--) {
      if (cyclic[from[arc]] && cyclic[to[arc]]) {
        waiting[to[arc]]++;
        nextArc[arc] = firstArc[from[arc]];
        firstArc[from[arc]] = arc;
      }
    }
    int[] queue = new int[cyclic.length];
    int size = 0;
    for (int vertex = 0; vertex < cyclic.length; vertex++) {
      if (cyclic[vertex] && waiting[vertex] == 0) {
        queue[size++] = vertex;
      }
    }
    for (int i = 0; i < size; i++) {
      cyclic[queue[i]] = false;
      for (int arc = firstArc[queue[i]]; arc >= 0; arc = nextArc[arc]) {
        if (--waiting[to[arc]] == 0) {
          queue[size++] = to[arc];
        }
      }
    }
    return Arrays.copyOf(queue, size);
  }

  /** False only for a vertex that lies on no cycle. */
  boolean mayRepeat(int vertex) {
    return cyclic[vertex];
  }

  boolean isAcyclic() {
    return IntStream.range(0, cyclic.length).noneMatch(vertex -> cyclic[vertex]);
  }

  /** By vertex of an acyclic graph, the most arcs of a walk to it; the sink's is the largest. */
  int[] depths() {
    int[] position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    long[] arcs = new long[tails.length];
    Arrays.setAll(arcs, arc -> (long) position[tails[arc]] << Integer.SIZE | heads[arc]);
    Arrays.sort(arcs);
    int[] depths = new int[order.length];
    for (long arc : arcs) {
      int head = (int) arc;
      depths[head] = Math.max(depths[head], depths[order[(int) (arc >> Integer.SIZE)]] + 1);
    }
    depths[depths.length - 1] = Arrays.stream(depths).max().orElse(0);
    return depths;
  }
}
