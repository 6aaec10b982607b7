package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import java.util.Optional;
import java.util.function.Predicate;

/** What a problem may have beyond one depot, equal vehicles and customers with a service time. */
public enum Feature {
  DEPOTS("several depots"),
  TYPES("several vehicle types"),
  DIMENSIONS("loads in several dimensions"),
  FIXED_COST("a fixed cost"),
  DISTANCE_COST("a cost per distance"),
  TIME_COST("a cost per time"),
  SHIFT("a shift"),
  DURATION("a longest duration"),
  OWN_ROADS("a vehicle type's own matrix"),
  OTHER_END("a route that ends at another depot"),
  OPEN("open routes"),
  SKILLS("skills"),
  FEWEST_VEHICLES("the objective of fewest vehicles"),
  DEMAND("a demand"),
  COLLECTION("a collection"),
  BACKHAUL("backhauls"),
  WINDOWS("several windows for a customer"),
  SOFT_WINDOW("soft windows"),
  OPTIONAL("optional customers or requests"),
  REQUESTS("requests"),
  RIDE_LIMIT("a ride limit"),
  RIDE_COST("a ride cost"),
  ALONE("a request that rides alone"),
  GEOGRAPHIC("latitudes and longitudes"),
  SPEED("a speed"),
  CLOCK("clock times");

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  /** As it stands in a message. */
  public String words() {
    return words;
  }

  public boolean isIn(Problem problem) {
    return switch (this) {
      case DEPOTS -> problem.depots().size() > 1;
      case TYPES -> problem.vehicleTypes().size() > 1;
      case DIMENSIONS -> problem.dimensions() > 1;
      case FIXED_COST -> anyType(problem, t -> t.fixedCost() > 0);
      case DISTANCE_COST -> anyType(problem, t -> t.costPerDistance() != 1);
      case TIME_COST -> anyType(problem, t -> t.costPerTime() > 0);
      case SHIFT ->
          anyType(problem, t -> t.shift().ready() > 0 || Double.isFinite(t.shift().due()));
      case DURATION -> anyType(problem, t -> Double.isFinite(t.maxDuration()));
      case OWN_ROADS -> anyType(problem, VehicleType::hasOwnRoads);
      case OTHER_END ->
          anyType(problem, t -> t.end().isPresent() && !t.end().equals(Optional.of(t.start())));
      case OPEN -> anyType(problem, t -> t.end().isEmpty());
      case SKILLS -> anyType(problem, t -> !t.skills().isEmpty());
      case FEWEST_VEHICLES -> problem.objective() == Objective.VEHICLES_THEN_COST;
      case DEMAND -> anyCustomer(problem, Customer::hasDemand);
      case COLLECTION -> anyCustomer(problem, Customer::collects);
      case BACKHAUL -> anyCustomer(problem, Customer::isBackhaul);
      case WINDOWS -> anyCustomer(problem, c -> c.windows().size() > 1);
      case SOFT_WINDOW -> anyCustomer(problem, c -> c.softWindow().isPresent());
      case OPTIONAL ->
          anyCustomer(problem, c -> c.penalty().isPresent())
              || anyRequest(problem, r -> r.penalty().isPresent());
      case REQUESTS -> !problem.requests().isEmpty();
      case RIDE_LIMIT -> anyRequest(problem, r -> Double.isFinite(r.maxRide()));
      case RIDE_COST -> anyRequest(problem, r -> r.rideCost() > 0);
      case ALONE -> anyRequest(problem, Request::ridesAlone);
      case GEOGRAPHIC -> problem.isGeographic();
      case SPEED -> problem.speed() != 1;
      case CLOCK -> problem.hasClockTimes();
    };
  }

  private static boolean anyType(Problem problem, Predicate<VehicleType> test) {
    return problem.vehicleTypes().stream().anyMatch(test);
  }

  private static boolean anyCustomer(Problem problem, Predicate<Customer> test) {
    return problem.customers().stream().anyMatch(test);
  }

  private static boolean anyRequest(Problem problem, Predicate<Request> test) {
    return problem.requests().stream().anyMatch(test);
  }
}
