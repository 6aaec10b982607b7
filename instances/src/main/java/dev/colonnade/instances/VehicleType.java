package dev.colonnade.instances;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Equal vehicles. Each drives at most one route, and one that serves nobody costs nothing. */
public final class VehicleType {
  /** A private copy, which nothing changes. */
  private final Builder data;

  private final Depot start;
  private final @Nullable Depot end;
  private final Roads roads;

  private VehicleType(Builder data, Depot start, @Nullable Depot end, Roads roads) {
    this.data = data;
    this.start = start;
    this.end = end;
    this.roads = roads;
  }

  public String id() {
    return data.id;
  }

  /** The most routes that this type may drive; empty for no limit. */
  public OptionalInt count() {
    return data.count;
  }

  /** The capacity in dimension 0. */
  public double capacity() {
    return capacity(0);
  }

  /** The most load on board at any time; infinite for no limit. */
  public double capacity(int dimension) {
    return dimension < data.capacity.length ? data.capacity[dimension] : Double.POSITIVE_INFINITY;
  }

  /** The cost of each route. */
  public double fixedCost() {
    return data.fixedCost;
  }

  public double costPerDistance() {
    return data.costPerDistance;
  }

  /** The cost of each unit of time from departure to return. */
  public double costPerTime() {
    return data.costPerTime;
  }

  /** As it was given; see {@link #earliestDeparture} and {@link #latestReturn} for its effect. */
  public Window shift() {
    return data.shift;
  }

  /** The later of the shift's start and the opening of the start depot. */
  public double earliestDeparture() {
    return Math.max(data.shift.ready(), start.ready());
  }

  /** The earlier of the shift's end and the closing of the end depot, if there is one. */
  public double latestReturn() {
    return end == null ? data.shift.due() : Math.min(data.shift.due(), end.due());
  }

  /** The longest time from departure to return; infinite for no limit. */
  public double maxDuration() {
    return data.maxDuration;
  }

  /** In the order given. */
  public Set<String> skills() {
    return data.skills;
  }

  /** The same as {@link #start}. */
  public Depot depot() {
    return start;
  }

  public Depot start() {
    return start;
  }

  /** Empty for open routes, which end, and so "return", when their last service ends. */
  public Optional<Depot> end() {
    return Optional.ofNullable(end);
  }

  /** Whether the type has a distance or travel time matrix of its own. */
  public boolean hasOwnRoads() {
    return data.distances != null || data.times != null;
  }

  Roads roads() {
    return roads;
  }

  int dimensions() {
    return data.capacity.length;
  }

  VehicleType withCount(int vehicles) {
    return new VehicleType(toBuilder().count(vehicles), start, end, roads);
  }

  Builder toBuilder() {
    return new Builder(data);
  }

  @Override
  public String toString() {
    return data.label;
  }

  /** Describes a vehicle type; see {@link Problem.Builder#vehicles}. */
  public static final class Builder {
    private final String id;
    private final String label;
    private OptionalInt count = OptionalInt.empty();
    private double[] capacity = {};
    private double fixedCost;
    private double costPerDistance = 1;
    private double costPerTime;
    private Window shift = new Window(0, Double.POSITIVE_INFINITY);
    private double maxDuration = Double.POSITIVE_INFINITY;
    private Set<String> skills = Set.of();
    private @Nullable Matrix distances;
    private @Nullable Matrix times;
    private @Nullable String startId;
    private @Nullable String endId;
    private boolean open;

    Builder(String id) {
      this.id = Fields.id("vehicle type", id);
      label = "vehicle type " + id;
    }

    private Builder(Builder other) {
      this(other.id);
      count = other.count;
      capacity = other.capacity;
      fixedCost = other.fixedCost;
      costPerDistance = other.costPerDistance;
      costPerTime = other.costPerTime;
      shift = other.shift;
      maxDuration = other.maxDuration;
      skills = other.skills;
      distances = other.distances;
      times = other.times;
      startId = other.startId;
      endId = other.endId;
      open = other.open;
    }

