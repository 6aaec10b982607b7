package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.List;

/**
 * The work of one route as the checker sees it: drives and services in turn, none of which can be
 * interrupted. Piece 2i is the drive to stop i, piece 2i + 1 its service, and the last piece the
 * drive home. A timetable gives each piece a start.
 */
final class Shift {
  private final Plan.Route route;
  private final List<Place> places = new ArrayList<>();
  private final double[] durations;

  /** The route has its cost and loads, and a road for each leg. */
  Shift(Problem problem, Depot depot, List<Customer> customers, Plan.Route route) {
    this.route = route;
    places.add(depot);
    places.addAll(customers);
    places.add(depot);
    durations = new double[2 * customers.size() + 1];
    for (int piece = 0; piece < durations.length; piece++) {
      durations[piece] =
          isDrive(piece)
              ? problem.travelTime(places.get(piece / 2), place(piece))
              : customers.get(piece / 2).service();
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

  /** Where a piece ends. */
  private Place place(int piece) {
    return places.get(piece / 2 + 1);
  }

  /** The earliest start that a window allows. */
  double opens(int piece) {
    return piece == 0 || !isDrive(piece) ? places.get((piece + 1) / 2).ready() : 0;
  }

  /** Whether a start passes the window of a service, or the depot's on the way home. */
  boolean isLate(int piece, double start, double slack) {
    boolean home = piece == durations.length - 1;
    double due = place(piece).due();
    return (home || !isDrive(piece))
        && start + (home ? durations[piece] : 0) - due > Checker.tolerance(due) + slack;
  }

  String describe(int piece) {
    return (isDrive(piece) ? "the drive to " : "the service of ") + place(piece);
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
        Double.isNaN(stated.returnTime())
            ? starts[home - 1] + durations[home - 1]
            : stated.returnTime() - durations[home];
    return starts;
  }

  /** The route on a timetable. */
  Plan.Route on(double[] starts, List<Plan.Break> breaks) {
    List<Plan.Stop> stops = new ArrayList<>();
    int home = starts.length - 1;
    for (int piece = 0; piece < home; piece += 2) {
      Plan.Stop stop = route.stops().get(piece / 2);
      double arrival = tidy(starts[piece] + durations[piece]);
      stops.add(new Plan.Stop(stop.id(), arrival, tidy(starts[piece + 1]), stop.load()));
    }
    List<Plan.Break> rests = new ArrayList<>();
    for (Plan.Break rest : breaks) {
      rests.add(new Plan.Break(tidy(rest.start()), tidy(rest.end())));
    }
    double back = tidy(starts[home] + durations[home]);
    return new Plan.Route(route.vehicle(), route.cost(), stops, tidy(starts[0]), back, rests);
  }

  /** The route on the timetable that another one over the same stops states. */
  Plan.Route on(Plan.Route stated) {
    List<Plan.Stop> stops = new ArrayList<>();
    for (Plan.Stop stop : stated.stops()) {
      double load = route.stops().get(stops.size()).load();
      stops.add(new Plan.Stop(stop.id(), stop.arrival(), stop.start(), load));
    }
    Plan.Route implied = on(starts(stated), List.of());
    double departure = statedIfNear(stated.departure(), implied.departure());
    double back = statedIfNear(stated.returnTime(), implied.returnTime());
    return new Plan.Route(route.vehicle(), route.cost(), stops, departure, back, stated.breaks());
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
