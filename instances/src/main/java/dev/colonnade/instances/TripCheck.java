package dev.colonnade.instances;

import java.math.BigDecimal;
import java.util.List;

/** The checker of a {@link TripProblem}. */
final class TripCheck {
  private final TripProblem problem;
  private final PlanAudit audit;

  TripCheck(TripProblem problem, PlanAudit audit) {
    this.problem = problem;
    this.audit = audit;
  }

  Verdict check(Plan plan) {
    int[] used = new int[problem.depotCount()];
    for (Plan.Route route : plan.routes()) {
      List<Integer> trips = audit.tasks(route);
      int depot = depot(route.vehicle());
      if (depot < 0) {
        audit.violation("the vehicle \"" + route.vehicle() + "\" names no depot");
      } else if (!trips.isEmpty()) {
        used[depot]++;
        follow(route, depot, trips);
      }
    }
    for (int depot = 0; depot < used.length; depot++) {
      if (used[depot] > problem.vehicles(depot)) {
        audit.violation(
            used[depot]
                + " vehicles leave depot "
                + problem.id(depot)
                + ", which has "
                + problem.vehicles(depot));
      }
    }
    return audit.verdict(plan);
  }

  private int depot(String vehicle) {
    int depot = problem.depotCount() - 1;
    while (depot >= 0 && !problem.id(depot).equals(vehicle)) {
      depot--;
    }
    return vehicle.isEmpty() && problem.depotCount() == 1 ? 0 : depot;
  }

  private void follow(Plan.Route given, int depot, List<Integer> trips) {
    Plan.RouteBuilder route = Plan.Route.builder(problem.id(depot));
    BigDecimal cost = BigDecimal.ZERO;
    int at = depot;
    for (int trip : trips) {
      cost = cost.add(audit.leg(at, trip));
      route.stop(problem.id(trip), Double.NaN, problem.start(trip));
      at = trip;
    }
    audit.add(given, route, cost.add(audit.leg(at, depot)));
  }
}
