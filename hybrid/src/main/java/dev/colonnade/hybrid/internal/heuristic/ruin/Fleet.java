package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A commodity laid out for insertion tests: dense costs, and only the resources that can bind. */
final class Fleet {
  static final double NO_ARC = Double.POSITIVE_INFINITY;

  final int index;
  final int minVehicles;
  final int maxVehicles;
  final int sink;

  /** Costs by tail, then head; and their transpose, so that an insertion reads two rows only. */
  final double[][] costFrom;

  final double[][] costTo;

  /** The task of each vertex, and the vertices of each task. */
  final int[] task;

  final int[][] vertices;

  /** The resources that are knapsacks, and all the others. */
  final Load[] loads;

  final Windows[] windows;

  /** By vertex, the cost of the route that visits nothing else; {@link #NO_ARC} without one. */
  final double[] aloneCost;

  Fleet(int index, Commodity commodity, int taskCount) {
    Graph graph = commodity.graph();
    this.index = index;
    minVehicles = commodity.minVehicles();
    maxVehicles = commodity.maxVehicles();
    sink = graph.sink();
    costFrom = new double[sink + 1][sink + 1];
    costTo = new double[sink + 1][sink + 1];
    task = new int[sink + 1];
    vertices = new int[taskCount][0];
    for (int vertex = 0; vertex <= sink; vertex++) {
      Arrays.fill(costFrom[vertex], NO_ARC);
      Arrays.fill(costTo[vertex], NO_ARC);
      task[vertex] = graph.task(vertex);
      if (task[vertex] != Graph.NO_TASK) {
        int[] known = vertices[task[vertex]];
        vertices[task[vertex]] = Arrays.copyOf(known, known.length + 1);
        vertices[task[vertex]][known.length] = vertex;
      }
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      costFrom[graph.tail(arc)][graph.head(arc)] = graph.cost(arc);
      costTo[graph.head(arc)][graph.tail(arc)] = graph.cost(arc);
    }
    List<Load> knapsacks = new ArrayList<>();
    List<Windows> others = new ArrayList<>();
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      if (canBind(graph, resource)) {
        Load load = Load.of(graph, resource);
        if (load.exact() || resource != Graph.MAIN) {
          knapsacks.add(load);
        }
        if (!load.exact()) {
          others.add(new Windows(graph, resource));
        }
      }
    }
    loads = knapsacks.toArray(new Load[0]);
    windows = others.toArray(new Windows[0]);
    aloneCost = new double[sink + 1];
    for (int vertex = 1; vertex < sink; vertex++) {
      double cost = costTo[vertex][Graph.SOURCE] + costFrom[vertex][sink];
      aloneCost[vertex] = cost < NO_ARC && fitsAlone(graph, vertex) ? cost : NO_ARC;
    }
  }

  /** False only if no elementary path can miss a window of the resource. */
  private static boolean canBind(Graph graph, int resource) {
    long level = -Graph.MAX_LEVEL;
    long limit = Graph.MAX_LEVEL;
    for (int vertex = 0; vertex <= graph.sink(); vertex++) {
      level = Math.max(level, graph.lower(resource, vertex));
      if (vertex != Graph.SOURCE) {
        limit = Math.min(limit, graph.upper(resource, vertex));
      }
    }
    for (int vertex = 0; vertex < graph.sink() && level <= limit; vertex++) {
      long most = 0;
      for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
        most = Math.max(most, graph.use(resource, arc));
      }
      level += most;
    }
    return level > limit || Windows.onArcs(graph, resource);
  }

  private static boolean fitsAlone(Graph graph, int vertex) {
    int in = graph.arc(Graph.SOURCE, vertex);
    int out = graph.arc(vertex, graph.sink());
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      long level = graph.extend(resource, in, graph.lower(resource, Graph.SOURCE));
      if (level > Graph.MAX_LEVEL || graph.extend(resource, out, level) > Graph.MAX_LEVEL) {
        return false;
      }
    }
    return true;
  }
}
