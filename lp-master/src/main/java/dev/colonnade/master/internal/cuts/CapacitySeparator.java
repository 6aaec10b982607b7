package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import java.util.List;

/**
 * Separates rounded capacity cuts: at least its demand over the capacity, rounded up, paths enter a
 * set. Any resource gives such demands. The search is heuristic, but it always cuts off an integer
 * point with a path whose demands exceed the capacity.
 */
public final class CapacitySeparator implements Separator {
  private final int taskCount;
  private final List<Demands> knapsacks;

  public CapacitySeparator(Network network) {
    taskCount = network.taskCount();
    knapsacks = Demands.of(network);
  }

  @Override
  public List<Cut> separate(Point point, int maxCuts, Stop stop) {
    InflowCuts cuts = new InflowCuts();
    SupportGraph graph = null;
    for (Demands demands : knapsacks) {
      long heaviest = demands.heaviest(point);
      // Paths that are at most half full bring twice the unrounded need into every set.
      if (2 * heaviest > demands.capacity() && !stop.requested()) {
        graph = graph == null ? new SupportGraph(point, taskCount).shrunk() : graph;
        new CapacitySearch(graph, demands, heaviest, cuts).run(stop);
      }
    }
    return cuts.best(maxCuts);
  }
}
