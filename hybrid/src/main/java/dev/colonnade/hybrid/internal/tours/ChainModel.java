package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Vehicle schedules and crews as a {@link Model}, in which each task has one node in a network. */
final class ChainModel {
  private static final String SPREAD = "spread";

  /** The costs of the moves of each depot's vehicles. */
  interface Moves {
    /** Infinite for a move that is left out. */
    double cost(int depot, int from, int to);

    /** What a plan costs beyond the sum of its moves. */
    default double offset() {
      return 0;
    }
  }

  private final Model model;
  private final double offset;

  private ChainModel(Model model, double offset) {
    this.model = model;
    this.offset = offset;
  }

  /** What a plan costs beyond its schedule. */
  double offset() {
    return offset;
  }

  /** One commodity for each depot. */
  static ChainModel of(TripProblem problem, Moves moves) {
    Model.Builder model = Model.builder();
    String[] nodes = new String[problem.size()];
    for (int trip = problem.depotCount(); trip < nodes.length; trip++) {
      model.task(problem.id(trip));
      nodes[trip] = node(problem.id(trip));
    }
    for (int each = 0; each < problem.depotCount(); each++) {
      int depot = each;
      model.commodity(problem.id(depot), network -> fill(network, problem, depot, nodes, moves));
    }
    return new ChainModel(model.build(), moves.offset());
  }

  private static void fill(
      Commodity.Builder network, TripProblem problem, int depot, String[] nodes, Moves moves) {
    int first = problem.depotCount();
    network.maxPaths(Math.min(problem.vehicles(depot), nodes.length - first));
    for (int trip = first; trip < nodes.length; trip++) {
      network.node(Node.of(nodes[trip]).performing(problem.id(trip)));
      addArc(network, Node.SOURCE, nodes[trip], moves.cost(depot, depot, trip));
      addArc(network, nodes[trip], Node.SINK, moves.cost(depot, trip, depot));
      for (int next = first; next < nodes.length; next++) {
        addArc(network, nodes[trip], nodes[next], moves.cost(depot, trip, next));
      }
    }
  }

  private static void addArc(Commodity.Builder network, String from, String to, double cost) {
    if (Double.isFinite(cost)) {
      network.arc(from, to, cost);
    }
  }

  /** One commodity, with the time since the crew's first start as its resource. */
  static ChainModel of(CrewProblem problem) {
    Model.Builder model = Model.builder().resource(SPREAD);
    for (int task = 0; task < problem.size(); task++) {
      model.task(problem.id(task));
    }
    return new ChainModel(model.commodity("crew", network -> fill(network, problem)).build(), 0);
  }

  private static void fill(Commodity.Builder network, CrewProblem problem) {
    network.minPaths(problem.crews()).maxPaths(problem.crews());
    for (int task = 0; task < problem.size(); task++) {
      String node = node(problem.id(task));
      long finish = problem.finish(task);
      network.node(
          Node.of(node).performing(problem.id(task)).window(SPREAD, 0, problem.timeLimit()));
      network.arc(Node.SOURCE, node, 0, finish - problem.start(task)).arc(node, Node.SINK, 0, 0);
      for (int next = 0; next < problem.size(); next++) {
        if (Double.isFinite(problem.cost(task, next))) {
          String head = node(problem.id(next));
          network.arc(node, head, problem.cost(task, next), problem.finish(next) - finish);
        }
      }
    }
  }

  /** A task may have the name of the source or the sink. */
  private static String node(String task) {
    return "task " + task;
  }

  /** The model, each of whose new best schedules is offered to the standing. */
  Formulation<Plan> feeding(Standing standing) {
    return new Formulation<>() {
      @Override
      public Model model() {
        return model;
      }

      @Override
      public Plan interpret(Schedule schedule) {
        Plan.Builder plan = Plan.builder();
        schedule.paths().forEach(path -> plan.route(path.commodity(), path.tasks()));
        return standing.offer(plan.build());
      }
    };
  }

  /** The schedule of a checked plan whose moves were all kept. */
  Schedule schedule(Plan plan) {
    List<Schedule.Path> paths = new ArrayList<>();
    for (Commodity commodity : model.commodities()) {
      Map<List<String>, Integer> arcs = new HashMap<>();
      for (Arc arc : commodity.arcs()) {
        arcs.put(List.of(arc.from(), arc.to()), arcs.size());
      }
      for (Plan.Route route : plan.routes()) {
        if (route.vehicle().equals(commodity.id())) {
          List<String> nodes = new ArrayList<>(List.of(Node.SOURCE));
          route.stops().forEach(stop -> nodes.add(node(stop.id())));
          nodes.add(Node.SINK);
          List<Integer> taken = new ArrayList<>();
          for (int i = 1; i < nodes.size(); i++) {
            taken.add(Objects.requireNonNull(arcs.get(nodes.subList(i - 1, i + 1))));
          }
          paths.add(Schedule.Path.along(commodity.id(), taken));
        }
      }
    }
    return new Schedule(paths);
  }
}
