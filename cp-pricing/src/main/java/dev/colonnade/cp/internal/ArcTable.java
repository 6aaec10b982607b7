package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/** The graph of the current round, with arc numbers looked up by their ends in constant time. */
final class ArcTable {
  private final Work work;
  private final int[][] rows;

  /** Rows are filled on demand, since a short search sees few of them. */
  private final boolean[] filled;

  private Graph graph;

  ArcTable(Graph root, Work work) {
    this.work = work;
    graph = root;
    rows = new int[root.vertexCount()][];
    filled = new boolean[root.vertexCount()];
  }

  Graph graph() {
    return graph;
  }

  void load(Graph next) {
    if (!next.equals(graph)) {
      graph = next;
      Arrays.fill(filled, false);
    }
  }

  /** For each head, the arc to it from the tail, or {@link Graph#NO_ARC}. Not to be changed. */
  int[] from(int tail) {
    if (!filled[tail]) {
      fill(tail);
    }
    return rows[tail];
  }

  private void fill(int tail) {
    if (rows[tail] == null) {
      rows[tail] = new int[rows.length];
    }
    Arrays.fill(rows[tail], Graph.NO_ARC);
    for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
      rows[tail][graph.head(arc)] = arc;
    }
    filled[tail] = true;
    work.add((long) Work.SCAN * rows.length);
  }
}
