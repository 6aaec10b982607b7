package dev.colonnade.network.internal;

import java.util.List;

/**
 * A linking row: the weights, summed over the paths of a solution, are at least or at most a limit.
 * It is a constraint of the model, or a branching decision.
 */
public record Link(ArcWeights weights, long limit, boolean atLeast) {
  boolean isKeptBy(List<Path> paths) {
    long sum = paths.stream().mapToLong(weights::count).sum();
    return atLeast ? sum >= limit : sum <= limit;
  }
}
