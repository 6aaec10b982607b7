package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Pairs generated places into requests, and lays their windows and the ride limit around a hidden
 * plan that carries two requests at a time. Pickups count from 1, and their deliveries follow.
 */
final class RequestGenerator {
  /**
   * The figures of a kind of problem.
   *
   * @param shrink by how much the square is made smaller
   * @param horizonInSides enough for any two requests, which take under eight sides and their
   *     service
   */
  private record Style(
      int shrink, int horizonInSides, int service, int capacity, int largestLoad, int window) {}

  /** After Li and Lim (2001) and Cordeau (2006). */
  private static final Style GOODS = new Style(1, 10, 10, 80, 40, 60);

  private static final Style PASSENGERS = new Style(5, 24, 3, 3, 1, 15);
  private static final int SHORTEST_RIDE_LIMIT = 30;

  private final boolean passengers;
  private final Style style;
  private final Random random;
  private final int requests;
  private final int horizon;
  private final int[] x;
  private final int[] y;

  /** The start of service in the hidden plan. */
  private final int[] start;

  private final List<Integer> waiting = new ArrayList<>();
  private final Plan.Builder hiddenPlan = Plan.builder();
  private final Problem problem;

  /** Takes over the places and the random numbers of a generator with two customers a request. */
  RequestGenerator(Generator places, boolean passengers) {
    this.passengers = passengers;
    style = passengers ? PASSENGERS : GOODS;
    random = places.random();
    List<Place> all = new ArrayList<>(places.problem().depots());
    all.addAll(places.problem().customers());
    x = all.stream().mapToInt(place -> (int) place.x() / style.shrink).toArray();
    y = all.stream().mapToInt(place -> (int) place.y() / style.shrink).toArray();
    requests = all.size() / 2;
    horizon = style.horizonInSides * 2 * x[0];
    start = new int[all.size()];
    for (int pickup = 1; pickup <= requests; pickup++) {
      waiting.add(pickup);
    }
    int routes = 0;
    for (; !waiting.isEmpty(); routes++) {
      driveHiddenRoute();
    }
    problem = describe(routes + routes / 2 + 1);
  }

  Problem problem() {
    return problem;
  }

  /** The witness that the problem is feasible. */
  Plan hiddenPlan() {
    return hiddenPlan.build();
  }

  private void driveHiddenRoute() {
    List<String> stops = new ArrayList<>();
    int here = 0;
    int clock = 0;
    while (!waiting.isEmpty()) {
      List<Integer> pickups = new ArrayList<>(List.of(takeNearest(here)));
      if (!waiting.isEmpty()) {
        pickups.add(takeNearest(pickups.get(0)));
      }
      List<Integer> visits = new ArrayList<>(pickups);
      pickups.forEach(pickup -> visits.add(pickup + requests));
      for (int stop : visits) {
        start[stop] = clock + travel(here, stop);
        clock = start[stop] + style.service;
        here = stop;
      }
      if (clock + travel(here, 0) > horizon && !stops.isEmpty()) {
        waiting.addAll(pickups);
        break;
      }
      visits.forEach(stop -> stops.add(stop.toString()));
    }
    hiddenPlan.route("vehicle", stops);
  }

  private int takeNearest(int from) {
    int nearest = 0;
    for (int i = 1; i < waiting.size(); i++) {
      nearest = travel(from, waiting.get(i)) < travel(from, waiting.get(nearest)) ? i : nearest;
    }
    return waiting.remove(nearest);
  }

  private Problem describe(int vehicles) {
    Problem.Builder builder =
        Problem.builder()
            .objective(passengers ? Objective.COST : Objective.VEHICLES_THEN_COST)
            .depot("0", d -> d.at(x[0], y[0]).window(0, horizon))
            .vehicles("vehicle", v -> v.count(vehicles).capacity(style.capacity));
    for (int stop = 1; stop < x.length; stop++) {
      int i = stop;
      // A passenger names a time for one end only: half of them to leave, and half to arrive.
      boolean timed = !passengers || (i <= requests) == ((i - 1) % requests % 2 == 0);
      int ready = timed ? Math.max(0, start[i] - random.nextInt(style.window + 1)) : 0;
      int due = timed ? Math.min(horizon, ready + style.window) : horizon;
      builder.customer(
          Integer.toString(i), c -> c.at(x[i], y[i]).window(ready, due).service(style.service));
    }
    double ride = passengers ? rideLimit() : Double.POSITIVE_INFINITY;
    for (int pickup = 1; pickup <= requests; pickup++) {
      int load = 1 + random.nextInt(style.largestLoad);
      builder.request(
          Integer.toString(pickup),
          Integer.toString(pickup + requests),
          r -> r.load(load).maxRide(ride));
    }
    return builder.build();
  }

  private int rideLimit() {
    int limit = SHORTEST_RIDE_LIMIT;
    for (int pickup = 1; pickup <= requests; pickup++) {
      limit = Math.max(limit, start[pickup + requests] - start[pickup] - style.service);
    }
    return limit;
  }

  private int travel(int from, int to) {
    return Generator.length(x[from] - x[to], y[from] - y[to]);
  }
}
