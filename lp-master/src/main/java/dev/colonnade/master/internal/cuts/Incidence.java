package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The partition rows of a point as a sparse matrix, with the paths in order of falling value. Tasks
 * that each path visits equally often share one row, since they give equally violated rank-1 cuts.
 */
final class Incidence {
  /** By path. */
  final double[] values;

  /** By path: the task at each position. */
  final int[][] sequence;

  /** By task: the path of each visit, in increasing order. */
  final int[][] visitPaths;

  /** By task: the position of each visit. */
  final int[][] visitPositions;

  /** By row. */
  final int[][] tasks;

  /** By row: the path of each visit, in increasing order. */
  final int[][] paths;

  private final int taskCount;

  /** By pair of tasks: the mean number of arcs between them in the paths that visit both, or 0. */
  private final float[] taskGaps;

  /** By pair of rows: the least gap between their tasks. */
  final float[][] gaps;

  Incidence(Point point, int taskCount) {
    this.taskCount = taskCount;
    Integer[] order = new Integer[point.values().length];
    Arrays.setAll(order, path -> path);
    Arrays.sort(order, (a, b) -> Double.compare(point.values()[b], point.values()[a]));
    values = new double[order.length];
    sequence = new int[order.length][];
    for (int p = 0; p < order.length; p++) {
      Path path = point.paths().get(order[p]);
      values[p] = point.values()[order[p]];
      sequence[p] = new int[path.length()];
      Arrays.setAll(sequence[p], path::task);
    }
    visitPaths = new int[taskCount][];
    visitPositions = new int[taskCount][];
    indexVisits();
    tasks = groupEqualTasks();
    paths = new int[tasks.length][];
    Arrays.setAll(paths, row -> visitPaths[tasks[row][0]]);
    taskGaps = new float[taskCount * taskCount];
    measureTaskGaps();
    gaps = new float[tasks.length][tasks.length];
    measureRowGaps();
  }

  int rowCount() {
    return tasks.length;
  }

  int taskCount() {
    return taskCount;
  }

  /** One task for each of the rows, such that they lie close together along the paths. */
  int[] closestTasks(int[] rows) {
    int[] chosen = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = tasks[rows[i]][0];
    }
    for (int step = 0; step < 2 * rows.length; step++) {
      int slot = step % rows.length;
      if (tasks[rows[slot]].length == 1) {
        continue;
      }
      float least = Float.MAX_VALUE;
      for (int task : tasks[rows[slot]]) {
        float sum = 0;
        for (int other = 0; other < rows.length; other++) {
          sum += other == slot ? 0 : taskGaps[task * taskCount + chosen[other]];
        }
        if (sum < least) {
          least = sum;
          chosen[slot] = task;
        }
      }
    }
    return chosen;
  }

  private void indexVisits() {
    int[] count = new int[taskCount];
    for (int[] walk : sequence) {
      for (int task : walk) {
        if (task != Graph.NO_TASK) {
          count[task]++;
        }
      }
    }
    for (int task = 0; task < taskCount; task++) {
      visitPaths[task] = new int[count[task]];
      visitPositions[task] = new int[count[task]];
      count[task] = 0;
    }
    for (int path = 0; path < sequence.length; path++) {
      for (int position = 0; position < sequence[path].length; position++) {
        int task = sequence[path][position];
        if (task != Graph.NO_TASK) {
          visitPaths[task][count[task]] = path;
          visitPositions[task][count[task]++] = position;
        }
      }
    }
  }

  private int[][] groupEqualTasks() {
    Map<Long, Integer> rowOf = new HashMap<>();
    List<int[]> groups = new ArrayList<>();
    for (int task = 0; task < taskCount; task++) {
      long hash = 0;
      for (int path : visitPaths[task]) {
        hash += SeenSets.key(path);
      }
      Integer row = rowOf.putIfAbsent(hash, groups.size());
      if (row != null && Arrays.equals(visitPaths[task], visitPaths[groups.get(row)[0]])) {
        int[] larger = Arrays.copyOf(groups.get(row), groups.get(row).length + 1);
        larger[larger.length - 1] = task;
        groups.set(row, larger);
      } else {
        groups.add(new int[] {task});
      }
    }
    return groups.toArray(new int[0][]);
  }

  private void measureTaskGaps() {
    int[] sum = new int[taskCount];
    int[] count = new int[taskCount];
    for (int task = 0; task < taskCount; task++) {
      for (int visit = 0; visit < visitPaths[task].length; visit++) {
        int[] walk = sequence[visitPaths[task][visit]];
        int position = visitPositions[task][visit];
        for (int i = 0; i < walk.length; i++) {
          if (walk[i] != Graph.NO_TASK) {
            sum[walk[i]] += Math.abs(i - position);
            count[walk[i]]++;
          }
        }
      }
      for (int other = 0; other < taskCount; other++) {
        taskGaps[task * taskCount + other] = (float) sum[other] / Math.max(1, count[other]);
      }
      Arrays.fill(sum, 0);
      Arrays.fill(count, 0);
    }
  }

  private void measureRowGaps() {
    for (int row = 0; row < tasks.length; row++) {
      Arrays.fill(gaps[row], Float.MAX_VALUE);
      for (int task : tasks[row]) {
        for (int otherRow = 0; otherRow < tasks.length; otherRow++) {
          for (int other : tasks[otherRow]) {
            gaps[row][otherRow] = Math.min(gaps[row][otherRow], taskGaps[task * taskCount + other]);
          }
        }
      }
    }
  }
}
