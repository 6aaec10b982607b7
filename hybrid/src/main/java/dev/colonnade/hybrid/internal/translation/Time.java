package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.SoftWindow;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * The start of service, which an arc delays by the service at its tail and the drive. All vehicle
 * types share one scale. Where time cannot matter, every level and use is 0.
 *
 * <p>The levels span a cheapest timetable of every route: leaving later for the same first start
 * never hurts, and nothing is gained by waiting once every window, hard or soft, has opened.
 */
final class Time implements Dimension {
  /** Lifts a sum of up to a million doubles above its rounding error. */
  private static final double SUM_MARGIN = 1 + 1e-10;

  private final boolean binds;
  private final double origin;
  private final double horizon;
  private final Scale scale;

  /** From this time on, no vehicle has a reason to wait. */
  private final double lastOpening;

  private final IdentityHashMap<Legs, Double> departures = new IdentityHashMap<>();

  /** No route has more than the given number of stops. */
  Time(Problem problem, List<Legs> fleet, int mostStops) {
    lastOpening = lastOpening(problem.customers());
    boolean anyBinds = false;
    boolean scheduled = false;
    double first = Double.POSITIVE_INFINITY;
    double leastLimit = Double.POSITIVE_INFINITY;
    double last = 0;
    for (Legs legs : fleet) {
      double reach = reach(legs, mostStops);
      for (int stop = 1; stop <= legs.sink(); stop++) {
        anyBinds |= Scale.binds(legs.due(stop), reach);
        leastLimit = Math.min(leastLimit, legs.due(stop));
      }
      departures.put(legs, departure(legs));
      first = Math.min(first, Math.floor(departure(legs)));
      last = Math.max(last, Math.min(reach, lastReturn(legs)));
      scheduled |= Scale.binds(legs.type().maxDuration(), reach - departure(legs));
      scheduled |= legs.type().costPerTime() > 0 && mayWait(legs);
      leastLimit = Math.min(leastLimit, legs.type().maxDuration());
    }
    for (Request request : problem.requests()) {
      scheduled |= request.rideCost() > 0 || Scale.binds(request.maxRide(), last - first);
      leastLimit = Math.min(leastLimit, request.maxRide());
    }
    for (Customer customer : problem.customers()) {
      scheduled |= customer.softWindow().isPresent();
    }
    binds = anyBinds || scheduled;
    origin = first;
    horizon = last;
    Digits digits = binds ? digits(fleet) : new Digits();
    if (scheduled) {
      addLimits(problem, digits);
    }
    scale =
        Scale.of(digits, origin, horizon, leastLimit, mostStops)
            .orElseThrow(
                () ->
                    new InputException(
                        "window",
                        "times of up to " + brief(horizon) + " are too large for so many decimals",
                        "round the travel times, count time from the start of the plan,"
                            + " or give the depot an earlier closing time"));
  }

  private static double lastOpening(List<Customer> customers) {
    double last = 0;
    for (Customer customer : customers) {
      last = Math.max(last, customer.windows().get(customer.windows().size() - 1).ready());
      SoftWindow wish = customer.softWindow().orElse(null);
      if (wish != null && wish.earlinessCost() > 0) {
        last = Math.max(last, Math.min(wish.from(), customer.due()));
      }
    }
    return last;
  }

  /** If not, the timetable that leaves at once and never waits is the best in every way. */
  boolean mayWait(Legs legs) {
    return lastOpening > legs.ready(Graph.SOURCE);
  }

  /**
   * When vehicles leave. A depot that is open from time 0 is left when that first can matter, so
   * that windows in epoch seconds do not bring half a century of levels with them.
   */
  private static double departure(Legs legs) {
    if (legs.ready(Graph.SOURCE) > 0) {
      return legs.ready(Graph.SOURCE);
    }
    double first = legs.due(Graph.SOURCE);
    for (int stop = 1; stop < legs.sink(); stop++) {
      if (legs.exists(Graph.SOURCE, stop)) {
        first = Math.min(first, legs.ready(stop) - legs.travel(Graph.SOURCE, stop));
      }
    }
    return Double.isFinite(first) ? Math.max(0, Math.floor(first)) : 0;
  }

