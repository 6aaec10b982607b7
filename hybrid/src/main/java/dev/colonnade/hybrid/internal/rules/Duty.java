package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** What the timetable of one vehicle type depends on. Safe on any thread. */
final class Duty {
  /** The task number of either end of the route, and of an unknown id. */
  static final int NO_TASK = -1;

  private final Problem problem;
  private final VehicleType type;
  private final List<Rule.Break> breaks = new ArrayList<>();
  private final List<Rule.WorkLimit> limits = new ArrayList<>();
  private final @Nullable String timing;
  private final Map<String, Integer> tasks = new HashMap<>();

  /** Rows are filled on demand, since the checker asks about one route only. */
  private final AtomicReferenceArray<double[]> travel;

  Duty(Problem problem, VehicleType type) {
    this.problem = problem;
    this.type = type;
    timing = timing(problem);
    for (Rule rule : problem.rules()) {
      if (timing != null && (rule instanceof Rule.Break || rule instanceof Rule.WorkLimit)) {
        throw clash("moves the timetable").of(rule.name());
      }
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

  /** A feature under which the earliest timetable may be illegal or dearer than another. */
  private static @Nullable String timing(Problem problem) {
    for (VehicleType type : problem.vehicleTypes()) {
      if (type.costPerTime() > 0 || Double.isFinite(type.maxDuration())) {
        return (type.costPerTime() > 0 ? "the cost per time of " : "the longest duration of ")
            + type;
      }
    }
    for (Request request : problem.requests()) {
      if (request.rideCost() > 0 || Double.isFinite(request.maxRide())) {
        return (request.rideCost() > 0 ? "the ride cost of " : "the ride limit of ") + request;
      }
    }
    for (Customer customer : problem.customers()) {
      if (customer.softWindow().isPresent()) {
        return "the soft window of " + customer;
      }
    }
    return null;
  }

  /** If not, no rule moves the timetable, and the checker's cheapest one is that of the plan. */
  boolean isEarliestBest() {
    return timing == null;
  }

  /** For a rule that does something for which the earliest timetable must be the best. */
  Refusal clash(String deed) {
    return new Refusal(
        "rules",
        deed + ", which cannot be solved exactly together with " + timing,
        "leave out one of the two");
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

  /** No work is done after this time, whatever the tolerance; it may be infinite. */
  double latestEnd() {
    return type.latestReturn() + Checker.tolerance(type.latestReturn());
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

  double travel(int from, int to) {
    double[] row = travel.get(from + 1);
    if (row == null) {
      Place start = from == NO_TASK ? type.start() : customer(from);
      row = new double[travel.length()];
      for (int task = NO_TASK; task < taskCount(); task++) {
        Place end = task == NO_TASK ? type.end().orElse(null) : customer(task);
        row[task + 1] = end == null ? 0 : problem.travelTime(type, start, end);
      }
      travel.set(from + 1, row);
    }
    return row[to + 1];
  }
}
