package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.windows.SingleTour.Verdict;
import java.util.Arrays;

/**
 * One test of a {@link SingleTour}: the dynamic programme over (tasks left, last vertex), run depth
 * first because most sets have a tour and the first one ends the search. Vertices and tasks are
 * numbered within the set.
 */
final class TourSearch {
  private static final int STATES_PER_STOP_CHECK = 256;

  private final Graph graph;
  private final TaskSet tasks;
  private final int[] vertices;
  private final long maxWork;
  private final Stop stop;
  private final int size;
  private final int[] taskOf;
  private final int[][] arcs;

  /** By resource and task: the least use of an arc into it from the set. */
  private final long[][] leastEntry;

  /** By resource and task: the highest level that it allows. */
  private final long[][] highest;

  /** By vertex and task: the greatest main level at the one from which the other can be reached. */
  private final long[][] deadline;

  /** By the number of tasks served before the current one. */
  private final long[][] levels;

  private final int[][] successors;
  private final long[] arrivals;
  private final FailedStates failed = new FailedStates();
  private long work;
  private int states;

  TourSearch(Graph graph, TaskSet tasks, int[] vertices, long maxWork, Stop stop) {
    this.graph = graph;
    this.tasks = tasks;
    this.vertices = vertices;
    this.maxWork = maxWork;
    this.stop = stop;
    int[] members = tasks.toArray();
    size = members.length;
    taskOf = new int[vertices.length];
    arcs = new int[vertices.length][vertices.length];
    for (int from = 0; from < vertices.length; from++) {
      taskOf[from] = Arrays.binarySearch(members, graph.task(vertices[from]));
      for (int to = 0; to < vertices.length; to++) {
        arcs[from][to] = graph.arc(vertices[from], vertices[to]);
      }
    }
    leastEntry = new long[graph.resourceCount()][size];
    highest = new long[graph.resourceCount()][size];
    deadline = new long[vertices.length][size];
    levels = new long[size][graph.resourceCount()];
    successors = new int[size][vertices.length];
    arrivals = new long[vertices.length];
  }

  /** The steps of the search, and an estimate of those that prepared it. */
  long work() {
    return work + (long) vertices.length * vertices.length * (vertices.length / 4 + 16);
  }

