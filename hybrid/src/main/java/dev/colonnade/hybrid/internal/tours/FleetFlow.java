package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.TripProblem;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Vehicle scheduling as a minimum-cost flow (Desrosiers et al. 1995, section 2.1). Each depot and
 * trip has a node that is left and one that is entered. With one depot this is exact. With several
 * it is a relaxation, in which a vehicle may end at another depot, and each gets as many back as it
 * sent out.
 */
final class FleetFlow {
  /** The cost of a move that exists. */
  interface Prices {
    long of(int from, int to);
  }

  private final TripProblem problem;
  private final int[] trips;
  private final Prices prices;
  private final MinCostFlow flow;

  /** Over some of the depots, each with so many vehicles, and some of the trips. */
  FleetFlow(
      TripProblem problem, int[] depots, IntUnaryOperator vehicles, int[] trips, Prices prices) {
    this.problem = problem;
    this.trips = trips;
    this.prices = prices;
    flow = new MinCostFlow(2 * problem.size());
    for (int depot : depots) {
      flow.arc(entered(depot), depot, vehicles.applyAsInt(depot), 0);
    }
    for (int trip : trips) {
      flow.demand(entered(trip), 1);
      for (int depot : depots) {
        addMove(depot, trip);
        addMove(trip, depot);
      }
      for (int next : trips) {
        addMove(trip, next);
      }
    }
  }

  private void addMove(int from, int to) {
    if (Double.isFinite(problem.cost(from, to))) {
      // More room than can be used, so that no move is full and no reduced cost negative.
      flow.arc(from, entered(to), 2, prices.of(from, to));
    }
  }

  private int entered(int place) {
    return problem.size() + place;
  }

  /** Returns false if there is no flow, or if a stop was requested first. */
  boolean solve(Stop stop) {
    for (int trip : trips) {
      if (stop.requested() || !flow.send(trip)) {
        return false;
      }
    }
    return true;
  }

  long cost() {
    return flow.cost();
  }

  /** A schedule with this move costs at least so much more than the flow. */
  long reducedCost(int from, int to) {
    return prices.of(from, to) + potentialOut(from) - potentialIn(to);
  }

  long potentialOut(int place) {
    return flow.potential(place);
  }

  long potentialIn(int place) {
    return flow.potential(entered(place));
  }

  /** The trips of each vehicle. */
  List<int[]> chains() {
    int[] next = new int[problem.size()];
    boolean[] follows = new boolean[problem.size()];
    for (int trip : trips) {
      next[trip] = flow.successor(trip) - problem.size();
      follows[next[trip]] = true;
    }
    List<int[]> chains = new ArrayList<>();
    for (int trip : trips) {
      if (!follows[trip]) {
        chains.add(
            IntStream.iterate(trip, at -> at >= problem.depotCount(), at -> next[at]).toArray());
      }
    }
    return chains;
  }
}
