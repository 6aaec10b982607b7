package dev.colonnade.instances;

/** What makes one plan better than another. */
public enum Objective {
  /** The least {@link Plan#cost}. */
  COST,
  /** The fewest routes, and among such plans the least {@link Plan#cost}. */
  VEHICLES_THEN_COST
}
