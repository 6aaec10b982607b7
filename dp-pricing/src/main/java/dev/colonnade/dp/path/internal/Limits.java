package dev.colonnade.dp.path.internal;

import dev.colonnade.network.internal.Stop;

/**
 * When a search gives up.
 *
 * @param labels the most labels made
 * @param bytes the most memory for labels and results
 */
public record Limits(Stop stop, long labels, long bytes) {
  private static final double HEAP_SHARE = 0.3;

  /** No limit but the stop and the usual share of the heap. */
  public static Limits of(Stop stop) {
    return new Limits(stop, Long.MAX_VALUE, (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
  }

  void poll() {
    if (stop.requested()) {
      throw new Halt(Outcome.End.STOPPED);
    }
  }
}
