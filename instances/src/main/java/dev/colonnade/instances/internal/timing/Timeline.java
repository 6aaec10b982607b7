package dev.colonnade.instances.internal.timing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Events in a row, each inside one of its windows, with a least time between neighbours and a
 * longest time between some pairs.
 *
 * <p>The earlier of two legal timetables, taken event by event, is legal too. So there is one
 * earliest timetable, even with a choice of windows, and it is found without search.
 */
public final class Timeline {
  /** Stands for no limit; far beyond any sum of times. */
  public static final BigDecimal NEVER = BigDecimal.TEN.pow(24);

  /**
   * Event {@code to} comes at least {@code length} after {@code from}; the length may be negative.
   */
  record Lag(int from, int to, BigDecimal length) {}

  /** For each event, the opening and the end of each window in turn. */
  private final List<BigDecimal[]> windows = new ArrayList<>();

  private final List<Lag> steps = new ArrayList<>();
  private final List<Lag> limits = new ArrayList<>();

  /** Adds an event at least some time after the last, with the bounds of its windows in order. */
  public void add(BigDecimal afterLast, BigDecimal... bounds) {
    if (!windows.isEmpty()) {
      steps.add(new Lag(windows.size() - 1, windows.size(), afterLast));
    }
    windows.add(bounds);
  }

  /** Limits the time from one event to a later one. */
  public void limit(int first, int last, BigDecimal longest) {
    limits.add(new Lag(last, first, longest.negate()));
  }

  /** The earliest timetable; null if there is none. */
  public BigDecimal @Nullable [] earliest() {
    return earliest(lags(), openings(), closings());
  }

  /** The same for some of the lags, between two bounds that need not be legal. */
  BigDecimal @Nullable [] earliest(List<Lag> lags, BigDecimal[] lower, BigDecimal[] upper) {
    BigDecimal[] times = lower.clone();
    @Nullable Lag[] stepTo = new Lag[times.length];
    List<Lag> backwards = new ArrayList<>();
    for (Lag lag : lags) {
      if (lag.from < lag.to) {
        stepTo[lag.to] = lag;
      } else {
        backwards.add(lag);
      }
    }
    // A longest path uses each limit once, so more rounds than that, with no event moving on to a
    // later window, show a cycle that would go on for ever.
    for (int calmRounds = 0; calmRounds <= backwards.size(); calmRounds++) {
      for (int event = 0; event < times.length; event++) {
        Lag step = stepTo[event];
        if (step != null) {
          times[event] = times[event].max(times[event - 1].add(step.length));
        }
        int gap = gapAt(event, times[event]);
        if (gap >= 0) {
          times[event] = bound(event, gap + 1);
          calmRounds = 0;
        }
        if (times[event].compareTo(upper[event]) > 0) {
          return null;
        }
      }
      boolean moved = false;
      for (Lag limit : backwards) {
        if (slack(limit, times).signum() < 0) {
          times[limit.to] = times[limit.from].add(limit.length);
          moved = true;
        }
      }
      if (!moved) {
        return times;
      }
    }
    return null;
  }

  static BigDecimal slack(Lag lag, BigDecimal[] times) {
    return times[lag.to].subtract(times[lag.from]).subtract(lag.length);
  }

  /** The index of the bound after which a time lies between two windows; -1 if it does not. */
  int gapAt(int event, BigDecimal time) {
    BigDecimal[] bounds = windows.get(event);
    for (int end = 1; end + 1 < bounds.length; end += 2) {
      if (time.compareTo(bounds[end]) > 0 && time.compareTo(bounds[end + 1]) < 0) {
        return end;
      }
    }
    return -1;
  }

  boolean hasGaps() {
    return windows.stream().anyMatch(bounds -> bounds.length > 2);
  }

  BigDecimal bound(int event, int index) {
    return windows.get(event)[index];
  }

  private BigDecimal[] openings() {
    return windows.stream().map(bounds -> bounds[0]).toArray(BigDecimal[]::new);
  }

  BigDecimal[] closings() {
    return windows.stream().map(bounds -> bounds[bounds.length - 1]).toArray(BigDecimal[]::new);
  }

  List<Lag> lags() {
    List<Lag> lags = new ArrayList<>(steps);
    lags.addAll(limits);
    return lags;
  }
}
