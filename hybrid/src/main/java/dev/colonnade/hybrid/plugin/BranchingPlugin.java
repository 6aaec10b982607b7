package dev.colonnade.hybrid.plugin;

import java.util.Optional;

/**
 * Chooses what to branch on. The solver makes the children, one with the sum rounded down and one
 * with it rounded up, so that they always cover the node. Where vehicles are dear, the solver first
 * branches on their number.
 */
public non-sealed interface BranchingPlugin extends Plugin {
  /**
   * A sum whose value is at least 0.0001 from a whole number, or nothing to let the solver choose.
   */
  Optional<LegSum> choose(LpSolution solution);
}
