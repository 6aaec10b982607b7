package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Itinerary.Span;
import dev.colonnade.instances.internal.timing.LinearCosts;
import dev.colonnade.instances.internal.timing.TimeCosts;
import dev.colonnade.instances.internal.timing.Timeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest timetable of a route, or says which limits leave it none. */
final class BestTimes {
  /**
   * The shares of the tolerance that are tried in turn. A cheapest timetable leans on its limits,
   * so it would use all the tolerance that it is given.
   */
  private static final double[] SHARES = {0, 1e-3, 0.1, 0.5, 1};

  private final Itinerary route;
  private final List<Span> limits = new ArrayList<>();

  BestTimes(Itinerary route) {
    this.route = route;
    for (Span span : route.spans) {
      if (Double.isFinite(span.limit())) {
        limits.add(span);
      }
    }
  }

  /** The costs that the problem puts on the times of the events. */
  LinearCosts costs() {
    LinearCosts costs = new LinearCosts(route.home() + 1);
    route.spans.forEach(span -> costs.span(span.first(), span.last(), span.rate()));
    for (int event = 1; event < route.home(); event++) {
      SoftWindow wish = route.stops.get(event - 1).softWindow().orElse(null);
      if (wish != null) {
        costs.before(event, wish.from(), wish.earlinessCost());
        costs.after(event, wish.to(), wish.latenessCost());
      }
    }
    return costs;
  }

  /** The route on the earliest of its cheapest timetables; null if it has none. */
  Plan.@Nullable Route cheapest() {
    LinearCosts costs = costs();
    boolean choice = route.stops.stream().anyMatch(stop -> stop.windows().size() > 1);
    BigDecimal[] lenient =
        choice && costs.steepness() > 0 ? costs.cheapest(timeline(limits, 1)) : null;
    if (lenient == null) {
      return cheapest(costs, null);
    }
    // Missing a window by noise must not cost the wait for the next. Short of such a jump, the
    // tolerance moves each event by no more than it adds up to along the limits.
    double tolerance = Checker.tolerance(lenient[route.home()].doubleValue());
    double drift = costs.steepness() * tolerance * (limits.size() + 1);
    return cheapest(costs, costs.of(lenient).add(BigDecimal.valueOf(drift)));
  }

  /** The same for other costs, with the least tolerance that reaches a cost if one is given. */
  Plan.@Nullable Route cheapest(TimeCosts costs, @Nullable BigDecimal most) {
    for (double share : SHARES) {
      BigDecimal[] times = costs.cheapest(timeline(limits, share));
      if (times != null && (most == null || costs.of(times).compareTo(most) <= 0)) {
        return route.on(times);
      }
      if (times == null && share == 0 && !isFeasible(limits)) {
        break;
      }
    }
    return null;
  }

  private boolean isFeasible(List<Span> kept) {
    return timeline(kept, 1).earliest() != null;
  }

  private Timeline timeline(List<Span> kept, double share) {
    Timeline timeline = new Timeline();
    for (int event = 0; event <= route.home(); event++) {
      List<Window> windows = route.windows(event);
      BigDecimal[] bounds = new BigDecimal[2 * windows.size()];
      for (int i = 0; i < windows.size(); i++) {
        bounds[2 * i] = BigDecimal.valueOf(windows.get(i).ready());
        bounds[2 * i + 1] = widened(windows.get(i).due(), share);
      }
      timeline.add(event == 0 ? BigDecimal.ZERO : route.lag(event - 1), bounds);
    }
    for (Span span : kept) {
      BigDecimal service = BigDecimal.valueOf(route.service(span.first()));
      timeline.limit(span.first(), span.last(), widened(span.limit(), share).add(service));
    }
    return timeline;
  }

  private static BigDecimal widened(double limit, double share) {
    return Double.isFinite(limit)
        ? BigDecimal.valueOf(limit).add(BigDecimal.valueOf(share * Checker.tolerance(limit)))
        : Timeline.NEVER;
  }

  /**
   * For a route that keeps its windows and has no timetable: names each limit that it cannot keep,
   * or else limits that it cannot keep together, none of which could be left out.
   */
  void blame(String name, List<String> violations) {
    int known = violations.size();
    for (Span span : limits) {
      if (!isFeasible(List.of(span))) {
        violations.add(
            name
                + " takes at least "
                + brief(shortest(span))
                + (span.request() == null
                    ? ", and its vehicle may be out for "
                    : " over " + span.request() + ", whose ride limit is ")
                + brief(span.limit()));
      }
    }
    if (violations.size() > known) {
      return;
    }
    List<Span> clash = new ArrayList<>(limits);
    for (int i = clash.size() - 1; i >= 0; i--) {
      Span span = clash.remove(i);
      if (isFeasible(clash)) {
        clash.add(i, span);
      }
    }
    violations.add(
        name
            + " has no timetable that keeps its windows together with "
            + SequenceCheck.listed(clash.stream().map(BestTimes::describe).toList()));
  }

  static String describe(Span span) {
    return span.request() == null
        ? "the longest duration of " + brief(span.limit())
        : "the ride limit of " + brief(span.limit()) + " for " + span.request();
  }

  private double shortest(Span span) {
    LinearCosts length = new LinearCosts(route.home() + 1);
    length.span(span.first(), span.last(), 1);
    for (double share : SHARES) {
      BigDecimal[] times = length.cheapest(timeline(List.of(), share));
      if (times != null) {
        return length
            .of(times)
            .subtract(BigDecimal.valueOf(route.service(span.first())))
            .doubleValue();
      }
    }
    return span.limit();
  }
}
