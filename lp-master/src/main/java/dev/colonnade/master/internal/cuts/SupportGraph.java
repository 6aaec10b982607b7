package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.TaskSet;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The flow of a point between groups of tasks, the nodes, with both directions added together.
 *
 * <p>The inflow of a set is defined as its number of tasks less its inner flow, which is what the
 * cuts bound. So a path that passes a vertex without a task leaves the set and enters it anew.
 */
final class SupportGraph {
  private static final double TOLERANCE = 1e-6;

  /** By node. */
  final int[][] tasks;

  /** By node: the inflow of its tasks. */
  final double[] inflow;

  /** By node: the other nodes that it shares flow with, in increasing order. */
  final int[][] neighbours;

  /** By node: the flow shared with each neighbour. */
  final double[][] flows;

  /** By node: the sum of its flows. */
  final double[] degree;

  private final Point point;
  private final int taskCount;

  /** The graph with one node for each task, under the task's number. */
  SupportGraph(Point point, int taskCount) {
    this(point, identity(taskCount), taskCount);
  }

  private SupportGraph(Point point, int[] nodeOf, int nodeCount) {
    this.point = point;
    taskCount = nodeOf.length;
    tasks = new int[nodeCount][0];
    inflow = new double[nodeCount];
    for (int task = 0; task < taskCount; task++) {
      int node = nodeOf[task];
      tasks[node] = Arrays.copyOf(tasks[node], tasks[node].length + 1);
      tasks[node][tasks[node].length - 1] = task;
      inflow[node]++;
    }
    double[][] matrix = new double[nodeCount][nodeCount];
    for (int p = 0; p < point.values().length; p++) {
      Path path = point.paths().get(p);
      for (int i = 1; i < path.length(); i++) {
        if (path.task(i - 1) != Graph.NO_TASK && path.task(i) != Graph.NO_TASK) {
          int from = nodeOf[path.task(i - 1)];
          int to = nodeOf[path.task(i)];
          if (from == to) {
            inflow[from] -= point.values()[p];
          } else {
            matrix[from][to] += point.values()[p];
            matrix[to][from] += point.values()[p];
          }
        }
      }
    }
    neighbours = new int[nodeCount][];
    flows = new double[nodeCount][];
    degree = new double[nodeCount];
    int[] others = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      double[] row = matrix[node];
      int count = 0;
      for (int other = 0; other < nodeCount; other++) {
        if (row[other] > 0) {
          degree[node] += row[other];
          others[count] = other;
          row[count++] = row[other];
        }
      }
      neighbours[node] = Arrays.copyOf(others, count);
      flows[node] = Arrays.copyOf(row, count);
    }
  }

  private static int[] identity(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = i;
    }
    return numbers;
  }

  int nodeCount() {
    return tasks.length;
  }

  /**
   * This graph with nodes merged where the flow between two covers the inflow of either: a set that
   * holds one of them can then take in the other without more inflow (Lysgaard et al. 2004).
   */
  SupportGraph shrunk() {
    int[] nodeOf = new int[taskCount];
    boolean[] merged = new boolean[nodeCount()];
    int[] group = new int[nodeCount()];
    GrowingSet set = new GrowingSet(this);
    int groups = 0;
    for (int first = 0; first < nodeCount(); first++) {
      if (merged[first]) {
        continue;
      }
      set.clear();
      int size = 0;
      for (int next = first; next >= 0; next = mergeable(set, merged)) {
        set.add(next);
        merged[next] = true;
        group[size++] = next;
      }
      for (int i = 0; i < size; i++) {
        for (int task : tasks[group[i]]) {
          nodeOf[task] = groups;
        }
      }
      groups++;
    }
    return groups == nodeCount() ? this : new SupportGraph(point, nodeOf, groups);
  }

  private int mergeable(GrowingSet set, boolean[] merged) {
    for (int i = 0; i < set.nearCount(); i++) {
      int node = set.near(i);
      if (!merged[node] && set.shared(node) >= Math.max(set.inflow(), inflow[node]) - TOLERANCE) {
        return node;
      }
    }
    return -1;
  }

  /** The tasks of the nodes whose flag has the value given. */
  TaskSet tasksOf(boolean[] flags, boolean value) {
    BitSet bits = new BitSet(taskCount);
    for (int node = 0; node < flags.length; node++) {
      if (flags[node] == value) {
        for (int task : tasks[node]) {
          bits.set(task);
        }
      }
    }
    return TaskSet.of(bits);
  }
}
