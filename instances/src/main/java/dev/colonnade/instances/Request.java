package dev.colonnade.instances;

import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Goods or passengers that one vehicle takes from a pickup to a delivery. The ride lasts from the
 * end of service at the pickup to the start of service at the delivery.
 */
public final class Request {
  private final Customer pickup;
  private final Customer delivery;
  private final double[] load;
  private final double maxRide;
  private final double rideCost;
  private final boolean alone;
  private final OptionalDouble penalty;

  private Request(Builder builder, Customer pickup, Customer delivery) {
    this.pickup = pickup;
    this.delivery = delivery;
    load = builder.load;
    maxRide = builder.maxRide;
    rideCost = builder.rideCost;
    alone = builder.alone;
    penalty = builder.penalty;
  }

  public Customer pickup() {
    return pickup;
  }

  public Customer delivery() {
    return delivery;
  }

  /** What is on board during the ride. */
  public double load(int dimension) {
    return dimension < load.length ? load[dimension] : 0;
  }

  /** The longest ride; infinite for no limit. */
  public double maxRide() {
    return maxRide;
  }

  /** The cost of each unit of ride time. */
  public double rideCost() {
    return rideCost;
  }

  /** Whether the delivery must directly follow the pickup. */
  public boolean ridesAlone() {
    return alone;
  }

  /** The cost of leaving both ends unserved; empty if the request must be served. */
  public OptionalDouble penalty() {
    return penalty;
  }

  int dimensions() {
    return load.length;
  }

  Request alone() {
    return new Request(new Builder(this).alone(), pickup, delivery);
  }

  /** As in "the request from 3 to 19". */
  @Override
  public String toString() {
    return label(pickup.id(), delivery.id());
  }

  private static String label(String pickupId, String deliveryId) {
    return "the request from " + pickupId + " to " + deliveryId;
  }

  /** Describes a request; see {@link Problem.Builder#request}. */
  public static final class Builder {
    final String pickupId;
    final String deliveryId;
    private final String label;
    private double[] load = {};
    private double maxRide = Double.POSITIVE_INFINITY;
    private double rideCost;
    private boolean alone;
    private OptionalDouble penalty = OptionalDouble.empty();

    Builder(String pickupId, String deliveryId) {
      this.pickupId = Fields.id("pickup", pickupId);
      this.deliveryId = Fields.id("delivery", deliveryId);
      label = label(pickupId, deliveryId);
    }

    Builder(Request request) {
      this(request.pickup.id(), request.delivery.id());
      load = request.load;
      maxRide = request.maxRide;
      rideCost = request.rideCost;
      alone = request.alone;
      penalty = request.penalty;
    }

    /** In each dimension; 0 where unset. */
    public Builder load(double... perDimension) {
      load = Fields.amounts(label, "load", perDimension);
      return this;
    }

    /** No limit if unset. */
    public Builder maxRide(double duration) {
      maxRide = Fields.limit(label, "ride limit", duration);
      return this;
    }

    /** Per unit of ride time; 0 if unset. */
    public Builder rideCost(double perTime) {
      rideCost = Fields.amount(label, "ride cost", perTime);
      return this;
    }

    /** The delivery directly follows the pickup. */
    public Builder alone() {
      alone = true;
      return this;
    }

    /** Both ends may be left unserved, at this cost for the two. */
    public Builder optional(double cost) {
      penalty = OptionalDouble.of(Fields.amount(label, "penalty", cost));
      return this;
    }

    /** The request must be served, as it must unless {@link #optional} was called. */
    public Builder required() {
      penalty = OptionalDouble.empty();
      return this;
    }

    Request build(Map<String, Customer> customers) {
      return new Request(
          this, end("pickup", pickupId, customers), end("delivery", deliveryId, customers));
    }

    private Customer end(String role, String id, Map<String, Customer> customers) {
      Customer customer = customers.get(id);
      if (customer == null) {
        throw new InputException(
            role,
            label + " lacks its " + role + ", since " + Line.quote(id) + " is no customer",
            Names.suggest("customer", id, customers.keySet()));
      }
      if (customer.penalty().isPresent()) {
        throw new InputException(
            "penalty",
            customer + " is optional by itself, but is the " + role + " of " + label,
            "make the request optional instead");
      }
      return customer;
    }
  }
}
