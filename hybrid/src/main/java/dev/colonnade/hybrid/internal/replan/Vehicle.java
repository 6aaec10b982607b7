package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.VehicleType;
import java.util.List;

/**
 * One vehicle with its whole route, driven and planned. It waits where it is and leaves just in
 * time for its next service, which keeps it free for as long as possible.
 *
 * @param number from 1 within its type
 * @param hold it does nothing new before this time
 * @param overtime the latest return that it has been granted beyond its limits; 0 for none
 */
public record Vehicle(
    String type,
    int number,
    Timing route,
    Frozen frozen,
    double hold,
    double overtime,
    boolean withdrawn) {

  /** One stop of a route. */
  public record Visit(String id, double arrival, double start) {}

  /** A route and its times, which mean nothing while there is no visit. */
  public record Timing(double departure, List<Visit> visits, double back) {
    static final Timing NONE = new Timing(0, List.of(), 0);
  }

  /**
   * How much of a route can no longer change.
   *
   * @param legs the vehicle has set out for this many of its stops
   * @param services this many have begun: as many as the legs, or one fewer
   * @param homebound whether it has left its last stop for the depot
   */
  public record Frozen(int legs, int services, boolean homebound) {}

  static Vehicle idle(String type, int number) {
    return new Vehicle(type, number, Timing.NONE, new Frozen(0, 0, false), 0, 0, false);
  }

  /** As in "van#2". */
  public String name() {
    return type + "#" + number;
  }

  List<Visit> visits() {
    return route.visits();
  }

  List<String> stops() {
    return visits().stream().map(Visit::id).toList();
  }

  boolean hasLeft() {
    return frozen.legs() > 0;
  }

  /** Whether it has set out for a stop at which service has not begun. */
  boolean isHeading() {
    return frozen.legs() > frozen.services();
  }

  /** The last stop that it has set out for. */
  Visit anchor() {
    return visits().get(frozen.legs() - 1);
  }

  double latestReturn(VehicleType limits) {
    double longest =
        hasLeft() ? route.departure() + limits.maxDuration() : Double.POSITIVE_INFINITY;
    return Math.max(overtime, Math.min(limits.latestReturn(), longest));
  }

  Vehicle with(Timing other) {
    return new Vehicle(type, number, other, frozen, hold, overtime, withdrawn);
  }

  Vehicle with(List<Visit> others) {
    return with(new Timing(route.departure(), List.copyOf(others), route.back()));
  }

  Vehicle with(Frozen other) {
    return new Vehicle(type, number, route, other, hold, overtime, withdrawn);
  }

  Vehicle heldUntil(double time) {
    return new Vehicle(type, number, route, frozen, time, overtime, withdrawn);
  }

  Vehicle withOvertime(double until) {
    return new Vehicle(type, number, route, frozen, hold, until, withdrawn);
  }

  Vehicle withdraw() {
    return new Vehicle(type, number, route, frozen, hold, overtime, true);
  }

  /** The vehicle at a later time. What is due at that very time has not happened yet. */
  Vehicle at(double time, Index index) {
    if (visits().isEmpty() || frozen.homebound()) {
      return this;
    }
    // A departure is a difference of times, and may come out just before the time it was set to.
    double past = time - 1e-9 - 4 * Math.ulp(time);
    VehicleType kind = index.type(type);
    int legs = frozen.legs();
    while (legs < visits().size() && setsOut(legs, kind, index) < past) {
      legs++;
    }
    int services = Math.max(frozen.services(), legs - 1);
    if (services < legs && visits().get(services).start() < past) {
      services++;
    }
    boolean homebound =
        services == visits().size()
            && kind.end().isPresent()
            && route.back() - index.timeHome(kind, visits().get(services - 1).id()) < past;
    return with(new Frozen(legs, services, homebound));
  }

  private double setsOut(int leg, VehicleType kind, Index index) {
    return leg == 0
        ? route.departure()
        : visits().get(leg).arrival()
            - index.time(kind, visits().get(leg - 1).id(), visits().get(leg).id());
  }
}
