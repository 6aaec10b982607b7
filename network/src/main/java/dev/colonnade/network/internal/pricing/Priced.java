package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Path;
import java.util.List;

/**
 * What a pricer found.
 *
 * @param paths distinct paths below {@link Pricer#NEGATIVE}, the most negative first
 * @param lowerBound no feasible elementary path has a smaller reduced cost; at most 0, and negative
 *     infinity where the search was heuristic or cut short and so proves nothing
 * @param work counted steps, weighted so that a unit takes about a nanosecond on a current core
 */
public record Priced(List<Path> paths, double lowerBound, long work) {
  public Priced {
    paths = List.copyOf(paths);
  }

  /** The result of a search that proves nothing. */
  public static Priced heuristic(List<Path> paths, long work) {
    return new Priced(paths, Double.NEGATIVE_INFINITY, work);
  }

  /** Whether the bound holds. */
  public boolean isExact() {
    return lowerBound > Double.NEGATIVE_INFINITY;
  }
}
