package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A commodity laid out for insertion tests: dense costs, and only the resources that can bind. */
final class Fleet {
  static final double NO_ARC = Double.POSITIVE_INFINITY;

  private static final long ROW_WORK = 20;

  // The work of putting one vertex on a route, and what cargo, limits and timed costs add to it.
  private static final int BUILD_WORK = 18;
  private static final int CARGO_WORK = 6;
  private static final int LIMIT_WORK = 10;
  private static final int PRICE_WORK = 25;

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

  /**
   * The resources that are knapsacks, and all the others; with a coupling the main one is first.
   */
  final Load[] loads;

  final Windows[] windows;

  /** The first fleet with the same tasks at its vertices. */
  private final int layout;

  final Pairs pairs;
  final Coupling.Cargo[] cargo;

  /** Only where a timetable has limits or costs. */
  final @Nullable Timetable timetable;

  /** Whether its routes need more than levels that only grow. */
  final boolean isCoupled;

  /** Whether no route can hold two jobs, as with the penalties of optional customers. */
  final boolean isSolitary;

  /** What every route pays to leave the source and to reach the sink; 0 for a solitary fleet. */
  final double fixedCost;

  /** The work of putting one vertex on a route. */
  final int buildWork;

  /** By first vertex of a job, the cost of its own route; {@link #NO_ARC} without one. */
  final double[] aloneCost;

  /** By vertex of a pickup, the delivery on that route. */
  final int[] aloneWith;

  final RuleIndex rules;

  /** Comes after the earlier fleets, and shares their tables where they are equal. */
  Fleet(Commodity commodity, Pairs pairs, List<Fleet> earlier, Watch watch) {
    this.pairs = pairs;
    int taskCount = pairs.partner.length;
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
    int twin = 0;
    while (twin < index && !Arrays.equals(task, earlier.get(twin).task)) {
      twin++;
    }
    layout = twin;
    Coupling coupling = graph.coupling();
    isCoupled = pairs.exist || !coupling.isEmpty();
    List<Windows> laidOut = new ArrayList<>();
    for (Fleet fleet : earlier) {
      laidOut.addAll(Arrays.asList(fleet.windows));
    }
    List<Load> knapsacks = new ArrayList<>();
    List<Windows> others = new ArrayList<>();
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      watch.pass(graph.arcCount());
      if (isCoupled && resource == Graph.MAIN) {
        others.add(new Windows(graph, resource, laidOut, watch));
      } else if (canBind(graph, resource)) {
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
    cargo = coupling.cargo().toArray(new Coupling.Cargo[0]);
    timetable =
        coupling.isLimited() || coupling.isPriced() ? new Timetable(graph, windows[0]) : null;
    buildWork =
        BUILD_WORK
            + CARGO_WORK * cargo.length
            + (coupling.isLimited() ? LIMIT_WORK : 0)
            + (coupling.isPriced() ? PRICE_WORK : 0);
    isSolitary = joinsNoJobs(graph);
    double ends = least(costFrom[Graph.SOURCE]) + least(costTo[sink]);
    fixedCost = isSolitary || ends == NO_ARC ? 0 : Math.max(0, ends);
    aloneCost = new double[sink + 1];
    aloneWith = new int[sink + 1];
  }

  /** Fills in the routes of single jobs, with the help of a spare route. */
  void priceLoneRoutes(Route trial) {
    Arrays.fill(aloneCost, NO_ARC);
    Arrays.fill(aloneWith, Place.NO_VERTEX);
    for (int vertex = 1; vertex < sink; vertex++) {
      if (task[vertex] != Graph.NO_TASK && rules.mayLead(task[vertex])) {
        int partner = pairs.partner[task[vertex]];
        for (int second : partner == Pairs.NONE ? new int[] {Place.NO_VERTEX} : vertices[partner]) {
          if (trial.serveOnly(this, vertex, second) && trial.cost < aloneCost[vertex]) {
            aloneCost[vertex] = trial.cost;
            aloneWith[vertex] = second;
          }
        }
      }
    }
  }

  /** Whether the vertices of another fleet's routes mean the same here. */
  boolean isLaidOutAs(Fleet other) {
    return layout == other.layout;
  }

  private boolean joinsNoJobs(Graph graph) {
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int from = task[graph.tail(arc)];
      int to = task[graph.head(arc)];
      if (from != Graph.NO_TASK && to != Graph.NO_TASK && pairs.lead(from) != pairs.lead(to)) {
        return false;
      }
    }
    return true;
  }

  private double least(double[] costs) {
    double least = NO_ARC;
    for (int vertex = 1; vertex < sink; vertex++) {
      least = Math.min(least, costs[vertex]);
    }
    return least;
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
}
