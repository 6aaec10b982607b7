package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Clock;
import dev.colonnade.instances.internal.formats.Capability;
import dev.colonnade.instances.internal.formats.Feature;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A problem as the rows that {@link Assembly} reads. */
final class ProblemRows {
  private static final String OF_STOPS =
      "DEPOTS DIMENSIONS DEMAND COLLECTION WINDOWS OPTIONAL REQUESTS GEOGRAPHIC SPEED CLOCK";
  private static final String OF_VEHICLES =
      " TYPES FIXED_COST DISTANCE_COST TIME_COST SHIFT DURATION OTHER_END OPEN SKILLS";

  private final Problem problem;
  private final List<Place> places = new ArrayList<>();

  /** Rows that grow by a column at a time, leaving out those that would be empty. */
  private static final class Columns<T> {
    final List<T> items;
    final List<List<Object>> rows = new ArrayList<>();

    Columns(List<T> items) {
      this.items = items;
      for (int row = 0; row <= items.size(); row++) {
        rows.add(new ArrayList<>());
      }
    }

    void add(String name, Function<T, Object> cell) {
      if (!items.stream()
          .map(cell)
          .allMatch(value -> value.equals("") || value.equals(Double.NaN))) {
        rows.get(0).add(name);
        for (int i = 0; i < items.size(); i++) {
          rows.get(i + 1).add(cell.apply(items.get(i)));
        }
      }
    }
  }

  ProblemRows(Problem problem) {
    this.problem = problem;
    places.addAll(problem.depots());
    places.addAll(problem.customers());
  }

  List<List<Object>> csv(boolean euclidean) {
    Capability file = require("a CSV file", OF_STOPS);
    file.require(euclidean, "a matrix");
    file.require(problem.depots().size() == 1, Feature.DEPOTS.words());
    Columns<Place> stops = stops(true);
    VehicleType type = problem.vehicleTypes().get(0);
    stops.add("vehicles", p -> p instanceof Depot ? count(type) : "");
    for (int i = 0; i < problem.dimensions(); i++) {
      Object capacity = unless(Double.POSITIVE_INFINITY, type.capacity(i));
      stops.add(numbered("capacity", i), p -> p instanceof Depot ? orInfinite(capacity) : "");
    }
    return stops.rows;
  }

  byte[] workbook(boolean euclidean) {
    require("a workbook", OF_STOPS + OF_VEHICLES);
    WorkbookWriter book = new WorkbookWriter().sheet("Stops", stops(euclidean).rows);
    book.sheet("Vehicles", vehicles().rows);
    if (!euclidean) {
      book.sheet("Distances", matrix(false)).sheet("Times", matrix(true));
    }
    return book.bytes();
  }

  private Capability require(String kind, String features) {
    Capability file = new Capability(kind);
    file.allowOnly(
        problem, Stream.of(features.split(" ", -1)).map(Feature::valueOf).toArray(Feature[]::new));
    if (problem.rounding() != Rounding.EXACT) {
      throw new InputException(
          "format",
          kind + " cannot hold any rounding but exact",
          "give --rounding exact now, and the rounding that you want when you solve it");
    }
    file.require(problem.dimensions() <= Header.MOST_REPEATS, "more than nine dimensions");
    places.forEach(
        p -> file.require(Grid.tidy(p.id()).equals(p.id()), "the id " + Line.quote(p.id())));
    for (VehicleType type : problem.vehicleTypes()) {
      for (String skill : type.skills()) {
        file.require(
            !skill.matches("(?s).*[,;|].*") && Grid.tidy(skill).equals(skill),
            "the skill " + Line.quote(skill));
      }
    }
    for (Customer customer : problem.customers()) {
      file.require(customer.windows().size() <= Header.MOST_REPEATS, "more than nine windows");
      file.require(
          !customer.hasDemand() || problem.requestOf(customer).isEmpty(),
          "a demand at an end of a request");
    }
    return file;
  }

