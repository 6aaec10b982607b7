package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.TripProblem;
import dev.colonnade.master.internal.lp.LpEngine;
import java.util.Arrays;
import java.util.TreeMap;

/**
 * Vehicle scheduling with a column for each move of each depot (Desrosiers et al. 1995, section
 * 2.2). A row for each trip covers it, one for each depot and trip keeps the flow, and one for each
 * depot counts its vehicles. Costs are shifted by the potentials of a {@link FleetFlow}, so that
 * the dual simplex starts at the flow's bound.
 */
final class MoveMatrix {
  /** A column. */
  record Move(int depot, int from, int to) {}

  private final TripProblem problem;
  private final int depots;
  private final int trips;

  /** By depot or trip: what is added to the cost of a move out of it, and of one into it. */
  private final double[] leaving;

  private final double[] entering;

  MoveMatrix(TripProblem problem, FleetFlow flow, Grid grid) {
    this.problem = problem;
    depots = problem.depotCount();
    trips = problem.size() - depots;
    leaving = new double[problem.size()];
    entering = new double[problem.size()];
    for (int place = 0; place < problem.size(); place++) {
      leaving[place] = grid.amount(flow.potentialOut(place));
      entering[place] = place < depots ? -leaving[place] : -grid.amount(flow.potentialIn(place));
    }
  }

  /** What covering a trip adds to the cost of the columns. */
  double shift(int trip) {
    return leaving[trip] + entering[trip];
  }

  int coverRow(int trip) {
    return trip - depots;
  }

  int fleetRow(int depot) {
    return (depots + 1) * trips + depot;
  }

  double[] lower() {
    double[] lower = new double[fleetRow(depots)];
    Arrays.fill(lower, 0, trips, 1);
    Arrays.fill(lower, fleetRow(0), lower.length, Double.NEGATIVE_INFINITY);
    return lower;
  }

  double[] upper() {
    double[] upper = lower();
    for (int depot = 0; depot < depots; depot++) {
      upper[fleetRow(depot)] = Math.min(problem.vehicles(depot), trips);
    }
    return upper;
  }

  LpEngine.Column column(Move move) {
    TreeMap<Integer, Double> entries = new TreeMap<>();
    int balance = (move.depot + 1) * trips - depots;
    if (move.to >= depots) {
      entries.put(coverRow(move.to), 1.0);
      entries.put(balance + move.to, 1.0);
    }
    if (move.from >= depots) {
      entries.put(balance + move.from, -1.0);
    } else {
      entries.put(fleetRow(move.depot), 1.0);
    }
    return new LpEngine.Column(
        problem.cost(move.from, move.to) + leaving[move.from] + entering[move.to],
        entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
        entries.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
