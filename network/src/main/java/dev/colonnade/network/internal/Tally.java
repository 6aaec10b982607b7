package dev.colonnade.network.internal;

/** Something that can be counted along a path: the coefficients of one row of the master. */
public sealed interface Tally permits InnerFlow, Counter, ArcWeights {
  /** The path's coefficient; only {@link ArcWeights} can be negative. */
  int count(Path path);
}
