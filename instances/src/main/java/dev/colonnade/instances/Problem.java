package dev.colonnade.instances;

import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.RuleStops;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable routing problem: serve each customer once, inside its window, with routes that keep
 * their vehicle's capacity and their depot's window and every {@link Rule}, at the least total
 * distance.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *     .depot("hub", d -> d.at(35, 35).window(0, 230))
 *     .vehicles("van", v -> v.count(25).capacity(200).depot("hub"))
 *     .customer("bakery", c -> c.at(41, 49).demand(10).window(161, 171).service(10))
 *     .build();
 * }</pre>
 */
public final class Problem {
  /** In either matrix: no vehicle drives straight from the row's place to the column's. */
  public static final double NO_ROAD = Double.POSITIVE_INFINITY;

  private final List<Depot> depots;
  private final List<VehicleType> vehicleTypes;
  private final List<Customer> customers;
  private final Roads roads;
  private final Rounding rounding;
  private final List<Rule> rules;
  private final Place[] places;

  private Problem(
      List<Depot> depots,
      List<VehicleType> vehicleTypes,
      List<Customer> customers,
      Roads roads,
      Rounding rounding,
      List<Rule> rules) {
    this.rules = List.copyOf(rules);
    this.depots = List.copyOf(depots);
    this.vehicleTypes = List.copyOf(vehicleTypes);
    this.customers = List.copyOf(customers);
    this.roads = roads;
    this.rounding = rounding;
    List<Place> all = new ArrayList<>(depots);
    all.addAll(customers);
    places = all.toArray(new Place[0]);
    if (!rules.isEmpty()) {
      requireKnownStops();
    }
  }

  private void requireKnownStops() {
    Set<String> ids = ids(customers);
    for (Rule rule : rules) {
      for (String stop : RuleStops.of(rule)) {
        if (!ids.contains(stop)) {
          throw new InputException(
              "stops",
              "the rule " + rule.name() + " names " + Line.quote(stop) + ", which is no customer",
              Names.suggest("customer", stop, ids));
        }
      }
    }
  }

