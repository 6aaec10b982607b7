package dev.colonnade.dp.path;

/** What a search has shown. */
public enum PathStatus {
  /** The paths are those asked for: the best, the k best (or all there are), or the Pareto set. */
  OPTIMAL,
  /** The paths are feasible, but a limit stopped the proof. */
  FEASIBLE,
  /** There is no feasible path. */
  INFEASIBLE,
  /** A feasible path can repeat a negative cycle at will, so there is no cheapest one. */
  UNBOUNDED,
  /** A limit came before any path. */
  UNKNOWN
}
