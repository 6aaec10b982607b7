package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Stop;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Lower bounds on the reduced cost of the rest of a path, for one set of reduced costs. */
@FunctionalInterface
public interface CompletionBounds {
  /**
   * A lower bound on any feasible elementary way from a vertex to the sink, or positive infinity if
   * there is none. It covers the arcs after the vertex, and the counters as if the path began at
   * the vertex; so the charges that a prefix ran up <em>before</em> that vertex may be added to it.
   *
   * @param level the main resource's level at the vertex
   * @param isUsed tasks that the rest must avoid; never true for the vertex's own task
   */
  double toSink(int vertex, long level, IntPredicate isUsed);

  /**
   * The same for a prefix that is known whole, which on a coupled graph gives far more. The
   * prefix's arcs and counters are not covered, and no cost of the timetable is.
   *
   * @param isVisited exactly the tasks of the prefix before the vertex
   */
  default double afterPrefix(int vertex, long level, IntPredicate isVisited) {
    return toSink(vertex, level, isVisited);
  }

  /** Computes bounds on demand. */
  @FunctionalInterface
  interface Source {
    /** Bounds that hold until the next call, or nothing if the computation was cut short. */
    Optional<CompletionBounds> bounds(PricingRequest request, Stop stop);
  }
}
