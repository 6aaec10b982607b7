package dev.colonnade.hybrid.internal.search;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.hybrid.internal.branching.Candidate;
import dev.colonnade.hybrid.internal.pricing.Strategy;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import java.util.List;

/** Where a variant of the algorithm departs from the standard one. It serves one tree. */
public interface Extension {
  Extension NONE = new Extension() {};

  /** The labelers to price with, given those that fix arcs and enumerate. */
  default List<Labeling> labelers(List<Labeling> standard) {
    return standard;
  }

  /** Whether CP's complete search is bounded by an assignment instead of by labeling. */
  default boolean boundsByAssignment() {
    return false;
  }

  default Strategy around(Strategy strategy) {
    return strategy;
  }

  /** May add rows to the node and to the master, which holds its solved LP; returns whether so. */
  default boolean cut(Node node, Master master) {
    return false;
  }

  /** Splits to take in place of the solver's own. Each side may add one row. */
  default List<Candidate> splits(Point point) {
    return List.of();
  }
}
