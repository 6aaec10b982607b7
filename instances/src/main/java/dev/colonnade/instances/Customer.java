package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place that one vehicle visits once; also each end of a {@link Request}. */
public final class Customer extends Place {
  private final double[] demand;
  private final double[] collect;
  private final double service;
  private final boolean backhaul;
  private final List<Window> windows;
  private final @Nullable SoftWindow softWindow;
  private final OptionalDouble penalty;
  private final Set<String> skills;

  private Customer(Builder builder, List<Window> windows, int index) {
    super(builder.place, index);
    this.windows = windows;
    demand = builder.demand;
    collect = builder.collect;
    service = builder.service;
    backhaul = builder.backhaul;
    softWindow = builder.softWindow;
    penalty = builder.penalty;
    skills = builder.skills;
  }

  /** The demand in dimension 0. */
  public double demand() {
    return demand(0);
  }

  /** What the vehicle carries from the start of its route to this customer. */
  public double demand(int dimension) {
    return dimension < demand.length ? demand[dimension] : 0;
  }

  /** What the vehicle carries from this customer to the end of its route. */
  public double collect(int dimension) {
    return dimension < collect.length ? collect[dimension] : 0;
  }

  /** Whether the demand is positive in some dimension. */
  public boolean hasDemand() {
    return Fields.anyPositive(demand);
  }

  /** Whether something is collected in some dimension. */
  public boolean collects() {
    return Fields.anyPositive(collect);
  }

  /** How long the vehicle stays once service has started. */
  public double service() {
    return service;
  }

  /** See {@link Builder#backhaul}. */
  public boolean isBackhaul() {
    return backhaul;
  }

  /**
   * When service may start: at least one window, in the order of time, with a gap between any two.
   * {@link #ready} is the opening of the first and {@link #due} the end of the last.
   */
  public List<Window> windows() {
    return windows;
  }

  public Optional<SoftWindow> softWindow() {
    return Optional.ofNullable(softWindow);
  }

  /**
   * The cost of leaving the customer unserved; empty if it must be served. Always empty for an end
   * of a request, which has {@link Request#penalty}.
   */
  public OptionalDouble penalty() {
    return penalty;
  }

  /** What the vehicle must have, in the order given. */
  public Set<String> skills() {
    return skills;
  }

  int dimensions() {
    return Math.max(demand.length, collect.length);
  }

  /** Describes a customer; see {@link Problem.Builder#customer}. */
  public static final class Builder {
    private final Draft place;
    private final List<Window> windows = new ArrayList<>();
    private double[] demand = {};
    private double[] collect = {};
    private double service;
    private boolean backhaul;
    private @Nullable SoftWindow softWindow;
    private OptionalDouble penalty = OptionalDouble.empty();
    private Set<String> skills = Set.of();

    Builder(String id) {
      place = new Draft("customer", id);
    }

    Builder(Customer customer) {
      place = new Draft(customer);
      if (customer.ready() > 0
          || customer.due() < Double.POSITIVE_INFINITY
          || customer.windows.size() > 1) {
        windows.addAll(customer.windows);
      }
      demand = customer.demand;
      collect = customer.collect;
      service = customer.service;
      backhaul = customer.backhaul;
      softWindow = customer.softWindow;
      penalty = customer.penalty;
      skills = customer.skills;
    }

    /** Coordinates in the plane; not needed with a distance matrix. */
    public Builder at(double x, double y) {
      place.at(x, y);
      return this;
    }

    /**
     * Adds a window: the earliest and the latest start of service, both included; the latest may be
     * infinite. Service starts in any one window, and a vehicle that comes early waits. Any time if
     * there is none.
     */
    public Builder window(double ready, double due) {
      windows.add(Fields.window(place.label, "window", ready, due));
      return this;
    }

    /** Drops the windows added so far, though not the soft one. */
    public Builder clearWindows() {
      windows.clear();
      return this;
    }

    /**
     * A cost for each unit of time by which service starts before {@code from} or after {@code to}.
     * The hard windows still hold.
     */
    public Builder softWindow(double from, double to, double earlinessCost, double latenessCost) {
      Window wish = Fields.window(place.label, "soft window", from, to);
      double early = Fields.amount(place.label, "earliness cost", earlinessCost);
      double late = Fields.amount(place.label, "lateness cost", latenessCost);
      softWindow =
          early == 0 && late == 0 ? null : new SoftWindow(wish.ready(), wish.due(), early, late);
      return this;
    }

    /** What is brought from the depot, in each dimension; 0 where unset. */
    public Builder demand(double... perDimension) {
      demand = Fields.amounts(place.label, "demand", perDimension);
      return this;
    }

    /**
     * What is taken on board, after the demand is unloaded, until the route ends; 0 where unset.
     */
    public Builder collect(double... perDimension) {
      collect = Fields.amounts(place.label, "collection", perDimension);
      return this;
    }

    /**
     * The customer comes after each one on its route that has a demand and is no backhaul. A route
     * may consist of backhauls alone.
     */
    public Builder backhaul() {
      backhaul = true;
      return this;
    }

    /** The duration of service; 0 if unset. */
    public Builder service(double duration) {
      service = Fields.amount(place.label, "service time", duration);
      return this;
    }

    /** The customer may be left unserved, at this cost. */
    public Builder optional(double cost) {
      penalty = OptionalDouble.of(Fields.amount(place.label, "penalty", cost));
      return this;
    }

    /** The customer must be served, as it must unless {@link #optional} was called. */
    public Builder required() {
      penalty = OptionalDouble.empty();
      return this;
    }

    /** Only a vehicle with all of these may serve the customer. */
    public Builder skills(String... required) {
      skills = Fields.skills(required);
      return this;
    }

    Customer build(int index) {
      List<Window> merged = merged();
      place.window(merged.get(0).ready(), merged.get(merged.size() - 1).due());
      return new Customer(this, merged, index);
    }

    private List<Window> merged() {
      if (windows.size() <= 1) {
        return List.of(
            windows.isEmpty() ? new Window(0, Double.POSITIVE_INFINITY) : windows.get(0));
      }
      windows.sort(Comparator.comparingDouble(Window::ready));
      List<Window> merged = new ArrayList<>();
      Window open = windows.get(0);
      for (Window next : windows) {
        if (next.ready() > open.due()) {
          merged.add(open);
          open = next;
        } else if (next.due() > open.due()) {
          open = new Window(open.ready(), next.due());
        }
      }
      merged.add(open);
      return List.copyOf(merged);
    }
  }
}
