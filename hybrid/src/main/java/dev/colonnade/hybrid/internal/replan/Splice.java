package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.VehicleType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Joins the plan of a step to what has been driven. */
final class Splice {
  private Splice() {}

  /** The plan has every figure. */
  static Day of(StepProblem step, Plan plan) {
    Day day = step.day;
    Map<String, Vehicle> next = new LinkedHashMap<>();
    for (Vehicle vehicle : day.vehicles()) {
      next.put(vehicle.name(), vehicle.hasLeft() ? vehicle : vehicle.with(Vehicle.Timing.NONE));
    }
    for (Slot slot : step.slots) {
      List<Plan.Route> routes = new ArrayList<>(plan.routes());
      routes.removeIf(route -> !route.vehicle().equals(slot.id()));
      List<Vehicle> free = new ArrayList<>(slot.members());
      while (!routes.isEmpty()) {
        // Alike vehicles keep their names where they can: the pair with most in common goes first.
        Plan.Route route = routes.get(0);
        Vehicle driver = null;
        long most = -1;
        for (Plan.Route candidate : routes) {
          for (Vehicle vehicle : free) {
            List<String> old = vehicle.stops();
            long common = candidate.stops().stream().filter(s -> old.contains(s.id())).count();
            if (common > most) {
              most = common;
              route = candidate;
              driver = vehicle;
            }
          }
        }
        driver = driver == null ? unnamed(slot.type(), next.keySet()) : driver;
        routes.remove(route);
        free.remove(driver);
        next.put(driver.name(), driver.with(timing(step.known, slot, driver, route)));
      }
    }
    return day.withPlan(List.copyOf(next.values()));
  }

  private static Vehicle unnamed(VehicleType type, Set<String> taken) {
    int number = 1;
    while (taken.contains(Vehicle.idle(type.id(), number).name())) {
      number++;
    }
    return Vehicle.idle(type.id(), number);
  }

  private static Vehicle.Timing timing(Index known, Slot slot, Vehicle vehicle, Plan.Route route) {
    int lead = slot.leadIds().size();
    List<Vehicle.Visit> visits =
        new ArrayList<>(vehicle.visits().subList(0, vehicle.frozen().services()));
    if (vehicle.isHeading()) {
      Vehicle.Visit anchor = vehicle.anchor();
      // The step reaches the anchor by a sum of times, which may fall short by its rounding.
      double earliest = Objects.requireNonNull(slot.lead()).earliest();
      double start = Math.max(earliest, route.stops().get(lead - 1).start());
      visits.add(new Vehicle.Visit(anchor.id(), anchor.arrival(), start));
    }
    for (Plan.Stop stop : route.stops().subList(lead, route.stops().size())) {
      visits.add(new Vehicle.Visit(stop.id(), stop.start(), stop.start()));
    }
    double departure = slot.from();
    if (lead == 0) {
      VehicleType type = slot.type();
      Customer first = known.customer(visits.get(0).id());
      BigDecimal drive = BigDecimal.valueOf(known.problem.travelTime(type, type.start(), first));
      double justInTime = BigDecimal.valueOf(visits.get(0).start()).subtract(drive).doubleValue();
      departure = Math.max(departure, justInTime);
    }
    return new Vehicle.Timing(departure, List.copyOf(visits), route.returnTime());
  }
}