  Verdict run() {
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      prepareTotals(resource);
    }
    prepareDeadlines();
    long all = (1L << size) - 1;
    int count = 0;
    int[] firsts = new int[vertices.length];
    for (int first = 0; first < vertices.length; first++) {
      insert(firsts, count++, first, graph.lower(Graph.MAIN, vertices[first]));
    }
    for (int first : firsts) {
      if (enter(vertices[first])) {
        Verdict verdict = search(first, all & ~(1L << taskOf[first]), 0);
        if (verdict != Verdict.NO) {
          return verdict;
        }
      }
    }
    return Verdict.NO;
  }

  private void prepareTotals(int resource) {
    long[] least = leastEntry[resource];
    Arrays.fill(least, UseClosure.UNREACHABLE);
    Arrays.fill(highest[resource], -Graph.MAX_LEVEL);
    for (int to = 0; to < vertices.length; to++) {
      int task = taskOf[to];
      highest[resource][task] =
          Math.max(highest[resource][task], graph.upper(resource, vertices[to]));
      for (int[] out : arcs) {
        if (out[to] != Graph.NO_ARC) {
          least[task] = Math.min(least[task], graph.use(resource, out[to]));
        }
      }
    }
  }

  private void prepareDeadlines() {
    int count = vertices.length;
    long[][] least = new long[count][count];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        int arc = arcs[from][to];
        least[from][to] = arc == Graph.NO_ARC ? UseClosure.UNREACHABLE : graph.use(Graph.MAIN, arc);
      }
    }
    for (int via = 0; via < count; via++) {
      long[] onward = least[via];
      for (long[] row : least) {
        long before = row[via];
        for (int to = 0; to < count; to++) {
          row[to] = Math.min(row[to], before + onward[to]);
        }
      }
    }
    for (int from = 0; from < count; from++) {
      Arrays.fill(deadline[from], Long.MIN_VALUE);
      for (int to = 0; to < count; to++) {
        long last = graph.upper(Graph.MAIN, vertices[to]) - least[from][to];
        deadline[from][taskOf[to]] = Math.max(deadline[from][taskOf[to]], last);
      }
    }
  }

  /** Sets the first levels to the least over the arcs from outside; false if there is none. */
  private boolean enter(int vertex) {
    long[] first = levels[0];
    for (int resource = 0; resource < first.length; resource++) {
      first[resource] = Long.MAX_VALUE;
      for (int i = graph.firstIn(vertex);
          i < graph.firstIn(vertex + 1) && first[resource] > graph.lower(resource, vertex);
          i++) {
        int arc = graph.inArc(i);
        int tail = graph.tail(arc);
        if (!tasks.contains(graph.task(tail))) {
          long level = graph.extend(resource, arc, graph.lower(resource, tail));
          first[resource] = Math.min(first[resource], level);
        }
        work++;
      }
      if (first[resource] > Graph.MAX_LEVEL) {
        return false;
      }
    }
    return true;
  }

  private Verdict search(int last, long left, int depth) {
    long[] here = levels[depth];
    if (left == 0) {
      return canLeave(vertices[last], here) ? Verdict.YES : Verdict.NO;
    }
    work += (long) (size - depth) * here.length;
    if (!canFinish(last, left, here) || failed.covers(left, last, here)) {
      return Verdict.NO;
    }
    work += vertices.length;
    if (work > maxWork || (states++ % STATES_PER_STOP_CHECK == 0 && stop.requested())) {
      return Verdict.UNKNOWN;
    }
    int[] next = successors[depth];
    int count = 0;
    for (int to = 0; to < vertices.length; to++) {
      if ((left >>> taskOf[to] & 1) != 0 && arcs[last][to] != Graph.NO_ARC) {
        long arrival = graph.extend(Graph.MAIN, arcs[last][to], here[Graph.MAIN]);
        if (arrival <= Graph.MAX_LEVEL) {
          insert(next, count++, to, arrival);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      int to = next[i];
      if (extend(arcs[last][to], here, levels[depth + 1])) {
        Verdict verdict = search(to, left & ~(1L << taskOf[to]), depth + 1);
        if (verdict != Verdict.NO) {
          return verdict;
        }
      }
    }
    failed.add(left, last, here);
    return Verdict.NO;
  }

  /** Inserts a vertex among the first {@code count}, which are sorted by arrival. */
  private void insert(int[] sorted, int count, int vertex, long arrival) {
    arrivals[vertex] = arrival;
    int at = count;
    for (; at > 0 && arrivals[sorted[at - 1]] > arrival; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = vertex;
  }

  /** The elimination tests: each task left is within reach, and their least uses fit together. */
  private boolean canFinish(int last, long left, long[] here) {
    for (long bits = left; bits != 0; bits &= bits - 1) {
      if (here[Graph.MAIN] > deadline[last][Long.numberOfTrailingZeros(bits)]) {
        return false;
      }
    }
    for (int resource = 0; resource < here.length; resource++) {
      long end = here[resource];
      long limit = -Graph.MAX_LEVEL;
      for (long bits = left; bits != 0 && end <= Graph.MAX_LEVEL; bits &= bits - 1) {
        int task = Long.numberOfTrailingZeros(bits);
        end += leastEntry[resource][task];
        limit = Math.max(limit, highest[resource][task]);
      }
      if (end > limit) {
        return false;
      }
    }
    return true;
  }

  private boolean canLeave(int vertex, long[] here) {
    long[] beyond = new long[here.length];
    // The arc to the sink, which most often serves, is the last one.
    for (int arc = graph.firstOut(vertex + 1) - 1; arc >= graph.firstOut(vertex); arc--) {
      work++;
      if (!tasks.contains(graph.task(graph.head(arc))) && extend(arc, here, beyond)) {
        return true;
      }
    }
    return false;
  }

  private boolean extend(int arc, long[] from, long[] to) {
    for (int resource = 0; resource < from.length; resource++) {
      to[resource] = graph.extend(resource, arc, from[resource]);
      if (to[resource] > Graph.MAX_LEVEL) {
        return false;
      }
    }
    return true;
  }
}
