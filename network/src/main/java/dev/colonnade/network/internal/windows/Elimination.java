package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import java.util.Arrays;

/**
 * The tests that eliminate states of the dynamic programme over (tasks left, last vertex), after
 * Dumas, Desrosiers, Gélinas and Solomon (1995). They rest on least uses through the set, and so on
 * no triangle inequality. Vertices and tasks are numbered within the set.
 */
final class Elimination {
  private static final int VIAS_PER_STOP_CHECK = 64;

  private final Graph graph;
  private final int[] vertices;
  private final int[] taskOf;
  private final int[][] arcs;

  /** By resource and task: the least use of an arc into it from the set. */
  private final long[][] leastEntry;

  /** By resource and task: the highest level that it allows. */
  private final long[][] highest;

  /** By pair of vertices: the least use of the main resource on a way through the set. */
  private final long[][] least;

  /** By vertex and task: the greatest main level at the one from which the other can be reached. */
  private final long[][] deadline;

  /** If a stop is requested meanwhile, the tests are weaker but still valid. */
  Elimination(Graph graph, TaskSet tasks, int[] vertices, Stop stop) {
    this.graph = graph;
    this.vertices = vertices;
    int[] members = tasks.toArray();
    taskOf = new int[vertices.length];
    arcs = new int[vertices.length][vertices.length];
    for (int from = 0; from < vertices.length; from++) {
      taskOf[from] = Arrays.binarySearch(members, graph.task(vertices[from]));
      for (int to = 0; to < vertices.length; to++) {
        arcs[from][to] = graph.arc(vertices[from], vertices[to]);
      }
    }
    leastEntry = new long[graph.resourceCount()][members.length];
    highest = new long[graph.resourceCount()][members.length];
    least = new long[vertices.length][vertices.length];
    deadline = new long[vertices.length][members.length];
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      prepareTotals(resource);
    }
    prepareLeastUses(stop);
    prepareDeadlines();
  }

  /** For a graph in which vertex v performs task v - 1, and all tasks are to be served. */
  static Elimination ofAll(Graph graph, Stop stop) {
    int[] vertices = new int[graph.vertexCount() - 2];
    int[] tasks = new int[vertices.length];
    for (int task = 0; task < tasks.length; task++) {
      tasks[task] = task;
      vertices[task] = task + 1;
    }
    return new Elimination(graph, TaskSet.of(tasks), vertices, stop);
  }

  /** The bits of the tasks from 0 to {@code size - 1}. */
  static long[] all(int size) {
    long[] words = new long[(size + Long.SIZE - 1) / Long.SIZE];
    Arrays.fill(words, -1L);
    words[words.length - 1] = -1L >>> -size;
    return words;
  }

  /** The graph's numbers of the vertices. */
  int[] vertices() {
    return vertices;
  }

  int taskCount() {
    return highest[Graph.MAIN].length;
  }

  int taskOf(int vertex) {
    return taskOf[vertex];
  }

  /** The graph's arcs out of a vertex, by head. */
  int[] arcsFrom(int vertex) {
    return arcs[vertex];
  }

  /** At most {@link UseClosure#UNREACHABLE}. */
  long leastUse(int from, int to) {
    return least[from][to];
  }

  /**
   * Whether each task left is within reach, which also keeps every precedence, and whether their
   * least uses fit together.
   *
   * @param left not empty
   * @param levels of the first few resources, or of all
   */
  boolean canFinish(int last, long[] left, long[] levels) {
    for (int word = 0; word < left.length; word++) {
      if (!reaches(deadline[last], word << 6, left[word], levels[Graph.MAIN])) {
        return false;
      }
    }
    for (int resource = 0; resource < levels.length; resource++) {
      if (!fit(leastEntry[resource], highest[resource], left, levels[resource])) {
        return false;
      }
    }
    return true;
  }

  private static boolean reaches(long[] deadlines, int first, long tasks, long level) {
    for (long bits = tasks; bits != 0; bits &= bits - 1) {
      if (level > deadlines[first + Long.numberOfTrailingZeros(bits)]) {
        return false;
      }
    }
    return true;
  }

  private static boolean fit(long[] uses, long[] limits, long[] left, long level) {
    long end = level;
    long limit = -Graph.MAX_LEVEL;
    for (int word = 0; word < left.length; word++) {
      for (long bits = left[word]; bits != 0 && end <= Graph.MAX_LEVEL; bits &= bits - 1) {
        int task = word << 6 | Long.numberOfTrailingZeros(bits);
        end += uses[task];
        limit = Math.max(limit, limits[task]);
      }
    }
    return end <= limit;
  }

  private void prepareTotals(int resource) {
    long[] entry = leastEntry[resource];
    Arrays.fill(entry, UseClosure.UNREACHABLE);
    Arrays.fill(highest[resource], -Graph.MAX_LEVEL);
    for (int to = 0; to < vertices.length; to++) {
      int task = taskOf[to];
      highest[resource][task] =
          Math.max(highest[resource][task], graph.upper(resource, vertices[to]));
      for (int[] out : arcs) {
        if (out[to] != Graph.NO_ARC) {
          entry[task] = Math.min(entry[task], graph.use(resource, out[to]));
        }
      }
    }
  }

  private void prepareLeastUses(Stop stop) {
    int count = vertices.length;
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        int arc = arcs[from][to];
        least[from][to] = arc == Graph.NO_ARC ? UseClosure.UNREACHABLE : graph.use(Graph.MAIN, arc);
      }
    }
    for (int via = 0; via < count; via++) {
      if ((via + 1) % VIAS_PER_STOP_CHECK == 0 && stop.requested()) {
        for (long[] row : least) {
          Arrays.fill(row, 0);
        }
        return;
      }
      long[] onward = least[via];
      for (long[] row : least) {
        long before = row[via];
        if (before < UseClosure.UNREACHABLE) {
          for (int to = 0; to < count; to++) {
            row[to] = Math.min(row[to], before + onward[to]);
          }
        }
      }
    }
  }

  private void prepareDeadlines() {
    for (int from = 0; from < vertices.length; from++) {
      Arrays.fill(deadline[from], Long.MIN_VALUE);
      for (int to = 0; to < vertices.length; to++) {
        long last = graph.upper(Graph.MAIN, vertices[to]) - least[from][to];
        deadline[from][taskOf[to]] = Math.max(deadline[from][taskOf[to]], last);
      }
    }
  }
}
