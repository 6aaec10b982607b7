package dev.colonnade.instances.internal.vroom;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Adds the depots, and one type for all vehicles that differ only in their ids. */
final class Vehicles {
  private static final double HOUR = 3600;
  private static final double HIGHEST_SPEED_FACTOR = 5;
  private static final String HONOURED =
      "id description type profile start start_index end end_index capacity costs skills"
          + " time_window speed_factor max_tasks";

  private final JsonValue list;
  private final Locations locations;
  private final Problem.Builder problem;
  private final Map<Locations.Spot, String> depots = new HashMap<>();
  private final Map<Kind, List<JsonValue>> kinds = new LinkedHashMap<>();

  /** What the matrices of a vehicle depend on. The cost per hour does only beside one per km. */
  private record Driving(String profile, double speedFactor, double perHour, double perKm) {}

  private record Kind(
      Driving driving,
      String start,
      Optional<String> end,
      List<Double> capacity,
      List<String> skills,
      Window shift,
      double fixed,
      double perHour) {}

  private record Matrices(double[][] costs, double[][] times) {}

  Vehicles(JsonValue list, Keys keys, Locations locations, Problem.Builder problem) {
    this.list = list;
    this.locations = locations;
    this.problem = problem;
    Set<String> ids = new HashSet<>();
    for (JsonValue vehicle : list.items()) {
      Keys.allow(vehicle, HONOURED, "breaks steps max_travel_time max_distance");
      for (String limit : List.of("max_travel_time", "max_distance")) {
        if (vehicle.has(limit)) {
          throw Keys.refusal(vehicle, limit, "");
        }
      }
      if (!ids.add(vehicle.field("id").text())) {
        throw vehicle.field("id").error("the id is used twice", "give each vehicle its own");
      }
      kinds.computeIfAbsent(kind(vehicle, keys), kind -> new ArrayList<>()).add(vehicle);
    }
    limitTasks();
  }

  private Kind kind(JsonValue vehicle, Keys keys) {
    Optional<String> start = depot(vehicle, "start");
    Optional<String> end = depot(vehicle, "end");
    if (start.isEmpty() && end.isEmpty()) {
      throw vehicle.error("the vehicle has neither a start nor an end", "give it at least one");
    }
    double factor = vehicle.number("speed_factor", 1);
    if (!(factor > 0 && factor <= HIGHEST_SPEED_FACTOR)) {
      throw vehicle.field("speed_factor").error("it is out of range", "give more than 0, up to 5");
    }
    vehicle.with("costs", costs -> Keys.allow(costs, "fixed per_hour per_km", "per_task_hour"));
    double perHour = cost(vehicle, "per_hour", HOUR);
    double perKm = cost(vehicle, "per_km", 0);
    String profile = vehicle.has("profile") ? vehicle.field("profile").text() : "car";
    return new Kind(
        new Driving(profile, factor, perKm == 0 ? HOUR : perHour, perKm),
        start.orElseGet(() -> depot(Locations.ANYWHERE, "anywhere")),
        end,
        Arrays.stream(keys.capacity(vehicle)).boxed().toList(),
        Keys.skills(vehicle),
        vehicle.has("time_window")
            ? Keys.window(vehicle.field("time_window"))
            : new Window(0, Double.POSITIVE_INFINITY),
        cost(vehicle, "fixed", 0),
        perHour);
  }

  private static double cost(JsonValue vehicle, String key, double absent) {
    double cost = vehicle.has("costs") ? vehicle.field("costs").number(key, absent) : absent;
    if (cost < 0) {
      throw vehicle.field("costs").field(key).error("the cost is negative", "give 0 or more");
    }
    return cost;
  }

  private Optional<String> depot(JsonValue vehicle, String key) {
    if (!vehicle.has(key) && !vehicle.has(key + "_index")) {
      return Optional.empty();
    }
    Locations.Spot spot = locations.read(vehicle, key);
    return Optional.of(depot(spot, "depot-" + (spot.index() < 0 ? depots.size() : spot.index())));
  }

  private String depot(Locations.Spot spot, String id) {
    String known = depots.putIfAbsent(spot.identity(), id);
    if (known == null) {
      list.blame(() -> problem.depot(id, depot -> spot.ifKnown(depot::at)));
      locations.add(id, spot);
    }
    return known == null ? id : known;
  }

