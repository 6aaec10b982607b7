package dev.colonnade.hybrid.internal.heuristic.ruin;

import java.util.Arrays;

/** The vehicles that a draft has in use, against the fleets' sizes and a limit on fixed costs. */
final class Vehicles {
  private final Fleet[] fleets;
  private final int[] used;
  private double fixedCost;
  private double fixedLimit;

  Vehicles(Fleet[] fleets) {
    this.fleets = fleets;
    used = new int[fleets.length];
  }

  /** Frees all vehicles, and sets the most that the fixed costs may sum to from now on. */
  void clear(double limit) {
    Arrays.fill(used, 0);
    fixedCost = 0;
    fixedLimit = limit;
  }

  void add(Fleet fleet, int count) {
    used[fleet.index] += count;
    fixedCost += count * fleet.fixedCost;
  }

  double fixedCost() {
    return fixedCost;
  }

  boolean hasSpare(Fleet fleet) {
    return used[fleet.index] < fleet.maxVehicles && fixedCost + fleet.fixedCost <= fixedLimit;
  }

  /** Whether a route in use may move from one fleet to another. */
  boolean mayReplace(Fleet own, Fleet fleet) {
    return used[fleet.index] < fleet.maxVehicles
        && fixedCost - own.fixedCost + fleet.fixedCost <= fixedLimit;
  }

  /** The routes that a fleet has beyond those it must have; negative if it lacks some. */
  int surplus(Fleet fleet) {
    return used[fleet.index] - fleet.minVehicles;
  }

  /** The number of routes by which the fleets fall short of their least sizes. */
  int shortfall() {
    int shortfall = 0;
    for (Fleet fleet : fleets) {
      shortfall += Math.max(0, -surplus(fleet));
    }
    return shortfall;
  }
}
