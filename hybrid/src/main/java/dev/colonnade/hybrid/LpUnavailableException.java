package dev.colonnade.hybrid;

import org.jspecify.annotations.Nullable;

/**
 * The chosen LP engine cannot be loaded, or cannot take the problem. The message gives the cure.
 */
public final class LpUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says what is missing and how to get it. */
  public LpUnavailableException(String message) {
    super(message);
  }

  /** The message says what is missing and how to get it. */
  public LpUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
