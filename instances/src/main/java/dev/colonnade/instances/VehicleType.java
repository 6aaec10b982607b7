package dev.colonnade.instances;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Equal vehicles. Each drives at most one route, from its depot and back. */
public final class VehicleType {
  private final String id;
  private final OptionalInt count;
  private final double capacity;
  private final Depot depot;

  private VehicleType(String id, OptionalInt count, double capacity, Depot depot) {
    this.id = id;
    this.count = count;
    this.capacity = capacity;
    this.depot = depot;
  }

  public String id() {
    return id;
  }

  /** The most routes that this type may drive; empty for no limit. */
  public OptionalInt count() {
    return count;
  }

  /** The most demand on one route; infinite for no limit. */
  public double capacity() {
    return capacity;
  }

  public Depot depot() {
    return depot;
  }

  VehicleType withCount(int vehicles) {
    return new VehicleType(id, checked(id, vehicles), capacity, depot);
  }

  private static OptionalInt checked(String id, int vehicles) {
    Fields.amount("vehicle type " + id, "count", vehicles);
    return OptionalInt.of(vehicles);
  }

  @Override
  public String toString() {
    return "vehicle type " + id;
  }

  /** Describes a vehicle type; see {@link Problem.Builder#vehicles}. */
  public static final class Builder {
    private final String id;
    private OptionalInt count = OptionalInt.empty();
    private double capacity = Double.POSITIVE_INFINITY;
    private @Nullable String depotId;

    Builder(String id) {
      this.id = Fields.id("vehicle type", id);
    }

    /** How many there are, of which some may stay unused. As many as needed if unset. */
    public Builder count(int vehicles) {
      count = checked(id, vehicles);
      return this;
    }

    /** No limit if unset. */
    public Builder capacity(double amount) {
      capacity = Fields.limit("vehicle type " + id, "capacity", amount);
      return this;
    }

    /** The id of the depot; may be left out where the problem has only one. */
    public Builder depot(String depot) {
      depotId = depot;
      return this;
    }

    VehicleType build(List<Depot> depots) {
      for (Depot depot : depots) {
        if (depot.id().equals(depotId) || (depotId == null && depots.size() == 1)) {
          return new VehicleType(id, count, capacity, depot);
        }
      }
      throw new InputException(
          "depot",
          "vehicle type "
              + id
              + (depotId == null ? " names no depot" : " names the unknown depot " + depotId),
          "name one of " + String.join(", ", depots.stream().map(Depot::id).toList()));
    }
  }
}
