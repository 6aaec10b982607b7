package dev.colonnade.dp.path;

import dev.colonnade.dp.path.internal.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer of a {@link PathSolver}. */
public final class PathResult<V> {
  private final PathStatus status;
  private final List<ResourcePath<V>> paths;
  private final List<Arc<V>> cycle;
  private final OptionalDouble lowerBound;
  private final Optional<String> reason;
  private final long labels;
  private final long dominatedLabels;

  PathResult(Encoding<V> encoding, Outcome outcome) {
    paths = outcome.paths().stream().map(encoding::path).toList();
    cycle = encoding.arcs(outcome.cycle());
    labels = outcome.labels();
    dominatedLabels = outcome.dominated();
    status =
        switch (outcome.end()) {
          case COMPLETE -> paths.isEmpty() ? PathStatus.INFEASIBLE : PathStatus.OPTIMAL;
          case UNBOUNDED -> PathStatus.UNBOUNDED;
          default -> paths.isEmpty() ? PathStatus.UNKNOWN : PathStatus.FEASIBLE;
        };
    lowerBound = status == PathStatus.OPTIMAL ? objective() : encoding.bound(outcome.lowerBound());
    reason = status == PathStatus.OPTIMAL ? Optional.empty() : Optional.of(explain(outcome));
  }

  private static String explain(Outcome outcome) {
    return switch (outcome.end()) {
      case COMPLETE ->
          outcome.obstacle().isEmpty()
              ? "no path keeps all the windows and rules together"
              : outcome.obstacle();
      case UNBOUNDED -> "a feasible path can repeat a cycle of negative cost without end";
      case STOPPED -> "the time limit or a cancellation stopped the search";
      case LABELS -> "the search reached its limit on labels";
      case MEMORY -> "the labels reached their limit on memory";
      case RANGE -> "a cost or a resource grew beyond 18 digits, decimals included";
    };
  }

  public PathStatus status() {
    return status;
  }

  /** Cheapest first. If unbounded, one feasible path that takes the {@link #cycle()}. */
  public List<ResourcePath<V>> paths() {
    return paths;
  }

  /** The first of the {@link #paths()}. */
  public Optional<ResourcePath<V>> path() {
    return paths.stream().findFirst();
  }

  /** The cost of the cheapest path found; none if unbounded. */
  public OptionalDouble objective() {
    return paths.isEmpty() || status == PathStatus.UNBOUNDED
        ? OptionalDouble.empty()
        : OptionalDouble.of(paths.get(0).cost());
  }

  /** No feasible path costs less. */
  public OptionalDouble lowerBound() {
    return lowerBound;
  }

  /** If unbounded, the negative cycle that the path may repeat; else empty. */
  public List<Arc<V>> cycle() {
    return cycle;
  }

  /** Why the status is not {@link PathStatus#OPTIMAL}, for a person to read. */
  public Optional<String> reason() {
    return reason;
  }

  /** The partial paths that the search made. */
  public long labels() {
    return labels;
  }

  /** Those of the {@link #labels()} that others made needless. */
  public long dominatedLabels() {
    return dominatedLabels;
  }

  @Override
  public String toString() {
    return status + " " + paths + reason.map(text -> ": " + text).orElse("");
  }
}
