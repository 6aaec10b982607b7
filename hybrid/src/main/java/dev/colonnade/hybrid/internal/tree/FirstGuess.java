package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;

/**
 * What the arcs alone say about a network, for searches that have no tree.
 *
 * @param floor no solution costs less
 * @param ceiling every solution costs less
 * @param duals by task
 */
public record FirstGuess(double floor, double ceiling, double[] duals) {
  /** The solution, which may be empty, shapes the duals. */
  public static FirstGuess of(Network network, List<Path> solution) {
    Estimates estimates = new Estimates(network);
    return new FirstGuess(
        estimates.bound(), estimates.ceiling(), estimates.duals(solution).tasks());
  }
}
