package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tests a plan against a problem, with no code of the solver's. Sums are exact decimal arithmetic,
 * so that no error builds up along a route.
 */
public final class Checker {
  private static final double ABSOLUTE_TOLERANCE = 1e-6;

  /** About fifty steps between neighbouring doubles, which matters for times like epoch seconds. */
  private static final double RELATIVE_TOLERANCE = 1e-14;

  /** Other programs print their figures with two decimals. */
  private static final double STATED_TOLERANCE = 0.01;

  private final Problem problem;
  private final Map<String, Customer> customers = new HashMap<>();
  private final Map<String, VehicleType> types = new HashMap<>();
  private final Map<String, Integer> routeOf = new HashMap<>();
  private final List<Plan.Route> routes = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();
  private final List<String> misstatements = new ArrayList<>();
  private final TimedRuleCheck timedRules;
  private BigDecimal total = BigDecimal.ZERO;

  private Checker(Problem problem) {
    this.problem = problem;
    timedRules = new TimedRuleCheck(problem, violations, misstatements);
    for (Customer customer : problem.customers()) {
      customers.put(customer.id(), customer);
    }
    for (VehicleType type : problem.vehicleTypes()) {
      types.put(type.id(), type);
    }
  }

  /**
   * Lists what is wrong with the plan, and works out its cost and timetable.
   *
   * @throws RuleException if the code of a rule fails
   */
  public static Verdict check(Problem problem, Plan plan) {
    return new Checker(problem).verdict(plan);
  }

  /**
   * By how much a time or load may pass a limit and still keep it: 1e-6 plus 1e-14 of the limit.
   * This absorbs the noise in data that was itself computed in floating point.
   */
  public static double tolerance(double limit) {
    return ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(limit);
  }

  private Verdict verdict(Plan plan) {
    for (int i = 0; i < plan.routes().size(); i++) {
      checkRoute(i + 1, plan.routes().get(i));
    }
    checkFleet();
    List<String> unserved = new ArrayList<>();
    for (Customer customer : problem.customers()) {
      if (!routeOf.containsKey(customer.id())) {
        unserved.add(customer.id());
        violations.add(customer + " is on no route");
      }
    }
    for (String id : plan.unserved()) {
      if (routeOf.containsKey(id) || !customers.containsKey(id)) {
        misstatements.add(
            "the plan lists "
                + id
                + " as unserved, but "
                + (customers.containsKey(id) ? "a route serves it" : "there is no such customer"));
      }
    }
    compare("the plan", "cost", plan.cost(), total.doubleValue());
    return new Verdict(new Plan(routes, unserved, total.doubleValue()), violations, misstatements);
  }

  private void checkFleet() {
    for (VehicleType type : problem.vehicleTypes()) {
      int used = 0;
      for (Plan.Route route : routes) {
        used += route.vehicle().equals(type.id()) ? 1 : 0;
      }
      if (used > type.count().orElse(used)) {
        violations.add(
            "the plan uses "
                + used
                + " of "
                + type
                + ", and the fleet has "
                + type.count().getAsInt());
      }
    }
  }

  private void checkRoute(int number, Plan.Route route) {
    VehicleType type = types.get(route.vehicle());
    String name = "route " + number;
    int known = violations.size();
    if (type == null) {
      violations.add(name + " uses the unknown vehicle type " + route.vehicle());
    }
    Trip trip = type == null ? null : new Trip(name, type, route.departure());
    for (Plan.Stop stop : route.stops()) {
      Customer customer = customers.get(stop.id());
      if (customer == null) {
        violations.add(name + " visits " + stop.id() + ", which is no customer");
        continue;
      }
      Integer earlier = routeOf.putIfAbsent(stop.id(), number);
      if (earlier != null) {
        violations.add(name + " visits " + customer + ", which route " + earlier + " has served");
      }
      if (trip != null) {
        trip.visit(customer, stop);
      }
    }
    if (trip == null || trip.visited.isEmpty()) {
      return;
    }
    Plan.Route figured = trip.finish(route);
    // The rules about time, and a user's code, are asked only about routes that can be driven.
    if (violations.size() == known && !timedRules.isEmpty()) {
      Shift shift = new Shift(problem, trip.type.depot(), trip.visited, figured);
      figured = timedRules.check(name, shift, route, figured);
    }
    routes.add(figured);
    if (!problem.rules().isEmpty()) {
      checkSequence(name, trip.visited);
    }
  }

