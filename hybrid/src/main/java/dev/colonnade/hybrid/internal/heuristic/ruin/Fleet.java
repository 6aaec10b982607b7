package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A commodity laid out for insertion tests: dense costs, and only the resources that can bind. */
final class Fleet {
  static final double NO_ARC = Double.POSITIVE_INFINITY;

  private static final long ROW_WORK = 20;

  final int index;
  final int minVehicles;
  final int maxVehicles;
  final int sink;

  /**
   * Costs by tail, then head; and their transpose, so that an insertion reads two rows only. Equal
   * rows are one array, so entries for arcs into the source or out of the sink mean nothing.
   */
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

  final RuleIndex rules;

  /** Comes after the earlier fleets, and shares their tables where they are equal. */
  Fleet(Commodity commodity, int taskCount, List<Fleet> earlier, Watch watch) {
    Graph graph = commodity.graph();
    index = earlier.size();
    rules = new RuleIndex(graph.rules(), taskCount);
    minVehicles = commodity.minVehicles();
    maxVehicles = commodity.maxVehicles();
    sink = graph.sink();
    costFrom = new double[sink + 1][];
    costTo = new double[sink + 1][];
    task = new int[sink + 1];
    vertices = new int[taskCount][0];
    for (int vertex = 0; vertex <= sink; vertex++) {
      watch.pass(ROW_WORK * sink);
      layOutCosts(graph, vertex, earlier);
      task[vertex] = graph.task(vertex);
      if (task[vertex] != Graph.NO_TASK) {
        int[] known = vertices[task[vertex]];
        vertices[task[vertex]] = Arrays.copyOf(known, known.length + 1);
        vertices[task[vertex]][known.length] = vertex;
      }
    }
    List<Windows> laidOut = new ArrayList<>();
    for (Fleet fleet : earlier) {
      laidOut.addAll(Arrays.asList(fleet.windows));
    }
    List<Load> knapsacks = new ArrayList<>();
    List<Windows> others = new ArrayList<>();
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      watch.pass(graph.arcCount());
      if (canBind(graph, resource)) {
        Load load = Load.of(graph, resource, watch);
        if (load.exact() || resource != Graph.MAIN) {
          knapsacks.add(load);
        }
        if (!load.exact()) {
          others.add(new Windows(graph, resource, laidOut, watch));
        }
      }
    }
    loads = knapsacks.toArray(new Load[0]);
    windows = others.toArray(new Windows[0]);
    aloneCost = new double[sink + 1];
    for (int vertex = 1; vertex < sink; vertex++) {
      double cost = costTo[vertex][Graph.SOURCE] + costFrom[vertex][sink];
      boolean mayLead = task[vertex] == Graph.NO_TASK || rules.mayLead(task[vertex]);
      aloneCost[vertex] = cost < NO_ARC && mayLead && fitsAlone(graph, vertex) ? cost : NO_ARC;
    }
  }

  private void layOutCosts(Graph graph, int vertex, List<Fleet> earlier) {
    double[] from = new double[sink + 1];
    double[] to = new double[sink + 1];
    Arrays.fill(from, NO_ARC);
    Arrays.fill(to, NO_ARC);
    for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
      from[graph.head(arc)] = graph.cost(arc);
    }
    for (int i = graph.firstIn(vertex); i < graph.firstIn(vertex + 1); i++) {
      to[graph.tail(graph.inArc(i))] = graph.cost(graph.inArc(i));
    }
    if (Arrays.equals(from, 1, sink, to, 1, sink)) {
      from[Graph.SOURCE] = to[Graph.SOURCE];
      to = from;
    }
    for (Fleet fleet : earlier) {
      if (fleet.sink == sink) {
        from = Arrays.equals(from, fleet.costFrom[vertex]) ? fleet.costFrom[vertex] : from;
        to = Arrays.equals(to, fleet.costTo[vertex]) ? fleet.costTo[vertex] : to;
      }
    }
    costFrom[vertex] = from;
    costTo[vertex] = to;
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
