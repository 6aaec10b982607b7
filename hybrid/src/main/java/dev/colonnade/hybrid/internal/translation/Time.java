package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.List;

/**
 * The start of service, which an arc delays by the service at its tail and the drive. All vehicle
 * types share one scale. Where no window binds, every level and use is 0.
 */
final class Time implements Dimension {
  /** Lifts a sum of up to a million doubles above its rounding error. */
  private static final double SUM_MARGIN = 1 + 1e-10;

  private final boolean binds;
  private final double horizon;
  private final Scale scale;

  /** No route has more than the given number of stops. */
  Time(List<Legs> fleet, int mostStops) {
    boolean anyBinds = false;
    double origin = Double.POSITIVE_INFINITY;
    double leastDue = Double.POSITIVE_INFINITY;
    double last = 0;
    for (Legs legs : fleet) {
      double reach = reach(legs, mostStops);
      for (int vertex = 1; vertex <= legs.sink(); vertex++) {
        anyBinds |= Scale.binds(legs.place(vertex).due(), reach);
        leastDue = Math.min(leastDue, legs.place(vertex).due());
      }
      origin = Math.min(origin, Math.floor(departure(legs)));
      last = Math.max(last, Math.min(reach, lastReturn(legs)));
    }
    binds = anyBinds;
    horizon = last;
    Digits digits = binds ? digits(fleet) : new Digits();
    scale =
        Scale.of(digits, origin, horizon, leastDue, mostStops)
            .orElseThrow(
                () ->
                    new InputException(
                        "window",
                        "times of up to " + brief(horizon) + " are too large for so many decimals",
                        "round the travel times, count time from the start of the plan,"
                            + " or give the depot an earlier closing time"));
  }

  /**
   * When vehicles leave. A depot that is open from time 0 is left when that first can matter, so
   * that windows in epoch seconds do not bring half a century of levels with them.
   */
  private static double departure(Legs legs) {
    if (legs.depot().ready() > 0) {
      return legs.depot().ready();
    }
    double first = legs.depot().due();
    for (int vertex = 1; vertex < legs.sink(); vertex++) {
      if (legs.exists(Graph.SOURCE, vertex)) {
        first = Math.min(first, legs.place(vertex).ready() - legs.travel(Graph.SOURCE, vertex));
      }
    }
    return Double.isFinite(first) ? Math.max(0, Math.floor(first)) : 0;
  }

  /**
   * No route ends later even if it ignores every due time: the last wait, then the longest legs.
   */
  private static double reach(Legs legs, int mostStops) {
    double lastReady = 0;
    double[] longest = new double[legs.sink()];
    for (int tail = 0; tail < legs.sink(); tail++) {
      lastReady = Math.max(lastReady, legs.place(tail).ready());
      for (int head = 1; head <= legs.sink(); head++) {
        if (legs.exists(tail, head) && legs.duration(tail, head) > longest[tail]) {
          longest[tail] = legs.duration(tail, head);
        }
      }
    }
    Arrays.sort(longest, 1, longest.length);
    double sum = longest[Graph.SOURCE];
    for (int i = 1; i <= mostStops; i++) {
      sum += longest[longest.length - i];
    }
    return lastReady + sum * SUM_MARGIN;
  }

  /** No route that keeps every due time ends later; may be infinite. */
  private static double lastReturn(Legs legs) {
    double last = legs.depot().ready();
    for (int vertex = 1; vertex < legs.sink(); vertex++) {
      if (legs.exists(vertex, legs.sink())) {
        double due = legs.place(vertex).due();
        last = Math.max(last, due + Checker.tolerance(due) + legs.duration(vertex, legs.sink()));
      }
    }
    return Math.min(last, legs.depot().due());
  }

  private static Digits digits(List<Legs> fleet) {
    Digits digits = new Digits();
    for (Legs legs : fleet) {
      for (int tail = 0; tail < legs.sink() && digits.areFew(); tail++) {
        digits.add(legs.place(tail).ready());
        digits.add(legs.service(tail));
        for (int head = 1; head <= legs.sink(); head++) {
          if (legs.exists(tail, head)) {
            digits.add(legs.travel(tail, head));
          }
        }
      }
    }
    return digits;
  }

  /** The level of the due time itself, which {@link #upper} cuts off at the horizon. */
  long due(Legs legs, int vertex) {
    return binds ? scale.upper(legs.place(vertex).due()) : 0;
  }

  /** The time at a level. */
  double value(long level) {
    return scale.value(level);
  }

  @Override
  public String name() {
    return "time";
  }

  @Override
  public boolean binds() {
    return binds;
  }

  @Override
  public long lower(Legs legs, int vertex) {
    if (!binds) {
      return 0;
    }
    boolean depot = vertex == Graph.SOURCE || vertex == legs.sink();
    return scale.lower(depot ? departure(legs) : legs.place(vertex).ready());
  }

  @Override
  public long upper(Legs legs, int vertex) {
    return Math.min(due(legs, vertex), binds ? scale.upper(horizon) : 0);
  }

  @Override
  public long use(Legs legs, int tail, int head) {
    return binds ? scale.use(legs.duration(tail, head)) : 0;
  }
}
