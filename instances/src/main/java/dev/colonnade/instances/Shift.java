package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.List;

/**
 * The work of one route as the checker sees it: drives and services in turn, none of which can be
 * interrupted. Piece 2i is the drive to stop i, piece 2i + 1 its service, and the last piece the
 * drive home. A timetable gives each piece a start.
 */
final class Shift {
  final Itinerary route;
  private final double[] durations;

  /** The route has a road for each leg. An open one ends with a drive that takes no time. */
  Shift(Itinerary route) {
    this.route = route;
    durations = new double[2 * route.stops.size() + 1];
    for (int piece = 0; piece < durations.length; piece++) {
      durations[piece] = isDrive(piece) ? route.drive(piece / 2) : route.service(event(piece));
    }
  }

  int pieces() {
    return durations.length;
  }

  double duration(int piece) {
    return durations[piece];
  }

  private static boolean isDrive(int piece) {
    return piece % 2 == 0;
  }

  /** The event of the route at the place where a piece ends. */
  private static int event(int piece) {
    return piece / 2 + 1;
  }

  /** The opening of the window in which a piece would start if it were ready at a time. */
  double opens(int piece, double time, double slack) {
    if (isDrive(piece)) {
      return piece == 0 ? route.type.earliestDeparture() : 0;
    }
    return route.windowFor(event(piece), time, slack).ready();
  }

  /** Whether a start passes the last window of a service, or the latest return on the way home. */
  boolean isLate(int piece, double start, double slack) {
    boolean home = piece == durations.length - 1;
    double due = home ? route.type.latestReturn() : route.place(event(piece)).due();
    return (home || !isDrive(piece))
        && start + (home ? durations[piece] : 0) - due > Checker.tolerance(due) + slack;
  }

  String describe(int piece) {
    return (isDrive(piece) ? "the drive to " : "the service of ") + route.place(event(piece));
  }

  /** The starts that a route over the same stops states or implies; NaN where it does neither. */
  double[] starts(Plan.Route stated) {
    double[] starts = new double[durations.length];
    int home = starts.length - 1;
    for (int piece = 0; piece < home; piece++) {
      Plan.Stop stop = stated.stops().get(piece / 2);
      starts[piece] = isDrive(piece) ? stop.arrival() - durations[piece] : stop.start();
    }
    starts[home] =
        Double.isNaN(stated.returnTime()) || route.isOpen()
            ? starts[home - 1] + durations[home - 1]
            : stated.returnTime() - durations[home];
    return starts;
  }

  /** The route on a timetable. */
  Plan.Route on(double[] starts, List<Plan.Break> breaks) {
    double[] arrivals = new double[route.home() + 1];
    double[] times = new double[route.home() + 1];
    times[0] = tidy(starts[0]);
    for (int piece = 0; piece < starts.length; piece += 2) {
      int event = event(piece);
      arrivals[event] = tidy(starts[piece] + durations[piece]);
      times[event] = event == route.home() ? arrivals[event] : tidy(starts[piece + 1]);
    }
    List<Plan.Break> rests = new ArrayList<>();
    for (Plan.Break rest : breaks) {
      rests.add(new Plan.Break(tidy(rest.start()), tidy(rest.end())));
    }
    return route.on(arrivals, times, rests);
  }

  /** The route on the timetable that another one over the same stops states. */
  Plan.Route on(Plan.Route stated) {
    double[] arrivals = new double[route.home() + 1];
    double[] times = new double[route.home() + 1];
    for (int event = 1; event < route.home(); event++) {
      arrivals[event] = stated.stops().get(event - 1).arrival();
      times[event] = stated.stops().get(event - 1).start();
    }
    Plan.Route implied = on(starts(stated), List.of());
    times[0] = statedIfNear(stated.departure(), implied.departure());
    times[route.home()] = statedIfNear(stated.returnTime(), implied.returnTime());
    return route.on(arrivals, times, stated.breaks());
  }

  /** A predicate must see the very figures that it has accepted before. */
  private static double statedIfNear(double stated, double implied) {
    return Math.abs(stated - implied) <= Checker.tolerance(implied) ? stated : implied;
  }

  /** Removes the noise of adding decimals, by far less than the tolerance. */
  private static double tidy(double time) {
    double rounded = Math.rint(time * 1e6) / 1e6 + 0.0;
    return Math.abs(rounded - time) <= 1e-10 + 4 * Math.ulp(time) ? rounded : time;
  }
}
