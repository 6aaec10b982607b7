package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The timetable that a route states. The starts of service are enough: without other figures, the
 * vehicle leaves the depot just in time and each stop as soon as it is served.
 */
final class StatedTimes {
  private final Itinerary route;
  private final double[] arrivals;
  private final double[] times;

  /** The two routes have the same stops. */
  StatedTimes(Itinerary route, Plan.Route stated) {
    this.route = route;
    int home = route.home();
    arrivals = new double[home + 1];
    times = new double[home + 1];
    for (int event = 1; event < home; event++) {
      arrivals[event] = stated.stops().get(event - 1).arrival();
      times[event] = stated.stops().get(event - 1).start();
    }
    times[0] = stated.departure();
    arrivals[home] = route.isOpen() ? Double.NaN : stated.returnTime();
    double first = Double.isNaN(arrivals[1]) ? times[1] : arrivals[1];
    if (Double.isNaN(times[0]) && Double.isFinite(first)) {
      times[0] = BigDecimal.valueOf(first).subtract(route.lag(0)).doubleValue();
    }
    for (int event = 1; event <= home; event++) {
      if (Double.isNaN(arrivals[event]) && Double.isFinite(times[event - 1])) {
        arrivals[event] =
            BigDecimal.valueOf(times[event - 1]).add(route.lag(event - 1)).doubleValue();
      }
    }
    times[home] = arrivals[home];
  }

  boolean isComplete() {
    return Arrays.stream(times).allMatch(Double::isFinite)
        && Arrays.stream(arrivals).allMatch(Double::isFinite);
  }

  /** Whether the timetable is complete, can be driven, and keeps all windows and limits. */
  boolean isLegal() {
    if (!isComplete()) {
      return false;
    }
    for (int event = 0; event < times.length; event++) {
      Window window = route.windowFor(event, times[event], 0);
      if (exceeds(window.ready(), times[event]) || exceeds(times[event], window.due())) {
        return false;
      }
      if (event > 0
          && (exceeds(times[event - 1] + route.lag(event - 1).doubleValue(), arrivals[event])
              || exceeds(arrivals[event], times[event]))) {
        return false;
      }
    }
    return overlong(0) == null;
  }

  private static boolean exceeds(double time, double limit) {
    return time - limit > Checker.tolerance(limit);
  }

  /**
   * The first ride or duration of a complete timetable that passes its limit by over the slack, in
   * words; null for none. The times are doubles, so the tolerance is that of their size.
   */
  @Nullable String overlong(double slack) {
    for (Itinerary.Span span : route.spans) {
      double length = route.length(span, times).doubleValue();
      if (length - span.limit() > Checker.tolerance(times[span.last()]) + slack) {
        return (span.request() == null ? "the route" : span.request())
            + " takes "
            + brief(length)
            + ", and its limit is "
            + brief(span.limit());
      }
    }
    return null;
  }

  /** The route with every figure, on this complete timetable. */
  Plan.Route route(List<Plan.Break> breaks) {
    return route.on(arrivals, times, breaks);
  }
}
