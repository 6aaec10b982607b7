package dev.colonnade.dp.internal;

import org.jspecify.annotations.Nullable;

/** The one label that a thread is working on; see {@link Shape} for its parts. */
final class Label {
  final long[] rest;
  double cost;
  long level;
  long memory;

  /** Where the last search for a join found its best partner. */
  int partner;

  /** Work done with this label as the probe. */
  long work;

  private final Shape shape;
  private final @Nullable Traits[] traits;

  Label(Shape shape) {
    this.shape = shape;
    rest = new long[shape.stride];
    traits = new Traits[shape.ng.neighbours.length];
  }

  /** The traits at a vertex, which each thread works out for itself when it first needs them. */
  Traits traits(int vertex) {
    Traits known = traits[vertex];
    if (known == null) {
      known = new Traits(shape, vertex);
      traits[vertex] = known;
    }
    return known;
  }
}
