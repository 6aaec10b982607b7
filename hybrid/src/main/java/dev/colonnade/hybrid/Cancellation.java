package dev.colonnade.hybrid;

/**
 * Stops solves from any thread. A cancelled solve returns normally, with the best plan and bound
 * that it has. A token cannot be reset, so it also stops every later solve that uses it.
 */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Makes a token that is not cancelled. */
  public Cancellation() {}

  /** Asks the solves that use this token to stop, and returns without waiting for them. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether {@link #cancel()} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
