package dev.colonnade.instances;

import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.timing.ConvexCosts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The best timetable for a fixed route (Desrosiers et al. 1995, section 6.3).
 *
 * <pre>{@code
 * Optional<Plan.Route> route =
 *     Timetables.best(
 *         problem, "van", List.of("home", "clinic"), Map.of("clinic", t -> (t - 600) * (t - 600)));
 * }</pre>
 */
public final class Timetables {
  private Timetables() {}

  /**
   * The route on the timetable with the least sum of its {@linkplain Plan.Route#cost cost} and the
   * inconvenience, and on the earliest among equals. It keeps the windows, the shift, and the ride
   * and duration limits. Loads, skills and rules are left to the {@link Checker}.
   *
   * <p>Without inconvenience the times are exact. With it they are sought in steps down to 1e-9, as
   * far as the values of the functions tell such times apart.
   *
   * @param vehicle the id of a vehicle type
   * @param stops the ids of the customers in the order of their visits
   * @param inconvenience for any of the stops, a convex function of the start of service, which is
   *     called only between the stop's ready and due time; the route's cost does not include it
   * @return empty if the route has no timetable, or lacks a road
   * @throws InputException for an unknown or repeated id, no stop at all, a function that returns
   *     NaN or minus infinity, or a problem with a break or a work limit
   */
  public static Optional<Plan.Route> best(
      Problem problem,
      String vehicle,
      List<String> stops,
      Map<String, DoubleUnaryOperator> inconvenience) {
    for (Rule rule : problem.rules()) {
      if (TimedRuleCheck.isData(rule)) {
        throw new InputException(
            "rules",
            "the best timetable cannot be found under the rule " + rule.name(),
            "give the problem without breaks and work limits");
      }
    }
    Itinerary route = itinerary(problem, vehicle, stops);
    List<DoubleUnaryOperator> functions =
        new ArrayList<>(Collections.nCopies(route.home() + 1, time -> 0));
    inconvenience.forEach(
        (id, function) -> functions.set(event(stops, id), time -> value(id, function, time)));
    for (int leg = 0; leg < route.home(); leg++) {
      if (!route.hasRoad(leg)) {
        return Optional.empty();
      }
    }
    BestTimes times = new BestTimes(route);
    return Optional.ofNullable(
        inconvenience.isEmpty()
            ? times.cheapest()
            : times.cheapest(new ConvexCosts(times.costs(), functions), null));
  }

  private static Itinerary itinerary(Problem problem, String vehicle, List<String> stops) {
    VehicleType type = problem.vehicleType(vehicle);
    if (type == null) {
      throw unknown(
          "vehicle type", vehicle, problem.vehicleTypes().stream().map(VehicleType::id).toList());
    }
    List<Customer> customers = new ArrayList<>();
    for (String id : stops) {
      Customer customer = problem.customer(id);
      if (customer == null) {
        throw unknown("customer", id, Problem.ids(problem.customers()));
      }
      if (customers.contains(customer)) {
        throw new InputException(
            "stops", "the route visits " + customer + " twice", "name it once");
      }
      customers.add(customer);
    }
    if (customers.isEmpty()) {
      throw new InputException("stops", "the route has no stop", "give at least one");
    }
    return new Itinerary(problem, type, customers);
  }

  private static int event(List<String> stops, String id) {
    if (!stops.contains(id)) {
      throw unknown("stop of the route", id, stops);
    }
    return stops.indexOf(id) + 1;
  }

  private static double value(String id, DoubleUnaryOperator function, double time) {
    double value = function.applyAsDouble(time);
    if (!(value > Double.NEGATIVE_INFINITY)) {
      throw new InputException(
          "inconvenience",
          "the function of " + id + " gives " + value + " at the time " + time,
          "give a convex function with a value throughout the stop's windows");
    }
    return value;
  }

  private static InputException unknown(String kind, String id, Iterable<String> known) {
    return new InputException(
        "id", Line.quote(id) + " is no " + kind, Names.suggest(kind, id, known));
  }
}
