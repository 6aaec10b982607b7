package dev.colonnade.hybrid.plugin;

import static java.util.Objects.requireNonNull;

/** An inequality: the sum is at least the limit, or else at most the limit. */
public record LegCut(LegSum sum, boolean atLeast, int limit) {
  /** Refuses null. */
  public LegCut {
    requireNonNull(sum, "sum");
  }
}
