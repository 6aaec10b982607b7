package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Tests a plan against a problem, with no code of the solver's. Sums are exact decimal arithmetic,
 * so that no error builds up along a route.
 */
public final class Checker {
  private static final double ABSOLUTE_TOLERANCE = 1e-6;

  /** About fifty steps between neighbouring doubles, which matters for times like epoch seconds. */
  private static final double RELATIVE_TOLERANCE = 1e-14;

  /** Other programs print their figures with two decimals. */
  static final double STATED_TOLERANCE = 0.01;

  /** A start and an end may each be rounded to two decimals. */
  static final double STATED_SLACK = 2 * STATED_TOLERANCE;

  private final Problem problem;
  private final Map<String, Integer> routeOf = new HashMap<>();
  private final List<Plan.Route> routes = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();
  private final List<String> misstatements = new ArrayList<>();

  private Checker(Problem problem) {
    this.problem = problem;
  }

  /**
   * Lists what is wrong with the plan, and works out its cost and timetable.
   *
   * @throws RuleException if the code of a rule fails
   * @throws InputException if a route states no timetable, and needs one that keeps a break or a
   *     work limit along with a ride limit, a longest duration or a cost that depends on time
   */
  public static Verdict check(Problem problem, Plan plan) {
    return new Checker(problem).verdict(plan);
  }

  /**
   * One route with every figure, without regard to the problem's rules or its other routes. It
   * keeps its stated timetable, with any breaks, if that is legal, and else gets its cheapest one.
   *
   * @return empty if the route has no stop or cannot be driven
   */
  public static Optional<Plan.Route> schedule(Problem problem, Plan.Route route) {
    Checker checker = new Checker(problem);
    Plan.Route known = checker.withKnownStops(1, route);
    Itinerary itinerary = checker.itinerary(known);
    if (itinerary == null) {
      return Optional.empty();
    }
    Plan.Route figured = checker.figure("route", itinerary, known);
    if (!checker.violations.isEmpty()) {
      return Optional.empty();
    }
    StatedTimes stated = new StatedTimes(itinerary, known);
    return Optional.of(stated.isLegal() ? stated.route(known.breaks()) : figured);
  }

  /**
   * By how much a time, a duration or a load may pass a limit and still keep it: 1e-6 plus 1e-14 of
   * the limit. This absorbs the noise in data that was itself computed in floating point.
   */
  public static double tolerance(double limit) {
    return ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(limit);
  }

  private Verdict verdict(Plan plan) {
    TimedRuleCheck timedRules = new TimedRuleCheck(problem, violations, misstatements);
    boolean keepsTimes = !isPlain();
    for (int i = 0; i < plan.routes().size(); i++) {
      checkRoute(i + 1, plan.routes().get(i), timedRules, keepsTimes);
    }
    checkFleet();
    BigDecimal total = BigDecimal.ZERO;
    for (Plan.Route route : routes) {
      total = total.add(BigDecimal.valueOf(route.cost()));
    }
    List<String> unserved = new ArrayList<>();
    for (Customer customer : problem.customers()) {
      if (!routeOf.containsKey(customer.id())) {
        unserved.add(customer.id());
        total = total.add(BigDecimal.valueOf(leaveOut(customer)));
      }
    }
    for (String id : plan.unserved()) {
      if (routeOf.containsKey(id) || problem.customer(id) == null) {
        misstatements.add(
            "the plan lists "
                + id
                + " as unserved, but "
                + (routeOf.containsKey(id) ? "a route serves it" : "there is no such customer"));
      }
    }
    compare("the plan", "cost", plan.cost(), total.doubleValue(), misstatements);
    return new Verdict(new Plan(routes, unserved, total.doubleValue()), violations, misstatements);
  }

  /** Whether nobody has a reason to prefer any timetable to the earliest. */
  private boolean isPlain() {
    for (VehicleType type : problem.vehicleTypes()) {
      if (type.costPerTime() > 0 || Double.isFinite(type.maxDuration())) {
        return false;
      }
    }
    for (Customer customer : problem.customers()) {
      if (customer.windows().size() > 1 || customer.softWindow().isPresent()) {
        return false;
      }
    }
    return problem.requests().isEmpty();
  }

