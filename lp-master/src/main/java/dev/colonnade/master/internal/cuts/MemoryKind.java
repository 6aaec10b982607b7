package dev.colonnade.master.internal.cuts;

/** What a rank-1 cut remembers its state over. */
public enum MemoryKind {
  /** Single arcs, both ways, and all arcs among its own tasks: the cheapest to price. */
  ARCS,
  /** All arcs within a set of tasks, which needs fewer rounds of cuts. */
  TASKS,
  /** Everything, for when the paths are enumerated and memory costs nothing. */
  FULL
}
