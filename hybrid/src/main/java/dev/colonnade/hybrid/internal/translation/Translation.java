package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.hybrid.internal.rules.TimedRules;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.SoftWindow;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a network, and the way back. Commodity k is vehicle type k, and one more leaves
 * optional customers unserved. Task i is customer i, at vertex i + 1 and at one more vertex for
 * each further window. All graphs have the same resources on the same scales: those of time and
 * loads that can bind, in this order, then a count of stops if it binds or there is no other, then
 * the quotas of rules. A graph has a {@link Coupling} only for what these cannot hold. {@link
 * Scale} states how closely the network follows the checker.
 */
public final class Translation {
  /** The network sums costs in doubles, the checker exactly. */
  private static final double COST_TOLERANCE = 1e-9;

  private final Problem problem;
  private final Jobs jobs;
  private final Layout layout;
  private final Network network;
  private final TimedRules timed;
  private final List<String> obstacles;

  /** What the network charges for each route on top of its cost. */
  private final double routeCost;

  /** Where there is such a charge: no plan costs less, however many routes it has. */
  private final double leastCost;

  /** By how much the network and the checker may differ on the cost of timetables. */
  private final double timedTolerance;

  private Translation(Problem problem) {
    this.problem = problem;
    int customers = problem.customers().size();
    Fleet.requireMemory(customers, 0);
    timed = TimedRules.of(problem);
    jobs = new Jobs(problem);
    List<Legs> types = Legs.of(problem);
    List<Load> loads = Load.of(problem, jobs);
    int mostStops = customers;
    for (Load load : loads) {
      mostStops = Math.min(mostStops, load.mostStops());
    }
    Time time = new Time(problem, types, mostStops);
    layout = new Layout(problem.customers(), time.binds());
    SequenceRules sequences = new SequenceRules(problem);
    List<Dimension> dimensions = dimensions(time, loads, sequences, mostStops);
    List<Fleet> fleets = new ArrayList<>();
    for (Legs legs : types) {
      Rides rides = problem.requests().isEmpty() ? null : new Rides(legs, time, jobs, loads);
      fleets.add(new Fleet(legs, rides, new Couplings(legs, time, jobs, loads, rides)));
    }
    routeCost = problem.objective() == Objective.COST ? 0 : RouteCost.outweighing(fleets, jobs);
    leastCost = routeCost == 0 ? 0 : RouteCost.least(fleets, jobs);
    List<Commodity> commodities = new ArrayList<>();
    for (Fleet fleet : fleets) {
      Rules rules = sequences.with(timed.pathRules(commodities.size()));
      boolean hasRules = !problem.rules().isEmpty() || !rules.automata().isEmpty();
      Coupling coupling = fleet.couplings().build(hasRules);
      Graph graph = fleet.graph(layout, dimensions, sequences, routeCost);
      graph = hasRules ? graph.with(rules) : graph;
      graph = coupling.isEmpty() ? graph : graph.with(coupling);
      commodities.add(
          new Commodity(graph, 0, Math.min(fleet.legs().vehicles(), jobs.all().size())));
    }
    Optional<Commodity> unserved = Unserved.of(jobs, customers, commodities, dimensions.size());
    if (unserved.isPresent()) {
      commodities.add(unserved.get());
    }
    network = new Network(customers, commodities, CostStep.of(commodities));
    obstacles = Obstacles.of(problem, jobs, fleets, loads, time);
    timedTolerance = timedTolerance(problem, time);
  }

  /**
   * Translates a problem. Only the windows of requests are tightened.
   *
   * @throws InputException if its numbers are out of range, its network cannot fit in memory, or it
   *     combines features that cannot be solved exactly together
   */
  public static Translation of(Problem problem) {
    return new Translation(problem);
  }

  private static List<Dimension> dimensions(
      Time time, List<Load> loads, SequenceRules sequences, int mostStops) {
    List<Dimension> all = new ArrayList<>(List.of(time));
    for (Load load : loads) {
      all.add(load.brought());
      all.add(load.collected());
    }
    List<Dimension> binding = new ArrayList<>();
    for (Dimension dimension : all) {
      if (dimension.binds()) {
        binding.add(dimension);
      }
    }
    StopCount stops = new StopCount(sequences.mostStops(), mostStops);
    if (binding.isEmpty() || stops.binds()) {
      binding.add(stops);
    }
    binding.addAll(sequences.quotas());
    return binding;
  }

