package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Immutable routes, which name vehicle types and customers by id.
 *
 * <p>A plan from the solver or the {@link Checker} has every figure. In one that was built from
 * bare ids or read from a file, each figure that was not stated is NaN.
 */
public final class Plan {
  private final List<Route> routes;
  private final List<String> unserved;
  private final double cost;

  Plan(List<Route> routes, List<String> unserved, double cost) {
    this.routes = List.copyOf(routes);
    this.unserved = List.copyOf(unserved);
    this.cost = cost;
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<Route> routes() {
    return routes;
  }

  /** The ids of the customers on no route. */
  public List<String> unserved() {
    return unserved;
  }

  /**
   * The cost of the routes plus the penalties for what is unserved. It leaves out the number of
   * routes, also under {@link Objective#VEHICLES_THEN_COST}.
   */
  public double cost() {
    return cost;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan
        && routes.equals(plan.routes)
        && unserved.equals(plan.unserved)
        && Double.compare(cost, plan.cost) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(routes, unserved, cost);
  }

  @Override
  public String toString() {
    return routes + (unserved.isEmpty() ? "" : ", unserved " + unserved);
  }

  /** The trip of one vehicle. */
  public static final class Route {
    private final String vehicle;
    private final double cost;
    private final List<Stop> stops;
    private final double departure;
    private final double returnTime;
    private final List<Break> breaks;

    Route(String vehicle, double cost, List<Stop> stops) {
      this(vehicle, cost, stops, Double.NaN, Double.NaN, List.of());
    }

    Route(
        String vehicle,
        double cost,
        List<Stop> stops,
        double departure,
        double returnTime,
        List<Break> breaks) {
      this.departure = departure;
      this.returnTime = returnTime;
      this.breaks = List.copyOf(breaks);
      this.vehicle = vehicle;
      this.cost = cost;
      this.stops = List.copyOf(stops);
    }

    /** Starts a route of a vehicle type with a stated timetable. */
    public static RouteBuilder builder(String vehicle) {
      return new RouteBuilder(vehicle);
    }

    /** The id of the vehicle type. */
    public String vehicle() {
      return vehicle;
    }

    /** The fixed cost, and the costs of distance, time, soft windows and rides. */
    public double cost() {
      return cost;
    }

    /** The customers in the order of their visits, without the depot. */
    public List<Stop> stops() {
      return stops;
    }

    /** When the vehicle leaves the depot. It leaves a stop just in time for its next arrival. */
    public double departure() {
      return departure;
    }

    /** When the vehicle is at its end depot, or ends the last service of an open route. */
    public double returnTime() {
      return returnTime;
    }

    /** One for each {@link Rule#driverBreak}, in the order of time. */
    public List<Break> breaks() {
      return breaks;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Route route
          && vehicle.equals(route.vehicle)
          && stops.equals(route.stops)
          && breaks.equals(route.breaks)
          && Double.compare(departure, route.departure) == 0
          && Double.compare(returnTime, route.returnTime) == 0
          && Double.compare(cost, route.cost) == 0;
    }

    @Override
    public int hashCode() {
      return Objects.hash(vehicle, cost, stops, departure, returnTime, breaks);
    }

    @Override
    public String toString() {
      return vehicle + " " + stops;
    }
  }

  /** The visit to one customer. */
  public static final class Stop {
    private final String id;
    private final double arrival;
    private final double start;
    private final double[] loads;

    Stop(String id, double arrival, double start, double... loads) {
      this.id = id;
      this.arrival = arrival;
      this.start = start;
      this.loads = loads.length == 0 ? new double[] {Double.NaN} : loads;
    }

    /** The id of the customer. */
    public String id() {
      return id;
    }

    public double arrival() {
      return arrival;
    }

    /** When service starts; later than the arrival where the vehicle waits. */
    public double start() {
      return start;
    }

    /** The first of the {@link #loads}. */
    public double load() {
      return loads[0];
    }

    /**
     * For each dimension, what is on board when the vehicle leaves. In a problem without requests
     * and collections, it is instead the demand of the route up to and including this stop.
     */
    public List<Double> loads() {
      return Arrays.stream(loads).boxed().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stop stop
          && id.equals(stop.id)
          && Double.compare(arrival, stop.arrival) == 0
          && Double.compare(start, stop.start) == 0
          && Arrays.equals(loads, stop.loads);
    }

    @Override
    public int hashCode() {
      return Objects.hash(id, arrival, start, Arrays.hashCode(loads));
    }

    @Override
    public String toString() {
      return id;
    }
  }

  /** A rest of the driver, while the vehicle stands. */
  public record Break(double start, double end) {}

  /** Collects a route with its figures; NaN leaves a figure unstated. */
  public static final class RouteBuilder {
    private final String vehicle;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Break> breaks = new ArrayList<>();
    private double cost = Double.NaN;
    private double departure = Double.NaN;
    private double returnTime = Double.NaN;

    private RouteBuilder(String vehicle) {
      this.vehicle = vehicle;
    }

    /** When the vehicle leaves the depot. */
    public RouteBuilder departure(double time) {
      departure = time;
      return this;
    }

    /** Adds the next stop, with its load in each dimension or in none. */
    public RouteBuilder stop(String id, double arrival, double start, double... loads) {
      stops.add(new Stop(id, arrival, start, loads.clone()));
      return this;
    }

    /** Adds a break, in any order. */
    public RouteBuilder driverBreak(double start, double end) {
      breaks.add(new Break(start, end));
      breaks.sort(Comparator.comparingDouble(Break::start));
      return this;
    }

    /** When the vehicle is back at the depot. */
    public RouteBuilder returnTime(double time) {
      returnTime = time;
      return this;
    }

    /** See {@link Route#cost}. */
    public RouteBuilder cost(double amount) {
      cost = amount;
      return this;
    }

    public Route build() {
      return new Route(vehicle, cost, stops, departure, returnTime, breaks);
    }
  }

  /** Collects a plan; {@link Checker#check} works out the figures that are not stated. */
  public static final class Builder {
    private final List<Route> routes = new ArrayList<>();
    private final List<String> unserved = new ArrayList<>();
    private double cost = Double.NaN;

    private Builder() {}

    /** States the total cost. */
    public Builder cost(double total) {
      cost = total;
      return this;
    }

    /** States that customers are on no route. */
    public Builder unserved(List<String> ids) {
      unserved.addAll(ids);
      return this;
    }

    /** Adds a route of a vehicle type along the customers, without the depot. */
    public Builder route(String vehicle, List<String> customers) {
      List<Stop> stops = new ArrayList<>();
      for (String id : customers) {
        stops.add(new Stop(id, Double.NaN, Double.NaN, Double.NaN));
      }
      routes.add(new Route(vehicle, Double.NaN, stops));
      return this;
    }

    /** Adds a route of a vehicle type along the customers, without the depot. */
    public Builder route(String vehicle, String... customers) {
      return route(vehicle, List.of(customers));
    }

    /** Adds a route with the figures that it states. */
    public Builder route(Route route) {
      routes.add(route);
      return this;
    }

    public Plan build() {
      return new Plan(routes, unserved, cost);
    }
  }
}
