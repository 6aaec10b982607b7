package dev.colonnade.cp.internal;

import java.util.Arrays;

/**
 * A solution of the model. Routes are ordered by reduced cost, then by vertices; since a round
 * always sums a path in the same order, equal paths compare as equal.
 *
 * @param prefixCosts the reduced cost up to each position, with the charges at that position
 */
record Route(int[] vertices, double[] prefixCosts) implements Comparable<Route> {
  double cost() {
    return prefixCosts[prefixCosts.length - 1];
  }

  @Override
  public int compareTo(Route other) {
    int byCost = Double.compare(cost(), other.cost());
    return byCost != 0 ? byCost : Arrays.compare(vertices, other.vertices);
  }
}
