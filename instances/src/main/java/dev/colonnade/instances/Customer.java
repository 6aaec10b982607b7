package dev.colonnade.instances;

/** A place that one vehicle must visit once. */
public final class Customer extends Place {
  private final double demand;
  private final double service;

  private Customer(Builder builder, int index) {
    super(builder.place, index);
    demand = builder.demand;
    service = builder.service;
  }

  /** The share of a vehicle's capacity that the customer takes. */
  public double demand() {
    return demand;
  }

  /** How long the vehicle stays once service has started. */
  public double service() {
    return service;
  }

  /** Describes a customer; see {@link Problem.Builder#customer}. */
  public static final class Builder {
    private final Draft place;
    private double demand;
    private double service;

    Builder(String id) {
      place = new Draft("customer", id);
    }

    /** Coordinates in the plane; not needed with a distance matrix. */
    public Builder at(double x, double y) {
      place.at(x, y);
      return this;
    }

    /**
     * The earliest and the latest start of service, both included; the latest may be infinite. A
     * vehicle that comes early waits. Any time if unset.
     */
    public Builder window(double ready, double due) {
      place.window(ready, due);
      return this;
    }

    /** 0 if unset. */
    public Builder demand(double amount) {
      demand = Fields.amount(place.label, "demand", amount);
      return this;
    }

    /** The duration of service; 0 if unset. */
    public Builder service(double duration) {
      service = Fields.amount(place.label, "service time", duration);
      return this;
    }

    Customer build(int index) {
      return new Customer(this, index);
    }
  }
}
