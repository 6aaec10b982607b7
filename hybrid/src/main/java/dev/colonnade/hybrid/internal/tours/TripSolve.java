package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TripProblem;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a {@link TripProblem}. A flow solves one depot. With several it gives a bound and a
 * first plan, and branch and price goes on from there.
 */
public final class TripSolve {
  private final TripProblem problem;
  private final Standing standing;
  private final int[] depots;
  private final int[] trips;
  private final Grid grid;

  private TripSolve(TripProblem problem, Standing standing) {
    this.problem = problem;
    this.standing = standing;
    depots = IntStream.range(0, problem.depotCount()).toArray();
    trips = IntStream.range(depots.length, problem.size()).toArray();
    DoubleStream.Builder all = DoubleStream.builder();
    for (int from = 0; from < problem.size(); from++) {
      for (int to = 0; to < problem.size(); to++) {
        if (Double.isFinite(problem.cost(from, to))) {
          all.add(problem.cost(from, to));
        }
      }
    }
    double[] costs = all.build().toArray();
    grid = Grid.of(costs, 2 * Arrays.stream(costs).max().orElse(0) * problem.size() + 1);
  }

  public static Outcome solve(Settings settings, TripProblem problem, @Nullable Plan initial) {
    return new TripSolve(problem, new Standing(settings, problem::check, initial))
        .run(settings.heuristics());
  }

  private Outcome run(boolean heuristics) {
    FleetFlow relaxed = new FleetFlow(problem, depots, problem::vehicles, trips, this::price);
    if (!relaxed.solve(standing)) {
      if (standing.requested()) {
        return standing.outcome(List.of());
      }
      standing.raiseBound(Double.POSITIVE_INFINITY);
      return standing.outcome(explain());
    }
    if (depots.length == 1 || heuristics) {
      new DepotSearch(problem, this::price, standing).improve(relaxed.chains());
    }
    standing.settle(grid.amount(relaxed.cost()));
    standing.endPhase("flow");
    if (standing.isSettled() || standing.requested()) {
      return standing.outcome(List.of());
    }
    // The unit covers what the grid and the checker's sum may differ by.
    double gap = standing.cost() * grid.factor() + 1 - (double) relaxed.cost();
    return standing.branchAndPrice(
        ChainModel.of(problem, (depot, from, to) -> (double) relaxed.reducedCost(from, to) <= gap));
  }

  private long price(int from, int to) {
    return grid.units(problem.cost(from, to));
  }

  private List<String> explain() {
    boolean[] served = new boolean[problem.size()];
    for (int depot : depots) {
      boolean[] reached = reach(depot, true);
      boolean[] returns = reach(depot, false);
      Arrays.stream(trips).forEach(trip -> served[trip] |= reached[trip] && returns[trip]);
    }
    List<String> reasons =
        Arrays.stream(trips)
            .filter(trip -> !served[trip])
            .mapToObj(trip -> "trip " + problem.id(trip) + " lies on no way from a depot and back")
            .toList();
    if (!reasons.isEmpty()) {
      return reasons;
    }
    FleetFlow fewest =
        new FleetFlow(
            problem,
            depots,
            depot -> trips.length,
            trips,
            (from, to) -> to < depots.length ? 1 : 0);
    long vehicles = Arrays.stream(depots).mapToLong(problem::vehicles).sum();
    return List.of(
        fewest.solve(standing) && fewest.cost() > vehicles
            ? "the trips need at least " + fewest.cost() + " vehicles, and there are " + vehicles
            : "the vehicles of the depots cannot run every trip exactly once");
  }

  private boolean[] reach(int depot, boolean forward) {
    boolean[] reached = new boolean[problem.size()];
    Deque<Integer> open = new ArrayDeque<>(List.of(depot));
    while (!open.isEmpty()) {
      int at = open.remove();
      for (int trip : trips) {
        double cost = forward ? problem.cost(at, trip) : problem.cost(trip, at);
        if (!reached[trip] && Double.isFinite(cost)) {
          reached[trip] = true;
          open.add(trip);
        }
      }
    }
    return reached;
  }
}
