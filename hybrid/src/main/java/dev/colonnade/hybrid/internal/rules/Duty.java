package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What the timetable of one vehicle type depends on. Safe on any thread. */
final class Duty {
  /** The task number of the depot, and of an unknown id. */
  static final int NO_TASK = -1;

  private final Problem problem;
  private final VehicleType type;
  private final List<Rule.Break> breaks = new ArrayList<>();
  private final List<Rule.WorkLimit> limits = new ArrayList<>();
  private final Map<String, Integer> tasks = new HashMap<>();

  /** Rows are filled on demand, since the checker asks about one route only. */
  private final AtomicReferenceArray<double[]> travel;

  Duty(Problem problem, VehicleType type) {
    this.problem = problem;
    this.type = type;
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.Break rest) {
        breaks.add(rest);
      } else if (rule instanceof Rule.WorkLimit limit && limit.period() > atMost(limit.work())) {
        limits.add(limit);
      }
    }
    if (breaks.size() >= Long.SIZE) {
      throw new InputException(
          "rules", breaks.size() + " breaks are too many", "give fewer than " + Long.SIZE);
    }
    for (Customer customer : problem.customers()) {
      tasks.put(customer.id(), tasks.size());
    }
    travel = new AtomicReferenceArray<>(taskCount() + 1);
  }

  /** A limit with half of the checker's tolerance, as in the network; the rest covers rounding. */
  static double atMost(double limit) {
    return limit + Checker.tolerance(limit) / 2;
  }

  Problem problem() {
    return problem;
  }

  VehicleType type() {
    return type;
  }

  Depot depot() {
    return type.depot();
  }

  List<Rule.Break> breaks() {
    return breaks;
  }

  List<Rule.WorkLimit> limits() {
    return limits;
  }

  int taskCount() {
    return problem.customers().size();
  }

  int task(String id) {
    return tasks.getOrDefault(id, NO_TASK);
  }

  Customer customer(int task) {
    return problem.customers().get(task);
  }

  Place place(int task) {
    return task == NO_TASK ? depot() : customer(task);
  }

  double travel(int from, int to) {
    double[] row = travel.get(from + 1);
    if (row == null) {
      row = new double[travel.length()];
      for (int task = NO_TASK; task < taskCount(); task++) {
        row[task + 1] = problem.travelTime(place(from), place(task));
      }
      travel.set(from + 1, row);
    }
    return row[to + 1];
  }
}
