package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stops with which every route of a vehicle under way begins in a step: its anchor, and before
 * that as much of its past as still matters. They are free of cost and no other road leads to them,
 * so the vehicle is bound to drive them and then to get home, and the loads, ride limits and rules
 * that span both parts of its route hold as they stand.
 *
 * @param stops in order, the anchor last
 * @param earliest the earliest start at the anchor
 * @param standstill how long the vehicle stands at the anchor after its service
 * @param marker a stop before all others that pins the departure, where nothing else does
 */
record Lead(
    Vehicle vehicle,
    List<Vehicle.Visit> stops,
    double earliest,
    double standstill,
    @Nullable String marker) {

  /**
   * Without {@code whole}, only the pickups of those on board come before the anchor, and what the
   * other stops have loaded or unloaded is taken off the capacity.
   */
  static Lead of(Vehicle vehicle, Day day, Index index, boolean whole) {
    List<Vehicle.Visit> frozen = vehicle.visits().subList(0, vehicle.frozen().legs());
    Set<String> served = new HashSet<>(vehicle.stops().subList(0, vehicle.frozen().services()));
    Vehicle.Visit anchor = vehicle.anchor();
    List<Vehicle.Visit> stops = new ArrayList<>();
    for (Vehicle.Visit visit : frozen) {
      Request request = index.request(visit.id());
      boolean aboard = request != null && !served.contains(request.delivery().id());
      if (whole || aboard || visit.equals(anchor)) {
        stops.add(visit);
      }
    }
    double free = Math.max(day.clock(), vehicle.hold());
    if (!vehicle.isHeading()) {
      double end = anchor.start() + index.customer(anchor.id()).service();
      return new Lead(vehicle, stops, anchor.start(), Math.max(0, free - end), null);
    }
    boolean unpinned = stops.size() == 1 && index.type(vehicle.type()).costPerTime() > 0;
    String marker = unpinned ? "the departure of " + vehicle.name() : null;
    return new Lead(vehicle, stops, Math.max(free, anchor.arrival()), 0, marker);
  }

  /** Whether the past can matter in more ways than by who is on board and by one sum of loads. */
  static boolean needsWholePast(Problem problem) {
    List<Customer> customers = problem.customers();
    return !problem.rules().isEmpty()
        || customers.stream().anyMatch(Customer::isBackhaul)
        || (customers.stream().anyMatch(Customer::hasDemand)
            && (!problem.requests().isEmpty() || customers.stream().anyMatch(Customer::collects)));
  }

  /** With the marker. */
  List<String> ids() {
    return Stream.concat(Stream.ofNullable(marker), stops.stream().map(Vehicle.Visit::id)).toList();
  }

  /** The time of the road into one of the {@link #ids}. Waiting for a window does the rest. */
  double timeInto(int position, Index index) {
    if (position < ids().size() - 1 || !vehicle.isHeading()) {
      return 0;
    }
    if (stops.size() == 1) {
      return earliest - vehicle.route().departure();
    }
    Vehicle.Visit before = stops.get(stops.size() - 2);
    return Math.max(0, earliest - before.start() - index.customer(before.id()).service());
  }

  /** The capacity that the stops which are left out leave. */
  double[] capacity(Index index) {
    double[] room = new double[index.problem.dimensions()];
    Arrays.setAll(room, index.type(vehicle.type())::capacity);
    for (Vehicle.Visit visit : vehicle.visits().subList(0, vehicle.frozen().legs())) {
      Customer past = index.customer(visit.id());
      for (int d = 0; d < room.length && !stops.contains(visit); d++) {
        if (Double.isFinite(room[d])) {
          BigDecimal used = BigDecimal.valueOf(past.demand(d) + past.collect(d));
          room[d] = Math.max(0, BigDecimal.valueOf(room[d]).subtract(used).doubleValue());
        }
      }
    }
    return room;
  }
}
