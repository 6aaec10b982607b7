package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;

/** One resource of a graph in dense tables. Callers ask only about arcs that exist. */
final class Windows {
  /** The forward level beyond a missed window; its negative is the backward one. */
  static final long MISSED = Long.MAX_VALUE;

  private final int size;
  private final long[] lower;
  private final long[] upper;
  private final long[] use;
  private final boolean onArcs;
  private final long[] earliest;
  private final long[] latest;
  private final long[] firstExit;
  private final long[] lastEntry;

  Windows(Graph graph, int resource) {
    size = graph.vertexCount();
    lower = new long[size];
    upper = new long[size];
    firstExit = new long[size];
    lastEntry = new long[size];
    for (int vertex = 0; vertex < size; vertex++) {
      lower[vertex] = graph.lower(resource, vertex);
      upper[vertex] = graph.upper(resource, vertex);
      firstExit[vertex] = MISSED;
      lastEntry[vertex] = -MISSED;
    }
    use = new long[size * size];
    onArcs = onArcs(graph, resource);
    earliest = new long[onArcs ? use.length : 0];
    latest = new long[earliest.length];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int tail = graph.tail(arc);
      int head = graph.head(arc);
      int cell = tail * size + head;
      use[cell] = graph.use(resource, arc);
      firstExit[tail] = Math.min(firstExit[tail], lower[tail] + use[cell]);
      lastEntry[head] = Math.max(lastEntry[head], upper[head] - use[cell]);
      if (onArcs) {
        earliest[cell] = graph.earliest(arc);
        latest[cell] = graph.latest(arc);
      }
    }
  }

  /** Whether some arc has a window that says more than those of its ends. */
  static boolean onArcs(Graph graph, int resource) {
    for (int arc = 0; resource == Graph.MAIN && arc < graph.arcCount(); arc++) {
      int tail = graph.tail(arc);
      long lastStart = graph.upper(resource, graph.head(arc)) - graph.use(resource, arc);
      if (graph.earliest(arc) > graph.lower(resource, tail)
          || graph.latest(arc) < Math.min(graph.upper(resource, tail), lastStart)) {
        return true;
      }
    }
    return false;
  }

  long start() {
    return lower[Graph.SOURCE];
  }

  long end() {
    return upper[size - 1];
  }

  /** No successor of the vertex is reached at a lower level. */
  long firstExit(int vertex) {
    return firstExit[vertex];
  }

  /** No predecessor of the vertex is left at a higher level. */
  long lastEntry(int vertex) {
    return lastEntry[vertex];
  }

  /** The least level at the head, given the level at the tail; or {@link #MISSED}. */
  long forward(int tail, int head, long level) {
    int cell = tail * size + head;
    long start = level;
    if (onArcs) {
      if (level > latest[cell]) {
        return MISSED;
      }
      start = Math.max(level, earliest[cell]);
    }
    long next = Math.max(start + use[cell], lower[head]);
    return next > upper[head] ? MISSED : next;
  }

  /** The greatest level at the tail that keeps a limit at the head, on a feasible route. */
  long backward(int tail, int head, long limit) {
    int cell = tail * size + head;
    return Math.min(limit - use[cell], onArcs ? latest[cell] : upper[tail]);
  }
}
