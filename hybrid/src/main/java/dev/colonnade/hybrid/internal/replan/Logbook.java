package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.RuleStops;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A day as an ordinary problem and plan, for the checker and the user. */
public final class Logbook {
  private Logbook() {}

  /**
   * The problem of which the day is a plan. Jobs that are not routed are optional, at the cost of
   * their taxi or at none, and the fleet's hours hold any overtime.
   */
  public static Problem problem(Day day) {
    Index index = new Index(day.known());
    Problem.Builder problem = day.known().toBuilder();
    Set<String> routed = new HashSet<>(index.ids());
    day.standings()
        .forEach(
            (job, standing) -> {
              if (standing != Standing.IN_VAIN) {
                index.makeOptional(job, standing == Standing.TAXI ? day.fare(job) : 0, problem);
                index.stops(job).forEach(routed::remove);
              }
            });
    List<Vehicle> late = day.used().stream().filter(vehicle -> vehicle.overtime() > 0).toList();
    for (VehicleType type : day.known().vehicleTypes()) {
      double back = type.shift().due();
      double longest = type.maxDuration();
      for (Vehicle vehicle : late) {
        if (vehicle.type().equals(type.id())) {
          back = Math.max(back, vehicle.overtime());
          longest = Math.max(longest, vehicle.overtime() - vehicle.route().departure());
        }
      }
      Window shift = new Window(type.shift().ready(), back);
      double duration = longest;
      problem.changeVehicles(
          type.id(), v -> v.shift(shift.ready(), shift.due()).maxDuration(duration));
    }
    for (Depot depot : day.known().depots()) {
      double closing =
          late.stream()
              .filter(vehicle -> index.type(vehicle.type()).end().equals(Optional.of(depot)))
              .mapToDouble(Vehicle::overtime)
              .reduce(depot.due(), Math::max);
      problem.changeDepot(depot.id(), d -> d.window(depot.ready(), closing));
    }
    return problem.build().withRules(rulesAmong(routed, day.known()));
  }

  private static List<Rule> rulesAmong(Set<String> stops, Problem problem) {
    return problem.rules().stream().flatMap(r -> RuleStops.keepOnly(r, stops).stream()).toList();
  }

  /** The day's final jobs as if known from the start: those routed, and those sent by taxi. */
  public static Problem hindsight(Day day) {
    Index index = new Index(day.known());
    Problem.Builder problem = day.known().toBuilder();
    Set<String> routed = new HashSet<>(index.ids());
    day.standings()
        .forEach(
            (job, standing) -> {
              index.stops(job).forEach(routed::remove);
              if (standing == Standing.TAXI) {
                index.makeOptional(job, day.fare(job), problem);
              } else {
                index.remove(job, problem);
              }
            });
    return problem.build().withRules(rulesAmong(routed, day.known()));
  }

  /**
   * The whole day, driven and planned, with every figure.
   *
   * @throws IllegalStateException if the checker rejects it, or would change a time
   */
  static Plan plan(Day day) {
    Problem problem = problem(day);
    Plan.Builder stated = Plan.builder();
    day.used().forEach(vehicle -> stated.route(route(vehicle)));
    Verdict verdict = Checker.check(problem, stated.build());
    if (!verdict.feasible() || !verdict.misstatements().isEmpty()) {
      throw new IllegalStateException("the checker rejects the day as driven: " + verdict);
    }
    Plan.Builder plan = Plan.builder().cost(verdict.plan().cost());
    List<Vehicle> used = day.used();
    for (int i = 0; i < used.size(); i++) {
      Vehicle vehicle = used.get(i);
      Plan.Route figured = verdict.plan().routes().get(i);
      if (!keepsTimes(figured, vehicle)) {
        // Where no timetable is better than the earliest, the verdict shows that one.
        figured = Checker.schedule(problem, route(vehicle)).orElseThrow();
      }
      if (!keepsTimes(figured, vehicle)) {
        throw new IllegalStateException("the checker rejects the times of " + vehicle);
      }
      plan.route(figured);
    }
    return plan.unserved(verdict.plan().unserved()).build();
  }

  private static Plan.Route route(Vehicle vehicle) {
    Plan.RouteBuilder route = Plan.Route.builder(vehicle.type());
    vehicle.visits().forEach(visit -> route.stop(visit.id(), visit.arrival(), visit.start()));
    return route.departure(vehicle.route().departure()).returnTime(vehicle.route().back()).build();
  }

  private static boolean keepsTimes(Plan.Route route, Vehicle vehicle) {
    return route.departure() == vehicle.route().departure()
        && route.stops().stream()
            .map(stop -> new Vehicle.Visit(stop.id(), stop.arrival(), stop.start()))
            .toList()
            .equals(vehicle.visits());
  }
}