  static Set<String> ids(List<Customer> customers) {
    Set<String> ids = new LinkedHashSet<>();
    for (Customer customer : customers) {
      ids.add(customer.id());
    }
    return ids;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** At least one, in the order given. */
  public List<Depot> depots() {
    return depots;
  }

  /** At least one, in the order given. */
  public List<VehicleType> vehicleTypes() {
    return vehicleTypes;
  }

  /** In the order given; there may be none. */
  public List<Customer> customers() {
    return customers;
  }

  /** What every route must keep, in the order given. */
  public List<Rule> rules() {
    return rules;
  }

  public Rounding rounding() {
    return rounding;
  }

  /** The rounded cost of driving straight from one place to another, or {@link #NO_ROAD}. */
  public double distance(Place from, Place to) {
    return roads.distance(own(from), own(to), rounding);
  }

  /** The rounded time of that drive; {@link #NO_ROAD} exactly where the distance is. */
  public double travelTime(Place from, Place to) {
    return roads.travelTime(own(from), own(to), rounding);
  }

  /** Whether coordinates alone give the distances and travel times. */
  boolean isEuclidean() {
    return roads.areEuclidean();
  }

  @SuppressWarnings("ReferenceEquality")
  private Place own(Place place) {
    if (place.index() >= places.length || places[place.index()] != place) {
      throw new IllegalArgumentException(place + " belongs to another problem");
    }
    return place;
  }

  /**
   * A copy with only the first customers. The others leave the data rules that name them, and a
   * rule that then has nothing to say is dropped.
   *
   * @throws InputException if there are not that many
   */
  public Problem withFirstCustomers(int count) {
    if (count < 0 || count > customers.size()) {
      throw new InputException(
          "customers",
          "cannot keep the first " + count + " of " + customers.size() + " customers",
          "give a number from 0 to " + customers.size());
    }
    List<Customer> kept = customers.subList(0, count);
    Set<String> ids = ids(kept);
    List<Rule> left = new ArrayList<>();
    for (Rule rule : rules) {
      RuleStops.keepOnly(rule, ids).ifPresent(left::add);
    }
    return new Problem(depots, vehicleTypes, kept, roads, rounding, left);
  }

  /**
   * A copy with another fleet size.
   *
   * @throws InputException if the count is negative or there are several vehicle types
   */
  public Problem withVehicles(int count) {
    if (vehicleTypes.size() > 1) {
      throw new InputException(
          "vehicles",
          "one fleet size cannot stand for " + vehicleTypes.size() + " vehicle types",
          "set the count of each type in the problem");
    }
    List<VehicleType> fleet = List.of(vehicleTypes.get(0).withCount(count));
    return new Problem(depots, fleet, customers, roads, rounding, rules);
  }

  /** A copy that rounds the original distances and travel times in another way. */
  public Problem withRounding(Rounding other) {
    return new Problem(depots, vehicleTypes, customers, roads, other, rules);
  }

  /**
   * A copy with these rules in place of its own.
   *
   * @throws InputException if a rule names a stop that is no customer
   */
  public Problem withRules(List<Rule> others) {
    return new Problem(depots, vehicleTypes, customers, roads, rounding, others);
  }

  /**
   * Collects a problem, in any order. Each method throws an {@link InputException} as soon as it
   * can tell that a value is wrong. Times and amounts are in any unit, from 0 to 1e13.
   */
  public static final class Builder {
    private final List<Depot.Builder> depots = new ArrayList<>();
    private final List<VehicleType.Builder> vehicleTypes = new ArrayList<>();
    private final List<Customer.Builder> customers = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Set<String> placeIds = new HashSet<>();
    private final Set<String> vehicleIds = new HashSet<>();
    private @Nullable Matrix distances;
    private @Nullable Matrix times;
    private Rounding rounding = Rounding.EXACT;

    private Builder() {}

    /** Adds a depot. */
    public Builder depot(String id, Consumer<Depot.Builder> details) {
      Depot.Builder depot = new Depot.Builder(id);
      details.accept(depot);
      claim(placeIds, id, "depot and customer");
      depots.add(depot);
      return this;
    }

    /** Adds a vehicle type. */
    public Builder vehicles(String id, Consumer<VehicleType.Builder> details) {
      VehicleType.Builder type = new VehicleType.Builder(id);
      details.accept(type);
      claim(vehicleIds, id, "vehicle type");
      vehicleTypes.add(type);
      return this;
    }

    /** Adds a customer. */
    public Builder customer(String id, Consumer<Customer.Builder> details) {
      Customer.Builder customer = new Customer.Builder(id);
      details.accept(customer);
      claim(placeIds, id, "depot and customer");
      customers.add(customer);
      return this;
    }

    /** Adds a rule that every route must keep. */
    public Builder rule(Rule rule) {
      rules.add(Objects.requireNonNull(rule, "rule"));
      return this;
    }

    private static void claim(Set<String> taken, String id, String kind) {
      if (!taken.add(id)) {
        throw new InputException(
            "id", "the id " + id + " is used twice", "give each " + kind + " an id of its own");
      }
    }

    /**
     * Replaces Euclidean distances: {@code matrix[i][j]} leads from {@code ids.get(i)} to {@code
     * ids.get(j)}. It need not be symmetric or keep the triangle inequality, and may hold {@link
     * #NO_ROAD}. The diagonal, and ids that the problem does not have, are not used.
     */
    public Builder distances(List<String> ids, double[][] matrix) {
      distances = new Matrix("distance", ids, matrix);
      return this;
    }

    /** Travel times, laid out as for {@link #distances}. They equal the distances if unset. */
    public Builder travelTimes(List<String> ids, double[][] matrix) {
      times = new Matrix("travel time", ids, matrix);
      return this;
    }

    /** Applies to coordinates and matrices alike; {@link Rounding#EXACT} if unset. */
    public Builder rounding(Rounding rule) {
      rounding = rule;
      return this;
    }

    /** The problem as described so far. It may well have no feasible plan. */
    public Problem build() {
      if (depots.isEmpty()) {
        throw new InputException("depot", "the problem has no depot", "add one");
      }
      if (vehicleTypes.isEmpty()) {
        throw new InputException("vehicles", "the problem has no vehicle type", "add one");
      }
      List<Depot> builtDepots = new ArrayList<>();
      for (Depot.Builder depot : depots) {
        builtDepots.add(depot.build(builtDepots.size()));
      }
      List<Customer> builtCustomers = new ArrayList<>();
      for (Customer.Builder customer : customers) {
        builtCustomers.add(customer.build(depots.size() + builtCustomers.size()));
      }
      List<VehicleType> fleet = new ArrayList<>();
      for (VehicleType.Builder type : vehicleTypes) {
        fleet.add(type.build(builtDepots));
      }
      List<Place> places = new ArrayList<>(builtDepots);
      places.addAll(builtCustomers);
      Roads roads = new Roads(places, distances, times);
      return new Problem(builtDepots, fleet, builtCustomers, roads, rounding, rules);
    }
  }
}
