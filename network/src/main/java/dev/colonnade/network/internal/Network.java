package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Cover each task exactly once, at least cost, with paths of the commodities.
 *
 * @param taskCount tasks are numbered from 0
 * @param commodities one for each kind of vehicle
 * @param costStep the cost of every path is a multiple of this; 0 where there is no such step
 */
public record Network(int taskCount, List<Commodity> commodities, double costStep) {
  public Network {
    commodities = List.copyOf(commodities);
  }

  /** The graph of a commodity. */
  public Graph graph(int commodity) {
    return commodities.get(commodity).graph();
  }

  /** This network with other commodities. */
  public Network with(List<Commodity> others) {
    return new Network(taskCount, others, costStep);
  }

  /** This network with each graph replaced. */
  public Network withGraphs(IntFunction<Graph> graphOf) {
    return with(
        IntStream.range(0, commodities.size())
            .mapToObj(k -> commodities.get(k).on(graphOf.apply(k)))
            .toList());
  }

  /** The path of a commodity along the vertices, which include the source and the sink. */
  public Path path(int commodity, int... vertices) {
    return new Path(commodity, graph(commodity), vertices);
  }

  /** Whether the paths are feasible, fit the fleet, and cover each task exactly once. */
  public boolean isSolution(List<Path> paths) {
    int[] visits = new int[taskCount];
    int[] vehicles = new int[commodities.size()];
    for (Path path : paths) {
      if (!graph(path.commodity()).isLegal(path)) {
        return false;
      }
      vehicles[path.commodity()]++;
      for (int i = 0; i < path.length(); i++) {
        if (path.task(i) != Graph.NO_TASK) {
          visits[path.task(i)]++;
        }
      }
    }
    for (int k = 0; k < vehicles.length; k++) {
      Commodity commodity = commodities.get(k);
      if (vehicles[k] < commodity.minVehicles() || vehicles[k] > commodity.maxVehicles()) {
        return false;
      }
    }
    return Arrays.stream(visits).allMatch(count -> count == 1);
  }
}
