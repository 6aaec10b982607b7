package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives the keywords of one VRPLIB file their meaning. */
final class VrplibReader {
  private static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";
  private static final String WEIGHT_FORMAT = "EDGE_WEIGHT_FORMAT";
  private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
  private static final String COORDINATES = "NODE_COORD_SECTION";
  private static final String DEMANDS = "DEMAND_SECTION";
  private static final String WINDOWS = "TIME_WINDOW_SECTION";
  private static final String SERVICE = "SERVICE_TIME";
  private static final String SERVICES = "SERVICE_TIME_SECTION";
  private static final String DEPOTS = "DEPOT_SECTION";

  /** Those up to EOF do not bear on the problem. */
  static final Set<String> KEYWORDS =
      Set.of(
          "NAME",
          "COMMENT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "DISPLAY_DATA_SECTION",
          "EOF",
          "TYPE",
          "DIMENSION",
          VrplibFleet.COUNT,
          VrplibFleet.HOMES,
          VrplibFleet.CAPACITY,
          VrplibFleet.CAPACITY + VrplibFleet.SECTION,
          VrplibFleet.DURATION,
          VrplibFleet.DURATION + VrplibFleet.SECTION,
          VrplibFleet.FIXED_COST,
          VrplibFleet.FIXED_COST + VrplibFleet.SECTION,
          VrplibFleet.DISTANCE_COST,
          VrplibFleet.DISTANCE_COST + VrplibFleet.SECTION,
          WEIGHT_TYPE,
          WEIGHT_FORMAT,
          WEIGHTS,
          COORDINATES,
          DEMANDS,
          WINDOWS,
          SERVICE,
          SERVICES,
          DEPOTS);

  private static final List<String> TYPES =
      List.of("CVRP", "ACVRP", "VRPTW", "CVRPTW", "MDVRP", "MDVRPTW", "HFVRP");

  /** The matrix, the problem's copy of it, and that copy with the depot first. */
  private static final long BYTES_PER_ENTRY = 24;

  private final Keywords file;
  private final String type;
  private final int size;
  private final int first;
  private final NodeTable demands;
  private final @Nullable Metric metric;
  private final @Nullable NodeTable coordinates;
  private final @Nullable NodeTable windows;
  private final @Nullable NodeTable services;

  VrplibReader(Source source) {
    file = new Keywords(source);
    file.allowOnly(KEYWORDS);
    type = file.has("TYPE") ? file.word("TYPE") : "CVRP";
    if (!TYPES.contains(type)) {
      throw file.error(
          "TYPE",
          "Colonnade cannot solve the type " + Line.quote(type),
          "give one of " + String.join(", ", TYPES));
    }
    size = file.whole("DIMENSION");
    if (size < 1) {
      throw file.error("DIMENSION", "there is no node", "count the depot and the customers");
    }
    first = hasNodeZero() ? 0 : 1;
    demands = table(DEMANDS, "demand");
    boolean explicit = file.word(WEIGHT_TYPE).equals("EXPLICIT");
    metric = explicit ? null : choice(WEIGHT_TYPE, Metric.values(), "EXPLICIT, ");
    if (metric != null && metric.axes() == 3) {
      coordinates = table(COORDINATES, "x", "y", "z");
    } else {
      coordinates = !explicit || file.has(COORDINATES) ? table(COORDINATES, "x", "y") : null;
    }
    boolean timed = type.endsWith("TW") || file.has(WINDOWS);
    windows = timed ? table(WINDOWS, "ready time", "due time") : null;
    services = file.has(SERVICES) ? table(SERVICES, "service time") : null;
    if (services != null && file.has(SERVICE)) {
      throw file.error(SERVICE, "the file has a " + SERVICES + " as well", "keep one");
    }
  }

  private boolean hasNodeZero() {
    for (Line row : file.rows(DEMANDS)) {
      if (row.text().startsWith("0 ")) {
        return true;
      }
    }
    return false;
  }

  private NodeTable table(String key, String... columns) {
    return new NodeTable(file, key, NodeTable.Kind.NODE, first, size, List.of(columns));
  }

  private <T extends Enum<T>> T choice(String key, T[] values, String others) {
    for (T value : values) {
      if (value.name().equals(file.word(key))) {
        return value;
      }
    }
    throw file.error(
        key,
        "Colonnade does not know " + Line.quote(file.word(key)),
        "give one of " + others + String.join(", ", Arrays.stream(values).map(T::name).toList()));
  }

