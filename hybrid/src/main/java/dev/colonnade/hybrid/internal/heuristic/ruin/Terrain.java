package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the search knows of a network before it starts: fleets, neighbours and orders of size. */
final class Terrain {
  private static final int NEIGHBOURS = 100;

  /** The arcs to this many neighbours of each task set the scale of costs. */
  private static final int SCALE_NEIGHBOURS = 10;

  /**
   * Among the neighbours of requests, time between two windows counts as this share of as long a
   * drive.
   */
  private static final double WAIT_WEIGHT = 0.6;

  private static final long SORT_WORK = 100;

  final int taskCount;
  final Fleet[] fleets;

  /** The fleets that can join jobs; all of them if none can. */
  final Fleet[] realFleets;

  final Pairs pairs;
  private final int resourceCount;
  private final int cargoCount;

  /** The most automata that a fleet has. */
  final int automatonCount;

  final boolean hasOpaque;
  final boolean hasRules;

  /** Whether some timetable can cost anything. */
  final boolean isPriced;

  /** For each task: itself, then the tasks nearest to it. */
  final int[][] neighbours;

  /** The typical cost of an arc that a good plan might use; positive. */
  final double costScale;

  /** No arc costs more, in size; positive. */
  final double dearestArc;

  /** The same for the arcs between tasks, which hold no fixed cost. */
  final double dearestLeg;

  /** Whether some vehicle costs more than that, which annealing cannot weigh against legs. */
  final boolean hasDearVehicles;

  /** By task, keys for the order of insertion. */
  final double[] bulk;

  final double[] remoteness;
  final double[] slack;

