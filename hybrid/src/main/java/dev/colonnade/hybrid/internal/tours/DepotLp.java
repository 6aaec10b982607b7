package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.internal.tours.MoveMatrix.Move;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The linear relaxation of the {@link MoveMatrix}, with moves priced in. Its value is that of the
 * master over paths, but it gets there in far fewer rounds, since the moves of the paths that are
 * priced in also combine into other paths.
 */
final class DepotLp {
  /** The moves out of each trip that the flow favours, and the LP starts with. */
  private static final int FIRST_MOVES = 4;

  /** A way enters if its reduced cost is below minus this share of the dearest move. */
  private static final double NEGATIVE = 1e-9;

  /** Leaving a trip out costs this many of the dearest move; that only steers. */
  private static final double PENALTY = 4;

  private final TripProblem problem;
  private final MoveMatrix matrix;
  private final DepotPaths paths;
  private final LpEngine engine;
  private final int depots;
  private final int trips;
  private final double dearest;

  /** The columns after the first, one for each trip, that leave it out. */
  private final List<Move> moves = new ArrayList<>();

  private final Set<Move> known = new HashSet<>();

  /** By trip: the one depot that may run it, or -1. */
  private final int[] homes;

  private double bound = Double.NEGATIVE_INFINITY;
  private long pivots;

  DepotLp(
      TripProblem problem, MoveMatrix matrix, DepotPaths paths, FleetFlow flow, LpEngine engine) {
    this.problem = problem;
    this.matrix = matrix;
    this.paths = paths;
    this.engine = engine;
    depots = problem.depotCount();
    trips = problem.size() - depots;
    homes = new int[problem.size()];
    Arrays.fill(homes, -1);

    double most = 0;
    for (int place = 0; place < problem.size(); place++) {

      for (int to = 0; to < problem.size(); to++) {
        most =
            Double.isFinite(problem.cost(place, to))
                ? Math.max(most, problem.cost(place, to))
                : most;
      }
    }
    dearest = most + 1;
    addRows();
    addFirstMoves(flow);
  }

  private void addRows() {
    double[] lower = matrix.lower();
    double[] upper = matrix.upper();
    engine.addRows(
        IntStream.range(0, lower.length)
            .mapToObj(row -> new LpEngine.Row(lower[row], upper[row], new int[0], new double[0]))
            .toList());
    List<LpEngine.Column> omissions = new ArrayList<>();
    for (int trip = depots; trip < problem.size(); trip++) {
      double cost = PENALTY * dearest + matrix.shift(trip);
      omissions.add(new LpEngine.Column(cost, new int[] {matrix.coverRow(trip)}, new double[] {1}));
    }
    engine.addColumns(omissions);
  }

  private void addFirstMoves(FleetFlow flow) {
    for (int trip = depots; trip < problem.size(); trip++) {
      int from = trip;
      int[] favoured =
          Arrays.stream(paths.successors(trip))
              .boxed()
              .sorted(Comparator.comparingLong(to -> flow.reducedCost(from, to)))
              .limit(FIRST_MOVES)
              .mapToInt(Integer::intValue)
              .toArray();
      for (int depot = 0; depot < depots; depot++) {
        note(depot, depot, trip);
        note(depot, trip, depot);
        for (int to : favoured) {
          note(depot, trip, to);
        }
      }
    }
    for (int[] chain : flow.chains()) {
      for (int i = 1; i < chain.length; i++) {
        for (int depot = 0; depot < depots; depot++) {
          note(depot, chain[i - 1], chain[i]);
        }
      }
    }
    addNoted();
  }

  private void note(int depot, int from, int to) {
    Move move = new Move(depot, from, to);
    if (Double.isFinite(problem.cost(from, to)) && known.add(move)) {
      moves.add(move);
    }
  }

  /** Returns whether there were any. */
  private boolean addNoted() {
    List<Move> fresh = moves.subList(engine.columnCount() - trips, moves.size());
    engine.addColumns(fresh.stream().map(matrix::column).toList());
    return !fresh.isEmpty();
  }

  /** Solves over all moves; false if it was stopped. Each round's bound goes to the listener. */
  boolean solve(Stop stop, DoubleConsumer onBound) {
    LpEngine.Method method = LpEngine.Method.DUAL;
    do {
      if (engine.solve(method, Integer.MAX_VALUE, stop) != LpEngine.Outcome.OPTIMAL) {
        return false;
      }
      pivots += engine.pivots();
      method = LpEngine.Method.PRIMAL;
      double[] duals = engine.duals();
      double[] rewards = new double[problem.size()];
      for (int trip = depots; trip < rewards.length; trip++) {
        rewards[trip] = duals[matrix.coverRow(trip)] - matrix.shift(trip);
      }
      bound = paths.price(rewards, (depot, trip) -> homes[trip] < 0 || homes[trip] == depot);
      onBound.accept(bound);
      for (int depot = 0; depot < depots; depot++) {
        noteWays(depot, duals[matrix.fleetRow(depot)] - NEGATIVE * dearest);
      }
    } while (addNoted());
    return true;
  }

  private void noteWays(int depot, double below) {
    for (int trip = depots; trip < problem.size(); trip++) {
      if (paths.through(depot, trip) < below) {
        // The trips before and after it lie on ways that are no dearer, and get their turn.
        note(depot, paths.previous(depot, trip), trip);
        note(depot, trip, paths.next(depot, trip));
      }
    }
  }

  /** That of the last round, which holds for schedules that keep the homes given so far. */
  double bound() {
    return bound;
  }

  long pivots() {
    return pivots;
  }

  /** After a solve, by trip and depot: the share of the trip that the depot runs. */
  double[][] shares() {
    double[] values = engine.values();
    double[][] shares = new double[problem.size()][depots];
    for (int column = 0; column < moves.size(); column++) {
      shares[moves.get(column).to()][moves.get(column).depot()] += values[trips + column];
    }
    return shares;
  }

  /** Lets one depot alone run a trip. */
  void assign(int trip, int depot) {
    homes[trip] = depot;
    engine.setFixed(
        IntStream.range(0, moves.size())
            .filter(column -> moves.get(column).to() == trip && moves.get(column).depot() != depot)
            .map(column -> trips + column)
            .toArray(),
        true);
  }
}