  /** A rule holds for every route, so all vehicles must share the limit. */
  private void limitTasks() {
    for (JsonValue vehicle : list.items()) {
      if (vehicle.has("max_tasks")) {
        int most = vehicle.field("max_tasks").integer();
        if (list.items().stream().anyMatch(other -> other.number("max_tasks", -1) != most)) {
          throw Keys.refusal(vehicle, "max_tasks", " unless all vehicles have the same");
        }
        vehicle.with("max_tasks", value -> problem.rule(Rule.maxStops(most)));
        return;
      }
    }
  }

  /** Adds the types with their matrices, once all locations are known. */
  void addTypes() {
    List<String> ids = locations.ids();
    Map<Driving, Matrices> matrices = new HashMap<>();
    Optional<Driving> usual = kinds.keySet().stream().map(Kind::driving).findFirst();
    long own =
        kinds.keySet().stream().filter(kind -> !usual.equals(Optional.of(kind.driving))).count();
    list.blame(() -> Limits.requireRoom(2 + 2 * (int) own, ids.size()));
    kinds.forEach(
        (kind, vehicles) -> {
          JsonValue first = vehicles.get(0);
          boolean shared = usual.equals(Optional.of(kind.driving));
          boolean opens = matrices.isEmpty();
          Matrices roads =
              matrices.computeIfAbsent(kind.driving, driving -> matrices(driving, first));
          if (kind.perHour != HOUR && locations.hasCosts(kind.driving.profile)) {
            throw Keys.refusal(first.field("costs"), "per_hour", " beside a matrix of costs");
          }
          Consumer<VehicleType.Builder> details =
              type -> {
                describe(kind, type.count(vehicles.size()));
                if (!shared) {
                  type.distances(ids, roads.costs).travelTimes(ids, roads.times);
                }
              };
          first.blame(() -> problem.vehicles(name(vehicles), details));
          if (opens) {
            first.blame(() -> problem.distances(ids, roads.costs));
            if (!Arrays.deepEquals(roads.costs, roads.times)) {
              first.blame(() -> problem.travelTimes(ids, roads.times));
            }
          }
        });
  }

  private static void describe(Kind kind, VehicleType.Builder type) {
    type.start(kind.start)
        .capacity(kind.capacity.stream().mapToDouble(Double::doubleValue).toArray())
        .skills(kind.skills.toArray(String[]::new))
        .shift(kind.shift.ready(), kind.shift.due())
        .fixedCost(kind.fixed)
        .costPerDistance(kind.driving.perKm == 0 ? kind.perHour / HOUR : 1);
    kind.end.ifPresentOrElse(type::end, type::open);
  }

  private Matrices matrices(Driving driving, JsonValue vehicle) {
    double[][] times = locations.matrix(driving.profile, "durations").orElseThrow();
    for (double[] row : times) {
      Arrays.setAll(
          row,
          to ->
              Double.isFinite(row[to]) && driving.speedFactor != 1
                  ? Math.round(row[to] / driving.speedFactor)
                  : row[to]);
    }
    if (driving.perKm == 0) {
      return new Matrices(locations.matrix(driving.profile, "costs").orElse(times), times);
    }
    Optional<double[][]> metres = locations.matrix(driving.profile, "distances");
    if (metres.isEmpty() || locations.hasCosts(driving.profile)) {
      throw Keys.refusal(
          vehicle.field("costs"),
          "per_km",
          metres.isEmpty() ? " without a matrix of distances" : " beside a matrix of costs");
    }
    double[][] costs = metres.get();
    for (int from = 0; from < costs.length; from++) {
      for (int to = 0; to < costs.length; to++) {
        double time = times[from][to];
        costs[from][to] =
            time == Problem.NO_ROAD
                ? time
                : costs[from][to] * driving.perKm / 1000 + time * driving.perHour / HOUR;
      }
    }
    return new Matrices(costs, times);
  }

  /** The ids, as in "1-3+7". */
  private static String name(List<JsonValue> vehicles) {
    List<String> ids = vehicles.stream().map(vehicle -> vehicle.field("id").text()).toList();
    StringJoiner name = new StringJoiner("+");
    int first = 0;
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      if (i + 1 == ids.size()
          || !id.matches("\\d{1,18}")
          || !ids.get(i + 1).equals(Long.toString(Long.parseLong(id) + 1))) {
        name.add(first == i ? id : ids.get(first) + "-" + id);
        first = i + 1;
      }
    }
    return name.toString();
  }
}
