package dev.colonnade.hybrid.internal.clash;

import dev.colonnade.network.internal.Network;

/** A search, within limits, for any solution of a network. */
@FunctionalInterface
public interface Probe {
  /** What a probe has shown. */
  enum Answer {
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN
  }

  Answer ask(Network network);

  /** Whether every further answer will be unknown. */
  default boolean isSpent() {
    return false;
  }
}
