package dev.colonnade.instances;

import dev.colonnade.instances.internal.Margins;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tests a plan as the {@link Checker} does, and then in every case of an {@link Uncertainty}. */
public final class RobustChecker {
  private final Problem problem;
  private final Uncertainty uncertainty;
  private final List<String> violations = new ArrayList<>();
  private @Nullable Problem narrowed;

  RobustChecker(Problem problem, Uncertainty uncertainty) {
    this.problem = problem;
    this.uncertainty = uncertainty;
  }

  /**
   * Names, for each route that can fail, one case in which it does. The figures are those of a day
   * on which nothing goes wrong. Under a fixed timetable, a route that states a legal timetable is
   * judged by it, and any other gets the cheapest one that holds in every case.
   *
   * @throws InputException if the problem has a feature that does not combine with the uncertainty
   */
  public static Verdict check(Problem problem, Plan plan, Uncertainty uncertainty) {
    Margins.requireExact(problem, uncertainty);
    Verdict plain = Checker.check(problem, plan);
    if (!plain.feasible()) {
      return plain;
    }
    RobustChecker checker = new RobustChecker(problem, uncertainty);
    return uncertainty.hasFixedTimetable() ? checker.fixed(plan) : checker.adaptive(plan, plain);
  }

  /** The route has stops, and all its ids are known. */
  static Itinerary itinerary(Problem problem, Plan.Route route) {
    List<Customer> stops = new ArrayList<>();
    route.stops().forEach(stop -> stops.add(Objects.requireNonNull(problem.customer(stop.id()))));
    return new Itinerary(
        problem, Objects.requireNonNull(problem.vehicleType(route.vehicle())), stops);
  }

  private Verdict adaptive(Plan plan, Verdict plain) {
    for (int i = 0; i < plan.routes().size(); i++) {
      Plan.Route route = plan.routes().get(i);
      if (!route.stops().isEmpty()) {
        note(i, new WorstCase(itinerary(problem, route), uncertainty).fault());
      }
    }
    return new Verdict(plain.plan(), violations, plain.misstatements());
  }

  private void note(int index, @Nullable String fault) {
    if (fault != null) {
      violations.add("route " + (index + 1) + fault);
    }
  }

  private Verdict fixed(Plan plan) {
    List<Plan.Route> stated = new ArrayList<>(plan.routes());
    List<Plan.Route> timed = new ArrayList<>();
    for (int i = 0; i < stated.size(); i++) {
      Plan.Route route = stated.get(i);
      if (!route.stops().isEmpty()) {
        Plan.Route timetable = judge(i, route);
        timed.add(timetable);
        stated.set(i, completed(route, timetable));
      }
    }
    // A stated cost is that of the fixed timetable, which need not be the cheapest.
    Verdict figures = Checker.check(problem, new Plan(stated, plan.unserved(), plan.cost()));
    BigDecimal cost = BigDecimal.valueOf(figures.plan().cost());
    for (int i = 0; i < timed.size(); i++) {
      cost =
          cost.add(BigDecimal.valueOf(timed.get(i).cost()))
              .subtract(BigDecimal.valueOf(figures.plan().routes().get(i).cost()));
    }
    Plan whole = new Plan(timed, figures.plan().unserved(), cost.doubleValue());
    return new Verdict(whole, violations, figures.misstatements());
  }

  /** The route with its stated figures, and the times of the timetable where it states none. */
  private static Plan.Route completed(Plan.Route route, Plan.Route timetable) {
    Plan.RouteBuilder completed =
        Plan.Route.builder(route.vehicle())
            .cost(route.cost())
            .departure(route.departure())
            .returnTime(route.returnTime());
    if (route.stops().stream().allMatch(stop -> Double.isNaN(stop.start()))) {
      completed.departure(
          Double.isNaN(route.departure()) ? timetable.departure() : route.departure());
    }
    for (int i = 0; i < route.stops().size(); i++) {
      Plan.Stop stop = route.stops().get(i);
      completed.stop(
          stop.id(),
          stop.arrival(),
          Double.isNaN(stop.start()) ? timetable.stops().get(i).start() : stop.start(),
          stop.loads().stream().mapToDouble(Double::doubleValue).toArray());
    }
    return completed.build();
  }

  private Plan.Route judge(int index, Plan.Route route) {
    Itinerary itinerary = itinerary(problem, route);
    Optional<Plan.Route> timetable = fixedTimetable(route);
    if (timetable.isEmpty()) {
      // Empty routes before it give the route its number in the message.
      Plan.Builder alone = Plan.builder();
      for (int i = 0; i <= index; i++) {
        alone.route(route.vehicle(), i < index ? List.of() : ids(route));
      }
      String fault = Checker.check(narrowed(), alone.build()).violations().get(0);
      violations.add("no one timetable holds in every case: with the margins, " + fault);
      return Checker.schedule(problem, route).orElseThrow();
    }
    double[] delays = new double[itinerary.home() + 1];
    double[] shares = new double[itinerary.home()];
    Arrays.fill(delays, 1, itinerary.home(), Margins.delay(uncertainty));
    Arrays.fill(shares, Margins.deviation(uncertainty));
    note(index, new Disruption(itinerary, delays, shares).fault(timetable.get(), true));
    return timetable.get();
  }

  /** The stated timetable if it is legal, else the cheapest in the narrowed problem, if any. */
  Optional<Plan.Route> fixedTimetable(Plan.Route route) {
    Itinerary itinerary = itinerary(problem, route);
    StatedTimes stated = new StatedTimes(itinerary, route);
    if (stated.isLegal()) {
      return Optional.of(stated.route(List.of()));
    }
    Plan.Route bare = Plan.builder().route(route.vehicle(), ids(route)).build().routes().get(0);
    return Checker.schedule(narrowed(), bare)
        .map(found -> new StatedTimes(itinerary, Margins.timesOf(found)).route(List.of()));
  }

  private static List<String> ids(Plan.Route route) {
    return route.stops().stream().map(Plan.Stop::id).toList();
  }

  private Problem narrowed() {
    narrowed = narrowed == null ? Margins.forFixedTimetable(problem, uncertainty) : narrowed;
    return narrowed;
  }
}
