package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.internal.Margins;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a case in which a route has no timetable. It delays one request or customer at a time,
 * which is enough (docs/robust.md), and finds for each event and each number of slow legs the
 * latest time that it can be forced to.
 */
final class WorstCase {
  private final Itinerary route;
  private final double delay;
  private final int budget;
  private final BigDecimal[] lags;
  private final BigDecimal[] extras;
  private final List<Itinerary.Span> limited = new ArrayList<>();

  /** A time, and the slow legs that force it. */
  private record Forced(BigDecimal time, List<Integer> legs) {
    Forced after(BigDecimal lag) {
      return new Forced(time.add(lag), legs);
    }

    Forced slowed(int leg, BigDecimal extra) {
      List<Integer> more = new ArrayList<>(legs);
      more.add(leg);
      return new Forced(time.add(extra), more);
    }
  }

  /** The route can be driven when nothing goes wrong, and each stop has one window. */
  WorstCase(Itinerary route, Uncertainty uncertainty) {
    this.route = route;
    delay = Margins.delay(uncertainty);
    BigDecimal share = BigDecimal.valueOf(Margins.deviation(uncertainty));
    budget = share.signum() == 0 ? 0 : Math.min(uncertainty.travelBudget(), route.home());
    lags = new BigDecimal[route.home()];
    extras = new BigDecimal[route.home()];
    Arrays.setAll(lags, route::lag);
    Arrays.setAll(extras, leg -> share.multiply(BigDecimal.valueOf(route.drive(leg))));
    route.spans.stream().filter(span -> Double.isFinite(span.limit())).forEach(limited::add);
  }

  /** What goes wrong and when, to follow the route's name; null if nothing can. */
  @Nullable String fault() {
    for (Itinerary.Span span : limited) {
      String fault = overlong(span);
      if (fault != null) {
        return fault;
      }
    }
    String fault = budget == 0 ? null : lateness(null);
    for (int i = 0; i < route.stops.size() && fault == null && delay > 0; i++) {
      Customer stop = route.stops.get(i);
      fault = route.problem.requestOf(stop).isEmpty() || isPickup(stop) ? lateness(stop) : null;
    }
    return fault;
  }

  private boolean isPickup(Customer stop) {
    return route.problem.requestOf(stop).orElseThrow().pickup().equals(stop);
  }

  private @Nullable String overlong(Itinerary.Span span) {
    List<Integer> legs = new ArrayList<>();
    BigDecimal length = BigDecimal.valueOf(-route.service(span.first()));
    for (int leg = span.first(); leg < span.last(); leg++) {
      legs.add(leg);
      length = length.add(lags[leg]);
    }
    legs.sort(Comparator.comparing((Integer leg) -> extras[leg]).reversed());
    List<Integer> slow = legs.subList(0, Math.min(budget, legs.size()));
    for (int leg : slow) {
      length = length.add(extras[leg]);
    }
    if (length.compareTo(allowed(span)) <= 0) {
      return null;
    }
    return " takes "
        + brief(length.doubleValue())
        + (span.request() == null ? " in all" : " for " + span.request())
        + ", over the limit of "
        + brief(span.limit())
        + when(null, slow);
  }

  private static BigDecimal allowed(Itinerary.Span span) {
    return BigDecimal.valueOf(span.limit())
        .add(BigDecimal.valueOf(Checker.tolerance(span.limit())));
  }

  /** No span is too long, so no cycle gains time and the sweeps come to an end. */
  private @Nullable String lateness(@Nullable Customer delayed) {
    Forced[][] forced = new Forced[budget + 1][route.home() + 1];
    for (int event = 0; event <= route.home(); event++) {
      BigDecimal ready = BigDecimal.valueOf(route.windows(event).get(0).ready());
      forced[0][event] = new Forced(ready.add(shift(event, delayed)), List.of());
    }
    settle(forced[0]);
    for (int slow = 1; slow <= budget; slow++) {
      forced[slow] = forced[slow - 1].clone();
      for (int leg = 0; leg < lags.length; leg++) {
        raise(
            forced[slow], leg + 1, forced[slow - 1][leg].after(lags[leg]).slowed(leg, extras[leg]));
      }
      settle(forced[slow]);
    }
    for (int event = 1; event <= route.home(); event++) {
      Forced worst = forced[budget][event];
      double due = route.windows(event).get(0).due();
      if (Checker.passes(worst.time.subtract(shift(event, delayed)), due)) {
        return (event == route.home() ? " cannot finish" : " cannot serve " + route.place(event))
            + " before "
            + brief(worst.time.doubleValue())
            + ", and must by "
            + brief(due + shift(event, delayed).doubleValue())
            + when(delayed, worst.legs);
      }
    }
    return null;
  }

  private BigDecimal shift(int event, @Nullable Customer delayed) {
    boolean moves =
        delayed != null
            && route.place(event) instanceof Customer stop
            && event < route.home()
            && route.problem.requestOf(stop).map(Request::pickup).orElse(stop).equals(delayed);
    return moves ? BigDecimal.valueOf(delay) : BigDecimal.ZERO;
  }

  private void settle(Forced[] times) {
    for (boolean moved = true; moved; ) {
      for (int leg = 0; leg < lags.length; leg++) {
        raise(times, leg + 1, times[leg].after(lags[leg]));
      }
      moved = false;
      for (Itinerary.Span span : limited) {
        BigDecimal most = allowed(span).add(BigDecimal.valueOf(route.service(span.first())));
        moved |= raise(times, span.first(), times[span.last()].after(most.negate()));
      }
    }
  }

  private static boolean raise(Forced[] times, int event, Forced other) {
    boolean later = other.time.compareTo(times[event].time) > 0;
    times[event] = later ? other : times[event];
    return later;
  }

  private String when(@Nullable Customer delayed, List<Integer> slow) {
    StringJoiner causes = new StringJoiner(" and ", ", if ", "");
    if (delayed != null) {
      Object who = route.problem.requestOf(delayed).map(Object.class::cast).orElse(delayed);
      causes.add(who + " is " + brief(delay) + " late");
    }
    for (int leg : slow.stream().sorted().distinct().toList()) {
      causes.add(
          "the leg from "
              + route.place(leg).id()
              + " to "
              + route.place(leg + 1).id()
              + " is slow");
    }
    return causes.toString();
  }
}
