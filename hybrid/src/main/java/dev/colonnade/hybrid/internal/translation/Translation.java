package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.hybrid.internal.rules.TimedRules;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A problem as a network, and the way back. Commodity k is vehicle type k, and task i is customer i
 * at vertex i + 1. All graphs have the same resources on the same scales: those of time and load
 * that can bind, in this order, then a count of stops if it binds or there is no other, then the
 * quotas of rules. {@link Scale} states how closely the network follows the checker.
 */
public final class Translation {
  /**
   * Less than the tables and a graph under construction take, so no problem that fits is refused.
   */
  private static final long BYTES_PER_PAIR = 16;

  private static final long BYTES_PER_ARC = 120;

  /** The network sums costs in doubles, the checker exactly. */
  private static final double COST_TOLERANCE = 1e-9;

  private final Problem problem;
  private final Network network;
  private final TimedRules timed;
  private final List<String> obstacles;

  private Translation(Problem problem, Network network, TimedRules timed, List<String> obstacles) {
    this.timed = timed;
    this.problem = problem;
    this.network = network;
    this.obstacles = obstacles;
  }

  /**
   * Translates a problem, without tightening its windows.
   *
   * @throws InputException if its numbers are out of range, or its network cannot fit in memory
   */
  public static Translation of(Problem problem) {
    int customers = problem.customers().size();
    requireMemory(customers, 0);
    List<Legs> fleet = Legs.of(problem);
    Load load = new Load(problem);
    Time time = new Time(fleet, load.mostStops());
    List<Dimension> dimensions = new ArrayList<>();
    for (Dimension dimension : List.of(time, load)) {
      if (dimension.binds()) {
        dimensions.add(dimension);
      }
    }
    SequenceRules sequences = new SequenceRules(problem);
    StopCount stops = new StopCount(sequences.mostStops(), load.mostStops());
    if (dimensions.isEmpty() || stops.binds()) {
      dimensions.add(stops);
    }
    dimensions.addAll(sequences.quotas());
    TimedRules timed = TimedRules.of(problem);
    List<Commodity> commodities = new ArrayList<>();
    for (Legs legs : fleet) {
      Graph graph = graph(legs, dimensions, sequences);
      if (!problem.rules().isEmpty()) {
        graph = graph.with(sequences.with(timed.pathRules(commodities.size())));
      }
      commodities.add(new Commodity(graph, 0, legs.vehicles()));
    }
    return new Translation(
        problem,
        new Network(customers, commodities, CostStep.of(commodities)),
        timed,
        Reasons.obstacles(problem.customers(), fleet, load, time));
  }

  private static Graph graph(Legs legs, List<Dimension> dimensions, SequenceRules sequences) {
    List<Resource> resources = new ArrayList<>();
    for (Dimension dimension : dimensions) {
      resources.add(new Resource(dimension.name(), !resources.isEmpty()));
    }
    int sink = legs.sink();
    GraphBuilder graph = Graph.builder(sink + 1, resources);
    long[] uses = new long[dimensions.size()];
    long[][] lower = new long[uses.length][sink + 1];
    long[][] upper = new long[uses.length][sink + 1];
    for (int vertex = 0; vertex <= sink; vertex++) {
      if (vertex != Graph.SOURCE && vertex != sink) {
        graph.task(vertex, vertex - 1);
      }
      for (int r = 0; r < uses.length; r++) {
        lower[r][vertex] = dimensions.get(r).lower(legs, vertex);
        upper[r][vertex] = dimensions.get(r).upper(legs, vertex);
        graph.window(r, vertex, lower[r][vertex], upper[r][vertex]);
      }
    }
    long arcs = 0;
    for (int tail = 0; tail < sink; tail++) {
      for (int head = 1; head <= sink; head++) {
        // The builder would drop an arc that no level can pass, but only after storing it.
        boolean passable = legs.exists(tail, head) && sequences.allow(tail, head);
        for (int r = 0; r < uses.length && passable; r++) {
          uses[r] = dimensions.get(r).use(legs, tail, head);
          passable = lower[r][tail] + uses[r] <= upper[r][head];
        }
        if (passable) {
          graph.arc(tail, head, legs.distance(tail, head), uses);
          arcs++;
        }
      }
      requireMemory(sink - 1, arcs);
    }
    return graph.build();
  }

