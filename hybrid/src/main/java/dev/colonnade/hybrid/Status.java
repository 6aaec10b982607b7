package dev.colonnade.hybrid;

/** What a solve has established. A failure of the solver is an exception, never a status. */
public enum Status {
  /** A checked plan whose cost meets a valid lower bound. */
  OPTIMAL,
  /** A checked plan; a limit or a cancellation stopped the proof. */
  FEASIBLE,
  /** It is proven that no plan exists; {@link Result#reasons()} says why. */
  INFEASIBLE,
  /** A limit or a cancellation came before any plan. */
  UNKNOWN
}
