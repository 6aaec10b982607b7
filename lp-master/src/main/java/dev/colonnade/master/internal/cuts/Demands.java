package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A knapsack that the tasks of every feasible path fit, whatever its commodity.
 *
 * @param demand by task; at most the capacity
 * @param capacity positive, and small enough that all demands can be summed
 */
record Demands(long[] demand, long capacity) {
  private static final int CAPACITY_BITS = 40;

  /**
   * One knapsack for each resource that all commodities have and that one path cannot satisfy. A
   * task's demand is its least use on entering, and the capacity is the largest span of levels.
   */
  static List<Demands> of(Network network) {
    List<Graph> graphs = new ArrayList<>();
    for (Commodity commodity : network.commodities()) {
      if (commodity.maxVehicles() > 0 && commodity.graph().arcCount() > 0) {
        graphs.add(commodity.graph());
      }
    }
    List<Demands> all = new ArrayList<>();
    for (int resource = 0;
        !graphs.isEmpty() && resource < graphs.get(0).resourceCount();
        resource++) {
      long[] demand = new long[network.taskCount()];
      Arrays.fill(demand, Long.MAX_VALUE);
      Resource model = graphs.get(0).resources().get(resource);
      long capacity = 0;
      boolean common = true;
      for (Graph graph : graphs) {
        int own = counterpart(graph, model, resource);
        common &= own >= 0;
        if (common) {
          capacity = Math.max(capacity, measure(graph, own, demand));
        }
      }
      if (common && capacity > 0) {
        Demands demands = scaled(demand, capacity);
        if (demands.total() > demands.capacity()) {
          all.add(demands);
        }
      }
    }
    return all;
  }

  /** The graph's resource of the same name, or -1. Any choice would give valid cuts. */
  private static int counterpart(Graph graph, Resource model, int position) {
    int found = -1;
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      if (graph.resources().get(resource).name().equals(model.name())
          && (found < 0 || resource == position)) {
        found = resource;
      }
    }
    return found;
  }

  /** Lowers the demands to the graph's least uses, and returns what a path can spend on them. */
  private static long measure(Graph graph, int resource, long[] demand) {
    long lastUse = Graph.MAX_LEVEL;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int task = graph.task(graph.head(arc));
      if (task != Graph.NO_TASK) {
        demand[task] = Math.min(demand[task], graph.use(resource, arc));
      } else if (graph.head(arc) == graph.sink()) {
        lastUse = Math.min(lastUse, graph.use(resource, arc));
      }
    }
    return graph.upper(resource, graph.sink()) - graph.lower(resource, Graph.SOURCE) - lastUse;
  }

  /** Rounding both sides down keeps every packing that fits. */
  private static Demands scaled(long[] demand, long capacity) {
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(capacity) - CAPACITY_BITS);
    for (int task = 0; task < demand.length; task++) {
      demand[task] = Math.min(demand[task], capacity) >> shift;
    }
    return new Demands(demand, capacity >> shift);
  }

  long total() {
    long sum = 0;
    for (long amount : demand) {
      sum += amount;
    }
    return sum;
  }

  /** The fewest paths that can carry a load. */
  int paths(long load) {
    return (int) ((load + capacity - 1) / capacity);
  }

  /** The greatest load of a path of the point. */
  long heaviest(Point point) {
    long heaviest = 0;
    for (Path path : point.paths()) {
      long load = 0;
      for (int i = 0; i < path.length(); i++) {
        load += path.task(i) == Graph.NO_TASK ? 0 : demand[path.task(i)];
      }
      heaviest = Math.max(heaviest, load);
    }
    return heaviest;
  }
}
