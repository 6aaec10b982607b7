package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.network.internal.Graph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The cost of a route that makes the cheapest solution one with the fewest routes. */
final class RouteCost {
  /** Keeps the cost clear of the search's tolerances, which are relative. */
  private static final double MARGIN = 1.01;

  private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.UP);

  private RouteCost() {}

  /**
   * More than any plan costs: each stop is entered by its dearest leg or left unserved, and every
   * vehicle takes its dearest way home. A short decimal, so that the costs keep their step.
   */
  static double outweighing(List<Fleet> fleets, Jobs jobs) {
    double most = 0;
    double timed = 0;
    double[] entries = new double[fleets.get(0).legs().sink()];
    for (Fleet fleet : fleets) {
      Legs legs = fleet.legs();
      double home = 0;
      double start = 0;
      for (int stop = 1; stop < legs.sink() && legs.vehicles() > 0; stop++) {
        for (int tail = 1; tail < legs.sink(); tail++) {
          entries[stop] = Math.max(entries[stop], cost(legs, tail, stop));
        }
        start = Math.max(start, cost(legs, Graph.SOURCE, stop));
        home = Math.max(home, cost(legs, stop, legs.sink()));
      }
      int routes = Math.min(legs.vehicles(), jobs.all().size());
      most += routes * (start + home + fleet.couplings().mostForWaiting());
      timed += fleet.couplings().mostForStops();
    }
    for (Jobs.Job job : jobs.all()) {
      double served = entries[job.first()] + (job.request() == null ? 0 : entries[job.last()]);
      most += Math.max(served, job.penalty().orElse(0));
    }
    most += timed;
    return most == 0 ? 1 : BigDecimal.valueOf(MARGIN * most).round(TWO_DIGITS).doubleValue();
  }

  /** No plan costs less: each job is entered by its cheapest legs, or left unserved. */
  static double least(List<Fleet> fleets, Jobs jobs) {
    double least = 0;
    for (Jobs.Job job : jobs.all()) {
      double served = cheapestEntry(fleets, job.first());
      served += job.request() == null ? 0 : cheapestEntry(fleets, job.last());
      least += Math.min(served, job.penalty().orElse(served));
    }
    return Double.isFinite(least) ? least : 0;
  }

  private static double cheapestEntry(List<Fleet> fleets, int stop) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (Fleet fleet : fleets) {
      Legs legs = fleet.legs();
      for (int tail = 0; tail < legs.sink(); tail++) {
        if (legs.exists(tail, stop)) {
          cheapest = Math.min(cheapest, legs.cost(tail, stop, 0));
        }
      }
    }
    return cheapest;
  }

  private static double cost(Legs legs, int tail, int head) {
    return legs.exists(tail, head) ? legs.cost(tail, head, 0) : 0;
  }
}
