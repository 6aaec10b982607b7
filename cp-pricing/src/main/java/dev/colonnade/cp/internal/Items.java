package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * What an elementary path may use only once: a task, or a vertex that has none. An item goes by the
 * number of its first vertex.
 */
final class Items {
  private final int[] ofVertex;
  private final int[] ofTask;

  Items(Graph graph) {
    ofVertex = new int[graph.vertexCount()];
    int taskCount = 0;
    for (int vertex = 0; vertex < ofVertex.length; vertex++) {
      taskCount = Math.max(taskCount, graph.task(vertex) + 1);
    }
    ofTask = new int[taskCount];
    Arrays.fill(ofTask, -1);
    for (int vertex = 0; vertex < ofVertex.length; vertex++) {
      int task = graph.task(vertex);
      if (task != Graph.NO_TASK && ofTask[task] < 0) {
        ofTask[task] = vertex;
      }
      ofVertex[vertex] = task == Graph.NO_TASK ? vertex : ofTask[task];
    }
  }

  /** Whether some task stands at several vertices. */
  boolean areShared() {
    for (int vertex = 0; vertex < ofVertex.length; vertex++) {
      if (ofVertex[vertex] != vertex) {
        return true;
      }
    }
    return false;
  }

  /** The number after the last item before the sink. */
  int end() {
    int last = 0;
    for (int vertex = 0; vertex < ofVertex.length - 1; vertex++) {
      last = Math.max(last, ofVertex[vertex]);
    }
    return last + 1;
  }

  int ofVertex(int vertex) {
    return ofVertex[vertex];
  }

  /** The item of a task, or -1 if no vertex performs it. */
  int ofTask(int task) {
    return task >= 0 && task < ofTask.length ? ofTask[task] : -1;
  }

  /** For each item, the highest main level at which it can be visited. */
  long[] deadlines(Graph graph) {
    long[] deadlines = new long[ofVertex.length];
    Arrays.fill(deadlines, Long.MIN_VALUE);
    for (int vertex = 0; vertex < ofVertex.length; vertex++) {
      int item = ofVertex[vertex];
      deadlines[item] = Math.max(deadlines[item], graph.upper(Graph.MAIN, vertex));
    }
    return deadlines;
  }
}
