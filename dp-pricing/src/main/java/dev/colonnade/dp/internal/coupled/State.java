package dev.colonnade.dp.internal.coupled;

import org.jspecify.annotations.Nullable;

/**
 * A vertex, just visited, and the requests then open. Only {@link States} makes and fills these.
 */
final class State {

  final int id;
  final int vertex;

  /** In increasing order. */
  final int[] open;

  /** By dimension of cargo: what the open requests take. */
  final long[] carried;

  /** From a later level, no way closes every open request and reaches the goal. */
  final long deadline;

  @Nullable Exits exits;

  /** The numbers of states at the same vertex with fewer requests open. */
  int @Nullable [] subsets;

  /**
   * The arcs that may be taken from a state, the one that can be taken latest first.
   *
   * @param latest no later level can take the arc
   * @param next where it leads, filled in when first needed
   */
  record Exits(int[] arcs, long[] latest, @Nullable State[] next) {}

  State(int id, int vertex, int[] open, long[] carried, long deadline) {
    this.deadline = deadline;
    this.id = id;
    this.vertex = vertex;
    this.open = open;
    this.carried = carried;
  }

  boolean isOpen(int request) {
    for (int each : open) {
      if (each == request) {
        return true;
      }
    }
    return false;
  }
}