  /** The penalty for a customer on no route. That of a request is charged at its pickup. */
  private double leaveOut(Customer customer) {
    Request request = problem.requestOf(customer).orElse(null);
    OptionalDouble penalty = request == null ? customer.penalty() : request.penalty();
    if (penalty.isEmpty()) {
      violations.add(customer + " is on no route");
    }
    return request == null || request.pickup().equals(customer) ? penalty.orElse(0) : 0;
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

  private void checkRoute(
      int number, Plan.Route given, TimedRuleCheck timedRules, boolean keepsTimes) {
    String name = "route " + number;
    int known = violations.size();
    Plan.Route route = withKnownStops(number, given);
    Itinerary itinerary = itinerary(route);
    if (itinerary == null) {
      return;
    }
    Plan.Route figured = figure(name, itinerary, route);
    StatedTimes stated = new StatedTimes(itinerary, route);
    if (violations.size() == known && stated.isComplete()) {
      String overlong = stated.overlong(STATED_SLACK);
      if (overlong != null) {
        misstatements.add("by the stated times of " + name + ", " + overlong);
      }
    }
    // The rules about time, and a user's code, are asked only about routes that can be driven.
    if (violations.size() == known && !timedRules.isEmpty()) {
      Plan.Route whole = keepsTimes && stated.isComplete() ? stated.route(route.breaks()) : route;
      figured = timedRules.check(name, new Shift(itinerary), whole, figured);
    } else if (keepsTimes && stated.isLegal()) {
      figured = stated.route(List.of());
    }
    compare(name, "cost", route.cost(), figured.cost(), misstatements);
    routes.add(figured);
    if (!problem.rules().isEmpty()) {
      checkSequence(name, itinerary.stops);
    }
  }

  /** Reports unknown ids and second visits, and leaves the unknown stops out. */
  private Plan.Route withKnownStops(int number, Plan.Route route) {
    String name = "route " + number;
    if (problem.vehicleType(route.vehicle()) == null) {
      violations.add(name + " uses the unknown vehicle type " + route.vehicle());
    }
    List<Plan.Stop> stops = new ArrayList<>();
    for (Plan.Stop stop : route.stops()) {
      Customer customer = problem.customer(stop.id());
      if (customer == null) {
        violations.add(name + " visits " + stop.id() + ", which is no customer");
        continue;
      }
      Integer earlier = routeOf.putIfAbsent(stop.id(), number);
      if (earlier != null) {
        violations.add(name + " visits " + customer + ", which route " + earlier + " has served");
      }
      stops.add(stop);
    }
    return new Plan.Route(
        route.vehicle(),
        route.cost(),
        stops,
        route.departure(),
        route.returnTime(),
        route.breaks());
  }

  /** Null for a route without stops or of an unknown type. */
  private @Nullable Itinerary itinerary(Plan.Route route) {
    VehicleType type = problem.vehicleType(route.vehicle());
    List<Customer> stops = new ArrayList<>();
    for (Plan.Stop stop : route.stops()) {
      stops.add(Objects.requireNonNull(problem.customer(stop.id())));
    }
    return type == null || stops.isEmpty() ? null : new Itinerary(problem, type, stops);
  }

  /** Checks all but the rules. The result is on the cheapest timetable, or else on the earliest. */
  private Plan.Route figure(String name, Itinerary itinerary, Plan.Route stated) {
    int known = violations.size();
    Plan.Route figured = new Trip(name, itinerary, violations, misstatements).drive(stated);
    if (violations.size() == known
        && (!itinerary.spans.isEmpty() || itinerary.timedCost().isPresent())) {
      BestTimes times = new BestTimes(itinerary);
      Plan.Route cheapest = times.cheapest();
      if (cheapest == null) {
        times.blame(name, violations);
      } else {
        figured = cheapest;
      }
    }
    itinerary.cargo.check(name, itinerary.type, violations);
    VisitCheck.check(name, itinerary, violations);
    return figured;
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

  static void compare(
      String owner, String figure, double stated, double actual, List<String> misstatements) {
    if (Math.abs(stated - actual) > STATED_TOLERANCE + tolerance(actual)) {
      misstatements.add(
          owner + " states the " + figure + " " + brief(stated) + ", but it is " + brief(actual));
    }
  }

  static boolean passes(BigDecimal value, double limit) {
    return Double.isFinite(limit)
        && value.subtract(BigDecimal.valueOf(limit)).doubleValue() > tolerance(limit);
  }
}
