package dev.colonnade.dp.path;

import dev.colonnade.dp.path.internal.Goal;
import dev.colonnade.dp.path.internal.Limits;
import dev.colonnade.dp.path.internal.Search;
import dev.colonnade.network.internal.Stop;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * Solves {@link PathProblem}s exactly. It is immutable, and may serve several threads. A limit ends
 * a search with a status, never with an exception.
 */
public final class PathSolver {
  /** How to search. All methods take all problems, and find paths of the same costs. */
  public enum Method {
    /**
     * Extends first the label with the least bound on its cost; with negative cycles or a cost
     * function, the one that is lowest in the first limited resource that only grows.
     */
    LABEL_SETTING,
    /** Extends labels in the order in which they were made. */
    LABEL_CORRECTING,
    /**
     * Moves the upper limits at the sink into the cost, and closes the gap by label setting under
     * the resulting bounds. With negative cycles or a cost function it is label setting alone.
     */
    LAGRANGEAN
  }

  private final Method method;
  private final Duration timeLimit;
  private final long labelLimit;
  private final long memoryLimit;
  private final BooleanSupplier cancelled;

  private PathSolver(Builder builder) {
    method = builder.method;
    timeLimit = builder.timeLimit;
    labelLimit = builder.labelLimit;
    memoryLimit = builder.memoryLimit;
    cancelled = builder.cancelled;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A cheapest feasible path. */
  public <V> PathResult<V> best(PathProblem<V> problem) {
    return best(problem, 1);
  }

  /** The {@code count} cheapest paths, or all if there are fewer. They differ in their arcs. */
  public <V> PathResult<V> best(PathProblem<V> problem, int count) {
    PathProblem.require(count >= 1, "ask for at least one path");
    return solve(problem, Goal.best(count));
  }

  /**
   * One path for each combination of cost and these resources at the sink on which no path
   * improves. Less is better in each.
   */
  public <V> PathResult<V> pareto(PathProblem<V> problem, List<String> resources) {
    int[] criteria =
        resources.stream()
            .mapToInt(name -> PathProblem.indexOf(name, problem.resources()))
            .toArray();
    return solve(problem, Goal.pareto(criteria));
  }

  private <V> PathResult<V> solve(PathProblem<V> problem, Goal goal) {
    long start = System.nanoTime();
    Stop stop =
        () ->
            cancelled.getAsBoolean()
                || Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) >= 0;
    Search.Order order =
        switch (method) {
          case LABEL_SETTING -> Search.Order.SETTING;
          case LABEL_CORRECTING -> Search.Order.CORRECTING;
          case LAGRANGEAN -> Search.Order.LAGRANGEAN;
        };
    Limits limits = new Limits(stop, labelLimit, Math.min(memoryLimit, Limits.of(stop).bytes()));
    return new PathResult<>(
        problem.encoding, Search.run(problem.encoding.model, goal, order, limits));
  }

  /** The settings of a solver. By default: label setting, with no limit but that on memory. */
  public static final class Builder {
    private Method method = Method.LABEL_SETTING;
    private Duration timeLimit = Duration.ofSeconds(Long.MAX_VALUE);
    private long labelLimit = Long.MAX_VALUE;
    private long memoryLimit = Long.MAX_VALUE;
    private BooleanSupplier cancelled = () -> false;

    private Builder() {}

    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method);
      return this;
    }

    /** For each search, from its start. */
    public Builder timeLimit(Duration limit) {
      PathProblem.require(!limit.isNegative(), "the time limit must not be negative");
      timeLimit = limit;
      return this;
    }

    /** The most labels to make. Unlike time, this stops a search at the same point in each run. */
    public Builder labelLimit(long labels) {
      PathProblem.require(labels >= 1, "the limit on labels must be at least 1");
      labelLimit = labels;
      return this;
    }

    /**
     * The most bytes for the labels and results of a search, which never get over 30% of the heap.
     */
    public Builder memoryLimit(long bytes) {
      PathProblem.require(bytes >= 1, "the limit on memory must be at least 1");
      memoryLimit = bytes;
      return this;
    }

    /** Asked often during a search, which stops once it answers true. */
    public Builder cancellation(BooleanSupplier cancelled) {
      this.cancelled = Objects.requireNonNull(cancelled);
      return this;
    }

    public PathSolver build() {
      return new PathSolver(this);
    }
  }
}
