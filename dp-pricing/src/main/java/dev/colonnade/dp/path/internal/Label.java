package dev.colonnade.dp.path.internal;

import org.jspecify.annotations.Nullable;

/** A path from the source. */
final class Label implements Trail {
  /** The cost of a path with a negative cycle that it may repeat at will. */
  static final long BOTTOMLESS = -Scale.NONE;

  final @Nullable Label parent;
  final int arc;
  final int vertex;
  final int depth;

  /** The resources, then the words of {@link Visits}. */
  final long[] state;

  /** The state in {@link ForbiddenPaths}. */
  final int match;

  long cost;

  /** No completion makes a cheaper path. */
  long bound;

  /** The place in the queue, with the serial number to break ties. */
  long key;

  long serial;

  /** At least as many as the labels that dominate this one, each taken alone. */
  int rivals;

  /** Whether it has got rivals since it was last tested against them all. */
  boolean suspect;

  boolean dropped;

  /** The arcs in the cycle that ends here and made the cost bottomless; else 0. */
  int cycle;

  Label(@Nullable Label parent, int arc, int vertex, long cost, long[] state, int match) {
    this.parent = parent;
    this.arc = arc;
    this.vertex = vertex;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.cost = cost;
    this.state = state;
    this.match = match;
  }

  @Override
  public int place() {
    return vertex;
  }

  @Override
  public @Nullable Trail before() {
    return parent;
  }

  /** The last {@code count} arcs, in order. */
  int[] arcs(int count) {
    int[] arcs = new int[count];
    int left = count;
    for (Label label = this; label != null && left > 0; label = label.parent) {
      arcs[--left] = label.arc;
    }
    return arcs;
  }
}