    /** How many there are, of which some may stay unused. As many as needed if unset. */
    public Builder count(int vehicles) {
      Fields.amount(label, "count", vehicles);
      count = OptionalInt.of(vehicles);
      return this;
    }

    /** One limit, which may be infinite, for every dimension of the problem. No limit if unset. */
    public Builder capacity(double... perDimension) {
      double[] limits = new double[perDimension.length];
      for (int dimension = 0; dimension < limits.length; dimension++) {
        limits[dimension] = Fields.limit(label, "capacity", perDimension[dimension]);
      }
      capacity = limits;
      return this;
    }

    /** Paid for each route; 0 if unset. */
    public Builder fixedCost(double cost) {
      fixedCost = Fields.amount(label, "fixed cost", cost);
      return this;
    }

    /** 1 if unset. */
    public Builder costPerDistance(double cost) {
      costPerDistance = Fields.amount(label, "cost per distance", cost);
      return this;
    }

    /**
     * Paid on the whole time from departure to return, waiting included; the departure may be put
     * off to save it. 0 if unset.
     */
    public Builder costPerTime(double cost) {
      costPerTime = Fields.amount(label, "cost per time", cost);
      return this;
    }

    /** The earliest departure and the latest return, on top of the depots' windows. */
    public Builder shift(double from, double to) {
      shift = Fields.window(label, "shift", from, to);
      return this;
    }

    /** The longest time from departure to return; no limit if unset. */
    public Builder maxDuration(double duration) {
      maxDuration = Fields.limit(label, "longest duration", duration);
      return this;
    }

    /** In place of {@link Problem.Builder#distances}, for this type. */
    public Builder distances(List<String> ids, double[][] matrix) {
      distances = new Matrix("distance", "the matrix of " + label, ids, matrix);
      return this;
    }

    /**
     * In place of {@link Problem.Builder#travelTimes}, for this type. Where neither is set, they
     * equal this type's distances.
     */
    public Builder travelTimes(List<String> ids, double[][] matrix) {
      times = new Matrix("travel time", "the matrix of " + label, ids, matrix);
      return this;
    }

    /** What the vehicles have, of that which customers may require. */
    public Builder skills(String... offered) {
      skills = Fields.skills(offered);
      return this;
    }

    /** The id of the depot at both ends; may be left out where the problem has only one. */
    public Builder depot(String depot) {
      return start(depot).end(depot);
    }

    /** The id of the depot where routes start, and end unless something else is said. */
    public Builder start(String depot) {
      startId = depot;
      return this;
    }

    /** The id of the depot where routes end. */
    public Builder end(String depot) {
      endId = depot;
      open = false;
      return this;
    }

    /** Routes end with their last service, and have no way home. */
    public Builder open() {
      open = true;
      return this;
    }

    /** The roads of this type, given the problem's matrices; null if it has none of its own. */
    @Nullable Roads ownRoads(List<Place> places, @Nullable Matrix shared, @Nullable Matrix timed) {
      return distances == null && times == null
          ? null
          : new Roads(
              places, distances == null ? shared : distances, times == null ? timed : times);
    }

    VehicleType build(List<Depot> depots, Roads roads) {
      Depot start = find(depots, startId);
      Depot end = open ? null : endId == null ? start : find(depots, endId);
      return new VehicleType(new Builder(this).start(start.id()), start, end, roads);
    }

    private Depot find(List<Depot> depots, @Nullable String depotId) {
      for (Depot depot : depots) {
        if (depot.id().equals(depotId) || (depotId == null && depots.size() == 1)) {
          return depot;
        }
      }
      throw new InputException(
          "depot",
          label + (depotId == null ? " names no depot" : " names the unknown depot " + depotId),
          "name one of " + String.join(", ", depots.stream().map(Depot::id).toList()));
    }
  }
}
