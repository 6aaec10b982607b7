package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the arcs alone say about a network, before any LP. */
final class Estimates {
  /** A guess, for the first duals of a network that is not plain. */
  private static final double TASKS_PER_PATH = 4;

  /** On a full path, this much of a task's weight follows its use of the tightest resource. */
  private static final double MOST_BY_USE = 0.97;

  /** That share falls with this power of how full the path is. */
  private static final int FILL_POWER = 4;

  private final Network network;

  /**
   * By task: the cheapest arc in, the cheapest arc out, and the dearest trip from and to a depot.
   */
  private final double[] in;

  private final double[] out;
  private final double[] trip;
  private double others;
  private double dearest;

  Estimates(Network network) {
    this.network = network;
    in = new double[network.taskCount()];
    out = new double[in.length];
    trip = new double[in.length];
    Arrays.fill(in, Double.POSITIVE_INFINITY);
    Arrays.fill(out, Double.POSITIVE_INFINITY);
    network.commodities().forEach(this::scan);
    if (!network.isPlain()) {
      scanDetours();
    }
  }

  /** Where tasks lie between vertices without one, the arcs at a task say little of its cost. */
  private void scanDetours() {
    Arrays.fill(trip, Double.POSITIVE_INFINITY);
    for (Commodity commodity : network.commodities()) {
      double[] through = Detours.through(commodity.graph());
      for (int vertex = 0; vertex < through.length; vertex++) {
        int task = commodity.graph().task(vertex);
        if (task != Graph.NO_TASK) {
          trip[task] = Math.min(trip[task], through[vertex]);
        }
      }
    }
    for (int task = 0; task < trip.length; task++) {
      trip[task] = Double.isFinite(trip[task]) ? 2 * trip[task] : 0;
      out[task] = trip[task] / TASKS_PER_PATH;
    }
  }

  private boolean isExact(int task) {
    return task != Graph.NO_TASK && network.covers().get(task).exact();
  }

  private void scan(Commodity commodity) {
    Graph graph = commodity.graph();
    double[] leastInto = new double[graph.vertexCount()];
    double[] mostInto = new double[graph.vertexCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int from = graph.task(graph.tail(arc));
      int to = graph.task(graph.head(arc));
      double cost = graph.cost(arc);
      mostInto[graph.head(arc)] = Math.max(mostInto[graph.head(arc)], cost);
      if (from != Graph.NO_TASK) {
        out[from] = Math.min(out[from], cost);
        trip[from] = Math.max(trip[from], to == Graph.NO_TASK ? 2 * Math.abs(cost) : 0);
      }
      if (to != Graph.NO_TASK) {
        in[to] = Math.min(in[to], cost);
        trip[to] = Math.max(trip[to], from == Graph.NO_TASK ? 2 * Math.abs(cost) : 0);
      }
      if (!isExact(to)) {
        leastInto[graph.head(arc)] = Math.min(leastInto[graph.head(arc)], cost);
      }
    }
    dearest += mostTimingCost(commodity);
    others += commodity.maxVehicles() * Arrays.stream(leastInto).sum();
    for (int vertex = 0; vertex < mostInto.length; vertex++) {
      int task = graph.task(vertex);
      dearest +=
          mostInto[vertex]
              * (isExact(task) ? network.covers().get(task).count() : commodity.maxVehicles());
    }
  }

  /** No timetables of a commodity's paths cost more, all together. */
  private static double mostTimingCost(Commodity commodity) {
    Graph graph = commodity.graph();
    Coupling coupling = graph.coupling();
    double first = (double) graph.lower(Graph.MAIN, Graph.SOURCE);
    double last = Math.max(first, (double) graph.upper(Graph.MAIN, graph.sink()));
    double perLevel = commodity.maxVehicles() * coupling.timing().waitingCost();
    double cost = 0;
    for (Coupling.Request request : coupling.requests()) {
      perLevel += request.cost();
    }
    for (Coupling.SoftWindow window : coupling.timing().softWindows()) {
      cost += window.earlyCost() * Math.max(0, (double) window.from() - first);
      cost += window.lateCost() * Math.max(0, last - (double) window.to());
    }
    return cost + perLevel * (last - first);
  }

  /** Every solution costs less than this. */
  double ceiling() {
    return 1.001 * dearest + 1;
  }

  /** Each task is entered as often as it demands, and any vertex at most once by each vehicle. */
  double bound() {
    double sum = others;
    for (int task = 0; task < in.length; task++) {
      int count = network.covers().get(task).count();
      sum += count == 0 ? 0 : count * (isExact(task) ? in[task] : Math.max(0, in[task]));
    }
    return sum;
  }

  /** First costs for the artificial columns: about what serving a task alone would cost. */
  double[] penalties() {
    double mean = Arrays.stream(trip).average().orElse(0);
    return Arrays.stream(trip).map(cost -> Math.max(cost, mean) + 1).toArray();
  }

  /**
   * Duals to stabilise around at first. Each task gets its nearest arcs, and a share of what its
   * route in a solution costs beyond those.
   */
  Duals duals(List<Path> solution) {
    double[] shares = new double[in.length];
    Arrays.setAll(
        shares, task -> Double.isFinite(in[task] + out[task]) ? (in[task] + out[task]) / 2 : 0);
    Map<Integer, List<LeastUse>> uses = new HashMap<>();
    for (Path path : solution) {
      int[] tasks = path.tasks().toArray();
      double rest = path.cost() - Arrays.stream(tasks).mapToDouble(task -> shares[task]).sum();
      double[] weights = weights(tasks, uses.computeIfAbsent(path.commodity(), this::leastUses));
      double total = Arrays.stream(weights).sum();
      for (int i = 0; i < tasks.length; i++) {
        shares[tasks[i]] += rest * weights[i] / total;
      }
    }
    return new Duals(1, shares, new double[network.commodities().size()], List.of());
  }

  private List<LeastUse> leastUses(int commodity) {
    Graph graph = network.graph(commodity);
    return network.isPlain() ? LeastUse.of(graph, in.length, graph::head) : List.of();
  }

  /**
   * Far tasks weigh more, and on a full path so do those that fill it. Else a path of many small
   * loads would earn far more than it costs, and the duals would start far from their optimum.
   */
  private double[] weights(int[] tasks, List<LeastUse> uses) {
    double[] weights = Arrays.stream(tasks).mapToDouble(task -> trip[task] + 1).toArray();
    LeastUse tightest =
        uses.stream().max(Comparator.comparingDouble(use -> use.fill(tasks))).orElse(null);
    if (tightest == null || tightest.fill(tasks) == 0) {
      return weights;
    }
    double fill = tightest.fill(tasks);
    double byUse = MOST_BY_USE * Math.pow(Math.min(1, fill), FILL_POWER);
    for (int i = 0; i < tasks.length; i++) {
      weights[i] *= 1 - byUse + byUse * tasks.length * tightest.fill(tasks[i]) / fill;
    }
    return weights;
  }
}
