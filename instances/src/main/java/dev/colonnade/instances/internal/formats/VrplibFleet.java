package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The vehicles of a VRPLIB file. Those whose rows are equal become one type. */
final class VrplibFleet {
  static final String COUNT = "VEHICLES";
  static final String CAPACITY = "CAPACITY";
  static final String DURATION = "VEHICLES_MAX_DURATION";
  static final String FIXED_COST = "VEHICLES_FIXED_COST";
  static final String DISTANCE_COST = "VEHICLES_UNIT_DISTANCE_COST";
  static final String HOMES = "VEHICLES_DEPOT_SECTION";
  static final String SECTION = "_SECTION";

  /** The published mixed fleets pay about 100 per distance, and no file in plain units near it. */
  private static final double LEAST_HUNDREDTHS = 10;

  private final Keywords file;
  private final Attribute capacity;
  private final Attribute duration;
  private final Attribute fixedCost;
  private final Attribute distanceCost;
  private final @Nullable NodeTable homes;

  /** One value for all vehicles, or a section with a row for each, or neither. */
  private final class Attribute {
    private final String key;
    private final double unset;
    private final @Nullable NodeTable table;

    Attribute(String key, String column, double unset) {
      this.key = key;
      this.unset = unset;
      table = table(key + SECTION, column);
      if (table != null && file.has(key)) {
        throw file.error(key, "the file has a " + key + SECTION + " as well", "keep one");
      }
    }

    double of(int vehicle) {
      if (table != null) {
        return table.limit(vehicle, 1);
      }
      return file.has(key)
          ? file.head(key).decimalOrInfinity(key, file.head(key).value().text())
          : unset;
    }

    void set(int vehicle, DoubleConsumer setter) {
      if (table != null || file.has(key)) {
        (table == null ? file.head(key) : table.row(vehicle))
            .blame(() -> setter.accept(of(vehicle)));
      }
    }
  }

  VrplibFleet(Keywords file) {
    this.file = file;
    capacity = new Attribute(CAPACITY, "capacity", Double.POSITIVE_INFINITY);
    duration = new Attribute(DURATION, "longest duration", Double.POSITIVE_INFINITY);
    fixedCost = new Attribute(FIXED_COST, "fixed cost", 0);
    distanceCost = new Attribute(DISTANCE_COST, "cost per distance", 1);
    homes = table(HOMES, "depot");
    if (capacity.table == null) {
      file.head(CAPACITY);
    }
  }

  private @Nullable NodeTable table(String key, String column) {
    if (!file.has(key)) {
      return null;
    }
    if (file.whole(COUNT) < 1) {
      throw file.error(COUNT, "there is no vehicle for the " + key, "count its rows");
    }
    return new NodeTable(file, key, NodeTable.Kind.VEHICLE, 1, file.whole(COUNT), List.of(column));
  }

  /**
   * Adds the types.
   *
   * @param depots the id of each depot by the number of its node
   * @param mixedFleet whether the file is of the type HFVRP
   */
  void addTo(Problem.Builder problem, Map<Integer, String> depots, boolean mixedFleet) {
    boolean listed =
        homes != null
            || capacity.table != null
            || duration.table != null
            || fixedCost.table != null
            || distanceCost.table != null;
    if (!listed) {
      problem.vehicles("vehicle", type -> describe(type, 0, false));
      if (file.has(COUNT)) {
        int count = file.whole(COUNT);
        file.head(COUNT).blame(() -> problem.changeVehicles("vehicle", type -> type.count(count)));
      }
      return;
    }
    Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
    boolean whole = mixedFleet && distanceCost.table != null;
    for (int v = 0; v < file.whole(COUNT); v++) {
      double rate = distanceCost.of(v);
      whole &= rate == Math.rint(rate) && rate >= LEAST_HUNDREDTHS;
      List<Object> row =
          List.of(home(v, depots), capacity.of(v), duration.of(v), fixedCost.of(v), rate);
      alike.computeIfAbsent(row, r -> new ArrayList<>()).add(v + 1);
    }
    boolean hundredths = whole;
    for (List<Integer> numbers : alike.values()) {
      int v = numbers.get(0) - 1;
      problem.vehicles(
          alike.size() == 1 ? "vehicle" : VehicleNumbers.typeId(numbers),
          type -> describe(type.count(numbers.size()).depot(home(v, depots)), v, hundredths));
    }
  }

  private void describe(VehicleType.Builder type, int vehicle, boolean hundredths) {
    capacity.set(vehicle, type::capacity);
    duration.set(vehicle, type::maxDuration);
    fixedCost.set(vehicle, cost -> type.fixedCost(inUnits(cost, hundredths)));
    distanceCost.set(vehicle, cost -> type.costPerDistance(inUnits(cost, hundredths)));
  }

  private static double inUnits(double cost, boolean hundredths) {
    return hundredths && Double.isFinite(cost)
        ? BigDecimal.valueOf(cost).movePointLeft(2).doubleValue()
        : cost;
  }

  private String home(int vehicle, Map<Integer, String> depots) {
    if (homes == null) {
      return depots.values().iterator().next();
    }
    double node = homes.value(vehicle, 1);
    String id = node == (int) node ? depots.get((int) node) : null;
    if (id == null) {
      throw homes
          .row(vehicle)
          .error(
              HOMES,
              "vehicle " + (vehicle + 1) + " names the unknown depot " + Decimals.brief(node),
              "name a node of the DEPOT_SECTION");
    }
    return id;
  }
}
