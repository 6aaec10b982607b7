package dev.colonnade.hybrid.internal.replan;

/** Why a job is not among those to be routed. */
public enum Standing {
  /** New, and not yet answered. */
  PENDING,
  REJECTED,
  DROPPED,
  TAXI,
  /** No job any more, but a stop to which a vehicle had already set out. */
  IN_VAIN
}