  Problem read() {
    Problem.Builder problem = Problem.builder();
    VrplibFleet fleet = new VrplibFleet(file);
    Map<Integer, String> depots = depots();
    fleet.addTo(problem, depots, type.equals("HFVRP"));
    List<String> ids = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      int index = node;
      ids.add(demands.id(node));
      if (depots.containsKey(node + first)) {
        addDepot(problem, node);
      } else {
        problem.customer(ids.get(node), customer -> describeCustomer(customer, index));
      }
    }
    if (metric == null) {
      MatrixLayout layout = choice(WEIGHT_FORMAT, MatrixLayout.values(), "");
      return problem.distances(ids, layout.read(file, size)).build();
    }
    if (file.has(WEIGHTS)) {
      throw file.error(
          WEIGHTS,
          "the distances are listed, yet " + WEIGHT_TYPE + " computes them",
          "set it to EXPLICIT, or remove this section");
    }
    if (!metric.isPlane() && coordinates != null) {
      double[][] matrix = matrix(metric, coordinates);
      file.head(COORDINATES).blame(() -> problem.distances(ids, matrix));
    }
    return problem
        .rounding(metric == Metric.EUC_2D ? publishedRounding() : metric.rounding())
        .build();
  }

  /** All these sets say EUC_2D, yet each publishes its values under a rounding of its own. */
  private Rounding publishedRounding() {
    return switch (type) {
      case "HFVRP" -> Rounding.EXACT;
      case "MDVRPTW" -> Rounding.ROUND3;
      default -> windows == null ? Rounding.ROUND : Rounding.TRUNC1;
    };
  }

  /** The ids by the numbers of the nodes; the first node where the file names none. */
  private Map<Integer, String> depots() {
    if (!file.has(DEPOTS)) {
      return Map.of(first, demands.id(0));
    }
    Map<Integer, String> depots = new TreeMap<>();
    for (Line row : file.rows(DEPOTS)) {
      for (String token : row.fields()) {
        if (token.equals("-1")) {
          continue;
        }
        if (!depots.isEmpty() && !file.has(VrplibFleet.HOMES)) {
          throw row.error(
              DEPOTS,
              "the file has several depots, and does not say where each vehicle belongs",
              "add a " + VrplibFleet.HOMES + ", or name one node only");
        }
        int node = NodeTable.index(row, DEPOTS, NodeTable.Kind.NODE, token, first, size);
        depots.put(node + first, demands.id(node));
      }
    }
    if (depots.isEmpty()) {
      throw file.error(DEPOTS, "the section names no depot", "give the number of its node");
    }
    return depots;
  }

  private void addDepot(Problem.Builder problem, int node) {
    requireZero(demands, node, "demand");
    if (services != null) {
      requireZero(services, node, "service time");
    }
    problem.depot(
        demands.id(node),
        depot -> {
          locate(node, depot::at);
          schedule(node, depot::window);
        });
  }

  private static void requireZero(NodeTable table, int node, String field) {
    if (table.value(node, 1) != 0) {
      throw table
          .row(node)
          .error(
              field,
              "node " + table.id(node) + " is the depot, yet has a " + field,
              "give 0, or correct the " + DEPOTS);
    }
  }

  private void describeCustomer(Customer.Builder customer, int node) {
    locate(node, customer::at);
    schedule(node, customer::window);
    demands.row(node).blame(() -> customer.demand(demands.value(node, 1)));
    NodeTable table = services;
    if (table != null) {
      table.row(node).blame(() -> customer.service(table.value(node, 1)));
    } else if (file.has(SERVICE)) {
      file.head(SERVICE).blame(() -> customer.service(file.decimal(SERVICE)));
    }
  }

  /** A method of a depot's or a customer's builder. */
  private interface PairSetter {
    void set(double first, double second);
  }

  private void locate(int node, PairSetter at) {
    NodeTable table = coordinates;
    if (table != null) {
      table.row(node).blame(() -> at.set(table.value(node, 1), table.value(node, 2)));
    }
  }

  private void schedule(int node, PairSetter window) {
    NodeTable table = windows;
    if (table != null) {
      table.row(node).blame(() -> window.set(table.value(node, 1), table.limit(node, 2)));
    }
  }

  private double[][] matrix(Metric rule, NodeTable table) {
    if (BYTES_PER_ENTRY * size * size > Runtime.getRuntime().maxMemory()) {
      throw file.error(
          "DIMENSION",
          "the " + rule + " distances of " + size + " nodes do not fit in memory",
          "give Java a larger heap (-Xmx), or use fewer nodes");
    }
    double[][] points = new double[size][rule.axes()];
    double[][] matrix = new double[size][size];
    for (int node = 0; node < size; node++) {
      for (int axis = 0; axis < rule.axes(); axis++) {
        points[node][axis] = table.value(node, axis + 1);
      }
      for (int other = 0; other < node; other++) {
        // A length that overflows must be refused as too large, not taken for a missing road.
        matrix[node][other] = Math.min(Double.MAX_VALUE, rule.length(points[node], points[other]));
        matrix[other][node] = matrix[node][other];
      }
    }
    return matrix;
  }
}
