package dev.colonnade.instances;

import java.util.ArrayList;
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

  /** The total distance. */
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

  /** The trip of one vehicle from its depot and back. */
  public static final class Route {
    private final String vehicle;
    private final double cost;
    private final List<Stop> stops;

    Route(String vehicle, double cost, List<Stop> stops) {
      this.vehicle = vehicle;
      this.cost = cost;
      this.stops = List.copyOf(stops);
    }

    /** The id of the vehicle type. */
    public String vehicle() {
      return vehicle;
    }

    /** The distance, with the legs from and to the depot. */
    public double cost() {
      return cost;
    }

    /** The customers in the order of their visits, without the depot. */
    public List<Stop> stops() {
      return stops;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Route route
          && vehicle.equals(route.vehicle)
          && stops.equals(route.stops)
          && Double.compare(cost, route.cost) == 0;
    }

    @Override
    public int hashCode() {
      return Objects.hash(vehicle, cost, stops);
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
    private final double load;

    Stop(String id, double arrival, double start, double load) {
      this.id = id;
      this.arrival = arrival;
      this.start = start;
      this.load = load;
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

    /** The demand of the route up to and including this stop. */
    public double load() {
      return load;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stop stop
          && id.equals(stop.id)
          && Double.compare(arrival, stop.arrival) == 0
          && Double.compare(start, stop.start) == 0
          && Double.compare(load, stop.load) == 0;
    }

    @Override
    public int hashCode() {
      return Objects.hash(id, arrival, start, load);
    }

    @Override
    public String toString() {
      return id;
    }
  }

  /** Collects a plan from bare ids; {@link Checker#check} works out its figures. */
  public static final class Builder {
    private final List<Route> routes = new ArrayList<>();

    private Builder() {}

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

    public Plan build() {
      return new Plan(routes, List.of(), Double.NaN);
    }
  }
}
