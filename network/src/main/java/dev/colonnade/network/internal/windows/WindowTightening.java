package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Restriction;

/**
 * Narrows windows and removes arcs, keeping exactly the same feasible elementary paths (Desrosiers
 * et al. 1995, section 3.2; Kallehauge et al. 2005, section 7).
 *
 * <p>Two of the four rules keep every schedule too: a window starts at the least level that a walk
 * from the source brings, and ends at the greatest that still reaches the sink. Shortest-path
 * searches give their fixpoint at once. The other two only move waiting about, so the levels along
 * a path of the result need not be the earliest or latest that the given graph allows.
 */
public final class WindowTightening {
  /** An arc that one resource removes can narrow the windows of another. */
  private static final int MAX_PASSES = 4;

  /** Moving waits can go on by one arc a sweep, and later sweeps gain little. */
  private static final int MAX_WAIT_SWEEPS = 2;

  private final Graph graph;
  private final long[][] lower;
  private final long[][] upper;
  private final boolean[] removed;
  private boolean changed;

  private WindowTightening(Graph graph) {
    this.graph = graph;
    lower = new long[graph.resourceCount()][graph.vertexCount()];
    upper = new long[graph.resourceCount()][graph.vertexCount()];
    removed = new boolean[graph.arcCount()];
    for (int resource = 0; resource < lower.length; resource++) {
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        lower[resource][vertex] = graph.lower(resource, vertex);
        upper[resource][vertex] = graph.upper(resource, vertex);
      }
    }
  }

  /**
   * The tightened graph, which is the one given if no rule applies. A vertex that no walk from
   * source to sink can visit loses its arcs.
   */
  public static Graph tighten(Graph graph) {
    return new WindowTightening(graph).run();
  }

  private Graph run() {
    removeRepeats();
    int resources = graph.resourceCount();
    int settled = 0;
    for (int step = 0; settled < resources && step < MAX_PASSES * resources; step++) {
      int resource = step % resources;
      settled = narrow(resource) ? 1 : settled + 1;
    }
    for (int resource = 0; resource < resources; resource++) {
      for (int sweep = 0; sweep < MAX_WAIT_SWEEPS; sweep++) {
        if (!moveWaits(resource)) {
          break;
        }
      }
    }
    return changed ? result() : graph;
  }

  private void removeRepeats() {
    for (int arc = 0; arc < removed.length; arc++) {
      int task = graph.task(graph.tail(arc));
      if (task != Graph.NO_TASK && task == graph.task(graph.head(arc))) {
        removed[arc] = true;
        changed = true;
      }
    }
  }

  /** Applies the two rules of reachability to one resource, and tells whether an arc went. */
  private boolean narrow(int resource) {
    VertexHeap forward = leastLevels(resource);
    VertexHeap backward = negatedGreatestLevels(resource);
    boolean[] visited = new boolean[graph.vertexCount()];
    for (int vertex = 0; vertex < visited.length; vertex++) {
      visited[vertex] = forward.key(vertex) <= -backward.key(vertex);
      if (visited[vertex]) {
        narrowWindow(resource, vertex, forward.key(vertex), -backward.key(vertex));
      }
    }
    boolean any = false;
    for (int arc = 0; arc < removed.length; arc++) {
      if (!removed[arc]
          && !(visited[graph.tail(arc)]
              && visited[graph.head(arc)]
              && firstStart(resource, arc) <= lastStart(resource, arc))) {
        removed[arc] = true;
        any = true;
      }
    }
    changed |= any;
    return any;
  }

  private VertexHeap leastLevels(int resource) {
    VertexHeap heap = new VertexHeap(graph.vertexCount());
    heap.offer(Graph.SOURCE, lower[resource][Graph.SOURCE]);
    while (!heap.isEmpty()) {
      int tail = heap.poll();
      long level = heap.key(tail);
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        int head = graph.head(arc);
        long use = graph.use(resource, arc);
        if (level + use < heap.key(head) && !removed[arc]) {
          long start = Math.max(level, firstStart(resource, arc));
          if (start <= lastStart(resource, arc)) {
            heap.offer(head, Math.max(start + use, lower[resource][head]));
          }
        }
      }
    }
    return heap;
  }

  private VertexHeap negatedGreatestLevels(int resource) {
    VertexHeap heap = new VertexHeap(graph.vertexCount());
    heap.offer(graph.sink(), -upper[resource][graph.sink()]);
    // Arcs into a vertex lie scattered in memory, so the search ends as soon as it can gain
    // nothing.
    int open = graph.sink();
    while (!heap.isEmpty() && open > 0) {
      int head = heap.poll();
      long level = -heap.key(head);
      for (int i = graph.firstIn(head); i < graph.firstIn(head + 1); i++) {
        int arc = graph.inArc(i);
        int tail = graph.tail(arc);
        long known = -heap.key(tail);
        if (known < level && known < upper[resource][tail] && !removed[arc]) {
          long start = Math.min(level - graph.use(resource, arc), lastStart(resource, arc));
          if (start >= firstStart(resource, arc)) {
            heap.offer(tail, -start);
            open -= start == upper[resource][tail] ? 1 : 0;
          }
        }
      }
    }
    return heap;
  }

  /**
   * Starts each window where leaving earlier would only mean waiting on every arc out, and ends it
   * at the last arrival over any arc in. Tells whether a window changed.
   */
  private boolean moveWaits(int resource) {
    long[] lastUseful = lower[resource].clone();
    lastUseful[Graph.SOURCE] = upper[resource][Graph.SOURCE];
    boolean any = false;
    for (int tail = graph.sink() - 1; tail >= Graph.SOURCE; tail--) {
      long firstUseful = Long.MAX_VALUE;
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        if (!removed[arc]) {
          int head = graph.head(arc);
          long use = graph.use(resource, arc);
          long last = lastStart(resource, arc);
          long useful = Math.max(firstStart(resource, arc), lower[resource][head] - use);
          firstUseful = Math.min(firstUseful, Math.min(useful, last));
          lastUseful[head] = Math.max(lastUseful[head], last + use);
          // A path waits at the tail for the arc to open, so the tail must stay open until then.
          lastUseful[tail] = Math.max(lastUseful[tail], firstStart(resource, arc));
        }
      }
      if (firstUseful != Long.MAX_VALUE) {
        any |= narrowWindow(resource, tail, firstUseful, upper[resource][tail]);
      }
    }
    for (int vertex = 0; vertex < lastUseful.length; vertex++) {
      long from = lower[resource][vertex];
      any |= narrowWindow(resource, vertex, from, Math.max(from, lastUseful[vertex]));
    }
    return any;
  }

  private long firstStart(int resource, int arc) {
    long start = lower[resource][graph.tail(arc)];
    return resource == Graph.MAIN ? Math.max(start, graph.earliest(arc)) : start;
  }

  private long lastStart(int resource, int arc) {
    long[] to = upper[resource];
    long start = Math.min(to[graph.tail(arc)], to[graph.head(arc)] - graph.use(resource, arc));
    return resource == Graph.MAIN ? Math.min(start, graph.latest(arc)) : start;
  }

  private boolean narrowWindow(int resource, int vertex, long from, long to) {
    boolean narrower = from > lower[resource][vertex] || to < upper[resource][vertex];
    lower[resource][vertex] = Math.max(lower[resource][vertex], from);
    upper[resource][vertex] = Math.min(upper[resource][vertex], to);
    changed |= narrower;
    return narrower;
  }

  private Graph result() {
    Restriction restriction = graph.restrict();
    for (int resource = 0; resource < lower.length; resource++) {
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        restriction.narrow(resource, vertex, lower[resource][vertex], upper[resource][vertex]);
      }
    }
    for (int arc = 0; arc < removed.length; arc++) {
      if (removed[arc]) {
        restriction.remove(arc);
      }
    }
    return restriction.build();
  }
}
