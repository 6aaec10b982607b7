package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.json.PartReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Reads an events file. The type of a change only says what to expect, since its fields say what
 * changes; an unknown field is an error, since a misspelt one would silently do nothing.
 */
public final class EventJson {
  static final int FORMAT_VERSION = 1;

  private static final List<String> TYPES = names("new cancel change delay withdraw");
  private static final String EDIT = " window windows load demand x y lat lon";
  private static final String STOP = EDIT + " id collect service skills penalty";
  private static final String TAXI = " taxiCost mustServe";
  private static final String REQUEST = " pickup delivery load maxRide rideCost alone penalty";

  private final PartReader parts;

  private EventJson(Problem problem) {
    parts = PartReader.of(problem);
  }

  /** Hands on each event, with what places a later fault of it in the file. */
  public static void read(
      Path file, Problem problem, BiConsumer<Incident, UnaryOperator<InputException>> target) {
    JsonValue json = JsonValue.parse(Source.read(file));
    json.requireVersion(FORMAT_VERSION, names("formatVersion events"));
    EventJson reader = new EventJson(problem);
    for (JsonValue event : json.field("events").items()) {
      target.accept(
          reader.event(event), e -> e.file().isPresent() ? e : event.error(e.fault(), e.cure()));
    }
  }

  private static List<String> names(String words) {
    return List.of(words.split(" "));
  }

  private Incident event(JsonValue json) {
    double time = parts.time(json.field("time"));
    if (Double.isInfinite(time)) {
      throw json.field("time").error("the event has no time", "give a number");
    }
    String type = json.field("type").text();
    return switch (type.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
      case "new", "add", "request", "newrequest", "newcustomer" -> arrival(json, time);
      case "cancel", "cancellation" -> {
        json.allow(names("time type id"));
        yield new Incident.Cancel(time, json.field("id").text());
      }
      case "change", "window", "load", "place", "changewindow", "changeload", "changeplace" ->
          amendment(json, time);
      case "delay" -> {
        json.allow(names("time type vehicle id duration delay by"));
        JsonValue duration = oneOf(json, "duration", "delay", "by");
        double lost = duration.blameFor(() -> Incident.amount("delay", duration.number()));
        yield new Incident.Delay(time, oneOf(json, "vehicle", "id").text(), lost);
      }
      case "withdraw", "withdrawal" -> {
        json.allow(names("time type vehicle id"));
        yield new Incident.Withdrawal(time, oneOf(json, "vehicle", "id").text());
      }
      default -> throw json.field("type").unknown("type", type, TYPES);
    };
  }

  /** A field that has several names, the usual one first. */
  private static JsonValue oneOf(JsonValue json, String... names) {
    List<String> given = Stream.of(names).filter(json::has).toList();
    if (given.size() > 1) {
      throw json.error(String.join(" and ", given) + " mean the same", "give one of them");
    }
    return json.field(given.isEmpty() ? names[0] : given.get(0));
  }

  private Incident arrival(JsonValue json, double time) {
    String id;
    Consumer<Problem.Builder> added;
    if (json.has("pickup") || json.has("delivery")) {
      json.allow(names("time type id" + TAXI + REQUEST));
      JsonValue pickup = json.field("pickup");
      JsonValue delivery = json.field("delivery");
      id = idOf(pickup, json);
      String to = delivery.has("id") ? delivery.field("id").text() : id + "-delivery";
      added =
          customer(id, pickup)
              .andThen(customer(to, delivery))
              .andThen(problem -> problem.request(id, to, request -> describe(json, request)));
    } else if (json.has("customer")) {
      json.allow(names("time type id customer" + TAXI));
      id = idOf(json.field("customer"), json);
      added = customer(id, json.field("customer"));
    } else {
      json.allow(names("time type" + TAXI + STOP));
      id = json.field("id").text();
      added = problem -> problem.customer(id, customer -> describe(json, customer));
    }
    OptionalDouble fare = OptionalDouble.empty();
    if (json.has("mustServe") && !json.flag("mustServe")) {
      fare = OptionalDouble.of(Double.POSITIVE_INFINITY);
    } else if (json.has("taxiCost")) {
      JsonValue cost = json.field("taxiCost");
      fare = OptionalDouble.of(cost.blameFor(() -> Incident.amount("taxi cost", cost.number())));
    }
    // A fault in a field shows now, and not once half the day has been planned.
    json.blame(() -> added.accept(Problem.builder()));
    return new Incident.Arrival(time, id, added, fare, json.flag("mustServe"));
  }

