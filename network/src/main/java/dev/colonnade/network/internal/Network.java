package dev.colonnade.network.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Cover the tasks at least cost with paths of the commodities, within the linking rows.
 *
 * @param covers by task; tasks are numbered from 0
 * @param commodities one for each kind of vehicle
 * @param costStep the cost of every path is a multiple of this; 0 where there is no such step
 */
public record Network(
    List<Cover> covers, List<Commodity> commodities, List<Link> links, double costStep) {
  public Network {
    covers = List.copyOf(covers);
    commodities = List.copyOf(commodities);
    links = List.copyOf(links);
  }

  /** Each task is covered exactly once, and nothing else links the paths. */
  public Network(int taskCount, List<Commodity> commodities, double costStep) {
    this(Collections.nCopies(taskCount, Cover.ONCE), commodities, List.of(), costStep);
  }

  public int taskCount() {
    return covers.size();
  }

  /** Whether each task is covered exactly once, which rank-1 and strong degree cuts rely on. */
  public boolean isPartition() {
    return covers.stream().allMatch(Cover::isOnce);
  }

  /**
   * Whether this is a partition without linking rows, in which every vertex between source and sink
   * has a task. Flow cuts and the moves of local search rely on that.
   */
  public boolean isPlain() {
    for (Commodity commodity : commodities) {
      Graph graph = commodity.graph();
      for (int vertex = 1; vertex < graph.sink(); vertex++) {
        if (graph.task(vertex) == Graph.NO_TASK) {
          return false;
        }
      }
    }
    return links.isEmpty() && isPartition();
  }

  /** Whether a row may tell apart two paths of a commodity that perform the same tasks. */
  public boolean weighsArcs() {
    return links.stream().anyMatch(link -> link.weights().weighsArcs());
  }

  /** This network with one more linking row, after the others. */
  public Network with(Link link) {
    List<Link> more = new ArrayList<>(links);
    more.add(link);
    return new Network(covers, commodities, more, costStep);
  }

  /** The graph of a commodity. */
  public Graph graph(int commodity) {
    return commodities.get(commodity).graph();
  }

  /** This network with other commodities. */
  public Network with(List<Commodity> others) {
    return new Network(covers, others, links, costStep);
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

  /** Whether the paths are feasible, fit the fleet, meet the covers and keep the links. */
  public boolean isSolution(List<Path> paths) {
    int[] visits = new int[taskCount()];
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
    return IntStream.range(0, visits.length).allMatch(t -> covers.get(t).isMetBy(visits[t]))
        && links.stream().allMatch(link -> link.isKeptBy(paths));
  }
}
