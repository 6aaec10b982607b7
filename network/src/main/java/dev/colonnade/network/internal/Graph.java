package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The immutable graph of one commodity. Vertex 0 is the source and the last vertex the sink; any
 * other vertex may perform a task, and several may perform the same one. A path visits at least one
 * vertex between source and sink, and at most one arc joins two vertices in a direction.
 *
 * <p>Resource {@link #MAIN} orders the labels. It alone has a window on each arc: a path leaves the
 * tail no earlier than {@link #earliest} (waiting if need be) and no later than {@link #latest}.
 * Nothing here assumes the triangle inequality.
 *
 * <p>Restricted graphs keep the vertex numbers, so paths carry over; arc numbers do not.
 */
public final class Graph {
  public static final int SOURCE = 0;
  public static final int NO_TASK = -1;
  public static final int NO_ARC = -1;
  public static final int MAIN = 0;

  /** No level or use is larger in size, so that sums of a few of them never overflow. */
  public static final long MAX_LEVEL = 1L << 60;

  private final Vertices vertices;
  private final Arcs arcs;
  private final int[] firstOut;
  private final int[] firstIn;
  private final int[] inArcs;

  /** Windows are indexed by resource, then vertex. */
  record Vertices(
      List<Resource> resources,
      int[] task,
      long[][] lower,
      long[][] upper,
      Rules rules,
      Coupling coupling) {}

  /** Sorted by tail, then head; uses are indexed by resource, then arc. */
  record Arcs(
      int[] tail, int[] head, double[] cost, long[][] use, long[] earliest, long[] latest) {}

  Graph(Vertices vertices, Arcs arcs) {
    this.vertices = vertices;
    this.arcs = arcs;
    firstOut = offsets(arcs.tail, vertexCount());
    firstIn = offsets(arcs.head, vertexCount());
    inArcs = new int[arcCount()];
    int[] next = firstIn.clone();
    for (int arc = 0; arc < inArcs.length; arc++) {
      inArcs[next[head(arc)]++] = arc;
    }
  }

  static int[] offsets(int[] ends, int vertexCount) {
    int[] first = new int[vertexCount + 1];
    for (int vertex : ends) {
      first[vertex + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      first[vertex + 1] += first[vertex];
    }
    return first;
  }

  /** Starts a graph; the first resource is the main one, and must not be lazy. */
  public static GraphBuilder builder(int vertexCount, List<Resource> resources) {
    return new GraphBuilder(vertexCount, resources);
  }

  /** Starts a graph with fewer arcs or narrower windows than this one. */
  public Restriction restrict() {
    return new Restriction(vertices, arcs);
  }

  /** This graph with these rules, which its restrictions keep. */
  public Graph with(Rules rules) {
    return new Graph(
        new Vertices(
            vertices.resources, vertices.task, vertices.lower, vertices.upper, rules, coupling()),
        arcs);
  }

  /** This graph with this coupling, which its restrictions keep. */
  public Graph with(Coupling coupling) {
    return new Graph(
        new Vertices(
            vertices.resources, vertices.task, vertices.lower, vertices.upper, rules(), coupling),
        arcs);
  }

  public Coupling coupling() {
    return vertices.coupling;
  }

  public Rules rules() {
    return vertices.rules;
  }

  /** Whether a solution may hold the path: it is elementary, admitted, and keeps every rule. */
  public boolean isLegal(Path path) {
    return path.isElementary() && admits(path) && rules().opaqueAllow(path);
  }

  /** This graph with every cost multiplied. */
  public Graph scaled(double factor) {
    double[] costs = Arrays.stream(arcs.cost).map(cost -> cost * factor).toArray();
    return new Graph(
            vertices, new Arcs(arcs.tail, arcs.head, costs, arcs.use, arcs.earliest, arcs.latest))
        .with(coupling().scaled(factor));
  }

  public int vertexCount() {
    return vertices.task.length;
  }

  public int sink() {
    return vertexCount() - 1;
  }

  public int task(int vertex) {
    return vertices.task[vertex];
  }

  public List<Resource> resources() {
    return vertices.resources;
  }

  public int resourceCount() {
    return vertices.lower.length;
  }

  public long lower(int resource, int vertex) {
    return vertices.lower[resource][vertex];
  }

  public long upper(int resource, int vertex) {
    return vertices.upper[resource][vertex];
  }

  public int arcCount() {
    return arcs.tail.length;
  }

  public int tail(int arc) {
    return arcs.tail[arc];
  }

  public int head(int arc) {
    return arcs.head[arc];
  }

  public double cost(int arc) {
    return arcs.cost[arc];
  }

  /** What the arc adds to a resource; never negative. */
  public long use(int resource, int arc) {
    return arcs.use[resource][arc];
  }

  /** The least main level at which a path leaves the arc's tail; inside the tail's window. */
  public long earliest(int arc) {
    return arcs.earliest[arc];
  }

  /** The greatest main level at the tail that still reaches the head inside its window. */
  public long latest(int arc) {
    return arcs.latest[arc];
  }

  /** The arcs out of a vertex are numbered from this up to {@code firstOut(vertex + 1)}. */
  public int firstOut(int vertex) {
    return firstOut[vertex];
  }

  /** The arcs into a vertex are {@code inArc(i)}, from this up to {@code firstIn(vertex + 1)}. */
  public int firstIn(int vertex) {
    return firstIn[vertex];
  }

  public int inArc(int index) {
    return inArcs[index];
  }

  /** The arc between two vertices, or {@link #NO_ARC}. */
  public int arc(int tail, int head) {
    return Math.max(
        NO_ARC, Arrays.binarySearch(arcs.head, firstOut[tail], firstOut[tail + 1], head));
  }

  /** The level at the arc's head given the level at its tail; above MAX_LEVEL if it is too high. */
  public long extend(int resource, int arc, long level) {
    long start = level;
    if (resource == MAIN) {
      if (level > latest(arc)) {
        return Long.MAX_VALUE;
      }
      start = Math.max(level, earliest(arc));
    }
    long next = Math.max(start + use(resource, arc), lower(resource, head(arc)));
    return next > upper(resource, head(arc)) ? Long.MAX_VALUE : next;
  }

  /**
   * Whether the path's arcs exist and it keeps every window, every automaton and the coupling. It
   * may have cycles.
   */
  public boolean admits(Path path) {
    for (int resource = 0; resource < resourceCount(); resource++) {
      if (!admits(path, resource)) {
        return false;
      }
    }
    return rules().automataAccept(path) && path.keepsCoupling(this);
  }

  /** Whether the path's arcs exist and it keeps the windows of one resource. */
  public boolean admits(Path path, int resource) {
    long level = lower(resource, SOURCE);
    for (int i = 1; i < path.length() && level <= MAX_LEVEL; i++) {
      int arc = arc(path.vertex(i - 1), path.vertex(i));
      if (arc == NO_ARC) {
        return false;
      }
      level = extend(resource, arc, level);
    }
    return level <= MAX_LEVEL;
  }
}
