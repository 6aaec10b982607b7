package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known at one time. It is immutable, so an event that is refused leaves no trace.
 *
 * @param known the problem as the events have left it
 * @param vehicles those that have had a route or an event, in the order of their first
 * @param standings by job, for those that are not to be routed
 * @param fares by job, where a taxi has another cost than the policy's
 * @param planned whether any plan has been found
 */
public record Day(
    Problem known,
    Policy policy,
    double clock,
    List<Vehicle> vehicles,
    Map<String, Standing> standings,
    Map<String, Double> fares,
    boolean planned) {

  public Day {
    vehicles = List.copyOf(vehicles);
    standings = Collections.unmodifiableMap(new LinkedHashMap<>(standings));
    fares = Collections.unmodifiableMap(new LinkedHashMap<>(fares));
  }

  Day at(double time) {
    Index index = new Index(known);
    List<Vehicle> later = vehicles.stream().map(vehicle -> vehicle.at(time, index)).toList();
    return new Day(known, policy, time, later, standings, fares, planned);
  }

  Day with(Problem other) {
    return new Day(other, policy, clock, vehicles, standings, fares, planned);
  }

  Day withPlan(List<Vehicle> others) {
    return new Day(known, policy, clock, others, standings, fares, true);
  }

  /** With this vehicle in place of the one of its name, or else at the end. */
  Day with(Vehicle changed) {
    Map<String, Vehicle> byName = new LinkedHashMap<>();
    vehicles.forEach(vehicle -> byName.put(vehicle.name(), vehicle));
    byName.put(changed.name(), changed);
    return new Day(known, policy, clock, List.copyOf(byName.values()), standings, fares, planned);
  }

  /** Null makes the job one to be routed. */
  Day with(String job, @Nullable Standing standing) {
    Map<String, Standing> others = new LinkedHashMap<>(standings);
    others.compute(job, (id, old) -> standing);
    return new Day(known, policy, clock, vehicles, others, fares, planned);
  }

  Day withFare(String job, double fare) {
    Map<String, Double> others = new LinkedHashMap<>(fares);
    others.put(job, fare);
    return new Day(known, policy, clock, vehicles, standings, others, planned);
  }

  /** Infinite if no taxi takes the job. */
  double fare(String job) {
    return fares.getOrDefault(job, policy.fare());
  }

  /** Sends the job by taxi if there is one for it. */
  Day giveUp(String job, Standing otherwise) {
    return with(job, Double.isFinite(fare(job)) ? Standing.TAXI : otherwise);
  }

  List<String> jobs(Standing standing) {
    return standings.keySet().stream().filter(job -> standings.get(job) == standing).toList();
  }

  /** The name of the vehicle at each stop that has one. */
  Map<String, String> assignment() {
    Map<String, String> names = new LinkedHashMap<>();
    for (Vehicle vehicle : vehicles) {
      String name = vehicle.name();
      vehicle.visits().forEach(visit -> names.put(visit.id(), name));
    }
    return names;
  }

  /** The vehicles with a route, in the order of the plan. */
  public List<Vehicle> used() {
    return vehicles.stream().filter(vehicle -> !vehicle.visits().isEmpty()).toList();
  }
}
