package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Step;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.json.ProblemJson;
import dev.colonnade.network.internal.Counter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what {@link StateWriter} wrote. The checker passes the day before it is used. */
public final class StateReader {
  private static final String FIELDS =
      "formatVersion clock period taxiCost stability boundGoods planned optimal vehicles standings"
          + " taxiCosts waiting reportedRoutes reportedInVain steps problem columns cuts duals"
          + " fleetDuals";
  private static final String CURE = "give a state file as it was saved";

  private StateReader() {}

  public static Course read(Path file) {
    JsonValue json = JsonValue.parse(Source.read(file));
    json.requireVersion(StateWriter.FORMAT_VERSION, List.of(FIELDS.split(" ")));
    Problem known = ProblemJson.read(json.field("problem"));
    json.blame(() -> Course.requireReplannable(known));
    Index index = new Index(known);
    Policy policy =
        new Policy(
            amount(json, "period"),
            json.field("taxiCost").limit(),
            amount(json, "stability"),
            json.flag("boundGoods"));
    Day day =
        new Day(
            known,
            policy,
            amount(json, "clock"),
            list(json.field("vehicles"), vehicle -> vehicle(vehicle, index)),
            map(json.field("standings"), word -> choice(word, Standing.values())),
            map(json.field("taxiCosts"), JsonValue::limit),
            json.flag("planned"));
    List<Entry> steps = list(json.field("steps"), StateReader::step);
    List<String> waiting = texts(json.field("waiting"));
    if (steps.isEmpty()
        || !index.jobs().containsAll(day.standings().keySet())
        || (policy.period() == 0 && !waiting.isEmpty())) {
      throw json.error("the parts of the state do not fit together", CURE);
    }
    return new Course(
        day,
        day.planned() ? plan(day, json) : null,
        new Changes.Baseline(
            map(json.field("reportedRoutes"), StateReader::texts),
            texts(json.field("reportedInVain"))),
        waiting,
        json.flag("optimal"),
        steps,
        new Lessons(
            list(json.field("columns"), StateReader::texts),
            list(json.field("cuts"), StateReader::cut),
            map(json.field("duals"), JsonValue::number),
            map(json.field("fleetDuals"), JsonValue::number)));
  }

  private static Plan plan(Day day, JsonValue json) {
    try {
      return json.blameFor(() -> Logbook.plan(day));
    } catch (IllegalStateException e) {
      throw json.field("vehicles").error(String.valueOf(e.getMessage()), CURE);
    }
  }

  private static double amount(JsonValue json, String name) {
    return json.field(name).blameFor(() -> Incident.amount(name, json.field(name).number()));
  }

  private static <T> List<T> list(JsonValue json, Function<JsonValue, T> reader) {
    return json.items().stream().map(reader).toList();
  }

  private static List<String> texts(JsonValue json) {
    return list(json, JsonValue::text);
  }

  private static <V> Map<String, V> map(JsonValue json, Function<JsonValue, V> reader) {
    Map<String, V> map = new LinkedHashMap<>();
    json.fields().forEach((name, value) -> map.put(name, reader.apply(value)));
    return map;
  }

  private static <E extends Enum<E>> E choice(JsonValue json, E[] choices) {
    List<String> words = Stream.of(choices).map(ProblemJson::word).toList();
    if (!words.contains(json.text())) {
      throw json.unknown("word", json.text(), words);
    }
    return choices[words.indexOf(json.text())];
  }

  private static Vehicle vehicle(JsonValue json, Index index) {
    List<Vehicle.Visit> visits =
        list(
            json.field("stops"),
            stop ->
                new Vehicle.Visit(
                    stop.field("id").text(), amount(stop, "arrival"), amount(stop, "start")));
    String type = json.field("type").text();
    int legs = json.field("legs").integer();
    int services = json.field("services").integer();
    if (index.problem.vehicleTypes().stream().noneMatch(known -> known.id().equals(type))
        || legs > visits.size()
        || services > legs
        || services < Math.max(0, legs - 1)) {
      throw json.error("the vehicle does not fit its route or the problem", CURE);
    }
    return new Vehicle(
        type,
        json.field("number").integer(),
        new Vehicle.Timing(amount(json, "departure"), visits, amount(json, "return")),
        new Vehicle.Frozen(legs, services, json.flag("homebound")),
        json.number("hold", 0),
        json.number("overtime", 0),
        json.flag("withdrawn"));
  }

  private static Entry step(JsonValue json) {
    Map<Step.Change, List<String>> changes = new EnumMap<>(Step.Change.class);
    for (Step.Change kind : Step.Change.values()) {
      changes.put(kind, texts(json.field("changes").field(ProblemJson.word(kind))));
    }
    Status status = choice(json.field("status"), Status.values());
    double bound = json.field("lowerBound").limit();
    Function<JsonValue, Long> count = value -> (long) value.number();
    return new Entry(
        amount(json, "time"),
        texts(json.field("events")),
        status,
        json.field("cost").limit(),
        Double.isInfinite(bound) && status != Status.INFEASIBLE ? -bound : bound,
        Duration.ofNanos(count.apply(json.field("nanos"))),
        changes,
        new Entry.Counts(
            json.field("lp").text(),
            count.apply(json.field("nodes")),
            map(json.field("columns"), count),
            map(json.field("cuts"), count),
            map(json.field("steps"), count)),
        texts(json.field("reasons")));
  }

  private static Lessons.Row cut(JsonValue json) {
    List<String> stops = texts(json.field("stops"));
    List<Integer> weights = list(json.field("weights"), JsonValue::integer);
    int denominator = json.field("denominator").integer();
    if (!weights.isEmpty()
        && (weights.size() != stops.size()
            || denominator > Counter.MAX_THRESHOLD
            || weights.stream().anyMatch(weight -> weight < 1 || weight >= denominator))) {
      throw json.error("the weights make no cut", CURE);
    }
    return new Lessons.Row(stops, weights, denominator, texts(json.field("memory")));
  }
}
