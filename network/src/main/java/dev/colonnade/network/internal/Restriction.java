package dev.colonnade.network.internal;

import java.util.Arrays;

/** Removes arcs from a graph and narrows its windows. Arcs go by their numbers in that graph. */
public final class Restriction {
  private final Graph.Vertices vertices;
  private final Graph.Arcs arcs;
  private final long[][] lower;
  private final long[][] upper;
  private final long[] earliest;
  private final long[] latest;

  Restriction(Graph.Vertices vertices, Graph.Arcs arcs) {
    this.vertices = vertices;
    this.arcs = arcs;
    lower = Arrays.stream(vertices.lower()).map(long[]::clone).toArray(long[][]::new);
    upper = Arrays.stream(vertices.upper()).map(long[]::clone).toArray(long[][]::new);
    earliest = arcs.earliest().clone();
    latest = arcs.latest().clone();
  }

  /** Removes an arc. */
  public Restriction remove(int arc) {
    return narrowArc(arc, Graph.MAX_LEVEL, -Graph.MAX_LEVEL);
  }

  /** Intersects the window in which paths leave the arc's tail with the one given. */
  public Restriction narrowArc(int arc, long from, long to) {
    earliest[arc] = Math.max(earliest[arc], from);
    latest[arc] = Math.min(latest[arc], to);
    return this;
  }

  /** Intersects a vertex's window with the one given. */
  public Restriction narrow(int resource, int vertex, long from, long to) {
    lower[resource][vertex] = Math.max(lower[resource][vertex], from);
    upper[resource][vertex] = Math.min(upper[resource][vertex], to);
    return this;
  }

  /** The restricted graph, without arcs that no level can pass. */
  public Graph build() {
    int[] kept = new int[earliest.length];
    int count = 0;
    for (int arc = 0; arc < kept.length; arc++) {
      int tail = arcs.tail()[arc];
      long lastStart = upper[Graph.MAIN][arcs.head()[arc]] - arcs.use()[Graph.MAIN][arc];
      narrowArc(arc, lower[Graph.MAIN][tail], Math.min(upper[Graph.MAIN][tail], lastStart));
      if (isPassable(arc)) {
        kept[count++] = arc;
      }
    }
    Graph.Arcs left =
        new Graph.Arcs(
            new int[count],
            new int[count],
            new double[count],
            new long[lower.length][count],
            new long[count],
            new long[count]);
    for (int i = 0; i < count; i++) {
      int arc = kept[i];
      left.tail()[i] = arcs.tail()[arc];
      left.head()[i] = arcs.head()[arc];
      left.cost()[i] = arcs.cost()[arc];
      left.earliest()[i] = earliest[arc];
      left.latest()[i] = latest[arc];
      for (int resource = 0; resource < lower.length; resource++) {
        left.use()[resource][i] = arcs.use()[resource][arc];
      }
    }
    return new Graph(
        new Graph.Vertices(
            vertices.resources(),
            vertices.task(),
            lower,
            upper,
            vertices.rules(),
            vertices.coupling()),
        left);
  }

  private boolean isPassable(int arc) {
    int tail = arcs.tail()[arc];
    int head = arcs.head()[arc];
    for (int resource = 0; resource < lower.length; resource++) {
      long[] from = lower[resource];
      long[] to = upper[resource];
      if (from[tail] > to[tail]
          || Math.max(from[head], from[tail] + arcs.use()[resource][arc]) > to[head]) {
        return false;
      }
    }
    return earliest[arc] <= latest[arc];
  }
}
