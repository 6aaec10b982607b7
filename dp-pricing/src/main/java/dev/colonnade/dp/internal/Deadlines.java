package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * For each vertex and each of its ng neighbours, the main level beyond which that neighbour is out
 * of reach. A label that cannot reach a task loses nothing against one that remembers it (Feillet
 * et al. 2004). A task is reached by the direct arc or over at least two, which needs no triangle
 * inequality.
 */
final class Deadlines {
  private final NgLayout ng;
  private final long[][] deadline;

  Deadlines(Direction direction, NgLayout ng) {
    this.ng = ng;
    Graph graph = direction.graph;
    long[] leastOut = new long[graph.vertexCount()];
    long[] lastViaOther = new long[ng.bit.length];
    Arrays.fill(leastOut, Graph.MAX_LEVEL);
    Arrays.fill(lastViaOther, -2 * Graph.MAX_LEVEL);
    deadline = new long[graph.vertexCount()][];
    for (int vertex = 0; vertex < deadline.length; vertex++) {
      deadline[vertex] = new long[ng.neighbours[vertex].length];
      Arrays.fill(deadline[vertex], Long.MIN_VALUE);
    }
    for (int vertex = 0; vertex < deadline.length; vertex++) {
      int task = graph.task(vertex);
      for (int step = direction.first[vertex]; step < direction.first[vertex + 1]; step++) {
        int from = direction.from[step];
        leastOut[from] = Math.min(leastOut[from], direction.use[step]);
        if (task != Graph.NO_TASK && from != direction.origin) {
          lastViaOther[task] = Math.max(lastViaOther[task], direction.limit[step]);
          int slot = Arrays.binarySearch(ng.neighbours[from], task);
          if (slot >= 0) {
            deadline[from][slot] = Math.max(deadline[from][slot], direction.limit[step]);
          }
        }
      }
    }
    for (int vertex = 0; vertex < deadline.length; vertex++) {
      for (int slot = 0; slot < deadline[vertex].length; slot++) {
        long indirect = lastViaOther[ng.neighbours[vertex][slot]] - leastOut[vertex];
        deadline[vertex][slot] = Math.max(deadline[vertex][slot], indirect);
      }
    }
  }

  /** The bits of the first memory word whose tasks no label of this level or more can reach. */
  long outOfReach(int vertex, long level) {
    long bits = 0;
    for (int slot = 0; slot < deadline[vertex].length; slot++) {
      int bit = ng.bit[ng.neighbours[vertex][slot]];
      if (level > deadline[vertex][slot] && bit < Long.SIZE) {
        bits |= 1L << bit;
      }
    }
    return bits;
  }
}
