package dev.colonnade.dp.internal;

import java.util.Optional;

/**
 * The outcome of listing the paths within a gap.
 *
 * @param routes nothing if a limit came first
 * @param work see {@link Priced#work}
 * @param labels the partial paths made
 */
public record Enumeration(Optional<RouteList> routes, long work, long labels) {
  /** When to give up. */
  public record Limits(int labels, int routes, long work) {}
}
