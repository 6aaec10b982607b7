package dev.colonnade.master.internal;

import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The artificial columns, which keep the master feasible and its duals in a box. Each task has one
 * that covers it, whose cost caps its dual, and one that uncovers it, whose cost is a floor; each
 * commodity's fewest vehicles has one more, and a last one eases all links and required flows.
 * Their costs only steer: bounds come from the duals, and infeasibility from phase one.
 */
final class Artificials {
  private final double[] wide;
  private final double[] costs;
  private final int tasks;

  /** Starts with each task's dual allowed as far as its penalty, either way. */
  Artificials(Network network, double[] taskPenalties) {
    tasks = network.taskCount();
    wide = new double[count(network)];
    Arrays.fill(wide, 2 * Arrays.stream(taskPenalties).max().orElse(1));
    for (int task = 0; task < tasks; task++) {
      wide[task] = taskPenalties[task];
      wide[tasks + task] = taskPenalties[task];
    }
    costs = wide.clone();
  }

  static int count(Network network) {
    return 2 * network.taskCount() + network.commodities().size() + 1;
  }

  int count() {
    return costs.length;
  }

  double cost(int index) {
    return costs[index];
  }

  List<LpEngine.Column> columns(Rows rows) {
    List<LpEngine.Column> columns = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      int[] covered =
          i == costs.length - 1
              ? IntStream.range(rows.firstLink, rows.firstCut).toArray()
              : new int[] {i < 2 * tasks ? i % tasks : rows.fewestVehicles(i - 2 * tasks)};
      double[] values = new double[covered.length];
      for (int j = 0; j < values.length; j++) {
        values[j] = i < tasks || (i >= 2 * tasks && rows.isAtLeast(covered[j])) ? 1 : -1;
      }
      columns.add(new LpEngine.Column(costs[i], covered, values));
    }
    return columns;
  }

  /** Keeps each task's dual within a radius of a centre. */
  void box(Rows rows, double[] centre, double radius) {
    for (int task = 0; task < tasks; task++) {
      // Covering without end must not pay, or the LP would be unbounded.
      boolean capped = Double.isFinite(rows.upper(task));
      double middle = capped ? centre[task] : Math.max(0, centre[task]);
      costs[task] = middle + radius;
      costs[tasks + task] = radius - middle;
    }
  }

  /** Lifts the box to the penalties, times a factor, where it is not wider already. */
  void open(double factor) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] = Math.max(costs[i], wide[i]) * factor;
    }
  }

  /** Goes back to the penalties. */
  void reset() {
    System.arraycopy(wide, 0, costs, 0, costs.length);
  }
}
