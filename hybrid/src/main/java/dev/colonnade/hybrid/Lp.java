package dev.colonnade.hybrid;

/** The engine that solves the master's linear programmes. */
public enum Lp {
  /** CPLEX if the environment names it and the problem fits its licence, else an embedded one. */
  AUTO,
  /** The user's own CPLEX. No other engine ever stands in for it. */
  CPLEX,
  /** COIN-OR CLP, embedded. */
  CLP,
  /** HiGHS, embedded. */
  HIGHS,
  /**
   * CPLEX through IBM's Java API, in a build that was given cplex.jar. Untested, unlike {@link
   * #CPLEX}.
   */
  CONCERT
}
