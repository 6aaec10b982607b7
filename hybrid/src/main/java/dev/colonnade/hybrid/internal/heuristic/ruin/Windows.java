package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.List;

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

  /** Shares the large tables of known resources where they are equal. */
  Windows(Graph graph, int resource, List<Windows> known, Watch watch) {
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
    onArcs = onArcs(graph, resource);
    watch.pass(graph.arcCount());
    long[] uses = table(true, watch);
    long[] firsts = table(onArcs, watch);
    long[] lasts = table(onArcs, watch);
    for (int tail = 0; tail < size; tail++) {
      watch.pass(size);
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        int head = graph.head(arc);
        int cell = tail * size + head;
        uses[cell] = graph.use(resource, arc);
        firstExit[tail] = Math.min(firstExit[tail], lower[tail] + uses[cell]);
        lastEntry[head] = Math.max(lastEntry[head], upper[head] - uses[cell]);
        if (onArcs) {
          firsts[cell] = graph.earliest(arc);
          lasts[cell] = graph.latest(arc);
        }
      }
    }
    for (Windows other : known) {
      uses = Arrays.equals(uses, other.use) ? other.use : uses;
      firsts = Arrays.equals(firsts, other.earliest) ? other.earliest : firsts;
      lasts = Arrays.equals(lasts, other.latest) ? other.latest : lasts;
      watch.pass(uses.length);
    }
    use = uses;
    earliest = firsts;
    latest = lasts;
  }

  private long[] table(boolean isNeeded, Watch watch) {
    long[] table = new long[isNeeded ? size * size : 0];
    watch.pass(table.length);
    return table;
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

  long use(int tail, int head) {
    return use[tail * size + head];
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
