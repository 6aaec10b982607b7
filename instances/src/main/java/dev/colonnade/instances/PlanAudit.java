package dev.colonnade.instances;

import dev.colonnade.instances.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What the checkers of tours, trips and crews share: each task once, and costs in exact decimals.
 */
final class PlanAudit {
  /** What rounding may add to a figure: this, and the share below of its size. */
  private static final double TOLERANCE = 1e-6;

  private static final double RELATIVE_TOLERANCE = 1e-14;

  private final LegTable places;
  private final int firstTask;
  private final String noun;
  private final int[] visits;
  private final List<Plan.Route> routes = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();
  private final List<String> misstatements = new ArrayList<>();
  private BigDecimal total = BigDecimal.ZERO;

  /** The places from {@code firstTask} on are the tasks, each of which is called a noun. */
  PlanAudit(LegTable places, int firstTask, String noun) {
    this.places = places;
    this.firstTask = firstTask;
    this.noun = noun;
    visits = new int[places.size()];
  }

  static boolean exceeds(double value, double limit) {
    return value > limit + TOLERANCE + RELATIVE_TOLERANCE * Math.abs(limit);
  }

  /** The numbers of the route's tasks, without those that are unknown. */
  List<Integer> tasks(Plan.Route route) {
    List<Integer> tasks = new ArrayList<>();
    for (Plan.Stop stop : route.stops()) {
      int task = places.find(stop.id());
      if (task < firstTask) {
        violations.add(stop.id() + " is no " + noun);
      } else {
        visits[task]++;
        tasks.add(task);
      }
    }
    return tasks;
  }

  /** The cost of a leg; one that does not exist is a violation, and costs nothing. */
  BigDecimal leg(int from, int to) {
    double cost = places.get(from, to);
    if (cost == LegTable.NONE) {
      violations.add(places.leg(from, to) + " does not exist");
      return BigDecimal.ZERO;
    }
    return BigDecimal.valueOf(cost);
  }

  void violation(String fault) {
    violations.add(fault);
  }

  /** Notes a stated figure, unless it is NaN, that lies outside what it can be. */
  void stated(String what, double figure, double least, double most) {
    if (exceeds(least, figure) || exceeds(figure, most)) {
      misstatements.add(
          what
              + " is stated as "
              + Decimals.brief(figure)
              + ", but is "
              + (least == most ? "" : figure < least ? "at least " : "at most ")
              + Decimals.brief(figure < least ? least : most));
    }
  }

  /** Adds a route as it was worked out. */
  void add(Plan.Route given, Plan.RouteBuilder worked, BigDecimal cost) {
    routes.add(worked.cost(cost.doubleValue()).build());
    total = total.add(cost);
    stated(
        "the cost of route " + routes.size(), given.cost(), cost.doubleValue(), cost.doubleValue());
  }

  int routeCount() {
    return routes.size();
  }

  Verdict verdict(Plan given) {
    List<String> unserved = new ArrayList<>();
    for (int task = firstTask; task < visits.length; task++) {
      if (visits[task] == 0) {
        unserved.add(places.id(task));
        violations.add(noun + " " + places.id(task) + " is on no route");
      } else if (visits[task] > 1) {
        violations.add(noun + " " + places.id(task) + " is served " + visits[task] + " times");
      }
    }
    stated("the objective", given.cost(), total.doubleValue(), total.doubleValue());
    return new Verdict(new Plan(routes, unserved, total.doubleValue()), violations, misstatements);
  }
}
