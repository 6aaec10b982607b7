package dev.colonnade.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the vertices and arcs of a {@link Graph}, in any order. */
public final class GraphBuilder {
  /** Walks may be this many times longer than the longest elementary path without a guard. */
  private static final long WALK_FACTOR = 4;

  /** Walks up to this length are cheap enough, unless the graph is tiny. */
  private static final long HARMLESS_WALK = 400;

  private final List<Resource> resources;
  private final int[] task;
  private final long[][] lower;
  private final long[][] upper;
  private final long[][] use;
  private int[] tail = new int[16];
  private int[] head = new int[16];
  private double[] cost = new double[16];
  private int arcCount;

  GraphBuilder(int vertexCount, List<Resource> resources) {
    if (vertexCount < 2 || resources.isEmpty() || resources.get(Graph.MAIN).lazy()) {
      throw new IllegalArgumentException("a graph needs a source, a sink and a main resource");
    }
    this.resources = List.copyOf(resources);
    task = new int[vertexCount];
    Arrays.fill(task, Graph.NO_TASK);
    lower = new long[resources.size()][vertexCount];
    upper = new long[resources.size()][vertexCount];
    use = new long[resources.size()][16];
  }

  /** Lets a vertex other than the source and the sink perform a task. */
  public GraphBuilder task(int vertex, int performed) {
    task[vertex] = performed;
    return this;
  }

  /** Sets a window, which is [0, 0] until then. A vertex with an empty window is never visited. */
  public GraphBuilder window(int resource, int vertex, long from, long to) {
    lower[resource][vertex] = checked(from);
    upper[resource][vertex] = checked(to);
    return this;
  }

  /** Adds an arc, with its use of each resource. */
  public GraphBuilder arc(int from, int to, double arcCost, long... uses) {
    int sink = task.length - 1;
    if (from == to || from == sink || to == Graph.SOURCE || (from == Graph.SOURCE && to == sink)) {
      throw new IllegalArgumentException("no arc may lead from " + from + " to " + to);
    }
    if (uses.length != use.length || !Double.isFinite(arcCost)) {
      throw new IllegalArgumentException("an arc needs a finite cost and a use of each resource");
    }
    if (arcCount == tail.length) {
      tail = Arrays.copyOf(tail, 2 * arcCount);
      head = Arrays.copyOf(head, 2 * arcCount);
      cost = Arrays.copyOf(cost, 2 * arcCount);
      Arrays.setAll(use, resource -> Arrays.copyOf(use[resource], 2 * arcCount));
    }
    tail[arcCount] = from;
    head[arcCount] = to;
    cost[arcCount] = arcCost;
    for (int resource = 0; resource < uses.length; resource++) {
      if (uses[resource] < 0) {
        throw new IllegalArgumentException("an arc cannot give back a resource");
      }
      use[resource][arcCount] = checked(uses[resource]);
    }
    arcCount++;
    return this;
  }

  private static long checked(long level) {
    if (level > Graph.MAX_LEVEL || level < -Graph.MAX_LEVEL) {
      throw new ArithmeticException("resource level out of range: " + level);
    }
    return level;
  }

  /**
   * The graph, without arcs that no level can pass. Where the main resource lets a walk go round
   * for very long (customers at one address), a last resource is added that counts the arcs, so
   * that labeling with cycles always ends.
   */
  public Graph build() {
    List<Resource> all = new ArrayList<>(resources);
    if (allowsLongWalks()) {
      all.add(new Resource("stops", false));
    }
    long[][] from = new long[all.size()][task.length];
    long[][] to = new long[all.size()][task.length];
    long[][] uses = new long[all.size()][arcCount];
    int[] order = arcOrder();
    for (int resource = 0; resource < all.size(); resource++) {
      if (resource < use.length) {
        long[] unsorted = use[resource];
        from[resource] = lower[resource];
        to[resource] = upper[resource];
        Arrays.setAll(uses[resource], arc -> unsorted[order[arc]]);
      } else {
        Arrays.fill(to[resource], task.length - 1);
        Arrays.fill(uses[resource], 1);
      }
    }
    Graph.Arcs arcs =
        new Graph.Arcs(
            new int[arcCount],
            new int[arcCount],
            new double[arcCount],
            uses,
            new long[arcCount],
            new long[arcCount]);
    for (int arc = 0; arc < arcCount; arc++) {
      arcs.tail()[arc] = tail[order[arc]];
      arcs.head()[arc] = head[order[arc]];
      arcs.cost()[arc] = cost[order[arc]];
      if (arc > 0
          && arcs.tail()[arc] == arcs.tail()[arc - 1]
          && arcs.head()[arc] == arcs.head()[arc - 1]) {
        throw new IllegalArgumentException(
            "two arcs from " + arcs.tail()[arc] + " to " + arcs.head()[arc]);
      }
    }
    Arrays.fill(arcs.earliest(), -Graph.MAX_LEVEL);
    Arrays.fill(arcs.latest(), Graph.MAX_LEVEL);
    return new Restriction(
            new Graph.Vertices(List.copyOf(all), task.clone(), from, to, Rules.NONE, Coupling.NONE),
            arcs)
        .build();
  }

  private boolean allowsLongWalks() {
    long leastUse = Long.MAX_VALUE;
    for (int arc = 0; arc < arcCount; arc++) {
      if (tail[arc] != Graph.SOURCE && head[arc] != task.length - 1) {
        leastUse = Math.min(leastUse, use[Graph.MAIN][arc]);
      }
    }
    long span = upper[Graph.MAIN][task.length - 1] - lower[Graph.MAIN][Graph.SOURCE];
    return leastUse == 0
        || span / leastUse
            > Math.max(
                Math.min(HARMLESS_WALK, (long) task.length * task.length),
                WALK_FACTOR * task.length);
  }

  private int[] arcOrder() {
    int[] order = new int[arcCount];
    Arrays.setAll(order, arc -> arc);
    return stablySorted(stablySorted(order, head), tail);
  }

  private int[] stablySorted(int[] order, int[] end) {
    int[] next = Graph.offsets(Arrays.copyOf(end, arcCount), task.length);
    int[] sorted = new int[arcCount];
    for (int arc : order) {
      sorted[next[end[arc]]++] = arc;
    }
    return sorted;
  }
}
