package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a problem has no plan, in the user's words. Every test is made in the network's own levels,
 * so a reason never contradicts the search.
 */
final class Reasons {
  /** Beyond this many, further customers are only counted. */
  private static final int MOST_NAMED = 10;

  private final List<Customer> customers;
  private final Load load;
  private final Time time;

  /** The vehicle types that have vehicles. */
  private final List<Legs> fleet = new ArrayList<>();

  private Reasons(List<Customer> customers, List<Legs> types, Load load, Time time) {
    this.customers = customers;
    this.load = load;
    this.time = time;
    for (Legs legs : types) {
      if (legs.vehicles() > 0) {
        fleet.add(legs);
      }
    }
  }

  /** Proofs of infeasibility that need no search. */
  static List<String> obstacles(List<Customer> customers, List<Legs> types, Load load, Time time) {
    return customers.isEmpty() ? List.of() : new Reasons(customers, types, load, time).obstacles();
  }

  private List<String> obstacles() {
    if (fleet.isEmpty()) {
      return List.of("there is no vehicle to serve " + counted(customers.size(), "customer"));
    }
    List<Reach> reaches = new ArrayList<>();
    for (Legs legs : fleet) {
      reaches.add(new Reach(legs, time));
    }
    List<String> reasons = new ArrayList<>();
    int blocked = 0;
    for (int vertex = 1; vertex <= customers.size(); vertex++) {
      String reason = againstAllTypes(vertex, reaches);
      if (reason != null && ++blocked <= MOST_NAMED) {
        reasons.add(reason);
      }
    }
    if (blocked > MOST_NAMED) {
      reasons.add(counted(blocked - MOST_NAMED, "more customer") + " cannot be served either");
    }
    if (load.exceeds(fleet)) {
      reasons.add(shortageOfCapacity());
    }
    return List.copyOf(reasons);
  }

  private String shortageOfCapacity() {
    int vehicles = 0;
    double capacity = 0;
    for (Legs legs : fleet) {
      vehicles += legs.vehicles();
      capacity += legs.vehicles() * legs.type().capacity();
    }
    return "the customers need "
        + brief(load.total())
        + " in all, and "
        + counted(vehicles, "vehicle")
        + (vehicles == 1 ? " holds " : " hold ")
        + brief(capacity);
  }

  private @Nullable String againstAllTypes(int vertex, List<Reach> reaches) {
    Customer customer = customers.get(vertex - 1);
    List<String> each = new ArrayList<>();
    boolean fitsAny = false;
    double largest = 0;
    for (int k = 0; k < fleet.size(); k++) {
      Legs legs = fleet.get(k);
      boolean fits = load.fits(legs, vertex);
      String reason =
          fits
              ? againstTimes(legs, reaches.get(k), vertex)
              : "its demand is over the capacity of " + brief(legs.type().capacity());
      if (reason == null) {
        return null;
      }
      each.add(fleet.size() == 1 ? reason : "with " + legs.type().id() + ", " + reason);
      fitsAny |= fits;
      largest = Math.max(largest, legs.type().capacity());
    }
    if (!fitsAny) {
      return customer
          + " needs "
          + brief(customer.demand())
          + ", and the largest vehicle holds "
          + brief(largest);
    }
    return customer + " cannot be served: " + String.join("; ", each);
  }

  private @Nullable String againstTimes(Legs legs, Reach reach, int vertex) {
    Depot depot = legs.depot();
    String noWay = time.binds() ? "no way that keeps the windows leads" : "no road leads";
    if (reach.arrival(vertex) == Reach.NEVER) {
      return noWay + " there from " + depot;
    }
    if (reach.isLate(vertex)) {
      return "its window closes at "
          + brief(legs.place(vertex).due())
          + ", and the earliest arrival is at "
          + brief(time.value(reach.start(vertex)));
    }
    if (!reach.hasWayHome(vertex)) {
      return noWay + " back to " + depot;
    }
    if (!reach.getsHomeInTime(vertex)) {
      return "service starts at "
          + brief(Math.max(legs.place(vertex).ready(), time.value(reach.start(vertex))))
          + " at the earliest, too late to get back to "
          + depot
          + (Double.isFinite(depot.due()) ? ", which closes at " + brief(depot.due()) : "");
    }
    return null;
  }

  /** What can be said once a search has proven that the network has no solution. */
  static List<String> afterSearch(List<Customer> customers, Network network) {
    int vehicles = 0;
    boolean limited = false;
    for (int k = 0; k < network.commodities().size(); k++) {
      int count = network.commodities().get(k).maxVehicles();
      vehicles += count;
      limited |= count > 0 && count < customers.size();
    }
    List<String> dependent = new ArrayList<>();
    for (int vertex = 1; vertex <= customers.size(); vertex++) {
      if (!hasOwnRoute(network, vertex)) {
        dependent.add(customers.get(vertex - 1).id());
      }
    }
    String fleet = network.commodities().size() == 1 ? counted(vehicles, "vehicle") : "this fleet";
    if (dependent.isEmpty()) {
      // One route for each customer would be a plan, so only the fleet can be at fault.
      return List.of(
          "the fleet is too small: each customer can be served alone, but no plan serves all "
              + customers.size()
              + " with "
              + fleet);
    }
    List<String> named = dependent.subList(0, Math.min(MOST_NAMED, dependent.size()));
    return List.of(
        "no combination of routes serves every customer exactly once"
            + (limited ? " with " + fleet : ""),
        (dependent.size() == 1 ? "customer " : "customers ")
            + String.join(", ", named)
            + (named.size() < dependent.size() ? " and others" : "")
            + " cannot be served by a trip straight from the depot and back");
  }

  private static boolean hasOwnRoute(Network network, int vertex) {
    for (int k = 0; k < network.commodities().size(); k++) {
      Graph graph = network.graph(k);
      if (network.commodities().get(k).maxVehicles() > 0
          && graph.arc(Graph.SOURCE, vertex) != Graph.NO_ARC
          && graph.arc(vertex, graph.sink()) != Graph.NO_ARC
          && graph.admits(network.path(k, Graph.SOURCE, vertex, graph.sink()))) {
        return true;
      }
    }
    return false;
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
