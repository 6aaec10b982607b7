package dev.colonnade.network.internal;

/**
 * A rule that labels cannot hold. Nothing is assumed of it: a part of a legal path may be illegal.
 * Safe on any thread, and always gives the same answer for a path.
 */
public interface PathRule {
  /** For messages. */
  String name();

  /** Whether an elementary path that keeps its graph's windows is legal. This may be slow. */
  boolean allows(Path path);

  /**
   * Whether the labels keep it all the same, through the graph's {@link Coupling}. Only the
   * searches without labels then need to ask it.
   */
  default boolean isHeldByLabels() {
    return false;
  }
}
