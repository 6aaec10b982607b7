package dev.colonnade.instances;

/** Makes feasible problems with time windows. */
public final class Generator {
  /** How the customers are spread. */
  public enum Layout {
    CLUSTERED,
    RANDOM,
    MIXED
  }

  private Generator() {}

  /** The same arguments give the same problem on every machine. */
  public static Problem generate(Layout layout, int customers, long seed) {
    throw new UnsupportedOperationException();
  }
}