  private Columns<Place> stops(boolean withSpeed) {
    Columns<Place> stops = new Columns<>(places);
    stops.add("id", Place::id);
    stops.add("depot", p -> p instanceof Depot && problem.depots().size() > 1 ? "yes" : "");
    stops.add(problem.isGeographic() ? "lat" : "x", problem.isGeographic() ? Place::y : Place::x);
    stops.add(problem.isGeographic() ? "lon" : "y", problem.isGeographic() ? Place::x : Place::y);
    for (int i = 0; i < problem.dimensions(); i++) {
      int dimension = i;
      stops.add(
          numbered("demand", i),
          ofCustomer(
              c ->
                  unless(0, startedBy(c).map(r -> r.load(dimension)).orElse(c.demand(dimension)))));
      stops.add(numbered("collect", i), ofCustomer(c -> unless(0, c.collect(dimension))));
    }
    for (int i = 0; i < Header.MOST_REPEATS; i++) {
      int index = i;
      stops.add(numbered("ready", i), p -> window(p, index).map(w -> time(w.ready())).orElse(""));
      stops.add(numbered("due", i), p -> window(p, index).map(w -> time(w.due())).orElse(""));
    }
    stops.add("service", ofCustomer(c -> unless(0, c.service())));
    stops.add(
        "penalty",
        ofCustomer(c -> startedBy(c).map(Request::penalty).orElse(c.penalty()).orElse(Double.NaN)));
    stops.add("skills", ofCustomer(c -> String.join(", ", c.skills())));
    stops.add("deliver to", ofCustomer(c -> startedBy(c).map(r -> r.delivery().id()).orElse("")));
    boolean paced = problem.isGeographic() || problem.hasClockTimes() || problem.speed() != 1;
    stops.add(
        "speed",
        p -> withSpeed && paced && p instanceof Depot ? (Object) (problem.speed() * 60) : "");
    return stops;
  }

  private Columns<VehicleType> vehicles() {
    Columns<VehicleType> types = new Columns<>(problem.vehicleTypes());
    types.add("id", VehicleType::id);
    types.add("count", type -> orInfinite(count(type)));
    for (int i = 0; i < problem.dimensions(); i++) {
      int dimension = i;
      types.add(
          numbered("capacity", i),
          t -> orInfinite(unless(Double.POSITIVE_INFINITY, t.capacity(dimension))));
    }
    types.add("start", type -> type.start().id());
    types.add("end", type -> type.end().map(Depot::id).orElse("open"));
    types.add("shift start", type -> type.shift().ready() == 0 ? "" : time(type.shift().ready()));
    types.add("shift end", type -> time(type.shift().due()));
    types.add("max duration", type -> unless(Double.POSITIVE_INFINITY, type.maxDuration()));
    types.add("fixed cost", type -> unless(0, type.fixedCost()));
    types.add("cost per distance", type -> unless(1, type.costPerDistance()));
    types.add("cost per time", type -> unless(0, type.costPerTime()));
    types.add("skills", type -> String.join(", ", type.skills()));
    return types;
  }

  private List<List<Object>> matrix(boolean times) {
    Columns<Place> matrix = new Columns<>(places);
    matrix.add("from", Place::id);
    for (Place to : places) {
      matrix.add(
          to.id(),
          from ->
              orInfinite(
                  unless(
                      Problem.NO_ROAD,
                      times ? problem.travelTime(from, to) : problem.distance(from, to))));
    }
    return matrix.rows;
  }

  private static Function<Place, Object> ofCustomer(Function<Customer, Object> cell) {
    return place -> place instanceof Customer customer ? cell.apply(customer) : "";
  }

  private Optional<Request> startedBy(Customer customer) {
    return problem.requestOf(customer).filter(request -> request.pickup().equals(customer));
  }

  private static Optional<Window> window(Place place, int index) {
    List<Window> windows =
        place instanceof Customer c ? c.windows() : List.of(new Window(place.ready(), place.due()));
    return windows.stream()
        .skip(index)
        .findFirst()
        .filter(w -> w.ready() > 0 || Double.isFinite(w.due()));
  }

  private Object time(double time) {
    if (!problem.hasClockTimes() || Double.isInfinite(time)) {
      return unless(Double.POSITIVE_INFINITY, time);
    }
    new Capability("a spreadsheet").require(Clock.holds(time), "a clock time off the full second");
    return Clock.text(time);
  }

  private static Object count(VehicleType type) {
    return unless(-1, type.count().orElse(-1));
  }

  private static Object unless(double assumed, double value) {
    return value == assumed ? "" : value;
  }

  private static Object orInfinite(Object limit) {
    return limit.equals("") ? "inf" : limit;
  }

  private static String numbered(String name, int index) {
    return index == 0 ? name : name + " " + (index + 1);
  }
}