  Terrain(Network network, Watch watch) {
    taskCount = network.taskCount();
    fleets = new Fleet[network.commodities().size()];
    pairs = new Pairs(network);
    int resources = 0;
    int dimensions = 0;
    double leg = 0;
    double legCosts = 0;
    double legLevels = 0;
    boolean priced = false;
    int automata = 0;
    boolean opaque = false;
    double dearest = 0;
    for (int k = 0; k < fleets.length; k++) {
      Graph graph = network.graph(k);
      fleets[k] =
          new Fleet(
              network.commodities().get(k), pairs, Arrays.asList(fleets).subList(0, k), watch);
      automata = Math.max(automata, fleets[k].rules.automata.length);
      opaque |= fleets[k].rules.hasOpaque;
      priced |= graph.coupling().isPriced();
      watch.pass(graph.arcCount());
      resources = Math.max(resources, Math.max(fleets[k].loads.length, fleets[k].windows.length));
      dimensions = Math.max(dimensions, fleets[k].cargo.length);
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        dearest = Math.max(dearest, Math.abs(graph.cost(arc)));
        if (graph.tail(arc) != Graph.SOURCE && graph.head(arc) != graph.sink()) {
          leg = Math.max(leg, Math.abs(graph.cost(arc)));
          legCosts += Math.abs(graph.cost(arc));
          legLevels += (double) graph.use(Graph.MAIN, arc);
        }
      }
    }
    resourceCount = resources;
    cargoCount = dimensions;
    List<Fleet> real = new ArrayList<>();
    for (Fleet fleet : fleets) {
      fleet.priceLoneRoutes(new Route(fleet, resources, dimensions));
      if (!fleet.isSolitary) {
        real.add(fleet);
      }
    }
    realFleets = real.isEmpty() ? fleets : real.toArray(new Fleet[0]);
    automatonCount = automata;
    hasOpaque = opaque;
    isPriced = priced;
    hasRules = opaque || automata > 0;
    dearestArc = dearest > 0 ? dearest : 1;
    dearestLeg = leg > 0 ? leg : dearestArc;
    boolean dear = false;
    for (Fleet fleet : fleets) {
      dear |= fleet.fixedCost > dearestLeg;
    }
    hasDearVehicles = dear;
    neighbours = new int[taskCount][];
    bulk = new double[taskCount];
    remoteness = new double[taskCount];
    slack = new double[taskCount];
    double sum = 0;
    int terms = 0;
    for (int task = 0; task < taskCount; task++) {
      watch.pass(SORT_WORK * taskCount);
      double[] distance = distancesFrom(task);
      neighbours[task] = nearest(task, distance);
      for (int i = 1; i <= SCALE_NEIGHBOURS && i < neighbours[task].length; i++) {
        if (distance[neighbours[task][i]] < Fleet.NO_ARC) {
          sum += Math.abs(distance[neighbours[task][i]]);
          terms++;
        }
      }
      describe(network, task);
      if (pairs.exist && legLevels > 0) {
        addWaits(network, task, distance, WAIT_WEIGHT * legCosts / legLevels);
        neighbours[task] = nearest(task, distance);
      }
    }
    costScale = sum > 0 ? sum / terms : dearestArc / SCALE_NEIGHBOURS;
  }

  double fixedCost(List<Path> paths) {
    double sum = 0;
    for (Path path : paths) {
      sum += fleets[path.commodity()].fixedCost;
    }
    return sum;
  }

  /** Whether some jobs can be left to a fleet that only charges a penalty. */
  boolean hasPenalties() {
    return realFleets.length < fleets.length;
  }

  /** An empty route that can serve any fleet. */
  Route newRoute() {
    return new Route(fleets[0], resourceCount, cargoCount);
  }

  /** The cheapest arc to or from each other task, in any fleet. */
  private double[] distancesFrom(int task) {
    double[] distance = new double[taskCount];
    Arrays.fill(distance, Fleet.NO_ARC);
    for (Fleet fleet : realFleets) {
      for (int vertex : fleet.vertices[task]) {
        for (int other = 1; other < fleet.sink; other++) {
          int otherTask = fleet.task[other];
          if (otherTask != Graph.NO_TASK) {
            double cost = Math.min(fleet.costFrom[vertex][other], fleet.costTo[vertex][other]);
            distance[otherTask] = Math.min(distance[otherTask], cost);
          }
        }
      }
    }
    distance[task] = Double.NEGATIVE_INFINITY;
    return distance;
  }

  private void addWaits(Network network, int task, double[] distance, double rate) {
    double[] wait = new double[taskCount];
    Arrays.fill(wait, Fleet.NO_ARC);
    for (Fleet fleet : realFleets) {
      Graph graph = network.graph(fleet.index);
      for (int vertex : fleet.vertices[task]) {
        for (int other = 1; other < fleet.sink; other++) {
          long apart =
              Math.max(
                  graph.lower(Graph.MAIN, other) - graph.upper(Graph.MAIN, vertex),
                  graph.lower(Graph.MAIN, vertex) - graph.upper(Graph.MAIN, other));
          wait[fleet.task[other]] = Math.min(wait[fleet.task[other]], (double) Math.max(0, apart));
        }
      }
    }
    for (int other = 0; other < taskCount; other++) {
      distance[other] += other == task ? 0 : rate * wait[other];
    }
  }

  private int[] nearest(int task, double[] distance) {
    long[] keys = new long[taskCount];
    for (int other = 0; other < taskCount; other++) {
      // Ties go round from the task, so that no task is favoured by all.
      keys[other] = sortKey(distance[other], Math.floorMod(other - task, taskCount));
    }
    Arrays.sort(keys);
    int[] nearest = new int[Math.min(NEIGHBOURS, taskCount)];
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = ((int) keys[i] + task) % taskCount;
    }
    return nearest;
  }

  /** A number that sorts as the value does, and holds the index in its lower half. */
  static long sortKey(double value, int index) {
    int bits = Float.floatToRawIntBits((float) value);
    return ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | index;
  }

  private void describe(Network network, int task) {
    remoteness[task] = Fleet.NO_ARC;
    for (Fleet fleet : realFleets) {
      Graph graph = network.graph(fleet.index);
      for (int vertex : fleet.vertices[task]) {
        remoteness[task] = Math.min(remoteness[task], fleet.aloneCost[vertex] - fleet.fixedCost);
        long width = graph.upper(Graph.MAIN, vertex) - graph.lower(Graph.MAIN, vertex);
        slack[task] = Math.max(slack[task], (double) width);
        for (Load load : fleet.loads) {
          bulk[task] = Math.max(bulk[task], load.weight()[vertex] / (load.room() + 1.0));
        }
        for (Coupling.Cargo cargo : fleet.cargo) {
          long size = Math.max(cargo.brought()[task], cargo.change()[task]);
          bulk[task] = Math.max(bulk[task], size / (cargo.capacity() + 1.0));
        }
      }
    }
  }
}
