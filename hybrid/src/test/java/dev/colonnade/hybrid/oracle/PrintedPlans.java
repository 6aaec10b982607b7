package dev.colonnade.hybrid.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads a plan as a user would: do its times, as printed, keep every limit, and what do they cost?
 */
public final class PrintedPlans {
  private PrintedPlans() {}

  /** Asserts the limits on time, and returns the cost of the routes' own timetables. */
  public static double costOfRoutes(Problem problem, Plan plan) {
    return plan.routes().stream().mapToDouble(route -> cost(problem, route)).sum();
  }

  private static double cost(Problem problem, Plan.Route route) {
    VehicleType type =
        problem.vehicleTypes().stream()
            .filter(each -> each.id().equals(route.vehicle()))
            .findAny()
            .orElseThrow();
    double duration = route.returnTime() - route.departure();
    double slack = 1.1 * Checker.tolerance(route.returnTime());
    assertThat(route.departure()).isGreaterThan(type.earliestDeparture() - slack);
    assertThat(route.returnTime()).isLessThan(type.latestReturn() + slack);
    assertThat(duration).isLessThan(type.maxDuration() + slack);
    double cost = type.fixedCost() + type.costPerTime() * duration;
    Map<Customer, Double> ends = new HashMap<>();
    Place here = type.start();
    double free = route.departure();
    for (Plan.Stop stop : route.stops()) {
      Customer next =
          problem.customers().stream()
              .filter(c -> c.id().equals(stop.id()))
              .findAny()
              .orElseThrow();
      double start = stop.start();
      assertThat(start).isGreaterThan(free + problem.travelTime(type, here, next) - slack);
      assertThat(next.windows())
          .anyMatch(w -> w.ready() - slack < start && start < w.due() + slack);
      cost += type.costPerDistance() * problem.distance(type, here, next);
      cost += next.softWindow().map(wish -> wish.cost(start)).orElse(0.0);
      Request request = problem.requestOf(next).orElse(null);
      if (request != null && request.delivery() == next) {
        double ride = start - ends.get(request.pickup());
        assertThat(ride).isLessThan(request.maxRide() + slack);
        cost += request.rideCost() * ride;
      }
      free = start + next.service();
      ends.put(next, free);
      here = next;
    }
    if (type.end().isPresent()) {
      free += problem.travelTime(type, here, type.end().get());
      cost += type.costPerDistance() * problem.distance(type, here, type.end().get());
    }
    assertThat(route.returnTime()).isGreaterThan(free - slack);
    return cost;
  }
}
