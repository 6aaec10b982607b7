package dev.colonnade.network.internal;

/** Something that can be counted along a path: the coefficients of one row of the master. */
public sealed interface Tally permits InnerFlow, Counter {
  /** The path's coefficient; never negative. */
  int count(Path path);
}
