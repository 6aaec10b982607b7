package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.math.BigDecimal;
import java.util.List;

/**
 * Drives a route as early as its windows allow, with no regard to ride and duration limits. Beside
 * it goes a driver who follows the stated times, which may be later than need be.
 */
final class Trip {
  private final String name;
  private final Itinerary route;
  private final List<String> violations;
  private final List<String> misstatements;
  private double statedClock;

  /** Findings are added to the two lists. */
  Trip(String name, Itinerary route, List<String> violations, List<String> misstatements) {
    this.name = name;
    this.route = route;
    this.violations = violations;
    this.misstatements = misstatements;
  }

  /** The route on that earliest timetable. The stated one has the same stops. */
  Plan.Route drive(Plan.Route stated) {
    BigDecimal[] times = new BigDecimal[route.home() + 1];
    statedClock = route.type.earliestDeparture();
    times[0] = BigDecimal.valueOf(statedClock);
    follow(0, "departure", stated.departure());
    for (int event = 1; event < times.length; event++) {
      if (!route.hasRoad(event - 1)) {
        violations.add(
            name
                + " drives from "
                + route.place(event - 1)
                + " to "
                + route.place(event)
                + ", where there is no road");
      }
      BigDecimal arrival = times[event - 1].add(route.lag(event - 1));
      times[event] =
          arrival.max(BigDecimal.valueOf(route.windowFor(event, arrival.doubleValue(), 0).ready()));
      statedClock += route.service(event - 1) + route.drive(event - 1);
      if (event == route.home()) {
        follow(event, "return", stated.returnTime());
        checkDue(event, times[event]);
      } else {
        Plan.Stop stop = stated.stops().get(event - 1);
        follow(event, "arrival", stop.arrival());
        statedClock = Math.max(statedClock, statedWindow(event).ready());
        follow(event, "start", stop.start());
        checkDue(event, times[event]);
        checkLoads(event, stop.loads());
      }
    }
    return route.on(times);
  }

  private Window statedWindow(int event) {
    return route.windowFor(event, statedClock, Checker.STATED_TOLERANCE);
  }

  private void follow(int event, String figure, double stated) {
    if (stated < statedClock - Checker.STATED_TOLERANCE - Checker.tolerance(statedClock)) {
      misstatements.add(
          name
              + " at "
              + route.place(event)
              + " states the "
              + figure
              + " "
              + brief(stated)
              + ", but the earliest is "
              + brief(statedClock));
    } else if (!Double.isNaN(stated)) {
      statedClock = stated;
    }
  }

  private void checkDue(int event, BigDecimal time) {
    List<Window> windows = route.windows(event);
    double due = windows.get(windows.size() - 1).due();
    double ready = statedWindow(event).ready();
    if (Checker.passes(time, due)) {
      violations.add(name + lateness(event, time.doubleValue(), due));
    } else if (statedClock > due + Checker.STATED_TOLERANCE + Checker.tolerance(due)) {
      misstatements.add("by its stated times, " + name + lateness(event, statedClock, due));
    } else if (statedClock < ready - Checker.STATED_TOLERANCE - Checker.tolerance(ready)) {
      misstatements.add(
          "by its stated times, "
              + name
              + " serves "
              + route.place(event)
              + " at "
              + brief(statedClock)
              + ", between two of its windows");
    }
  }

  private String lateness(int event, double time, double due) {
    Place place = route.place(event);
    boolean home = event == route.home();
    String deed = !home ? " reaches " : route.isOpen() ? " finishes at " : " is back at ";
    String limit = route.windows(event).size() > 1 ? "last window closes" : "window closes";
    if (home && (route.isOpen() || due < place.due())) {
      limit = "shift ends";
    }
    return deed + place + " at " + brief(time) + ", after its " + limit + " at " + brief(due);
  }

  private void checkLoads(int event, List<Double> stated) {
    double[] loads = route.cargo.shown(event);
    String owner = name + " at " + route.place(event);
    for (int d = 0; d < stated.size(); d++) {
      String figure = d == 0 ? "load" : "load in dimension " + d + " as";
      Checker.compare(owner, figure, stated.get(d), d < loads.length ? loads[d] : 0, misstatements);
    }
  }
}
