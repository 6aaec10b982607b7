package dev.colonnade.hybrid.internal.pricing;

import org.jspecify.annotations.Nullable;

/**
 * How column generation ended.
 *
 * @param proof the last exact round, if the end is {@link End#SOLVED}
 */
public record Convergence(End end, @Nullable PricingRound proof) {
  Convergence(End end) {
    this(end, null);
  }

  /** The ways to end. */
  public enum End {
    /** No column is negative, and the LP needs no artificial one. */
    SOLVED,
    /** The heuristic stages found nothing more; the LP's value is only an estimate. */
    ESTIMATED,
    /** The node holds no solution below the cutoff. */
    CLOSED,
    /** Exact pricing ran out of work or memory. */
    TOO_HARD,
    STOPPED
  }
}
