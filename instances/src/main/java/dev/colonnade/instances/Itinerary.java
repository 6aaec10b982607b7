package dev.colonnade.instances;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stops of one route in their order, with all that does not depend on its timetable. Event 0 is
 * the departure, event i the start of service at stop i, and the last event the return. Leg i leads
 * from event i to the next.
 */
final class Itinerary {
  /**
   * A time that is limited or paid for: a ride, or the whole route where the request is null. It
   * begins when the service of its first event ends.
   */
  record Span(@Nullable Request request, int first, int last, double limit, double rate) {}

  final Problem problem;
  final VehicleType type;
  final List<Customer> stops;
  final List<Span> spans = new ArrayList<>();
  final Cargo cargo;
  private final double[] distances;
  private final double[] drives;
  private final BigDecimal untimedCost;

  /** There is at least one stop. A missing road counts as 0. */
  Itinerary(Problem problem, VehicleType type, List<Customer> stops) {
    this.problem = problem;
    this.type = type;
    this.stops = stops;
    cargo = new Cargo(problem, stops);
    distances = new double[stops.size() + 1];
    drives = new double[stops.size() + 1];
    BigDecimal length = BigDecimal.ZERO;
    for (int leg = 0; leg < stops.size() + (isOpen() ? 0 : 1); leg++) {
      distances[leg] = problem.distance(type, place(leg), place(leg + 1));
      if (hasRoad(leg)) {
        drives[leg] = problem.travelTime(type, place(leg), place(leg + 1));
        length = length.add(BigDecimal.valueOf(distances[leg]));
      }
    }
    untimedCost =
        length
            .multiply(BigDecimal.valueOf(type.costPerDistance()))
            .add(BigDecimal.valueOf(type.fixedCost()));
    addSpan(new Span(null, 0, home(), type.maxDuration(), type.costPerTime()));
    for (int event = 1; event < home(); event++) {
      Request request = problem.requestOf(stops.get(event - 1)).orElse(null);
      if (request != null && request.pickup().equals(stops.get(event - 1))) {
        int delivery = stops.indexOf(request.delivery()) + 1;
        addSpan(new Span(request, event, delivery, request.maxRide(), request.rideCost()));
      }
    }
  }

  private void addSpan(Span span) {
    if (span.first < span.last && (Double.isFinite(span.limit) || span.rate > 0)) {
      spans.add(span);
    }
  }

  /** The last event. */
  int home() {
    return stops.size() + 1;
  }

  boolean isOpen() {
    return type.end().isEmpty();
  }

  Place place(int event) {
    if (event == home() && !isOpen()) {
      return type.end().orElseThrow();
    }
    return event == 0 ? type.start() : stops.get(Math.min(event, stops.size()) - 1);
  }

  boolean hasRoad(int leg) {
    return distances[leg] != Problem.NO_ROAD;
  }

  double drive(int leg) {
    return drives[leg];
  }

  double service(int event) {
    return event == 0 || event == home() ? 0 : stops.get(event - 1).service();
  }

  List<Window> windows(int event) {
    if (event == 0) {
      return List.of(new Window(type.earliestDeparture(), Double.POSITIVE_INFINITY));
    }
    return event == home()
        ? List.of(new Window(0, type.latestReturn()))
        : stops.get(event - 1).windows();
  }

  /**
   * The first window of an event that a time has not passed by over the slack, or else the last.
   */
  Window windowFor(int event, double time, double slack) {
    List<Window> windows = windows(event);
    for (Window window : windows) {
      if (time - window.due() <= Checker.tolerance(window.due()) + slack) {
        return window;
      }
    }
    return windows.get(windows.size() - 1);
  }

  /** What makes the cost depend on the timetable, in words; empty if nothing does. */
  Optional<String> timedCost() {
    for (Span span : spans) {
      if (span.rate > 0) {
        return Optional.of(span.request == null ? "a cost per time" : "a ride cost");
      }
    }
    for (Customer stop : stops) {
      if (stop.softWindow().isPresent()) {
        return Optional.of("a soft window");
      }
    }
    return Optional.empty();
  }

  /** The route on a timetable of its events, leaving each stop as soon as it is served. */
  Plan.Route on(BigDecimal[] times) {
    double[] arrivals = new double[times.length];
    double[] starts = new double[times.length];
    for (int event = 0; event < times.length; event++) {
      starts[event] = times[event].doubleValue();
      if (event > 0) {
        arrivals[event] = times[event - 1].add(lag(event - 1)).doubleValue();
      }
    }
    return on(arrivals, starts, List.of());
  }

  /** The least time from the event at the start of a leg to the next. */
  BigDecimal lag(int leg) {
    return BigDecimal.valueOf(service(leg)).add(BigDecimal.valueOf(drives[leg]));
  }

  /** The route with these times for its events, of which only the stops have an arrival. */
  Plan.Route on(double[] arrivals, double[] times, List<Plan.Break> breaks) {
    BigDecimal cost = untimedCost;
    for (Span span : spans) {
      if (span.rate > 0) {
        cost =
            cost.add(
                length(span, times).max(BigDecimal.ZERO).multiply(BigDecimal.valueOf(span.rate)));
      }
    }
    List<Plan.Stop> visits = new ArrayList<>();
    for (int event = 1; event < home(); event++) {
      Customer stop = stops.get(event - 1);
      visits.add(new Plan.Stop(stop.id(), arrivals[event], times[event], cargo.shown(event)));
      SoftWindow wish = stop.softWindow().orElse(null);
      if (wish != null) {
        cost = cost.add(excess(wish.from(), times[event], wish.earlinessCost()));
        cost = cost.add(excess(times[event], wish.to(), wish.latenessCost()));
      }
    }
    return new Plan.Route(type.id(), cost.doubleValue(), visits, times[0], times[home()], breaks);
  }

  private static BigDecimal excess(double time, double over, double rate) {
    return time > over
        ? BigDecimal.valueOf(time)
            .subtract(BigDecimal.valueOf(over))
            .multiply(BigDecimal.valueOf(rate))
        : BigDecimal.ZERO;
  }

  BigDecimal length(Span span, double[] times) {
    return BigDecimal.valueOf(times[span.last])
        .subtract(BigDecimal.valueOf(times[span.first]))
        .subtract(BigDecimal.valueOf(service(span.first)));
  }
}
