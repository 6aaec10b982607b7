package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.master.internal.lp.EngineUnavailableException;
import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.master.internal.lp.LpEngines;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a {@link TripProblem}. A flow solves one depot. With several it gives a bound and a
 * first plan. The LP over moves and searches in it then improve both, and branch and price gets
 * only the moves that a better plan could use.
 */
public final class TripSolve {

  /** With up to this many moves left, the tree is quicker than a MIP over them. */
  private static final int TREE_MOVES = 3000;

  private final int treeMoves;
  private final TripProblem problem;
  private final Standing standing;
  private final int[] depots;
  private final int[] trips;
  private final Grid grid;

  private TripSolve(TripProblem problem, Standing standing, int treeMoves) {
    this.treeMoves = treeMoves;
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
    return solve(settings, TREE_MOVES, problem, initial);
  }

  /** Solves with another limit on the moves that the tree gets without a MIP before it. */
  static Outcome solve(
      Settings settings, int treeMoves, TripProblem problem, @Nullable Plan initial) {
    return new TripSolve(problem, new Standing(settings, problem::check, initial), treeMoves)
        .run(settings);
  }

  private Outcome run(Settings settings) {
    FleetFlow relaxed = new FleetFlow(problem, depots, problem::vehicles, trips, this::price);
    if (!relaxed.solve(standing)) {
      if (standing.requested()) {
        return standing.outcome(List.of());
      }
      standing.raiseBound(Double.POSITIVE_INFINITY);
      return standing.outcome(explain());
    }
    if (depots.length == 1 || settings.heuristics()) {
      new DepotSearch(problem, this::price, standing).improve(relaxed.chains());
    }
    takeBound(grid.amount(relaxed.cost()));
    standing.endPhase("flow");
    if (standing.isSettled() || standing.requested()) {
      return standing.outcome(List.of());
    }
    Optional<LpEngines> engines = engines(settings.lp());
    ChainModel.Moves kept =
        engines.isPresent()
            ? relax(engines.get(), relaxed, settings.heuristics())
            : this::plainCost;
    if (standing.isSettled() && standing.plan().isEmpty()) {
      return standing.outcome(explain());
    }
    return standing.isSettled() || standing.requested()
        ? standing.outcome(List.of())
        : standing.branchAndPrice(ChainModel.of(problem, kept));
  }

  /** Empty if the engine is missing, which the tree reports, or is an edition for small LPs. */
  private static Optional<LpEngines> engines(Lp choice) {
    try {
      LpEngines engines =
          switch (choice) {
            case AUTO -> LpEngines.embedded();
            case CLP -> LpEngines.clp();
            case HIGHS -> LpEngines.highs();
            case CPLEX -> LpEngines.cplex();
            case CONCERT -> LpEngines.concert();
          };
      return Optional.of(engines).filter(found -> found.sizeLimit() == Integer.MAX_VALUE);
    } catch (EngineUnavailableException e) {
      return Optional.empty();
    }
  }

  /** Returns the moves of every plan that is no dearer than the best. */
  private ChainModel.Moves relax(LpEngines engines, FleetFlow flow, boolean heuristics) {
    standing.engine(engines.name());
    DepotPaths paths = new DepotPaths(problem);
    try (LpEngine engine = engines.open()) {
      MoveMatrix matrix = new MoveMatrix(problem, flow, grid);
      DepotSearch search = new DepotSearch(problem, this::price, standing);
      DepotLp lp = new DepotLp(problem, matrix, paths, flow, engine);
      if (!lp.solve(standing, bound -> takeBound(grid.roundedUp(bound)))) {
        return this::plainCost;
      }
      double[] rewards = paths.rewards();
      standing.endPhase("moves");
      if (heuristics && !standing.isSettled()) {
        new DepotDive(problem, lp, standing)
            .dive()
            .flatMap(search::chain)
            .ifPresent(search::improve);
        standing.endPhase("dive");
      }
      standing.count("pivots", lp.pivots());
      double bound = paths.price(rewards, (depot, trip) -> true);
      takeBound(grid.roundedUp(bound));
      if (heuristics) {
        new DepotMip(problem, matrix, paths, search, standing, grid).narrow(bound, treeMoves);
        standing.endPhase("moveMips");
      }
      double gap = standing.cost() - bound + paths.noise(standing.cost());
      return new ReducedMoves(paths, this::price, grid, gap);
    }
  }

  /** On an exact grid nothing was lost, and dear vehicles would make a tolerance span steps. */
  private void takeBound(double bound) {
    if (grid.exact()) {
      standing.raiseBound(bound);
    } else {
      standing.settle(bound);
    }
  }

  @SuppressWarnings("UnusedVariable") // A move costs the same for every depot.
  private double plainCost(int depot, int from, int to) {
    return problem.cost(from, to);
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
