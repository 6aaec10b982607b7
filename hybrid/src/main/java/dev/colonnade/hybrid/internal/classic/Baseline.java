package dev.colonnade.hybrid.internal.classic;

import java.util.function.DoublePredicate;

/** A search that offers its solutions to its context's incumbent. */
public interface Baseline {
  /**
   * Searches.
   *
   * @param onNode gets a bound on the whole problem after each node or iteration, and says whether
   *     to go on
   * @param onProof runs if it is proven that nothing beats the incumbent
   */
  void search(DoublePredicate onNode, Runnable onProof);

  /** Whether its nodes are those of a tree, the first of them the root. */
  default boolean branches() {
    return false;
  }
}
