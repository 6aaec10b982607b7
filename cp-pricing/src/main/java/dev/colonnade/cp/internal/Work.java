package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Stop;

/** Counts the work of one search against its limit. A unit is about a nanosecond. */
final class Work {
  /** Opening a choice point and propagating a decision. */
  static final int PROPAGATION = 200;

  /** Fixing one successor and carrying levels and cost over its arc. */
  static final int STEP = 120;

  /** Unwinding from a contradiction. */
  static final int FAILURE = 2500;

  /** Testing one value of a domain, and perhaps removing it. */
  static final int VALUE = 25;

  /** Asking for one completion bound. */
  static final int BOUND = 70;

  /** Trying an arc against the windows, or moving one counter. */
  static final int CHECK = 10;

  /** Reading one entry of an array. */
  static final int SCAN = 2;

  /** Asking an opaque rule about a path. */
  static final int VERDICT = 1000;

  /** Asking a rule that may have to build and solve a model of the path. */
  static final int LABELLING = 30_000;

  private static final long POLL_INTERVAL = 50_000;

  private Stop stop = Stop.NEVER;
  private long limit;
  private long spent;
  private long nextPoll;

  void restart(long newLimit, Stop newStop) {
    limit = newLimit;
    stop = newStop;
    spent = 0;
    nextPoll = 0;
  }

  void add(long units) {
    spent += units;
  }

  long spent() {
    return spent;
  }

  /** Lowers the limit to the one given, if that is lower. */
  void limitTo(long units) {
    limit = Math.min(limit, units);
  }

  /** Whether the search must end; once true, true until the next restart. */
  boolean isOver() {
    if (spent >= nextPoll) {
      nextPoll = spent + POLL_INTERVAL;
      if (stop.requested()) {
        limit = 0;
      }
    }
    return spent >= limit;
  }
}
