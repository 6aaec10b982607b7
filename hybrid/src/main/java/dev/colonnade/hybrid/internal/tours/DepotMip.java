package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.internal.tours.MoveMatrix.Move;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.master.internal.lp.BinaryProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Narrows a gap that leaves the tree too many moves, by MIPs over those of least reduced cost. A
 * plan with any other move costs at least the bound plus that move's excess, so a MIP that finishes
 * also raises the bound.
 */
final class DepotMip {
  /** The moves for each trip in the first MIP, and the most in any. */
  private static final int FIRST_MOVES = 5;

  private static final int MOST_MOVES = 40;
  private static final int GROWTH = 3;
  private static final int NODES = 20_000;

  /** A finer step of the costs is lost among the MIP solver's tolerances. */
  private static final double FINEST_FACTOR = 1e4;

  private final TripProblem problem;
  private final MoveMatrix matrix;
  private final DepotPaths paths;
  private final DepotSearch search;
  private final Standing standing;
  private final Grid grid;

  DepotMip(
      TripProblem problem,
      MoveMatrix matrix,
      DepotPaths paths,
      DepotSearch search,
      Standing standing,
      Grid grid) {
    this.problem = problem;
    this.matrix = matrix;
    this.paths = paths;
    this.search = search;
    this.standing = standing;
    this.grid = grid;
  }

  /** Does nothing unless more moves are left than the tree takes; the paths gave the bound. */
  void narrow(double bound, int treeMoves) {
    int trips = problem.size() - problem.depotCount();
    List<Move> moves = within(standing.cost() - bound);
    long wanted = (long) FIRST_MOVES * trips;
    while (moves.size() > treeMoves && !standing.isSettled() && !standing.requested()) {
      int count = (int) Math.min(moves.size(), wanted);
      // A last MIP of a little more is cheaper than one that almost does it and another.
      count =
          2L * count > moves.size() && wanted > FIRST_MOVES * (long) trips ? moves.size() : count;
      boolean all = count == moves.size();
      if (count > MOST_MOVES * (long) trips || !solve(moves.subList(0, count))) {
        return;
      }
      if (grid.exact() && grid.factor() <= FINEST_FACTOR) {
        double others = all ? standing.cost() : grid.roundedUp(bound + excess(moves.get(count)));
        standing.raiseBound(Math.min(standing.cost(), others));
      }
      moves = all ? List.of() : within(standing.cost() - bound);
      wanted *= GROWTH;
    }
  }

  /** Returns whether the search finished. */
  private boolean solve(List<Move> moves) {
    double cutoff = standing.cost() - (grid.exact() ? grid.amount(1) / 2 : 0);
    for (int trip = problem.depotCount(); trip < problem.size(); trip++) {
      cutoff += matrix.shift(trip);
    }
    standing.count("moveMips", 1);
    BinaryProgram.Outcome outcome =
        BinaryProgram.solve(
            moves.stream().map(matrix::column).toList(),
            matrix.lower(),
            matrix.upper(),
            cutoff,
            NODES,
            standing);
    outcome
        .chosen()
        .ifPresent(chosen -> offer(Arrays.stream(chosen).mapToObj(moves::get).toList()));
    return outcome.proven();
  }

  private void offer(List<Move> chosen) {
    int[] next = new int[problem.size()];
    chosen.forEach(move -> next[move.from()] = move.to());
    search.improve(
        chosen.stream()
            .filter(move -> move.from() == move.depot())
            .map(
                move ->
                    IntStream.iterate(move.to(), at -> at != move.depot(), at -> next[at])
                        .toArray())
            .toList());
  }

  /** The moves whose excess is less than the gap, the least first. */
  private List<Move> within(double gap) {
    List<Move> moves = new ArrayList<>();
    for (int depot = 0; depot < problem.depotCount(); depot++) {
      for (int trip = problem.depotCount(); trip < problem.size(); trip++) {
        keep(new Move(depot, depot, trip), gap, moves);
        keep(new Move(depot, trip, depot), gap, moves);
        for (int next : paths.successors(trip)) {
          keep(new Move(depot, trip, next), gap, moves);
        }
      }
    }
    moves.sort(Comparator.comparingDouble(this::excess));
    return moves;
  }

  private void keep(Move move, double gap, List<Move> moves) {
    if (excess(move) < gap) {
      moves.add(move);
    }
  }

  private double excess(Move move) {
    return paths.excess(move.depot(), move.from(), move.to());
  }
}