  private static String idOf(JsonValue stop, JsonValue event) {
    String id = (stop.has("id") || !event.has("id") ? stop : event).field("id").text();
    if (event.has("id") && !event.field("id").text().equals(id)) {
      throw event.field("id").error("the stop has the id " + id, "give the same, or only one");
    }
    return id;
  }

  /** An object in the form of the problem format, or in the shorter one of an event. */
  private Consumer<Problem.Builder> customer(String id, JsonValue json) {
    if (json.has("window") || json.has("load")) {
      json.allow(names(STOP.strip()));
      return problem -> problem.customer(id, customer -> describe(json, customer));
    }
    return problem -> problem.customer(id, customer -> parts.describe(json, customer));
  }

  private void describe(JsonValue json, Customer.Builder customer) {
    Incident.Edit edit = edit(json);
    edit.windows().forEach(window -> customer.window(window.ready(), window.due()));
    customer.demand(edit.amounts());
    if (!edit.place().isEmpty()) {
      customer.at(edit.place().get(0), edit.place().get(1));
    }
    json.with("collect", value -> customer.collect(amounts(value)));
    json.with("service", value -> customer.service(value.number()));
    json.with("penalty", value -> customer.optional(value.number()));
    json.with(
        "skills",
        list -> customer.skills(list.items().stream().map(JsonValue::text).toArray(String[]::new)));
  }

  private static void describe(JsonValue json, Request.Builder request) {
    json.with("load", value -> request.load(amounts(value)));
    json.with("maxRide", value -> request.maxRide(value.limit()));
    json.with("rideCost", value -> request.rideCost(value.number()));
    json.with("penalty", value -> request.optional(value.number()));
    if (json.flag("alone")) {
      request.alone();
    }
  }

  private Incident amendment(JsonValue json, double time) {
    json.allow(names("time type id delivery" + EDIT));
    Incident.Edit delivery = Incident.Edit.NONE;
    if (json.has("delivery")) {
      json.field("delivery").allow(names(EDIT.strip()));
      delivery = edit(json.field("delivery"));
    }
    Incident.Edit stop = edit(json);
    if (stop.equals(Incident.Edit.NONE) && delivery.equals(stop)) {
      throw json.error("the event changes nothing", "give a window, a load, or x and y");
    }
    return new Incident.Amendment(time, json.field("id").text(), stop, delivery);
  }

  private Incident.Edit edit(JsonValue json) {
    List<Window> windows = List.of();
    if (json.has("window") || json.has("windows")) {
      JsonValue given = oneOf(json, "window", "windows");
      boolean several = !given.items().isEmpty() && given.items().get(0).isList();
      windows = (several ? given.items() : List.of(given)).stream().map(this::window).toList();
    }
    List<Double> load = List.of();
    if (json.has("load") || json.has("demand")) {
      load = Arrays.stream(amounts(oneOf(json, "load", "demand"))).boxed().toList();
    }
    List<String> axes = names(parts.geographic() ? "lon lat" : "x y");
    for (String axis : names("x y lon lat")) {
      if (json.has(axis) && !axes.contains(axis)) {
        throw json.field(axis)
            .error("the problem has other coordinates", "give " + String.join(" and ", axes));
      }
    }
    boolean placed = axes.stream().anyMatch(json::has);
    List<Double> place =
        placed ? axes.stream().map(a -> json.field(a).number()).toList() : List.of();
    return new Incident.Edit(windows, load, place);
  }

  private Window window(JsonValue json) {
    if (!json.isList() || json.items().size() != 2) {
      throw json.error("this is no pair of times", "write [from, to], with null for no end");
    }
    return new Window(parts.time(json.items().get(0)), parts.time(json.items().get(1)));
  }

  private static double[] amounts(JsonValue json) {
    return json.isList() ? json.limits() : new double[] {json.number()};
  }
}
