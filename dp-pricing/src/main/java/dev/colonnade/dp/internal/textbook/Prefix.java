package dev.colonnade.dp.internal.textbook;

import dev.colonnade.dp.path.internal.Trail;
import dev.colonnade.network.internal.Graph;
import org.jspecify.annotations.Nullable;

/** A label: a walk from the source, with all that decides how it can go on. */
final class Prefix implements Trail {
  final @Nullable Prefix parent;
  final int vertex;
  final int task;

  /** By resource. */
  final long[] levels;

  /** The tasks that it may not visit next. */
  final long[] memory;

  /** By automaton. */
  final byte[] automata;

  /** By counter. */
  final byte[] counters;

  final double cost;

  /** The requests on board. */
  int open;

  long serial;
  boolean dropped;

  Prefix(
      @Nullable Prefix parent,
      int vertex,
      int task,
      long[] levels,
      long[] memory,
      byte[] automata,
      byte[] counters,
      double cost) {
    this.parent = parent;
    this.vertex = vertex;
    this.task = task;
    this.levels = levels;
    this.memory = memory;
    this.automata = automata;
    this.counters = counters;
    this.cost = cost;
  }

  long level() {
    return levels[Graph.MAIN];
  }

  int[] vertices() {
    int length = 0;
    for (Prefix at = this; at != null; at = at.parent) {
      length++;
    }
    int[] vertices = new int[length];
    for (Prefix at = this; at != null; at = at.parent) {
      vertices[--length] = at.vertex;
    }
    return vertices;
  }

  @Override
  public int place() {
    return task - Graph.NO_TASK;
  }

  @Override
  public @Nullable Trail before() {
    return parent;
  }
}