  private static void requireMemory(long customers, long arcs) {
    long available = Runtime.getRuntime().maxMemory();
    if (customers * customers * BYTES_PER_PAIR + arcs * BYTES_PER_ARC > available) {
      throw new InputException(
          "customers",
          customers + " customers do not fit in " + (available >> 20) + " MB of memory",
          "give Java a larger heap (-Xmx), or solve for fewer customers");
    }
  }

  public Network network() {
    return network;
  }

  /**
   * Proofs, found without search, that there is no plan whatever the rules; empty if none was
   * found.
   */
  public List<String> obstacles() {
    return obstacles;
  }

  /** The reasons to give once a search has proven that a problem without rules has no plan. */
  public List<String> explainSearch() {
    return obstacles.isEmpty() ? Reasons.afterSearch(problem.customers(), network) : obstacles;
  }

  /**
   * The plan of a solution, in the order of the paths, with the checker's figures.
   *
   * @throws IllegalStateException if the checker rejects it, or finds another cost
   */
  public Plan toPlan(List<Path> paths) {
    Plan.Builder plan = Plan.builder();
    for (Path path : paths) {
      if (!timed.isEmpty()) {
        plan.route(timed.timetable(path));
        continue;
      }
      List<String> ids = new ArrayList<>();
      for (int i = 1; i < path.length() - 1; i++) {
        ids.add(problem.customers().get(path.task(i)).id());
      }
      plan.route(problem.vehicleTypes().get(path.commodity()).id(), ids);
    }
    Verdict verdict = Checker.check(problem, plan.build());
    if (!verdict.feasible()) {
      throw new IllegalStateException("the checker rejects a solution: " + verdict.violations());
    }
    double cost = verdict.plan().cost();
    if (Math.abs(cost - Path.totalCost(paths)) > COST_TOLERANCE * Math.max(1, cost)) {
      throw new IllegalStateException(
          "a solution costs " + Path.totalCost(paths) + ", but the checker finds " + cost);
    }
    return verdict.plan();
  }

  /**
   * The solution that a plan stands for, without its empty routes.
   *
   * @throws InputException if the plan is not feasible, or only at the very edge of the tolerance
   */
  public List<Path> toPaths(Plan plan) {
    Verdict verdict = Checker.check(problem, plan);
    if (!verdict.feasible()) {
      throw new InputException(
          "plan", verdict.violations().get(0), "give a plan that is feasible for this problem");
    }
    Map<String, Integer> vertexOf = new HashMap<>();
    for (Customer customer : problem.customers()) {
      vertexOf.put(customer.id(), vertexOf.size() + 1);
    }
    List<String> types = problem.vehicleTypes().stream().map(VehicleType::id).toList();
    List<Path> paths = new ArrayList<>();
    for (Plan.Route route : verdict.plan().routes()) {
      int commodity = types.indexOf(route.vehicle());
      Graph graph = network.graph(commodity);
      int[] vertices = new int[route.stops().size() + 2];
      boolean connected = true;
      for (int i = 1; i < vertices.length; i++) {
        vertices[i] =
            i == vertices.length - 1
                ? graph.sink()
                : Objects.requireNonNull(vertexOf.get(route.stops().get(i - 1).id()));
        connected &= graph.arc(vertices[i - 1], vertices[i]) != Graph.NO_ARC;
      }
      if (!connected || !graph.admits(network.path(commodity, vertices))) {
        throw new InputException(
            "plan",
            "the route " + route + " passes a limit by nearly the whole tolerance",
            "widen that window or capacity a little, or change the route");
      }
      paths.add(network.path(commodity, vertices));
    }
    return paths;
  }
}
