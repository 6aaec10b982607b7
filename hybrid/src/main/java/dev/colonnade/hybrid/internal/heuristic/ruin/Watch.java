package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Stop;

/** Looks at the stop from inside long steps, and abandons them when it has struck. */
final class Watch {
  /** The work between two looks. */
  private static final long PERIOD = 1_000_000;

  private Stop stop = Stop.NEVER;
  private long unwatched;

  /** Unwinds a step whose half-done work is thrown away. It never leaves this package. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  void follow(Stop current) {
    stop = current;
  }

  /** Takes note of work, and looks if enough has come together. */
  void pass(long work) {
    unwatched += work;
    if (unwatched >= PERIOD) {
      look();
    }
  }

  void look() {
    unwatched = 0;
    if (stop.requested()) {
      throw new Stopped();
    }
  }
}
