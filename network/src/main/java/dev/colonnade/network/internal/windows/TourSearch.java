package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.windows.SingleTour.Verdict;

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
  private final Elimination tests;
  private final long[] left;
  private final int[] order;

  /** By the number of tasks served before the current one. */
  private final long[][] levels;

  private final int[][] successors;
  private final long[] arrivals;
  private final FailedStates failed;
  private long work;
  private int states;

  TourSearch(Graph graph, TaskSet tasks, Elimination tests, long maxWork, Stop stop) {
    this.graph = graph;
    this.tasks = tasks;
    this.tests = tests;
    this.maxWork = maxWork;
    this.stop = stop;
    vertices = tests.vertices();
    size = tests.taskCount();
    left = Elimination.all(size);
    order = new int[size];
    failed = new FailedStates(size);
    levels = new long[size][graph.resourceCount()];
    successors = new int[size][vertices.length];
    arrivals = new long[vertices.length];
  }

  /** The steps of the search, and an estimate of those that prepared it. */
  long work() {
    return work + (long) vertices.length * vertices.length * (vertices.length / 4 + 16);
  }

  /** After a verdict of yes: the graph's vertices, in an order that keeps all windows. */
  int[] order() {
    return order;
  }

  Verdict run() {
    int count = 0;
    int[] firsts = new int[vertices.length];
    for (int first = 0; first < vertices.length; first++) {
      insert(firsts, count++, first, graph.lower(Graph.MAIN, vertices[first]));
    }
    for (int first : firsts) {
      if (enter(vertices[first])) {
        Verdict verdict = visit(first, 0);
        if (verdict != Verdict.NO) {
          return verdict;
        }
      }
    }
    return Verdict.NO;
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

  private Verdict visit(int vertex, int depth) {
    int task = tests.taskOf(vertex);
    order[depth] = vertices[vertex];
    left[task >> 6] ^= 1L << task;
    Verdict verdict = search(vertex, depth);
    left[task >> 6] ^= 1L << task;
    return verdict;
  }

  private Verdict search(int last, int depth) {
    long[] here = levels[depth];
    if (depth == size - 1) {
      return canLeave(vertices[last], here) ? Verdict.YES : Verdict.NO;
    }
    work += (long) (size - depth) * here.length;
    if (!tests.canFinish(last, left, here) || failed.covers(left, last, here)) {
      return Verdict.NO;
    }
    work += vertices.length;
    if (work > maxWork || (states++ % STATES_PER_STOP_CHECK == 0 && stop.requested())) {
      return Verdict.UNKNOWN;
    }
    int[] next = successors[depth];
    int[] arcs = tests.arcsFrom(last);
    int count = 0;
    for (int to = 0; to < vertices.length; to++) {
      int task = tests.taskOf(to);
      if ((left[task >> 6] >>> task & 1) != 0 && arcs[to] != Graph.NO_ARC) {
        long arrival = graph.extend(Graph.MAIN, arcs[to], here[Graph.MAIN]);
        if (arrival <= Graph.MAX_LEVEL) {
          insert(next, count++, to, arrival);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      int to = next[i];
      if (extend(arcs[to], here, levels[depth + 1])) {
        Verdict verdict = visit(to, depth + 1);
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
