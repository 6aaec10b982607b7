package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.json.JsonLine;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Seeded events for a problem. Each is about a job of its own, and comes before any vehicle can
 * have set out for that job, so the events hold whatever the plans are.
 */
public final class EventGenerator {
  /** Of twenty events: new jobs, cancellations, windows, loads, places; the rest are delays. */
  private static final String MIX = "nnnnnnccccwwwwlppddd";

  /** Events come within this share of the day, and a delay lasts up to that one. */
  private static final double BUSY_SHARE = 0.7;

  private static final double DELAY_SHARE = 0.03;

  private final Problem problem;
  private final Index index;
  private final Random random;
  private final boolean placesAreFree;
  private final Map<String, Double> notice = new LinkedHashMap<>();
  private final Set<String> touched = new HashSet<>();
  private final double opening;
  private final double length;

  private EventGenerator(Problem problem, long seed) {
    this.problem = problem;
    index = new Index(problem);
    random = new Random(new SplittableRandom(seed).nextLong());
    placesAreFree = index.takesAnyPlace();
    index.jobs().forEach(job -> notice.put(job, lastNotice(job)));
    opening =
        problem.vehicleTypes().stream().mapToDouble(VehicleType::earliestDeparture).min().orElse(0);
    length = notice.values().stream().reduce(opening, Math::max) - opening;
  }

  /** The text of an events file. */
  public static String text(Problem problem, int count, long seed) {
    EventGenerator generator = new EventGenerator(problem, seed);
    double[] times = new double[count];
    Arrays.setAll(
        times,
        i ->
            Math.floor(
                generator.opening + generator.random.nextDouble() * BUSY_SHARE * generator.length));
    Arrays.sort(times);
    StringJoiner events = new StringJoiner(",\n  ", "[\n  ", "\n]").setEmptyValue("[]");
    for (int i = 0; i < count; i++) {
      events.add(generator.event(times[i], i + 1).toString());
    }
    return "{\"formatVersion\": " + EventJson.FORMAT_VERSION + ", \"events\": " + events + "}\n";
  }

  /** No vehicle sets out for the job before this time. */
  private double lastNotice(String job) {
    Customer first = index.customer(job);
    Request request = index.request(job);
    double ready = first.ready();
    if (request != null) {
      ready = Math.max(ready, request.delivery().ready() - request.maxRide() - first.service());
    }
    double drive = 0;
    for (VehicleType type : problem.vehicleTypes()) {
      for (Place from :
          Stream.<Place>concat(Stream.of(type.start()), problem.customers().stream()).toList()) {
        double time = problem.travelTime(type, from, first);
        drive = time == Problem.NO_ROAD ? drive : Math.max(drive, time);
      }
    }
    return Math.max(0, ready - drive);
  }

  private JsonLine event(double time, int serial) {
    List<String> ahead =
        notice.keySet().stream().filter(job -> notice.getOrDefault(job, 0.0) >= time).toList();
    List<String> free = ahead.stream().filter(job -> !touched.contains(job)).toList();
    char kind = MIX.charAt(random.nextInt(MIX.length()));
    if (!placesAreFree && (kind == 'n' || kind == 'p')) {
      kind = 'w';
    }
    JsonLine json = new JsonLine().put("time", JsonLine.number(time));
    if (kind == 'n' && !ahead.isEmpty()) {
      return arrival(json.put("type", "\"new\""), pick(ahead), serial);
    } else if (kind == 'd' || free.isEmpty()) {
      return delay(json.put("type", "\"delay\""));
    }
    String job = pick(free);
    touched.add(job);
    json.put("type", kind == 'c' ? "\"cancel\"" : "\"change\"").put("id", JsonLine.quote(job));
    Request request = index.request(job);
    if (kind == 'w') {
      double shift = shift();
      window(json, index.customer(job), shift);
      return request == null
          ? json
          : json.put("delivery", window(new JsonLine(), request.delivery(), shift).toString());
    } else if (kind == 'l') {
      return json.put("load", load(pick(index.jobs())));
    }
    return kind == 'p' ? place(json, index.customer(job)) : json;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private double shift() {
    return Math.rint((2 * random.nextDouble() - 1) * 2 * DELAY_SHARE * length);
  }

  /** A job like one that is still to come, at other places and a little earlier or later. */
  private JsonLine arrival(JsonLine json, String model, int serial) {
    String id = "new" + serial;
    while (index.ids().contains(id) || index.ids().contains(id + "d")) {
      id += "x";
    }
    Request request = index.request(model);
    double shift = shift();
    if (request == null) {
      return stop(json, id, index.customer(model), shift).put("demand", load(model));
    }
    return json.put("pickup", stop(new JsonLine(), id, request.pickup(), shift).toString())
        .put("delivery", stop(new JsonLine(), id + "d", request.delivery(), shift).toString())
        .put("load", load(model))
        .putUnless(Double.POSITIVE_INFINITY, "maxRide", request.maxRide());
  }

  private JsonLine stop(JsonLine json, String id, Customer model, double shift) {
    return window(place(json.put("id", JsonLine.quote(id)), model), model, shift)
        .putUnless(0, "service", model.service());
  }

  private static JsonLine window(JsonLine json, Customer model, double shift) {
    String ready = JsonLine.number(model.ready() == 0 ? 0 : Math.max(0, model.ready() + shift));
    String due = JsonLine.number(Math.max(0, model.due() + shift));
    return json.put("window", "[" + ready + ", " + due + "]");
  }

  /** Up to half the way to another customer. */
  private JsonLine place(JsonLine json, Customer model) {
    Customer other = pick(problem.customers());
    double share = random.nextDouble() / 2;
    double digits = problem.isGeographic() ? 1e5 : 1e3;
    double x = Math.rint((model.x() + share * (other.x() - model.x())) * digits) / digits;
    double y = Math.rint((model.y() + share * (other.y() - model.y())) * digits) / digits;
    return json.put(problem.isGeographic() ? "lon" : "x", JsonLine.number(x))
        .put(problem.isGeographic() ? "lat" : "y", JsonLine.number(y));
  }

  private String load(String job) {
    Request request = index.request(job);
    StringJoiner amounts = new StringJoiner(", ", "[", "]");
    for (int d = 0; d < problem.dimensions(); d++) {
      amounts.add(
          JsonLine.number(request == null ? index.customer(job).demand(d) : request.load(d)));
    }
    return amounts.toString();
  }

  private JsonLine delay(JsonLine json) {
    List<VehicleType> types =
        problem.vehicleTypes().stream().filter(type -> type.count().orElse(1) > 0).toList();
    if (types.isEmpty()) {
      throw new InputException("vehicles", "the problem has no vehicle", "add one");
    }
    VehicleType type = pick(types);
    int number = 1 + random.nextInt(type.count().orElse(1));
    return json.put("vehicle", JsonLine.quote(Vehicle.idle(type.id(), number).name()))
        .put("duration", JsonLine.number(Math.ceil(random.nextDouble() * DELAY_SHARE * length)));
  }
}
