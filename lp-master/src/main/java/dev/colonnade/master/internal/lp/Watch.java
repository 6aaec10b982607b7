package dev.colonnade.master.internal.lp;

import dev.colonnade.network.internal.Stop;
import java.util.concurrent.locks.LockSupport;

/**
 * Interrupts a native solve from another thread when a stop strikes. Unlike solving in chunks, this
 * leaves the pivots of an uninterrupted solve as they are. One thread serves a train of solves, and
 * ends when it finds none running.
 */
final class Watch {
  private static final long POLL_NANOS = 20_000_000;

  private final Runnable interrupt;
  private Stop stop = Stop.NEVER;
  private boolean solving;
  private boolean polling;

  Watch(Runnable interrupt) {
    this.interrupt = interrupt;
  }

  static boolean struck(Stop stop) {
    return stop.requested() || stop.secondsLeft() <= 0;
  }

  synchronized void begin(Stop watched) {
    stop = watched;
    solving = !watched.equals(Stop.NEVER);
    if (solving && !polling) {
      Thread thread = new Thread(this::poll, "colonnade-lp-watch");
      thread.setDaemon(true);
      thread.start();
      polling = true;
    }
  }

  /** No interrupt comes after this returns, so the model may be freed. */
  synchronized void end() {
    solving = false;
  }

  private void poll() {
    do {
      LockSupport.parkNanos(POLL_NANOS);
    } while (check());
  }

  private synchronized boolean check() {
    polling = solving;
    if (solving && struck(stop)) {
      interrupt.run();
    }
    return polling;
  }
}
