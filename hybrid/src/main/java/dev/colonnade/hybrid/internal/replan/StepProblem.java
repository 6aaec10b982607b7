package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rest of a day as an ordinary problem, whose plans are exactly the ways to go on. Its costs
 * differ from the day's by a constant, and by the penalties for moved jobs.
 */
final class StepProblem {
  /** The depot from which the leads begin. */
  static final String UNDER_WAY = "the road so far";

  /** Skills: that of vehicles that are not withdrawn, and that of those that can still load. */
  private static final String IN_SERVICE = "a vehicle in service";

  private static final String AT_DEPOT = "a vehicle at the depot";

  final Day day;
  final Index known;
  final List<Slot> slots;

  /** The jobs for which no vehicle has set out. */
  final Set<String> open = new LinkedHashSet<>();

  final Problem problem;

  private final Problem.Builder builder;
  private final Set<String> stops = new LinkedHashSet<>();
  private final Set<String> skills = new LinkedHashSet<>();

  /** With all jobs that are to be routed; those in the map are optional, at its penalties. */
  static StepProblem of(Day day, Map<String, Double> penalties) {
    Index known = new Index(day.known());
    return new StepProblem(day, known, Slot.of(day, known), openJobs(day, known), penalties);
  }

  /** Only what one vehicle under way is bound to do. */
  static StepProblem duties(Day day, Slot slot) {
    return new StepProblem(day, new Index(day.known()), List.of(slot), List.of(), Map.of());
  }

  static List<String> openJobs(Day day, Index known) {
    Set<String> closed = new HashSet<>(day.standings().keySet());
    day.vehicles().forEach(v -> closed.addAll(v.stops().subList(0, v.frozen().legs())));
    return known.jobs().stream().filter(job -> !closed.contains(job)).toList();
  }

  private StepProblem(
      Day day, Index known, List<Slot> slots, List<String> jobs, Map<String, Double> penalties) {
    this.day = day;
    this.known = known;
    this.slots = slots;
    open.addAll(jobs);
    builder = day.known().toBuilder();
    for (Slot slot : slots) {
      if (slot.lead() != null) {
        addLead(slot.lead());
      }
    }
    addOpenJobs();
    penalties.forEach((job, penalty) -> known.makeOptional(job, penalty, builder));
    for (Request request : day.known().requests()) {
      if (!stops.contains(request.pickup().id())) {
        builder.removeRequest(request.pickup().id());
      }
    }
    known.ids().stream().filter(id -> !stops.contains(id)).forEach(builder::removeCustomer);
    addFleet();
    problem = builder.rounding(Rounding.EXACT).build();
  }

  private static String aboard(String vehicle) {
    return "the vehicle " + vehicle;
  }

  private void require(String stop, Collection<String> needed) {
    stops.add(stop);
    skills.addAll(needed);
    builder.changeCustomer(stop, c -> c.skills(needed.toArray(String[]::new)));
  }

  private void addLead(Lead lead) {
    Vehicle vehicle = lead.vehicle();
    List<String> own = List.of(aboard(vehicle.name()));
    if (lead.marker() != null) {
      double departure = vehicle.route().departure();
      builder.customer(lead.marker(), c -> c.at(0, 0).skills(own.get(0)));
      builder.changeCustomer(lead.marker(), c -> c.window(departure, departure));
    }
    for (Vehicle.Visit visit : lead.stops()) {
      require(visit.id(), own);
      builder.changeCustomer(visit.id(), Customer.Builder::required);
      if (!vehicle.isHeading() || !visit.equals(vehicle.anchor())) {
        double start = visit.start();
        builder.changeCustomer(visit.id(), c -> c.clearWindows().window(start, start));
      }
      Request request = known.request(visit.id());
      if (request != null && request.pickup().id().equals(visit.id())) {
        require(request.delivery().id(), own);
        builder.changeRequest(visit.id(), Request.Builder::required);
      }
    }
  }

