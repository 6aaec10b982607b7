package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the tree starts. If vehicles cost far more than driving, the LP mostly counts vehicles, and
 * its gap is a share of one, which no cut closes. There are then two roots: one with fewer vehicles
 * than the best solution, which is mostly infeasible, and one with at least as many, whose duals
 * are of the size of distances. The first is left out where the {@link FleetFloor} rules it out,
 * since pricing under duals of the size of a vehicle's cost is slow.
 */
final class Roots {
  /** Vehicles are dear if they make up this share of the best solution's cost. */
  private static final double DEAR = 0.8;

  private Roots() {}

  static List<Node> of(Context context, List<Path> columns) {
    Network network = context.network();
    Estimates estimates = new Estimates(network);
    Relaxation relaxation = Relaxation.nearest(network, context.tuning().ngSize());
    List<Path> solution = context.incumbent().solution().orElse(List.of());
    Node root = new Node(network, relaxation, MasterState.of(columns), estimates.bound());
    Duals duals = estimates.duals(solution);
    for (Commodity commodity : network.commodities()) {
      // The master has no row for a delivery.
      for (Coupling.Request request : commodity.graph().coupling().requests()) {
        duals.tasks()[request.pickup()] += duals.tasks()[request.delivery()];
        duals.tasks()[request.delivery()] = 0;
      }
    }
    root.setDuals(duals);
    if (network.commodities().size() > 1 || !network.isPlain() || solution.isEmpty()) {
      return List.of(root);
    }
    Commodity fleet = network.commodities().get(0);
    Graph graph = fleet.graph();
    double fixed = IntStream.range(0, graph.firstOut(1)).mapToDouble(graph::cost).min().orElse(0);
    int vehicles = solution.size();
    if (fixed <= 0
        || fixed * vehicles < DEAR * context.incumbent().cost()
        || vehicles <= fleet.minVehicles()) {
      return List.of(root);
    }
    root.setNetwork(network.with(List.of(new Commodity(graph, fleet.minVehicles(), vehicles - 1))));
    // Only where no arc earns does the best solution's cost limit the vehicles.
    boolean earns = IntStream.range(0, graph.arcCount()).anyMatch(arc -> graph.cost(arc) < 0);
    int most =
        earns
            ? fleet.maxVehicles()
            : (int)
                Math.min(
                    fleet.maxVehicles(), Math.max(vehicles, context.incumbent().cost() / fixed));
    Node asMany =
        new Node(
            network.with(List.of(new Commodity(graph, vehicles, most))),
            relaxation,
            root.state(),
            earns ? root.bound() : Math.max(root.bound(), fixed * vehicles));
    asMany.setDuals(withVehicleDual(duals, solution, fixed));
    boolean fewerMayDo = FleetFloor.of(graph, network.taskCount()) < vehicles;
    return fewerMayDo ? List.of(root, asMany) : List.of(asMany);
  }

  /** Takes a vehicle's cost out of the duals of each route's tasks. */
  private static Duals withVehicleDual(Duals duals, List<Path> solution, double fixed) {
    double[] tasks = duals.tasks().clone();
    for (Path path : solution) {
      for (int task : path.tasks().toArray()) {
        tasks[task] *= 1 - fixed / Math.max(fixed, path.cost());
      }
    }
    return new Duals(1, tasks, new double[] {fixed}, List.of());
  }
}
