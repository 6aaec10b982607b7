package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import java.util.List;
import java.util.Optional;

/** The labels for all paths whose reduced cost is below a gap, and their uses. */
public interface Completion {
  /** The work that the labels took. */
  long work();

  /** A restriction of the graph that keeps every path within the gap; nothing if stopped. */
  Optional<Graph> fixArcs();

  /** Bounds that hold for the rest of every path within the gap. For one thread. */
  CompletionBounds bounds();

  /**
   * Lists the feasible elementary paths within the gap, leaving out any for which one as cheap has
   * the same tasks and the same marked flows.
   *
   * @param graph this round's graph or a restriction of it
   * @param marked flows, each between two tasks, on which the master has branched
   * @param share 1, or less to list only the paths within that share of the gap
   */
  Enumeration enumerate(
      Graph graph, List<InnerFlow> marked, double share, Enumeration.Limits limits);
}
