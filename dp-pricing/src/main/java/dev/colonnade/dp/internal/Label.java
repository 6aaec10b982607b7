package dev.colonnade.dp.internal;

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

  Label(Shape shape) {
    rest = new long[shape.stride];
  }
}
