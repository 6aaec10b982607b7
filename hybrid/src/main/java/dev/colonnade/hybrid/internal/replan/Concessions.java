package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What must give when a vehicle cannot do in time what it is bound to do. Those on board cannot be
 * dropped, so they arrive late, and their limits are widened by just that much.
 */
final class Concessions {
  private Concessions() {}

  /** The day with the limits that let a vehicle do its duties alone, in their order and at once. */
  static Day grant(Day day, Lead lead) {
    Index index = new Index(day.known());
    Vehicle vehicle = lead.vehicle();
    VehicleType type = index.type(vehicle.type());
    List<String> frozen = vehicle.stops().subList(0, vehicle.frozen().legs());
    List<Vehicle.Visit> visits = new ArrayList<>(vehicle.visits().subList(0, frozen.size() - 1));
    Customer at = index.customer(vehicle.anchor().id());
    double start = vehicle.isHeading() ? opening(at, lead.earliest()) : lead.earliest();
    visits.add(new Vehicle.Visit(at.id(), start, start));
    double free = start + at.service() + lead.standstill();
    for (String id : vehicle.stops().subList(frozen.size(), vehicle.visits().size())) {
      if (frozen.contains(index.job(id))) {
        start = opening(index.customer(id), free + index.time(type, at.id(), id));
        visits.add(new Vehicle.Visit(id, start, start));
        at = index.customer(id);
        free = start + at.service();
      }
    }
    double back =
        type.end().isEmpty() ? start + at.service() : free + index.timeHome(type, at.id());
    if (back == Problem.NO_ROAD) {
      return day;
    }
    Vehicle direct = vehicle.with(new Vehicle.Timing(vehicle.route().departure(), visits, back));
    Day widened = fit(day, List.of(direct), new ArrayList<>());
    return widened.with(vehicle.withOvertime(overtime(direct, type)));
  }

  private static double opening(Customer customer, double arrival) {
    for (Window window : customer.windows()) {
      if (!passes(arrival, window.due())) {
        return Math.max(arrival, window.ready());
      }
    }
    return arrival;
  }

  private static boolean passes(double value, double limit) {
    return value > limit + Checker.tolerance(limit) / 2;
  }

  private static double overtime(Vehicle vehicle, VehicleType type) {
    double back = vehicle.route().back();
    return vehicle.hasLeft() && passes(back, vehicle.latestReturn(type))
        ? back
        : vehicle.overtime();
  }

  /**
   * The routes of {@code after} under the limits of {@code before}, widened only where they need
   * it.
   *
   * @param late gets the stops and the vehicles that do
   */
  static Day settle(Day before, Day after, List<String> late) {
    Day day = after.with(before.known());
    Index index = new Index(day.known());
    for (Vehicle old : before.vehicles()) {
      for (Vehicle vehicle : after.vehicles()) {
        if (vehicle.hasLeft() && vehicle.name().equals(old.name())) {
          double until = overtime(vehicle.withOvertime(old.overtime()), index.type(old.type()));
          day = day.with(vehicle.withOvertime(until));
          if (until != old.overtime()) {
            late.add(vehicle.name());
          }
        }
      }
    }
    return fit(day, day.vehicles(), late);
  }

  private static Day fit(Day day, List<Vehicle> vehicles, List<String> late) {
    Index index = new Index(day.known());
    Problem.Builder problem = day.known().toBuilder();
    int known = late.size();
    for (Vehicle vehicle : vehicles) {
      Map<String, Double> ends = new HashMap<>();
      for (Vehicle.Visit visit : vehicle.visits()) {
        Customer stop = index.customer(visit.id());
        ends.put(stop.id(), visit.start() + stop.service());
        boolean misses = passes(visit.start(), stop.due());
        if (misses) {
          problem.changeCustomer(stop.id(), c -> c.window(stop.due(), visit.start()));
        }
        Request request = index.request(stop.id());
        if (request != null && request.delivery().equals(stop)) {
          double ride = visit.start() - Objects.requireNonNull(ends.get(request.pickup().id()));
          if (passes(ride, request.maxRide())) {
            misses = true;
            problem.changeRequest(request.pickup().id(), r -> r.maxRide(ride));
          }
        }
        if (misses) {
          late.add(stop.id());
        }
      }
    }
    return late.size() == known ? day : day.with(problem.build());
  }
}
