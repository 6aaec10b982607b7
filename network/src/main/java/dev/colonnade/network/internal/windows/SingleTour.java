package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import java.util.Arrays;

/**
 * Decides whether one path can serve a set of tasks in a row, with no other vertex between them:
 * the travelling salesman problem with windows, on every resource (Desrosiers et al. 1995, section
 * 3). Inside the set the test is exact. The ways there and back are judged by tightened windows, so
 * they may be walks that repeat a task. For one thread at a time.
 */
public final class SingleTour {
  /** The outcome of a test. */
  public enum Verdict {
    /** An order keeps all windows. */
    YES,
    /** Proven: no feasible elementary path serves the tasks in a row. */
    NO,
    /** The set is too large, the work ran out, or a stop was requested. */
    UNKNOWN
  }

  /** A larger set is seldom decided within the work that a cut is worth. */
  private static final int MAX_TASKS = 63;

  /** The elimination tests take cubic time to prepare. */
  private static final int MAX_VERTICES = 200;

  private final Graph graph;
  private long work;

  public SingleTour(Graph graph) {
    this.graph = WindowTightening.tighten(graph);
  }

  /**
   * Tests a set that is not empty, searching for about {@code maxWork} elementary steps at most.
   */
  public Verdict decide(TaskSet tasks, long maxWork, Stop stop) {
    if (tasks.size() == 0) {
      throw new IllegalArgumentException("a tour needs a task");
    }
    int[] vertices = new int[graph.vertexCount()];
    int count = 0;
    for (int vertex = 1; vertex < graph.sink(); vertex++) {
      if (tasks.contains(graph.task(vertex))
          && graph.firstOut(vertex) < graph.firstOut(vertex + 1)) {
        vertices[count++] = vertex;
      }
    }
    work += vertices.length;
    if (count < tasks.size()) {
      return Verdict.NO;
    }
    if (tasks.size() > MAX_TASKS || count > MAX_VERTICES) {
      return Verdict.UNKNOWN;
    }
    Elimination tests = new Elimination(graph, tasks, Arrays.copyOf(vertices, count), stop);
    TourSearch search = new TourSearch(graph, tasks, tests, maxWork, stop);
    Verdict verdict = search.run();
    work += search.work();
    return verdict;
  }

  /** The elementary steps of all tests so far. */
  public long work() {
    return work;
  }
}
