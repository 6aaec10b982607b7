package dev.colonnade.instances;

import dev.colonnade.instances.internal.Globe;
import dev.colonnade.instances.internal.RuleStops;
import dev.colonnade.instances.internal.formats.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable routing problem: serve each customer once, inside a window, with routes that keep
 * the limits of their {@link VehicleType}, of each {@link Request} and of every {@link Rule}, at
 * the least {@link Plan#cost}.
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

  private final Sites sites;
  private final List<VehicleType> vehicleTypes;
  private final Measure measure;
  private final List<Rule> rules;
  private final Objective objective;
  private final int dimensions;

  private Problem(
      Sites sites, List<VehicleType> fleet, Measure measure, List<Rule> rules, Objective goal) {
    this.sites = sites;
    this.vehicleTypes = List.copyOf(fleet);
    this.measure = measure;
    this.rules = List.copyOf(rules);
    this.objective = goal;
    dimensions = Consistency.dimensions(fleet, sites.customers, sites.requests);
    if (!rules.isEmpty()) {
      Consistency.requireKnownStops(rules, sites.customers);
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

  /** A builder that holds this problem. What it builds has places and types of its own. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** At least one, in the order given. */
  public List<Depot> depots() {
    return sites.depots;
  }

  /** At least one, in the order given. */
  public List<VehicleType> vehicleTypes() {
    return vehicleTypes;
  }

  /** In the order given; there may be none. Both ends of each request are among them. */
  public List<Customer> customers() {
    return sites.customers;
  }

  /** In the order given. */
  public List<Request> requests() {
    return sites.requests;
  }

  /** The request of which a customer is the pickup or the delivery. */
  public Optional<Request> requestOf(Customer customer) {
    return Optional.ofNullable(sites.requestOf(customer));
  }

  /** In how many ways, such as weight and volume, loads are measured; at least 1. */
  public int dimensions() {
    return dimensions;
  }

  public Objective objective() {
    return objective;
  }

  /** What every route must keep, in the order given. */
  public List<Rule> rules() {
    return rules;
  }

  public Rounding rounding() {
    return measure.rounding();
  }

  /** Whether each {@link Place#x} is a longitude and each {@link Place#y} a latitude. */
  public boolean isGeographic() {
    return measure.geographic();
  }

  /** See {@link Builder#speed}. */
  public double speed() {
    return measure.speed();
  }

  /** Whether times are minutes since midnight, to be shown as 8:30. */
  public boolean hasClockTimes() {
    return measure.clockTimes();
  }

  Sites sites() {
    return sites;
  }

  /**
   * The rounded length of the straight drive from one place to another, or {@link #NO_ROAD}, for
   * vehicles without matrices of their own. If all have some, it is that of the first type.
   */
  public double distance(Place from, Place to) {
    return sites.roads.distance(sites.own(from), sites.own(to), measure);
  }

  /** The length of that drive for a vehicle type, before its cost per distance. */
  public double distance(VehicleType type, Place from, Place to) {
    return type.roads().distance(sites.own(from), sites.own(to), measure);
  }

  /** The rounded time of that drive; {@link #NO_ROAD} exactly where the distance is. */
  public double travelTime(Place from, Place to) {
    return sites.roads.travelTime(sites.own(from), sites.own(to), measure);
  }

  /** The time of that drive for a vehicle type. */
  public double travelTime(VehicleType type, Place from, Place to) {
    return type.roads().travelTime(sites.own(from), sites.own(to), measure);
  }

  @Nullable Customer customer(String id) {
    return sites.customersById.get(id);
  }

  @Nullable VehicleType vehicleType(String id) {
    for (VehicleType type : vehicleTypes) {
      if (type.id().equals(id)) {
        return type;
      }
    }
    return null;
  }

  boolean onlyDelivers() {
    return sites.onlyDelivers;
  }

  /** Whether coordinates alone give the distances and travel times. */
  boolean isEuclidean() {
    return vehicleTypes.stream().allMatch(type -> type.roads().areEuclidean());
  }

  /**
   * A copy with only the first customers, or the first requests where every customer belongs to
   * one. The others leave the data rules that name them, and a rule that then has nothing to say is
   * dropped.
   *
   * @throws InputException if there are not that many, or a request would lose one end
   */
  public Problem withFirstCustomers(int count) {
    Sites kept = sites.first(count);
    return new Problem(
        kept, vehicleTypes, measure, keepOnly(rules, ids(kept.customers)), objective);
  }

  private static List<Rule> keepOnly(List<Rule> rules, Set<String> ids) {
    List<Rule> left = new ArrayList<>();
    for (Rule rule : rules) {
      RuleStops.keepOnly(rule, ids).ifPresent(left::add);
    }
    return left;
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
    return new Problem(sites, fleet, measure, rules, objective);
  }

  /** A copy that rounds the original distances and travel times in another way. */
  public Problem withRounding(Rounding other) {
    return new Problem(sites, vehicleTypes, measure.with(other), rules, objective);
  }

  /** A copy with another objective. */
  public Problem withObjective(Objective other) {
    return new Problem(sites, vehicleTypes, measure, rules, other);
  }

  /** A copy in which every request rides {@linkplain Request.Builder#alone alone}. */
  public Problem withRidesAlone() {
    return new Problem(sites.ridingAlone(), vehicleTypes, measure, rules, objective);
  }

  /**
   * A copy with these rules in place of its own.
   *
   * @throws InputException if a rule names a stop that is no customer
   */
  public Problem withRules(List<Rule> others) {
    return new Problem(sites, vehicleTypes, measure, others, objective);
  }

  /**
   * Collects a problem, in any order. Each method throws an {@link InputException} as soon as it
   * can tell that a value is wrong. Times and amounts are in any unit, from 0 to 1e13.
   */
  public static final class Builder {
    private final Drafts<Depot.Builder> depots = new Drafts<>("depot", Limits.MOST_OTHERS);
    private final Drafts<VehicleType.Builder> vehicleTypes =
        new Drafts<>("vehicle type", Limits.MOST_OTHERS);
    private final Drafts<Customer.Builder> customers =
        new Drafts<>("customer", Limits.MOST_CUSTOMERS);
    private final Drafts<Request.Builder> requests = new Drafts<>("pickup", Limits.MOST_CUSTOMERS);
    private List<Rule> rules = new ArrayList<>();
    private @Nullable Matrix distances;
    private @Nullable Matrix times;
    private Rounding rounding = Rounding.EXACT;
    private boolean geographic;
    private double speed = 1;
    private boolean clockTimes;
    private Objective objective = Objective.COST;

    private Builder() {}

    private Builder(Problem problem) {
      problem.depots().forEach(depot -> depots.add(depot.id(), new Depot.Builder(depot)));
      problem.vehicleTypes.forEach(type -> vehicleTypes.add(type.id(), type.toBuilder()));
      problem.customers().forEach(c -> customers.add(c.id(), new Customer.Builder(c)));
      problem.requests().forEach(r -> requests.add(r.pickup().id(), new Request.Builder(r)));
      rules.addAll(problem.rules);
      distances = problem.sites.distances;
      times = problem.sites.times;
      rounding = problem.rounding();
      geographic = problem.isGeographic();
      speed = problem.speed();
      clockTimes = problem.hasClockTimes();
      objective = problem.objective;
    }

    /** Adds a depot. */
    public Builder depot(String id, Consumer<Depot.Builder> details) {
      Depot.Builder depot = new Depot.Builder(id);
      details.accept(depot);
      customers.requireUnused(id);
      depots.add(id, depot);
      return this;
    }

    /** Adds a vehicle type. */
    public Builder vehicles(String id, Consumer<VehicleType.Builder> details) {
      VehicleType.Builder type = new VehicleType.Builder(id);
      details.accept(type);
      vehicleTypes.add(id, type);
      return this;
    }

    /** Adds a customer. */
    public Builder customer(String id, Consumer<Customer.Builder> details) {
      Customer.Builder customer = new Customer.Builder(id);
      details.accept(customer);
      depots.requireUnused(id);
      customers.add(id, customer);
      return this;
    }

    /** Adds a request between two customers, neither of which belongs to another. */
    public Builder request(String pickupId, String deliveryId, Consumer<Request.Builder> details) {
      Request.Builder request = new Request.Builder(pickupId, deliveryId);
      details.accept(request);
      requests.add(pickupId, request);
      return this;
    }

    /** Adds a rule that every route must keep. */
    public Builder rule(Rule rule) {
      rules.add(Objects.requireNonNull(rule, "rule"));
      return this;
    }

    /** Goes on describing a depot. */
    public Builder changeDepot(String id, Consumer<Depot.Builder> change) {
      change.accept(depots.get(id));
      return this;
    }

    /** Goes on describing a vehicle type. */
    public Builder changeVehicles(String id, Consumer<VehicleType.Builder> change) {
      change.accept(vehicleTypes.get(id));
      return this;
    }

    /** Goes on describing a customer; see also {@link Customer.Builder#clearWindows}. */
    public Builder changeCustomer(String id, Consumer<Customer.Builder> change) {
      change.accept(customers.get(id));
      return this;
    }

    /** Goes on describing the request with this pickup. */
    public Builder changeRequest(String pickupId, Consumer<Request.Builder> change) {
      change.accept(requests.get(pickupId));
      return this;
    }

    /** Removes a depot, which in the end no vehicle type may name. */
    public Builder removeDepot(String id) {
      depots.remove(id);
      return this;
    }

    /** Removes a vehicle type. */
    public Builder removeVehicles(String id) {
      vehicleTypes.remove(id);
      return this;
    }

    /**
     * Removes a customer, also from the data rules added so far, as {@link #withFirstCustomers}
     * does. A request of which it is an end has to be removed too.
     */
    public Builder removeCustomer(String id) {
      customers.remove(id);
      Set<String> named = new HashSet<>();
      rules.forEach(rule -> named.addAll(RuleStops.of(rule)));
      if (named.remove(id)) {
        rules = keepOnly(rules, named);
      }
      return this;
    }

    /** Removes the request with this pickup. Its ends stay as customers until they are removed. */
    public Builder removeRequest(String pickupId) {
      requests.remove(pickupId);
      return this;
    }

    /** {@link Objective#COST} if unset. */
    public Builder objective(Objective goal) {
      objective = goal;
      return this;
    }

    /**
     * Replaces Euclidean distances: {@code matrix[i][j]} leads from {@code ids.get(i)} to {@code
     * ids.get(j)}. It need not be symmetric or keep the triangle inequality, and may hold {@link
     * #NO_ROAD}. The diagonal, and ids that the problem does not have, are not used.
     */
    public Builder distances(List<String> ids, double[][] matrix) {
      distances = new Matrix("distance", "the matrix", ids, matrix);
      return this;
    }

    /**
     * Travel times, laid out as for {@link #distances}. They follow from the {@link #speed} if
     * unset.
     */
    public Builder travelTimes(List<String> ids, double[][] matrix) {
      times = new Matrix("travel time", "the matrix", ids, matrix);
      return this;
    }

    /** Applies to coordinates and matrices alike; {@link Rounding#EXACT} if unset. */
    public Builder rounding(Rounding rule) {
      rounding = rule;
      return this;
    }

    /**
     * Each place is {@code at(longitude, latitude)} in degrees, and without a matrix distances are
     * great circles in kilometres.
     */
    public Builder geographic() {
      geographic = true;
      return this;
    }

    /** The distance for each unit of time, where no matrix gives the travel times; 1 if unset. */
    public Builder speed(double distancePerTime) {
      speed = Fields.amount("the problem", "speed", distancePerTime);
      if (speed < 1 / Fields.LARGEST) {
        throw new InputException("speed", "the vehicles do not move", "give a speed above 0");
      }
      return this;
    }

    /** Times are minutes since midnight. This changes how they are shown, and nothing else. */
    public Builder clockTimes() {
      clockTimes = true;
      return this;
    }

    /** The problem as described so far. It may well have no feasible plan. */
    public Problem build() {
      if (depots.all().isEmpty()) {
        throw new InputException("depot", "the problem has no depot", "add one");
      }
      if (vehicleTypes.all().isEmpty()) {
        throw new InputException("vehicles", "the problem has no vehicle type", "add one");
      }
      List<Depot> builtDepots = new ArrayList<>();
      for (Depot.Builder depot : depots.all()) {
        builtDepots.add(depot.build(builtDepots.size()));
      }
      List<Place> places = new ArrayList<>(builtDepots);
      Map<String, Customer> byId = new LinkedHashMap<>();
      for (Customer.Builder draft : customers.all()) {
        Customer customer = draft.build(places.size());
        places.add(customer);
        byId.put(customer.id(), customer);
      }
      if (geographic) {
        places.forEach(place -> Globe.require(place.toString(), place.x(), place.y()));
      }
      List<Request> builtRequests = new ArrayList<>();
      for (Request.Builder request : requests.all()) {
        builtRequests.add(request.build(byId));
      }
      Roads shared = null;
      List<VehicleType> fleet = new ArrayList<>();
      for (VehicleType.Builder type : vehicleTypes.all()) {
        Roads roads = type.ownRoads(places, distances, times);
        if (roads == null) {
          shared = shared == null ? new Roads(places, distances, times) : shared;
          roads = shared;
        }
        fleet.add(type.build(builtDepots, roads));
      }
      List<Customer> builtCustomers = List.copyOf(byId.values());
      Consistency.requireKnownSkills(fleet, builtCustomers);
      Roads roads = shared == null ? fleet.get(0).roads() : shared;
      Sites sites = new Sites(builtDepots, builtCustomers, builtRequests, roads, distances, times);
      Measure measure = new Measure(rounding, geographic, speed, clockTimes);
      return new Problem(sites, fleet, measure, rules, objective);
    }
  }
}
