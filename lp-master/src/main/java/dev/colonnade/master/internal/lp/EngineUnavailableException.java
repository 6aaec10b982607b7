package dev.colonnade.master.internal.lp;

/** An LP engine cannot be found or loaded here. The message tells a user what to do about it. */
public final class EngineUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EngineUnavailableException(String message) {
    super(message);
  }
}