  /** Each start may differ by the tolerances of all limits along a route, at each rate of cost. */
  private static double timedTolerance(Problem problem, Time time) {
    int customers = problem.customers().size();
    double rates = 0;
    for (VehicleType type : problem.vehicleTypes()) {
      rates = Math.max(rates, type.costPerTime() * customers);
    }
    for (Request request : problem.requests()) {
      rates += request.rideCost();
    }
    for (Customer customer : problem.customers()) {
      SoftWindow wish = customer.softWindow().orElse(null);
      rates += wish == null ? 0 : Math.max(wish.earlinessCost(), wish.latenessCost());
    }
    return rates * (problem.requests().size() + 2) * Checker.tolerance(time.value(time.top()));
  }

  public Network network() {
    return network;
  }

  /** What the network charges for a plan that has its figures: its cost, and maybe its routes. */
  public double value(Plan plan) {
    return plan.cost() + routeCost * plan.routes().size();
  }

  /**
   * A bound on the cost of the best plan, from one on its {@link #value}. That plan has no more
   * routes than any other.
   *
   * @param plan the best that is known
   */
  public double userBound(double searchBound, @Nullable Plan plan) {
    if (routeCost == 0 || Double.isInfinite(searchBound)) {
      return searchBound;
    }
    if (plan != null && searchBound >= value(plan)) {
      return plan.cost();
    }
    int routes = 0;
    for (int k = 0; k < problem.vehicleTypes().size(); k++) {
      routes += network.commodities().get(k).maxVehicles();
    }
    double bound = searchBound - routeCost * (plan == null ? routes : plan.routes().size());
    return Math.max(leastCost, bound);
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
    return obstacles.isEmpty() ? Reasons.afterSearch(problem, jobs, layout, network) : obstacles;
  }

  /**
   * The plan of a solution, in the order of the paths, with the checker's figures. The checker
   * chooses among the windows anew, so where timetables have a cost the plan may be cheaper.
   *
   * @throws IllegalStateException if the checker rejects it, or finds another cost
   */
  public Plan toPlan(List<Path> paths) {
    Plan.Builder plan = Plan.builder();
    boolean mayGain = false;
    for (Path path : paths) {
      if (path.commodity() >= problem.vehicleTypes().size()) {
        continue;
      }
      mayGain |= layout.hasChoices() && timedTolerance > 0;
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
    double value = value(verdict.plan());
    double excess = value - Path.totalCost(paths);
    if ((mayGain ? excess : Math.abs(excess))
        > COST_TOLERANCE * Math.max(1, value) + timedTolerance) {
      throw new IllegalStateException(
          "a solution costs " + Path.totalCost(paths) + ", but the checker finds " + value);
    }
    return verdict.plan();
  }

  /**
   * The solution that a plan stands for, without its empty routes, in the windows that it uses.
   *
   * @throws InputException if the plan is not feasible, or only at the very edge of the tolerance
   */
  public List<Path> toPaths(Plan plan) {
    Verdict verdict = Checker.check(problem, plan);
    if (!verdict.feasible()) {
      throw new InputException(
          "plan", verdict.violations().get(0), "give a plan that is feasible for this problem");
    }
    List<String> types = problem.vehicleTypes().stream().map(VehicleType::id).toList();
    List<Path> paths = new ArrayList<>();
    for (Plan.Route route : verdict.plan().routes()) {
      paths.add(toPath(types.indexOf(route.vehicle()), route));
    }
    int sink = network.taskCount() + 1;
    for (String id : verdict.plan().unserved()) {
      Jobs.Job job = jobs.of(jobs.stop(id));
      if (job.request() == null) {
        paths.add(network.path(types.size(), Graph.SOURCE, job.first(), sink));
      } else if (job.first() == jobs.stop(id)) {
        paths.add(network.path(types.size(), Graph.SOURCE, job.first(), job.last(), sink));
      }
    }
    return paths;
  }

  private Path toPath(int commodity, Plan.Route route) {
    Graph graph = network.graph(commodity);
    int[] vertices = new int[route.stops().size() + 2];
    for (int i = 0; i < route.stops().size(); i++) {
      Plan.Stop stop = route.stops().get(i);
      vertices[i + 1] = layout.vertexAt(jobs.stop(stop.id()), stop.start());
    }
    vertices[vertices.length - 1] = graph.sink();
    if (!Reasons.admits(network, commodity, vertices)) {
      throw new InputException(
          "plan",
          "the route " + route + " passes a limit by nearly the whole tolerance",
          "widen that window or capacity a little, or change the route");
    }
    return network.path(commodity, vertices);
  }
}
