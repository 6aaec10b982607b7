package dev.colonnade.instances.internal.json;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Clock;
import dev.colonnade.instances.internal.Globe;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Line;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Adds one depot, vehicle type, customer or request to a problem. An unknown field is an error,
 * since a misspelt limit would silently not hold.
 *
 * @param geographic whether places have {@code lat} and {@code lon}, and not {@code x} and {@code
 *     y}
 * @param clockTimes whether a time may be written as "8:30"
 */
public record PartReader(boolean geographic, boolean clockTimes) {
  private static final List<String> DEPOT = List.of("id", "x", "y", "lat", "lon", "window");
  private static final List<String> CUSTOMER =
      names("id x y lat lon demand collect service windows softWindow backhaul penalty skills");
  private static final List<String> VEHICLES =
      names(
          "id count capacity fixedCost costPerDistance costPerTime shift maxDuration skills"
              + " start end open distances travelTimes");
  private static final List<String> REQUEST =
      names("pickup delivery load maxRide rideCost alone penalty");

  static List<String> names(String words) {
    return List.of(words.split(" "));
  }

  /** For parts that join this problem. */
  public static PartReader of(Problem problem) {
    return new PartReader(problem.isGeographic(), problem.hasClockTimes());
  }

  /** Returns the id. */
  public String depot(JsonValue json, Problem.Builder problem) {
    json.allow(DEPOT);
    String id = json.field("id").text();
    Consumer<Depot.Builder> details =
        depot -> {
          position(json, depot::at);
          json.with("window", value -> span(value, depot::window));
        };
    json.blame(() -> problem.depot(id, details));
    return id;
  }

  /** Returns the id. */
  public String customer(JsonValue json, Problem.Builder problem) {
    String id = json.field("id").text();
    json.blame(() -> problem.customer(id, customer -> describe(json, customer)));
    return id;
  }

  /** Sets the fields that the object has, apart from the id, and leaves the others as they are. */
  public void describe(JsonValue json, Customer.Builder customer) {
    json.allow(CUSTOMER);
    position(json, customer::at);
    json.with("demand", value -> customer.demand(amounts(value)));
    json.with("collect", value -> customer.collect(amounts(value)));
    json.with("service", value -> customer.service(value.number()));
    json.with("windows", value -> windows(value, customer));
    json.with("softWindow", value -> softWindow(value, customer));
    json.with("penalty", value -> customer.optional(value.number()));
    json.with("skills", value -> customer.skills(texts(value)));
    if (json.flag("backhaul")) {
      customer.backhaul();
    }
  }

  /** Returns the id of the pickup. Both ends are customers of their own. */
  public String request(JsonValue json, Problem.Builder problem) {
    json.allow(REQUEST);
    String pickup = json.field("pickup").text();
    Consumer<Request.Builder> details =
        request -> {
          json.with("load", value -> request.load(amounts(value)));
          json.with("maxRide", value -> request.maxRide(value.limit()));
          json.with("rideCost", value -> request.rideCost(value.number()));
          json.with("penalty", value -> request.optional(value.number()));
          if (json.flag("alone")) {
            request.alone();
          }
        };
    json.blame(() -> problem.request(pickup, json.field("delivery").text(), details));
    return pickup;
  }

  /** Returns the id. */
  public String vehicles(JsonValue json, Problem.Builder problem) {
    json.allow(VEHICLES);
    String id = json.field("id").text();
    json.blame(() -> problem.vehicles(id, type -> describeType(json, type)));
    return id;
  }

  private void describeType(JsonValue json, VehicleType.Builder type) {
    json.with("count", value -> type.count(value.integer()));
    json.with("capacity", value -> type.capacity(amounts(value)));
    json.with("fixedCost", value -> type.fixedCost(value.number()));
    json.with("costPerDistance", value -> type.costPerDistance(value.number()));
    json.with("costPerTime", value -> type.costPerTime(value.number()));
    json.with("shift", value -> span(value, type::shift));
    json.with("maxDuration", value -> type.maxDuration(value.limit()));
    json.with("skills", value -> type.skills(texts(value)));
    json.with("start", value -> type.start(value.text()));
    json.with("end", value -> type.end(value.text()));
    json.with("distances", value -> matrix(value, type::distances));
    json.with("travelTimes", value -> matrix(value, type::travelTimes));
    if (json.flag("open")) {
      if (json.has("end")) {
        throw json.field("end").error("an open route has no end", "remove \"end\" or \"open\"");
      }
      type.open();
    }
  }

  /** An object of {@code ids} and {@code rows}, with null for no road. */
  public static void matrix(JsonValue json, BiConsumer<List<String>, double[][]> target) {
    json.allow(List.of("ids", "rows"));
    target.accept(List.of(texts(json.field("ids"))), json.field("rows").square());
  }

  /** A number, or with clock times also a text such as "8:30". */
  public double time(JsonValue json) {
    if (!json.isText()) {
      return json.limit();
    }
    double minutes = Clock.parse(json.text());
    if (!clockTimes || Double.isNaN(minutes)) {
      throw json.error(
          "found " + Line.quote(json.text()),
          "write a number, or a time such as \"8:30\" in a problem with \"clockTimes\": true");
    }
    return minutes;
  }

  private void position(JsonValue json, BiConsumer<Double, Double> at) {
    String east = geographic ? "lon" : "x";
    String north = geographic ? "lat" : "y";
    for (String other : geographic ? List.of("x", "y") : List.of("lon", "lat")) {
      if (json.has(other)) {
        throw json.field(other)
            .error(
                "the problem is " + (geographic ? "" : "not ") + "geographic",
                "give " + east + " and " + north + ", or change the problem's \"geographic\"");
      }
    }
    if (json.has(east) || json.has(north)) {
      double x = json.field(east).number();
      double y = json.field(north).number();
      if (geographic) {
        Globe.require("the place", x, y);
      }
      at.accept(x, y);
    }
  }

  private void windows(JsonValue json, Customer.Builder customer) {
    if (json.items().isEmpty()) {
      throw json.error("the list has no window", "leave it out for any time");
    }
    customer.clearWindows();
    json.items().forEach(window -> window.blame(() -> span(window, customer::window)));
  }

  private void softWindow(JsonValue json, Customer.Builder customer) {
    json.allow(names("from to earlinessCost latenessCost"));
    customer.softWindow(
        json.has("from") ? time(json.field("from")) : 0,
        json.has("to") ? time(json.field("to")) : Double.POSITIVE_INFINITY,
        json.number("earlinessCost", 0),
        json.number("latenessCost", 0));
  }

  private void span(JsonValue json, BiConsumer<Double, Double> target) {
    if (!json.isList() || json.items().size() != 2) {
      throw json.error("this is no pair of times", "write [from, to], with null for no end");
    }
    target.accept(time(json.items().get(0)), time(json.items().get(1)));
  }

  private static double[] amounts(JsonValue json) {
    return json.isList() ? json.limits() : new double[] {json.limit()};
  }

  private static String[] texts(JsonValue json) {
    return json.items().stream().map(JsonValue::text).toArray(String[]::new);
  }
}
