package dev.colonnade.instances;

import dev.colonnade.instances.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** The checker of a {@link TourProblem}. */
final class TourCheck {
  private static final String VEHICLE = "vehicle";

  private final TourProblem problem;
  private final PlanAudit audit;
  private BigDecimal clock = BigDecimal.ZERO;
  private BigDecimal cost = BigDecimal.ZERO;

  TourCheck(TourProblem problem, PlanAudit audit) {
    this.problem = problem;
    this.audit = audit;
  }

  Verdict check(Plan plan) {
    for (Plan.Route route : plan.routes()) {
      List<Integer> stops = audit.tasks(route);
      if (!stops.isEmpty()) {
        follow(route, stops);
      }
    }
    if (audit.routeCount() > 1) {
      audit.violation("the plan has " + audit.routeCount() + " routes, but a tour is one");
    }
    return audit.verdict(plan);
  }

  private void follow(Plan.Route given, List<Integer> stops) {
    Window day = problem.window(0);
    clock = BigDecimal.valueOf(day.ready());
    cost = BigDecimal.ZERO;
    Plan.RouteBuilder route = Plan.Route.builder(VEHICLE).departure(day.ready());
    int at = 0;
    for (int i = 0; i < stops.size(); i++) {
      int next = stops.get(i);
      double arrival = travel(at, next);
      Window window = problem.window(next);
      clock = clock.max(BigDecimal.valueOf(window.ready()));
      double start = clock.doubleValue();
      route.stop(problem.id(next), arrival, start);
      if (stops.size() == given.stops().size()) {
        Plan.Stop stated = given.stops().get(i);
        double latest = Math.max(start, window.due());
        audit.stated("the arrival at " + stated.id(), stated.arrival(), arrival, latest);
        audit.stated("the start at " + stated.id(), stated.start(), start, latest);
      }
      at = next;
    }
    double back = travel(at, 0);
    audit.stated("the return", given.returnTime(), back, Math.max(back, day.due()));
    audit.add(
        given, route.returnTime(back), problem.goal() == TourProblem.Goal.COST ? cost : clock);
  }

  /** Returns the time of arrival. */
  private double travel(int from, int to) {
    cost = cost.add(audit.leg(from, to));
    double time = problem.time(from, to);
    clock = clock.add(BigDecimal.valueOf(Double.isFinite(time) ? time : 0));
    double due = problem.window(to).due();
    if (PlanAudit.exceeds(clock.doubleValue(), due)) {
      audit.violation(
          problem.id(to)
              + " is reached at "
              + Decimals.brief(clock.doubleValue())
              + ", after its window closes at "
              + Decimals.brief(due));
    }
    return clock.doubleValue();
  }
}