  private void addOpenJobs() {
    Map<String, Vehicle> loadedOn = new HashMap<>();
    boolean anyWithdrawn = false;
    for (Vehicle vehicle : day.vehicles()) {
      if (vehicle.hasLeft()) {
        vehicle.stops().forEach(stop -> loadedOn.put(stop, vehicle));
        anyWithdrawn |= vehicle.withdrawn();
      }
    }
    for (String job : open) {
      List<String> ends = known.stops(job);
      boolean bound =
          day.policy().boundGoods() && ends.stream().anyMatch(id -> known.customer(id).hasDemand());
      Vehicle carrier = loadedOn.get(job);
      for (String stop : ends) {
        Set<String> needed = new LinkedHashSet<>(known.customer(stop).skills());
        if (bound) {
          needed.add(carrier == null ? AT_DEPOT : aboard(carrier.name()));
        } else if (anyWithdrawn) {
          needed.add(IN_SERVICE);
        }
        require(stop, needed);
      }
    }
  }

  private void addFleet() {
    // The hours are each vehicle's own, since one may have been granted overtime.
    for (Depot depot : day.known().depots()) {
      builder.changeDepot(depot.id(), d -> d.window(0, Double.POSITIVE_INFINITY));
    }
    builder.depot(UNDER_WAY, d -> d.at(0, 0));
    day.known().vehicleTypes().forEach(type -> builder.removeVehicles(type.id()));
    List<String> inOrder = known.ids().stream().filter(stops::contains).toList();
    StepRoads roads = new StepRoads(known, slots, inOrder);
    List<VehicleType> types = day.known().vehicleTypes();
    StepRoads.Tables shared =
        roads.of(types.stream().filter(t -> !t.hasOwnRoads()).findFirst().orElse(types.get(0)));
    builder.distances(roads.ids, shared.distances()).travelTimes(roads.ids, shared.times());
    Set<String> missing = new LinkedHashSet<>(skills);
    for (Slot slot : slots) {
      missing.removeAll(skillsOf(slot));
      builder.vehicles(slot.id(), type -> describe(slot, type));
      builder.changeVehicles(slot.id(), type -> price(slot, roads, shared, type));
    }
    if (slots.isEmpty() || !missing.isEmpty()) {
      String[] unmet = missing.toArray(String[]::new);
      builder.vehicles("no vehicle", type -> type.count(0).depot(UNDER_WAY).skills(unmet));
    }
  }

  private static List<String> skillsOf(Slot slot) {
    List<String> offered = new ArrayList<>(slot.type().skills());
    offered.add(slot.lead() == null ? AT_DEPOT : aboard(slot.id()));
    if (slot.lead() == null || !slot.lead().vehicle().withdrawn()) {
      offered.add(IN_SERVICE);
    }
    return offered;
  }

  private void describe(Slot slot, VehicleType.Builder built) {
    VehicleType type = slot.type();
    slot.count().ifPresent(built::count);
    built.costPerDistance(type.costPerDistance()).costPerTime(type.costPerTime());
    built.shift(slot.from(), slot.until()).skills(skillsOf(slot).toArray(String[]::new));
    Lead lead = slot.lead();
    if (lead == null) {
      double[] capacity = new double[day.known().dimensions()];
      Arrays.setAll(capacity, type::capacity);
      built.start(type.start().id()).capacity(capacity);
      built.fixedCost(type.fixedCost()).maxDuration(type.maxDuration());
    } else {
      built.start(UNDER_WAY).capacity(lead.capacity(known));
    }
    type.end().ifPresentOrElse(end -> built.end(end.id()), built::open);
  }

  private void price(
      Slot slot, StepRoads roads, StepRoads.Tables shared, VehicleType.Builder built) {
    StepRoads.Tables tables = shared;
    if (slot.type().hasOwnRoads()) {
      tables = roads.of(slot.type());
      built.distances(roads.ids, tables.distances()).travelTimes(roads.ids, tables.times());
    }
    double penalty = day.policy().stability();
    if (penalty > 0) {
      Map<String, String> assignment = day.assignment();
      List<String> moved =
          open.stream()
              .filter(job -> !assignment.getOrDefault(job, slot.id()).equals(slot.id()))
              .toList();
      double[][] costs = roads.costs(tables, slot.type().costPerDistance(), moved, penalty);
      built.distances(roads.ids, costs).costPerDistance(1);
    }
  }
}
