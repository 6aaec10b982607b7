package dev.colonnade.hybrid;

/**
 * What the tree splits on. A fractional number of vehicles is a candidate under every choice, and
 * where the chosen kind cannot cut an LP solution off the others step in, so each gives a proof.
 */
public enum Branching {
  /** The split that promises most, of any kind. */
  AUTO,
  /** Whether a vehicle takes an arc, or serves two tasks one after the other. */
  ARCS,
  /** Whether a task starts by some time, or after it (Gélinas et al. 1995). */
  WINDOWS,
  /** Whether two tasks share a path (Ryan and Foster 1981). */
  PAIRS
}
