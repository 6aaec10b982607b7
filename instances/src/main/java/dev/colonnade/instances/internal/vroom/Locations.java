package dev.colonnade.instances.internal.vroom;

import dev.colonnade.instances.internal.Globe;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Supplement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;

/** Where each depot and task is, and the matrices between them that follow. */
final class Locations {
  /** Where a vehicle without a start begins: no way from any place. */
  static final Spot ANYWHERE = new Spot(-1, Double.NaN, Double.NaN);

  private final JsonValue input;
  private final Optional<Double> speed;
  private final List<String> ids = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();

  /** The highest index, and where it was given. */
  private int highest = -1;

  private JsonValue highestAt;

  /** A row of the matrices, or -1 without matrices; the degrees are NaN if not given. */
  record Spot(int index, double longitude, double latitude) {
    /** Equal for the spots that VROOM takes for one location. */
    Spot identity() {
      return index < 0 ? this : new Spot(index, 0, 0);
    }

    void ifKnown(BiConsumer<Double, Double> at) {
      if (!Double.isNaN(longitude)) {
        at.accept(longitude, latitude);
      }
    }
  }

  Locations(JsonValue input, Supplement supplement) {
    this.input = input;
    highestAt = input;
    speed = supplement.speed;
    boolean matrices = input.has("matrices") || input.has("matrix");
    if (matrices == speed.isPresent()) {
      throw matrices
          ? input.error("the matrices give the travel times", "leave out --speed")
          : input.error(
              "there are no matrices, and Colonnade asks no routing engine",
              "add \"matrices\", or give a --speed in km/h for straight lines");
    }
    if (speed.isPresent() && !(speed.get() > 0)) {
      throw input.error("the vehicles do not move", "give a --speed above 0");
    }
  }

  /** The spot under a key such as {@code start}, with its {@code start_index}. */
  Spot read(JsonValue json, String key) {
    int index = -1;
    if (speed.isEmpty()) {
      JsonValue given = json.field(key + "_index");
      index = given.integer();
      if (index < 0) {
        throw given.error("the index is negative", "count the rows of the matrices from 0");
      }
      highestAt = index > highest ? given : highestAt;
      highest = Math.max(highest, index);
      if (!json.has(key)) {
        return new Spot(index, Double.NaN, Double.NaN);
      }
    }
    JsonValue point = json.field(key);
    if (point.items().size() != 2) {
      throw point.error("this is no location", "write [longitude, latitude]");
    }
    Spot spot = new Spot(index, point.items().get(0).number(), point.items().get(1).number());
    point.blame(() -> Globe.require("the location", spot.longitude, spot.latitude));
    return spot;
  }

  void add(String id, Spot spot) {
    ids.add(id);
    spots.add(spot);
  }

  List<String> ids() {
    return ids;
  }

  /** How many depots and tasks are at each location. */
  Map<Spot, Integer> crowds() {
    Map<Spot, Integer> crowds = new HashMap<>();
    spots.forEach(spot -> crowds.merge(spot.identity(), 1, Integer::sum));
    return crowds;
  }

  /** A profile's durations, distances or costs between the {@link #ids}, if it has them. */
  Optional<double[][]> matrix(String profile, String kind) {
    if (speed.isPresent()) {
      double perKilometre = kind.equals("durations") ? 3600 / speed.get() : 1000;
      return kind.equals("costs")
          ? Optional.empty()
          : Optional.of(between((from, to) -> straight(from, to, perKilometre)));
    }
    return given(profile, kind).map(this::indexed);
  }

  boolean hasCosts(String profile) {
    return speed.isEmpty() && given(profile, "costs").isPresent();
  }

  /** VROOM's matrices hold whole seconds and metres. */
  private static double straight(Spot from, Spot to, double perKilometre) {
    return Math.rint(
        perKilometre * Globe.kilometres(from.longitude, from.latitude, to.longitude, to.latitude));
  }

  private Optional<JsonValue> given(String profile, String kind) {
    if (!input.has("matrices")) {
      return kind.equals("durations") ? Optional.of(input.field("matrix")) : Optional.empty();
    }
    JsonValue matrices = input.field("matrices").field(profile);
    matrices.allow(List.of("durations", "distances", "costs"));
    return kind.equals("durations") || matrices.has(kind)
        ? Optional.of(matrices.field(kind))
        : Optional.empty();
  }

  private double[][] indexed(JsonValue json) {
    double[][] entries = json.square();
    if (highest >= entries.length) {
      throw highestAt.error(
          "the index " + highest + " is outside a matrix of " + entries.length + " rows",
          "count the rows from 0");
    }
    return between((from, to) -> entries[from.index][to.index]);
  }

  private double[][] between(ToDoubleBiFunction<Spot, Spot> road) {
    double[][] matrix = new double[spots.size()][spots.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        Spot from = spots.get(i);
        Spot to = spots.get(j);
        matrix[i][j] =
            from.equals(ANYWHERE) || to.equals(ANYWHERE) ? 0 : road.applyAsDouble(from, to);
      }
    }
    return matrix;
  }
}
