package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.internal.timing.Timeline;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One route on a day with given delays and slow legs. */
final class Disruption {
  private final Itinerary route;
  private final double[] delays;
  private final double[] shares;

  /**
   * The route can be driven when nothing goes wrong.
   *
   * @param delays by event: how far its windows have moved; 0 at both ends
   * @param shares by leg: how much longer the drive takes
   */
  Disruption(Itinerary route, double[] delays, double[] shares) {
    this.route = route;
    this.delays = delays;
    this.shares = shares;
  }

  private BigDecimal lag(int leg) {
    return route
        .lag(leg)
        .add(BigDecimal.valueOf(route.drive(leg)).multiply(BigDecimal.valueOf(shares[leg])));
  }

  /** Whether some timetable keeps all windows and limits. */
  boolean hasTimetable() {
    Timeline timeline = new Timeline();
    for (int event = 0; event <= route.home(); event++) {
      List<Window> windows = route.windows(event);
      BigDecimal delay = BigDecimal.valueOf(delays[event]);
      BigDecimal[] bounds = new BigDecimal[2 * windows.size()];
      for (int i = 0; i < windows.size(); i++) {
        bounds[2 * i] = BigDecimal.valueOf(windows.get(i).ready()).add(delay);
        bounds[2 * i + 1] = allowed(windows.get(i).due()).add(delay);
      }
      timeline.add(event == 0 ? BigDecimal.ZERO : lag(event - 1), bounds);
    }
    for (Itinerary.Span span : route.spans) {
      BigDecimal service = BigDecimal.valueOf(route.service(span.first()));
      timeline.limit(span.first(), span.last(), allowed(span.limit()).add(service));
    }
    return timeline.earliest() != null;
  }

  private static BigDecimal allowed(double limit) {
    return Double.isFinite(limit)
        ? BigDecimal.valueOf(limit).add(BigDecimal.valueOf(Checker.tolerance(limit)))
        : Timeline.NEVER;
  }

  /**
   * What goes wrong with the departure and the starts of a legal timetable, to follow the route's
   * name; null if nothing does. Rides last as long as planned.
   *
   * @param orLess whether each start must also stand every shorter delay
   */
  @Nullable String fault(Plan.Route timetable, boolean orLess) {
    double time = timetable.departure();
    for (int event = 1; event < route.home(); event++) {
      double arrival = BigDecimal.valueOf(time).add(lag(event - 1)).doubleValue();
      time = timetable.stops().get(event - 1).start();
      String visit = " serves " + route.place(event) + " at " + brief(time);
      if (arrival - time > Checker.tolerance(time)) {
        return visit + ", but arrives at " + brief(arrival) + " if the leg there is slow";
      }
      Window window = route.windowFor(event, orLess ? time : time - delays[event], 0);
      double ready = window.ready() + delays[event];
      if (ready - time > Checker.tolerance(time)) {
        return visit + ", but a delay opens its window at " + brief(ready);
      }
    }
    BigDecimal back = BigDecimal.valueOf(time).add(lag(route.home() - 1));
    double duration = back.subtract(BigDecimal.valueOf(timetable.departure())).doubleValue();
    boolean overlong = duration - route.type.maxDuration() > Checker.tolerance(back.doubleValue());
    return overlong || Checker.passes(back, route.type.latestReturn())
        ? " finishes at "
            + brief(back.doubleValue())
            + " if its last leg is slow, which is too late for "
            + (overlong ? "its longest duration" : "its depot or shift")
        : null;
  }
}
