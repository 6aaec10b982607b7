package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tries every order of every set of stops, in every choice of windows, for one vehicle type and
 * with no code of the solver's or the checker's.
 */
final class AllRoutes {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final VehicleType type;
  private final LegalRoutes rules;
  private final boolean scheduled;
  private final double[] cheapest;
  private final List<Customer> stops = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final Window[] windows;
  private final double[] gaps;

  /** By set: the routes that await their timetable's cost. */
  private final Map<Integer, List<Candidate>> candidates = new TreeMap<>();

  private record Candidate(
      double driving, double least, List<Customer> stops, Window[] windows, double[] gaps) {}

  private AllRoutes(Problem problem, VehicleType type) {
    this.problem = problem;
    this.type = type;
    rules = problem.rules().isEmpty() ? null : new LegalRoutes(problem, type);
    scheduled = !suitsEarliestTimetable(problem);
    cheapest = new double[1 << problem.customers().size()];
    Arrays.fill(cheapest, NONE);
    windows = new Window[problem.customers().size()];
    gaps = new double[windows.length + 1];
  }

  /** Whether nothing but windows limits a timetable, and none costs anything. */
  static boolean suitsEarliestTimetable(Problem problem) {
    return problem.customers().stream().allMatch(c -> c.softWindow().isEmpty())
        && problem.requests().stream().allMatch(r -> r.maxRide() == NONE && r.rideCost() == 0)
        && problem.vehicleTypes().stream()
            .allMatch(v -> v.maxDuration() == NONE && v.costPerTime() == 0);
  }

  /** For each set of customers, as a bit mask, the least cost of one route; infinite if none. */
  static double[] cheapest(Problem problem, VehicleType type) {
    AllRoutes routes = new AllRoutes(problem, type);
    routes.extend(0, type.start(), type.earliestDeparture(), 0, 0);
    routes.candidates.forEach(routes::price);
    return routes.cheapest;
  }

  /** The clock is the earliest start here, and the lateness is what the earliest starts cost. */
  private void extend(int set, Place here, double clock, double distance, double lateness) {
    double service = here instanceof Customer customer ? customer.service() : 0;
    if (set != 0) {
      Depot end = type.end().orElse(null);
      gaps[stops.size()] = service + (end == null ? 0 : problem.travelTime(type, here, end));
      if (keeps(clock + gaps[stops.size()], type.latestReturn())) {
        finish(set, distance + (end == null ? 0 : problem.distance(type, here, end)), lateness);
      }
    }
    for (int number = 0; number < windows.length; number++) {
      Customer next = problem.customers().get(number);
      if ((set >> number & 1) == 1 || !mayFollow(next)) {
        continue;
      }
      double gap = service + problem.travelTime(type, here, next);
      for (Window window : next.windows()) {
        double start = Math.max(window.ready(), clock + gap);
        if (keeps(start, window.due())) {
          gaps[stops.size()] = gap;
          windows[stops.size()] = window;
          stops.add(next);
          numbers.add(number);
          double late =
              next.softWindow()
                  .map(w -> w.latenessCost() * Math.max(0, start - w.to()))
                  .orElse(0.0);
          if (loadsFit()) {
            double further = distance + problem.distance(type, here, next);
            extend(set | 1 << number, next, start, further, lateness + late);
          }
          stops.remove(stops.size() - 1);
          numbers.remove(numbers.size() - 1);
        }
      }
    }
  }

  private boolean mayFollow(Customer next) {
    if (!type.skills().containsAll(next.skills())) {
      return false;
    }
    if (next.hasDemand() && !next.isBackhaul() && stops.stream().anyMatch(Customer::isBackhaul)) {
      return false;
    }
    for (Request request : problem.requests()) {
      boolean justBoarded = !stops.isEmpty() && stops.get(stops.size() - 1) == request.pickup();
      if (request.delivery() == next
          ? !stops.contains(request.pickup())
          : justBoarded && request.ridesAlone()) {
        return false;
      }
    }
    return true;
  }

  /** Later stops only bring more, so a beginning that is too heavy stays so. */
  private boolean loadsFit() {
    for (int d = 0; d < problem.dimensions(); d++) {
      double load = 0;
      for (Customer stop : stops) {
        load += stop.demand(d);
      }
      double most = load;
      for (Customer stop : stops) {
        load += stop.collect(d) - stop.demand(d);
        for (Request request : problem.requests()) {
          load += request.pickup() == stop ? request.load(d) : 0;
          load -= request.delivery() == stop ? request.load(d) : 0;
        }
        most = Math.max(most, load);
      }
      if (!keeps(most, type.capacity(d))) {
        return false;
      }
    }
    return true;
  }

  private void finish(int set, double distance, double lateness) {
    double driving = type.fixedCost() + type.costPerDistance() * distance;
    double duration = span(0, stops.size() + 1);
    double least = driving + lateness + type.costPerTime() * duration;
    for (Request request : problem.requests()) {
      int pickup = stops.indexOf(request.pickup());
      int delivery = stops.indexOf(request.delivery());
      if (pickup >= 0) {
        double ride = span(pickup + 1, delivery + 1) - request.pickup().service();
        if (delivery < 0 || !keeps(ride, request.maxRide())) {
          return;
        }
        least += request.rideCost() * ride;
      }
    }
    if (!keeps(duration, type.maxDuration())
        || least >= cheapest[set]
        || (rules != null && !rules.allows(numbers))) {
      return;
    }
    if (scheduled) {
      candidates
          .computeIfAbsent(set, any -> new ArrayList<>())
          .add(new Candidate(driving, least, List.copyOf(stops), windows.clone(), gaps.clone()));
    } else {
      cheapest[set] = driving;
    }
  }

  private double span(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += gaps[i];
    }
    return sum;
  }

  private void price(int set, List<Candidate> routes) {
    routes.sort(Comparator.comparingDouble(Candidate::least));
    for (Candidate route : routes) {
      if (route.least < cheapest[set] - 1e-6) {
        double timed = TimetableProgram.cost(problem, type, route.stops, route.windows, route.gaps);
        cheapest[set] = Math.min(cheapest[set], route.driving + timed);
      }
    }
  }

  private static boolean keeps(double value, double limit) {
    return value < NONE && value <= limit + Checker.tolerance(limit) / 2;
  }
}
