package dev.colonnade.hybrid.internal.search;

import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Pricer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best solution so far, and what a bound must reach to show that nothing beats it. */
public final class Incumbent {
  /** Bounds are sums of doubles; this much of them, absolute and relative, may be rounding. */
  private static final double ABSOLUTE_NOISE = 1e-6;

  private static final double RELATIVE_NOISE = 1e-11;

  /**
   * Where costs have no coarser step, plans that are cheaper by less than this share do not count.
   */
  private static final double TOLERANCE = 1e-8;

  /** A step counts in full once it is this many times the noise. */
  private static final double CLEAR_STEP = 4;

  private final Network network;
  private final Consumer<List<Path>> onImprovement;
  private @Nullable List<Path> solution;
  private double cost = Double.POSITIVE_INFINITY;

  /** Solutions are tested against the root network. */
  public Incumbent(Network network, Consumer<List<Path>> onImprovement) {
    this.network = network;
    this.onImprovement = onImprovement;
  }

  /** Keeps the paths if they are a solution and cheaper than the best; returns whether so. */
  public boolean offer(List<Path> paths) {
    double offered = Path.totalCost(paths);
    if (offered >= cost - noise(offered) || !network.isSolution(paths)) {
      return false;
    }
    cost = offered;
    solution = List.copyOf(paths);
    onImprovement.accept(solution);
    return true;
  }

  public Optional<List<Path>> solution() {
    return Optional.ofNullable(solution);
  }

  /** Infinite while there is no solution. */
  public double cost() {
    return cost;
  }

  private static double noise(double value) {
    return ABSOLUTE_NOISE + RELATIVE_NOISE * Math.abs(value);
  }

  /** Every solution that counts as better costs less than this; infinite while there is none. */
  public double cutoff() {
    if (solution == null) {
      return cost;
    }
    // Dear vehicles can make the tolerance span many steps, which bounds still tell apart.
    double step = network.costStep();
    return step > CLEAR_STEP * noise(cost) ? cost - (step - noise(cost)) : tolerated();
  }

  private double tolerated() {
    return cost
        - Math.max(network.costStep() - noise(cost), noise(cost) + TOLERANCE * Math.abs(cost));
  }

  /**
   * Whether a bound is as near the best cost as a solved LP can bring it: each path of a solution
   * may have a reduced cost just short of the one at which pricing would add it.
   */
  public boolean isCloseTo(double bound) {
    return bound
        >= (solution == null ? cost : tolerated())
            + 2 * Pricer.NEGATIVE * (network.taskCount() + 1);
  }

  /** A bound raised to the next cost that a solution can have, and no higher than the best. */
  public double round(double bound) {
    if (bound >= cutoff()) {
      return cost;
    }
    double step = network.costStep();
    return step > 0 && Double.isFinite(bound)
        ? step * Math.ceil((bound - noise(bound)) / step)
        : bound;
  }
}
