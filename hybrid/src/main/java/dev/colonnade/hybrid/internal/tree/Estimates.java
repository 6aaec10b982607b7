package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.Arrays;
import java.util.List;

/** What the arcs alone say about a network, before any LP. */
final class Estimates {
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
      } else {
        leastInto[graph.head(arc)] = Math.min(leastInto[graph.head(arc)], cost);
      }
    }
    others += commodity.maxVehicles() * Arrays.stream(leastInto).sum();
    for (int vertex = 0; vertex < mostInto.length; vertex++) {
      dearest +=
          mostInto[vertex] * (graph.task(vertex) == Graph.NO_TASK ? commodity.maxVehicles() : 1);
    }
  }

  /** Every solution costs less than this. */
  double ceiling() {
    return 1.001 * dearest + 1;
  }

  /** Each task is entered once, and each other vertex at most once by each vehicle. */
  double bound() {
    return Arrays.stream(in).sum() + others;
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
    for (Path path : solution) {
      int[] tasks = path.tasks().toArray();
      double rest = path.cost() - Arrays.stream(tasks).mapToDouble(task -> shares[task]).sum();
      double trips = Arrays.stream(tasks).mapToDouble(task -> trip[task] + 1).sum();
      for (int task : tasks) {
        shares[task] += rest * (trip[task] + 1) / trips;
      }
    }
    return new Duals(1, shares, new double[network.commodities().size()], List.of());
  }
}
