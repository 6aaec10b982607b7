package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.output.Outline.Ground;
import dev.colonnade.cli.internal.output.Outline.Kind;
import dev.colonnade.cli.internal.output.Outline.Leg;
import dev.colonnade.cli.internal.output.Outline.Site;
import dev.colonnade.cli.internal.output.Outline.Step;
import dev.colonnade.cli.internal.output.Outline.Terms;
import dev.colonnade.cli.internal.output.Outline.Track;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The outline of a checked plan for a routing {@link Problem}. */
public final class RouteOutlines {
  private final Problem problem;
  private final Map<String, Customer> customers = new HashMap<>();
  private final Map<String, VehicleType> types = new HashMap<>();

  /** Whether a plan's loads count what has been delivered; see {@link Plan.Stop#loads}. */
  private final boolean countsDeliveries;

  /** Zero if nothing is ever carried. */
  private final int dimensions;

  private RouteOutlines(Problem problem) {
    this.problem = problem;
    problem.customers().forEach(customer -> customers.put(customer.id(), customer));
    problem.vehicleTypes().forEach(type -> types.put(type.id(), type));
    countsDeliveries =
        problem.requests().isEmpty() && problem.customers().stream().noneMatch(Customer::collects);
    boolean empty = countsDeliveries && problem.customers().stream().noneMatch(Customer::hasDemand);
    dimensions = empty ? 0 : problem.dimensions();
  }

  public static Outline of(Problem problem, Plan plan) {
    List<Place> places = new ArrayList<>(problem.depots());
    places.addAll(problem.customers());
    List<Site> sites;
    Ground ground;
    // A depot without coordinates, as for a route that may start anywhere, is left off the map.
    if (places.stream().anyMatch(Place::hasCoordinates)
        && problem.customers().stream().allMatch(Place::hasCoordinates)) {
      sites =
          places.stream()
              .filter(Place::hasCoordinates)
              .map(p -> new Site(p.id(), p instanceof Depot, p.x(), p.y()))
              .toList();
      ground = problem.isGeographic() ? Ground.GLOBE : Ground.PLANE;
    } else {
      VehicleType type = problem.vehicleTypes().get(0);
      sites =
          Sketch.of(
              places.stream().map(Place::id).toList(),
              problem.depots().size(),
              (from, to) -> problem.distance(type, places.get(from), places.get(to)));
      ground = sites.isEmpty() ? Ground.NONE : Ground.SKETCH;
    }
    List<Track> tracks = plan.routes().stream().map(new RouteOutlines(problem)::track).toList();
    Terms terms = new Terms("route", "routes", "stop", problem.hasClockTimes());
    return new Outline(terms, ground, sites, tracks, plan.unserved());
  }

  private Track track(Plan.Route route) {
    VehicleType type = Objects.requireNonNull(types.get(route.vehicle()));
    List<Double> initial =
        byDimension(d -> route.stops().stream().mapToDouble(s -> customer(s).demand(d)).sum());
    List<Step> steps = new ArrayList<>();
    steps.add(atDepot(Kind.START, type.start(), Leg.NONE, route.departure(), initial));
    Place at = type.start();
    for (Plan.Stop stop : route.stops()) {
      Customer customer = customer(stop);
      steps.add(
          new Step(
              Kind.STOP,
              stop.id(),
              leg(type, at, customer),
              stop.arrival(),
              stop.start(),
              stop.start() + customer.service(),
              limiting(customer.windows()),
              byDimension(d -> onBoard(initial.get(d), stop.loads().get(d))),
              note(customer, stop.start())));
      at = customer;
    }
    if (type.end().isPresent()) {
      Depot end = type.end().get();
      steps.add(atDepot(Kind.END, end, leg(type, at, end), route.returnTime(), List.of()));
    }
    route.breaks().forEach(rest -> insert(rest, steps));
    return new Track(type.id(), route.cost(), byDimension(type::capacity), steps);
  }

  private double onBoard(double initial, double load) {
    double left = countsDeliveries ? initial - load : load;
    // Two sums of the same fractions may differ in the last place.
    return left < 1e-12 * initial ? 0 : left;
  }

  /** After the last step that has started by then. */
  private static void insert(Plan.Break rest, List<Step> steps) {
    int index = steps.size();
    while (index > 1 && steps.get(index - 1).start() > rest.start()) {
      index--;
    }
    steps.add(index, Step.of(Kind.BREAK, "", rest.start(), rest.end(), ""));
  }

  private static Step atDepot(Kind kind, Depot depot, Leg leg, double time, List<Double> loads) {
    List<Window> windows = limiting(List.of(new Window(depot.ready(), depot.due())));
    double arrival = kind == Kind.END ? time : Double.NaN;
    return new Step(kind, depot.id(), leg, arrival, time, time, windows, loads, "");
  }

  /** None for the one window that stands for any time. */
  static List<Window> limiting(List<Window> windows) {
    return windows.equals(List.of(new Window(0, Double.POSITIVE_INFINITY))) ? List.of() : windows;
  }

  private Leg leg(VehicleType type, Place from, Place to) {
    return new Leg(problem.distance(type, from, to), problem.travelTime(type, from, to));
  }

  private String note(Customer customer, double start) {
    StringJoiner note = new StringJoiner("; ");
    problem.requestOf(customer).ifPresent(request -> note.add(role(customer, request)));
    customer
        .softWindow()
        .filter(wish -> wish.cost(start) > 0)
        .ifPresent(
            wish ->
                note.add(
                    start < wish.from()
                        ? "early: wanted from " + time(wish.from())
                        : "late: wanted by " + time(wish.to())));
    return note.toString();
  }

  private static String role(Customer customer, Request request) {
    return request.pickup().id().equals(customer.id())
        ? "pickup for " + request.delivery().id()
        : "delivery from " + request.pickup().id();
  }

  private String time(double time) {
    return problem.hasClockTimes() ? Clock.text(time) : Figures.brief(time);
  }

  private Customer customer(Plan.Stop stop) {
    return Objects.requireNonNull(customers.get(stop.id()));
  }

  private List<Double> byDimension(IntToDoubleFunction amount) {
    return IntStream.range(0, dimensions).mapToDouble(amount).boxed().toList();
  }
}