  /**
   * No route ends later even if it ignores every due time: the last wait, then the longest legs.
   */
  private double reach(Legs legs, int mostStops) {
    double[] longest = new double[legs.sink()];
    for (int tail = 0; tail < legs.sink(); tail++) {
      for (int head = 1; head <= legs.sink(); head++) {
        if (legs.exists(tail, head) && legs.duration(tail, head) > longest[tail]) {
          longest[tail] = legs.duration(tail, head);
        }
      }
    }
    Arrays.sort(longest, 1, longest.length);
    double sum = longest[Graph.SOURCE];
    for (int i = 1; i <= mostStops; i++) {
      sum += longest[longest.length - i];
    }
    return Math.max(lastOpening, legs.ready(Graph.SOURCE)) + sum * SUM_MARGIN;
  }

  /** No route that keeps every due time ends later; may be infinite. */
  private static double lastReturn(Legs legs) {
    double last = legs.ready(Graph.SOURCE);
    for (int stop = 1; stop < legs.sink(); stop++) {
      if (legs.exists(stop, legs.sink())) {
        double due = legs.due(stop);
        last = Math.max(last, due + Checker.tolerance(due) + legs.duration(stop, legs.sink()));
      }
    }
    return Math.min(last, legs.due(legs.sink()));
  }

  private static Digits digits(List<Legs> fleet) {
    Digits digits = new Digits();
    for (Legs legs : fleet) {
      for (int tail = 0; tail < legs.sink() && digits.areFew(); tail++) {
        digits.add(legs.ready(tail));
        digits.add(legs.service(tail));
        if (tail != Graph.SOURCE) {
          for (Window window : legs.customer(tail).windows()) {
            digits.add(window.ready());
          }
        }
        for (int head = 1; head <= legs.sink(); head++) {
          if (legs.exists(tail, head)) {
            digits.add(legs.travel(tail, head));
          }
        }
      }
    }
    return digits;
  }

  /** A timetable that is not the earliest may rest on any limit, so those must be whole too. */
  private static void addLimits(Problem problem, Digits digits) {
    for (VehicleType type : problem.vehicleTypes()) {
      digits.add(type.latestReturn());
      digits.add(type.maxDuration());
    }
    for (Request request : problem.requests()) {
      digits.add(request.maxRide());
    }
    for (Customer customer : problem.customers()) {
      for (Window window : customer.windows()) {
        digits.add(window.due());
      }
      if (customer.softWindow().isPresent()) {
        digits.add(customer.softWindow().get().from());
        digits.add(customer.softWindow().get().to());
      }
    }
  }

  /** The level of the due time itself, which {@link #upper} cuts off at the horizon. */
  long due(Legs legs, int stop) {
    return binds ? scale.upper(legs.due(stop)) : 0;
  }

  long opening(Window window) {
    return binds ? scale.lower(window.ready()) : 0;
  }

  long closing(Window window) {
    return binds ? scale.upper(window.due()) : 0;
  }

  /** The most levels that keep a limit on a span, after a part that does not count towards it. */
  long longest(double free, double limit) {
    return binds && Double.isFinite(limit) ? scale.span(free, limit) : Coupling.UNLIMITED;
  }

  /** The levels of a length of time. */
  long levels(double length) {
    return binds ? scale.use(length) : 0;
  }

  /** The time that one level stands for. */
  double unit() {
    return scale.unit();
  }

  /** Whether levels are exact; if not, each arc loses less than one. */
  boolean isExact() {
    return !binds || scale.isWhole();
  }

  /** The time at level 0. */
  double origin() {
    return origin;
  }

  /** No route needs a higher level. */
  long top() {
    return binds ? Math.max(0, scale.upper(horizon)) : 0;
  }

  /** The time at a level, for a message. */
  double value(long level) {
    return scale.value(level);
  }

  @Override
  public String name() {
    return "time";
  }

  @Override
  public boolean binds() {
    return binds;
  }

  @Override
  public long lower(Legs legs, int stop) {
    if (!binds) {
      return 0;
    }
    return scale.lower(
        legs.isEnd(stop) ? Objects.requireNonNull(departures.get(legs)) : legs.ready(stop));
  }

  /** Where no vehicle waits, the longest duration is one more due time. */
  @Override
  public long upper(Legs legs, int stop) {
    long upper = Math.min(due(legs, stop), binds ? scale.upper(horizon) : 0);
    return mayWait(legs)
        ? upper
        : Math.min(upper, lower(legs, Graph.SOURCE) + longest(0, legs.type().maxDuration()));
  }

  @Override
  public long use(Legs legs, int tail, int head) {
    return binds ? scale.use(legs.duration(tail, head)) : 0;
  }
}
