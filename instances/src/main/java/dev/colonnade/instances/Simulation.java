package dev.colonnade.instances;

import dev.colonnade.instances.internal.Margins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * How often a plan fails on random days within an {@link Uncertainty}. On each day the requests and
 * customers, in random order, each draw a share of the delay, uniform from 0 to 1, until the budget
 * is spent. On each route, as many random legs as the travel budget allows each draw a uniform
 * share of the deviation. A route fails if it has no timetable that day, or if its fixed one does
 * not hold.
 */
public final class Simulation {
  private final int runs;
  private final int[] routeFailures;
  private int failures;

  private Simulation(int runs, int routes) {
    this.runs = runs;
    routeFailures = new int[routes];
  }

  /**
   * Drives the plan on so many days. The same seed gives the same days, and the same delays to
   * every plan for the problem. A fixed timetable is the one that the {@link RobustChecker} judges.
   *
   * @throws InputException if there is no run, the plan fails even without delays, or a rule sees
   *     the timetable
   */
  public static Simulation run(
      Problem problem, Plan plan, Uncertainty uncertainty, int runs, long seed) {
    if (runs < 1) {
      throw new InputException("runs", runs + " runs show nothing", "ask for at least 1");
    }
    Margins.requireUntimedRules(problem);
    Verdict verdict = Checker.check(problem, plan);
    if (!verdict.feasible()) {
      throw new InputException(
          "plan",
          "it fails even without delays: " + verdict.violations().get(0),
          "give a plan that is feasible for this problem");
    }
    Simulation simulation = new Simulation(runs, plan.routes().size());
    List<Driven> routes = driven(problem, plan, uncertainty);
    Random random = new Random(seed);
    Random ofLegs = new Random(random.nextLong());
    for (int run = 0; run < runs; run++) {
      double[] delays = delays(problem, uncertainty, random);
      boolean failed = false;
      for (Driven route : routes) {
        if (route.fails(delays, uncertainty, ofLegs)) {
          simulation.routeFailures[route.index]++;
          failed = true;
        }
      }
      simulation.failures += failed ? 1 : 0;
    }
    return simulation;
  }

  private record Driven(int index, Itinerary itinerary, Plan.Route timetable) {
    boolean fails(double[] delayOfPlace, Uncertainty uncertainty, Random random) {
      double[] delays = new double[itinerary.home() + 1];
      for (int event = 1; event < itinerary.home(); event++) {
        delays[event] = delayOfPlace[itinerary.place(event).index()];
      }
      List<Double> drawn = new ArrayList<>();
      for (int leg = 0; leg < itinerary.home() - (itinerary.isOpen() ? 1 : 0); leg++) {
        boolean slow = leg < uncertainty.travelBudget();
        drawn.add(slow ? uncertainty.travelDeviation() * random.nextDouble() : 0);
      }
      Collections.shuffle(drawn, random);
      double[] shares = new double[itinerary.home()];
      Arrays.setAll(shares, leg -> leg < drawn.size() ? drawn.get(leg) : 0);
      Disruption day = new Disruption(itinerary, delays, shares);
      return uncertainty.hasFixedTimetable()
          ? day.fault(timetable, false) != null
          : !day.hasTimetable();
    }
  }

  private static List<Driven> driven(Problem problem, Plan plan, Uncertainty uncertainty) {
    RobustChecker checker = new RobustChecker(problem, uncertainty);
    List<Driven> routes = new ArrayList<>();
    for (int i = 0; i < plan.routes().size(); i++) {
      Plan.Route route = plan.routes().get(i);
      if (!route.stops().isEmpty()) {
        Plan.Route timetable =
            uncertainty.hasFixedTimetable()
                ? checker
                    .fixedTimetable(route)
                    .or(() -> Checker.schedule(problem, route))
                    .orElseThrow()
                : route;
        routes.add(new Driven(i, RobustChecker.itinerary(problem, route), timetable));
      }
    }
    return routes;
  }

  /** By the index of a place; a problem that was cut short has gaps in those. */
  private static double[] delays(Problem problem, Uncertainty uncertainty, Random random) {
    double[] delays =
        new double[1 + problem.customers().stream().mapToInt(Place::index).max().orElse(0)];
    List<Customer> order = new ArrayList<>(problem.customers());
    problem.requests().forEach(request -> order.remove(request.delivery()));
    Collections.shuffle(order, random);
    double left = uncertainty.delayBudget();
    for (Customer customer : order) {
      double share = Math.min(left, random.nextDouble());
      left -= share;
      delays[customer.index()] = share * uncertainty.delay();
    }
    for (Request request : problem.requests()) {
      delays[request.delivery().index()] = delays[request.pickup().index()];
    }
    return delays;
  }

  public int runs() {
    return runs;
  }

  /** The days on which some route failed. */
  public int failures() {
    return failures;
  }

  /** For each route of the plan, in order, the days on which it failed. */
  public List<Integer> routeFailures() {
    return Arrays.stream(routeFailures).boxed().toList();
  }
}