  private void checkSequence(String name, List<Customer> visited) {
    SequenceCheck sequence = new SequenceCheck(visited.stream().map(Customer::id).toList());
    for (Rule rule : problem.rules()) {
      String fault = sequence.fault(rule);
      if (fault != null) {
        violations.add(name + " breaks the rule " + rule.name() + ": " + fault);
      }
    }
  }

  private void compare(String owner, String figure, double stated, double actual) {
    if (Math.abs(stated - actual) > STATED_TOLERANCE + tolerance(actual)) {
      misstatements.add(
          owner + " states the " + figure + " " + brief(stated) + ", but it is " + brief(actual));
    }
  }

  private static boolean passes(BigDecimal value, double limit) {
    return Double.isFinite(limit)
        && value.subtract(BigDecimal.valueOf(limit)).doubleValue() > tolerance(limit);
  }

  /** One vehicle on its way. */
  private final class Trip {
    private final String name;
    private final VehicleType type;
    private final List<Plan.Stop> stops = new ArrayList<>();
    private final List<Customer> visited = new ArrayList<>();
    private Place here;
    private BigDecimal clock;
    private BigDecimal load = BigDecimal.ZERO;
    private BigDecimal cost = BigDecimal.ZERO;

    /** The clock of a driver who follows the stated times, which may be later than need be. */
    private double statedClock;

    Trip(String name, VehicleType type, double statedDeparture) {
      this.name = name;
      this.type = type;
      here = type.depot();
      statedClock = here.ready();
      clock = BigDecimal.valueOf(statedClock);
      follow("departure", statedDeparture);
    }

    void visit(Customer customer, Plan.Stop stated) {
      visited.add(customer);
      driveTo(customer);
      double arrival = clock.doubleValue();
      clock = clock.max(BigDecimal.valueOf(customer.ready()));
      load = load.add(BigDecimal.valueOf(customer.demand()));
      stops.add(new Plan.Stop(customer.id(), arrival, clock.doubleValue(), load.doubleValue()));
      follow("arrival", stated.arrival());
      statedClock = Math.max(statedClock, customer.ready());
      follow("start", stated.start());
      checkDue();
      compare(name + " at " + customer, "load", stated.load(), load.doubleValue());
      clock = clock.add(BigDecimal.valueOf(customer.service()));
      statedClock += customer.service();
    }

    /** The route on its earliest timetable. */
    Plan.Route finish(Plan.Route stated) {
      driveTo(type.depot());
      follow("return", stated.returnTime());
      checkDue();
      if (passes(load, type.capacity())) {
        violations.add(
            name
                + " carries "
                + brief(load.doubleValue())
                + ", and its vehicle holds "
                + brief(type.capacity()));
      }
      compare(name, "cost", stated.cost(), cost.doubleValue());
      total = total.add(cost);
      return new Plan.Route(
          type.id(), cost.doubleValue(), stops, here.ready(), clock.doubleValue(), List.of());
    }

    private void driveTo(Place next) {
      double distance = problem.distance(here, next);
      if (distance == Problem.NO_ROAD) {
        violations.add(name + " drives from " + here + " to " + next + ", where there is no road");
      } else {
        double duration = problem.travelTime(here, next);
        cost = cost.add(BigDecimal.valueOf(distance));
        clock = clock.add(BigDecimal.valueOf(duration));
        statedClock += duration;
      }
      here = next;
    }

    private void follow(String figure, double stated) {
      if (stated < statedClock - STATED_TOLERANCE - tolerance(statedClock)) {
        misstatements.add(
            name
                + " at "
                + here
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

    private void checkDue() {
      if (passes(clock, here.due())) {
        violations.add(name + lateness(clock.doubleValue()));
      } else if (statedClock > here.due() + STATED_TOLERANCE + tolerance(here.due())) {
        misstatements.add("by its stated times, " + name + lateness(statedClock));
      }
    }

    private String lateness(double time) {
      return (here instanceof Depot ? " is back at " : " reaches ")
          + here
          + " at "
          + brief(time)
          + ", after its window closes at "
          + brief(here.due());
    }
  }
}
