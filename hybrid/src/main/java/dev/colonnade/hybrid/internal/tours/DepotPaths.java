package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.TripProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each depot and trip, the cheapest way from the depot through the trip and back, when each
 * trip earns a reward. Any rewards give a Lagrangean bound, and with it a bound for each move.
 */
final class DepotPaths {
  /** A bound is off by less than this share of the sizes of its terms, for each trip. */
  private static final double ROUNDING = 1e-15;

  private final TripProblem problem;
  private final int depots;

  /** The trips, each before all that can follow it. */
  private final int[] order;

  private final int[][] successors;

  /** By depot and trip: the least cost up to the trip with its reward, and after it. */
  private final double[][] before;

  private final double[][] after;

  /** By depot and trip: the neighbour on those ways. */
  private final int[][] previous;

  private final int[][] next;

  /** By depot: the cost of its cheapest way, or 0 if that is less. */
  private final double[] least;

  private double[] rewards = {};

  /** The trips that a depot's vehicles may run. */
  interface Permits {
    boolean allows(int depot, int trip);
  }

  DepotPaths(TripProblem problem) {
    this.problem = problem;
    depots = problem.depotCount();
    int size = problem.size();
    successors = new int[size][];
    int[] waiting = new int[size];
    for (int trip = depots; trip < size; trip++) {
      int from = trip;
      successors[trip] =
          IntStream.range(depots, size)
              .filter(to -> Double.isFinite(problem.cost(from, to)))
              .toArray();
      Arrays.stream(successors[trip]).forEach(to -> waiting[to]++);
    }
    order = new int[size - depots];
    int count = 0;
    for (int trip = depots; trip < size; trip++) {
      if (waiting[trip] == 0) {
        order[count++] = trip;
      }
    }
    for (int i = 0; i < count; i++) {
      for (int to : successors[order[i]]) {
        if (--waiting[to] == 0) {
          order[count++] = to;
        }
      }
    }
    before = new double[depots][size];
    after = new double[depots][size];
    previous = new int[depots][size];
    next = new int[depots][size];
    least = new double[depots];
  }

  int[] successors(int trip) {
    return successors[trip];
  }

  /** Finds the ways under rewards by trip, and returns a cost that no permitted schedule beats. */
  double price(double[] chosen, Permits permits) {
    rewards = chosen;
    double bound = Arrays.stream(rewards).sum();
    for (int depot = 0; depot < depots; depot++) {
      sweep(depot, permits);
      bound += Math.min(problem.vehicles(depot), order.length) * least[depot];
    }
    return bound - noise(bound);
  }

  /** What rounding may add to a bound of about this size. */
  double noise(double bound) {
    double size = Math.abs(bound) + Arrays.stream(rewards).map(Math::abs).sum();
    return ROUNDING * size * (order.length + 8) * depots;
  }

  /** Those of the last pricing. */
  double[] rewards() {
    return rewards;
  }

  private void sweep(int depot, Permits permits) {
    double[] reach = before[depot];
    double[] rest = after[depot];
    for (int trip : order) {
      reach[trip] = problem.cost(depot, trip);
      previous[depot][trip] = depot;
    }
    for (int trip : order) {
      reach[trip] =
          permits.allows(depot, trip) ? reach[trip] - rewards[trip] : Double.POSITIVE_INFINITY;
      for (int to : successors[trip]) {
        double cost = reach[trip] + problem.cost(trip, to);
        if (cost < reach[to]) {
          reach[to] = cost;
          previous[depot][to] = trip;
        }
      }
    }
    least[depot] = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      int trip = order[i];
      rest[trip] = problem.cost(trip, depot);
      next[depot][trip] = depot;
      for (int to : successors[trip]) {
        double cost = problem.cost(trip, to) - rewards[to] + rest[to];
        if (cost < rest[trip]) {
          rest[trip] = cost;
          next[depot][trip] = to;
        }
      }
      rest[trip] = permits.allows(depot, trip) ? rest[trip] : Double.POSITIVE_INFINITY;
      least[depot] = Math.min(least[depot], through(depot, trip));
    }
  }

  /** The cost of the cheapest way through a trip, less its rewards. */
  double through(int depot, int trip) {
    return before[depot][trip] + after[depot][trip];
  }

  /** The part of that up to the trip, with its reward. */
  double upTo(int depot, int trip) {
    return before[depot][trip];
  }

  int previous(int depot, int trip) {
    return previous[depot][trip];
  }

  int next(int depot, int trip) {
    return next[depot][trip];
  }

  /** A schedule in which a vehicle of the depot makes this move costs so much above the bound. */
  double excess(int depot, int from, int to) {
    return (from == depot ? 0 : before[depot][from])
        + problem.cost(from, to)
        + (to == depot ? 0 : after[depot][to] - rewards[to])
        - least[depot];
  }
}
