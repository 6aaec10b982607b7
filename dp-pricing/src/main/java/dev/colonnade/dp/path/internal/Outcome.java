package dev.colonnade.dp.path.internal;

import java.util.List;

/**
 * The end of a search.
 *
 * @param paths cheapest first; if unbounded, one that takes the cycle
 * @param cycle if unbounded, the arcs of a negative cycle that the path may repeat at will
 * @param lowerBound no path below the goal's cost is cheaper; minus {@link Scale#NONE} if unknown
 * @param obstacle why there is no path, where one cause alone is enough; else empty
 * @param labels feasible extensions made
 * @param dominated those of them that dominance dropped
 * @param comparisons pairs of labels looked at
 */
public record Outcome(
    End end,
    List<Trace> paths,
    int[] cycle,
    long lowerBound,
    String obstacle,
    long labels,
    long dominated,
    long comparisons) {

  /** Why the search ended. Only the first two prove anything. */
  public enum End {
    COMPLETE,
    UNBOUNDED,
    STOPPED,
    LABELS,
    MEMORY,
    RANGE
  }
}
