package dev.colonnade.dp.internal.coupled;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * The words of a label that limit the open rides and the duration (Gschwind and Irnich 2015). If
 * the last visit starts at level t, a span can end no later than min(t + slack, end). The latest
 * timetable for t reaches that for all spans at once, so dominance on these two numbers is exact.
 * The duration comes first, then a span for each open request.
 */
final class Spans {
  private static final int SLACK = 0;
  private static final int END = 1;
  private static final int WORDS = 2;

  private final Way way;
  private final int offset;
  private final long longestRoute;
  private final boolean rides;

  /** Where the rides begin. */
  private final int ridesAt;

  Spans(Way way, int offset) {
    this.way = way;
    this.offset = offset;
    longestRoute = way.graph.coupling().timing().longest();
    rides = Arrays.stream(way.longest).anyMatch(limit -> limit < Coupling.UNLIMITED);
    ridesAt = offset + (longestRoute < Coupling.UNLIMITED ? WORDS : 0);
  }

  /** The words of a whole label with so many open requests. */
  int size(int open) {
    return ridesAt + (rides ? WORDS * open : 0);
  }

  void begin(long[] words) {
    if (ridesAt > offset) {
      words[offset + SLACK] = longestRoute;
      words[offset + END] =
          Math.min(
              way.upper(Graph.MAIN, way.origin) + longestRoute, way.upper(Graph.MAIN, way.goal));
    }
  }

  /**
   * Carries the spans over an arc to the probe's state.
   *
   * @return the latest level of the visit, which is below the probe's if the arc cannot be taken
   */
  long extend(Partial from, long use, Partial probe) {
    State next = probe.state;
    long latest = next.deadline;
    long[] words = probe.words;
    if (ridesAt > offset) {
      latest =
          Math.min(
              latest,
              carry(from.words, offset, words, offset, use, way.lag(next.vertex, way.goal)));
    }
    if (rides) {
      long[] lags = way.closingLags(next.vertex);
      int opened = way.opens[next.vertex];
      int[] open = from.state.open;
      for (int i = 0, to = ridesAt; i < open.length; i++) {
        to += opened >= 0 && open[i] > opened && to == ridesAt + WORDS * i ? WORDS : 0;
        latest =
            Math.min(latest, carry(from.words, ridesAt + WORDS * i, words, to, use, lags[open[i]]));
        to += open[i] == way.closes[next.vertex] ? 0 : WORDS;
      }
      if (opened >= 0) {
        int at = ridesAt + WORDS * Arrays.binarySearch(next.open, opened);
        // Any level is within MAX_LEVEL of 0, so an unlimited ride keeps slack to spare.
        words[at + SLACK] =
            way.longest[opened] < Coupling.UNLIMITED ? way.longest[opened] : 3 * Graph.MAX_LEVEL;
        words[at + END] = way.lastClosing[opened];
      }
    }
    for (int at = offset, end = size(next.open.length); at < end; at += WORDS) {
      words[at + END] = Math.min(words[at + END], latest + words[at + SLACK]);
    }
    return latest;
  }

  /**
   * Copies a span over an arc; returns the latest level that it allows, given the lag to its end.
   */
  private static long carry(long[] from, int at, long[] to, int toAt, long use, long lag) {
    to[toAt + SLACK] = from[at + SLACK] - use;
    to[toAt + END] = from[at + END];
    return lag > to[toAt + SLACK] ? States.NEVER : to[toAt + END] - lag;
  }

  /** Whether each span of a label can end as late as another's, which has the same or more open. */
  boolean dominates(Partial label, Partial other) {
    if (ridesAt > offset && !endsAsLate(label.words, offset, other, offset)) {
      return false;
    }
    int[] open = label.state.open;
    for (int i = 0, j = 0; rides && i < open.length; i++, j++) {
      while (other.state.open[j] != open[i]) {
        j++;
      }
      if (!endsAsLate(label.words, ridesAt + WORDS * i, other, ridesAt + WORDS * j)) {
        return false;
      }
    }
    return true;
  }

  private static boolean endsAsLate(long[] words, int at, Partial other, int otherAt) {
    long end = other.words[otherAt + END];
    return words[at + END] >= end
        && words[at + SLACK] >= Math.min(other.words[otherAt + SLACK], end - other.level);
  }
}
