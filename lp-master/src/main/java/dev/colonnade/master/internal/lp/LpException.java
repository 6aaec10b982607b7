package dev.colonnade.master.internal.lp;

/** A native LP library failed. This is never a statement about the problem. */
public final class LpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LpException(String message) {
    super(message);
  }
}
