package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * For one vehicle type, the earliest arrival at each customer and the latest start there that still
 * leads home. A detour may be quicker than the direct leg, so both are shortest paths that keep the
 * windows on the way (Dijkstra's method on the dense graph).
 */
final class Reach {
  /** The label of a stop that no way leads to, or from. */
  static final long NEVER = Graph.MAX_LEVEL + 1;

  private final Legs legs;
  private final Time time;
  private final long[] arrival;

  /** The latest start, negated so that both searches settle the least label first. */
  private final long[] lead;

  Reach(Legs legs, Time time) {
    this.legs = legs;
    this.time = time;
    arrival = new long[legs.sink() + 1];
    lead = new long[legs.sink() + 1];
    searchForward();
    searchBackward();
  }

  private void searchForward() {
    Arrays.fill(arrival, NEVER);
    arrival[Graph.SOURCE] = time.lower(legs, Graph.SOURCE);
    boolean[] settled = new boolean[arrival.length];
    for (int tail = Graph.SOURCE; tail >= 0; tail = settleLeast(arrival, settled)) {
      if (isLate(tail)) {
        continue;
      }
      long start = start(tail);
      for (int head = 1; head < legs.sink(); head++) {
        if (!settled[head] && legs.exists(tail, head)) {
          arrival[head] = Math.min(arrival[head], start + time.use(legs, tail, head));
        }
      }
    }
  }

  private void searchBackward() {
    Arrays.fill(lead, NEVER);
    lead[legs.sink()] = -time.due(legs, legs.sink());
    long[] dueLead = new long[lead.length];
    Arrays.setAll(dueLead, stop -> -time.due(legs, stop));
    boolean[] settled = new boolean[lead.length];
    for (int head = legs.sink(); head >= 0; head = settleLeast(lead, settled)) {
      if (-lead[head] < time.lower(legs, head)) {
        continue;
      }
      for (int tail = 1; tail < legs.sink(); tail++) {
        if (!settled[tail] && legs.exists(tail, head)) {
          long needed = Math.max(dueLead[tail], lead[head] + time.use(legs, tail, head));
          lead[tail] = Math.min(lead[tail], needed);
        }
      }
    }
  }

  /** The unsettled customer with the least label, or -1. */
  private int settleLeast(long[] labels, boolean[] settled) {
    int best = -1;
    long least = NEVER;
    for (int stop = 1; stop < legs.sink(); stop++) {
      if (!settled[stop] && labels[stop] < least) {
        best = stop;
        least = labels[stop];
      }
    }
    if (best >= 0) {
      settled[best] = true;
    }
    return best;
  }

  /** The earliest arrival, or {@link #NEVER}. */
  long arrival(int stop) {
    return arrival[stop];
  }

  /** The earliest start of service. */
  long start(int stop) {
    return Math.max(arrival[stop], time.lower(legs, stop));
  }

  boolean isLate(int stop) {
    return start(stop) > time.due(legs, stop);
  }

  /** Whether a vehicle could get home from the stop if it were there early enough. */
  boolean hasWayHome(int stop) {
    return lead[stop] != NEVER;
  }

  boolean getsHomeInTime(int stop) {
    return start(stop) <= -lead[stop];
  }
}
