package dev.colonnade.hybrid.internal.tours;

import java.util.Arrays;

/**
 * The moves that a plan within a gap of the bound can make, at their reduced costs. Every plan
 * costs the same offset less than before. The master's duals are then near 0 and as small as the
 * gap, where the costs of vehicles would have them swing by thousands.
 */
final class ReducedMoves implements ChainModel.Moves {
  private final DepotPaths paths;
  private final FleetFlow.Prices prices;
  private final Grid grid;
  private final double gap;

  /** The paths must be priced, and stay so. */
  ReducedMoves(DepotPaths paths, FleetFlow.Prices prices, Grid grid, double gap) {
    this.paths = paths;
    this.prices = prices;
    this.grid = grid;
    this.gap = gap;
  }

  @Override
  public double cost(int depot, int from, int to) {
    double excess = paths.excess(depot, from, to);
    if (!Double.isFinite(excess) || excess > gap) {
      return Double.POSITIVE_INFINITY;
    }
    // Rewards and potentials lie on the grid, so that the costs keep their step.
    long reward = grid.units(paths.rewards()[to]);
    return grid.amount(
        prices.of(from, to) - reward + potential(depot, from) - potential(depot, to));
  }

  private long potential(int depot, int place) {
    return place == depot ? 0 : grid.units(paths.upTo(depot, place));
  }

  @Override
  public double offset() {
    return grid.amount(Arrays.stream(paths.rewards()).mapToLong(grid::units).sum());
  }
}
