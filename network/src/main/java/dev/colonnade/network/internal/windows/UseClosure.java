package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The least use of a resource on any walk between two vertices, waiting aside. Unlike the uses of
 * arcs, it keeps the triangle inequality. The first question about a start vertex costs one pass
 * over the arcs. Safe on any thread.
 */
public final class UseClosure {
  /** Added to any level, this passes every window and does not overflow. */
  public static final long UNREACHABLE = 2 * Graph.MAX_LEVEL + 1;

  private final Graph graph;
  private final int resource;
  private final AtomicReferenceArray<long @Nullable []> rows;

  public UseClosure(Graph graph, int resource) {
    this.graph = graph;
    this.resource = resource;
    rows = new AtomicReferenceArray<>(graph.vertexCount());
  }

  /** The least use from one vertex to another: 0 to itself, and at most {@link #UNREACHABLE}. */
  public long leastUse(int from, int to) {
    long[] row = rows.get(from);
    if (row == null) {
      row = search(from);
      rows.set(from, row);
    }
    return row[to];
  }

  private long[] search(int from) {
    VertexHeap heap = new VertexHeap(graph.vertexCount());
    heap.offer(from, 0);
    while (!heap.isEmpty()) {
      int tail = heap.poll();
      long used = heap.key(tail);
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        heap.offer(graph.head(arc), Math.min(UNREACHABLE, used + graph.use(resource, arc)));
      }
    }
    long[] row = new long[graph.vertexCount()];
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.min(UNREACHABLE, heap.key(to));
    }
    return row;
  }
}
