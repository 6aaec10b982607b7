package dev.colonnade.network.internal;

/** Tells long computations that a time limit or a cancellation has struck. Safe on any thread. */
@FunctionalInterface
public interface Stop {
  Stop NEVER = () -> false;

  /** Once true, always true. Costs about as much as reading the clock. */
  boolean requested();

  /** The time left, for native calls that cannot ask {@link #requested}. */
  default double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }
}
