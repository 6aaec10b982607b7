package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.hybrid.internal.translation.Reasons.MOST_NAMED;
import static dev.colonnade.hybrid.internal.translation.Reasons.counted;
import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proofs without search that a problem has no plan, in the user's words. Every test is made in the
 * network's own levels, so a reason never contradicts the search.
 */
final class Obstacles {
  private final Problem problem;
  private final List<Load> loads;
  private final Time time;

  /** The vehicle types that have vehicles. */
  private final List<Legs> types = new ArrayList<>();

  private final List<Ways> ways = new ArrayList<>();

  /** The shortcuts are null where neither rides nor durations need them. */
  private record Ways(
      Legs legs, Reach reach, @Nullable Rides rides, @Nullable Shortcuts shortcuts) {}

  private Obstacles(Problem problem, List<Fleet> fleets, List<Load> loads, Time time) {
    this.problem = problem;
    this.loads = loads;
    this.time = time;
    for (Fleet fleet : fleets) {
      Legs legs = fleet.legs();
      if (legs.vehicles() > 0) {
        Shortcuts shortcuts = fleet.rides() == null ? null : fleet.rides().shortcuts();
        if (shortcuts == null && Double.isFinite(legs.type().maxDuration())) {
          shortcuts = new Shortcuts(legs, time);
        }
        types.add(legs);
        ways.add(new Ways(legs, new Reach(legs, time), fleet.rides(), shortcuts));
      }
    }
  }

  /** Empty if none is found. */
  static List<String> of(
      Problem problem, Jobs jobs, List<Fleet> fleets, List<Load> loads, Time time) {
    List<Jobs.Job> required = new ArrayList<>();
    for (Jobs.Job job : jobs.all()) {
      if (job.penalty().isEmpty()) {
        required.add(job);
      }
    }
    return required.isEmpty()
        ? List.of()
        : new Obstacles(problem, fleets, loads, time).against(required);
  }

  private List<String> against(List<Jobs.Job> required) {
    if (types.isEmpty()) {
      int customers = required.stream().mapToInt(job -> job.request() == null ? 1 : 2).sum();
      return List.of("there is no vehicle to serve " + counted(customers, "customer"));
    }
    List<String> reasons = new ArrayList<>();
    int blocked = 0;
    for (Jobs.Job job : required) {
      String reason = againstAllTypes(job);
      if (reason != null && ++blocked <= MOST_NAMED) {
        reasons.add(reason);
      }
    }
    if (blocked > MOST_NAMED) {
      String noun = problem.requests().isEmpty() ? "more customer" : "other";
      reasons.add(counted(blocked - MOST_NAMED, noun) + " cannot be served either");
    }
    for (Load load : loads) {
      if (load.brought().exceeds(types)) {
        reasons.add(shortage("need ", load.brought(), load));
      }
      if (load.collected().exceeds(types)) {
        reasons.add(shortage("hand over ", load.collected(), load));
      }
    }
    return List.copyOf(reasons);
  }

  private String shortage(String verb, Load.Sum sum, Load load) {
    int vehicles = 0;
    double capacity = 0;
    for (Legs legs : types) {
      vehicles += legs.vehicles();
      capacity += legs.vehicles() * load.capacity(legs);
    }
    return "the customers "
        + verb
        + brief(sum.required())
        + " in all"
        + in(load)
        + ", and "
        + counted(vehicles, "vehicle")
        + (vehicles == 1 ? " holds " : " hold ")
        + brief(capacity);
  }

  private String in(Load load) {
    return loads.size() == 1 ? "" : " in dimension " + loads.indexOf(load);
  }

  private @Nullable String againstAllTypes(Jobs.Job job) {
    List<String> each = new ArrayList<>();
    for (Ways way : ways) {
      String reason = against(way, job);
      if (reason == null) {
        return null;
      }
      each.add(ways.size() == 1 ? reason : "with " + way.legs.type().id() + ", " + reason);
    }
    for (int stop : new int[] {job.first(), job.last()}) {
      String common = beyondEveryType(stop);
      if (common != null) {
        return common;
      }
    }
    Object subject = job.request() == null ? customer(job.first()) : job.request();
    return subject + " cannot be served: " + String.join("; ", each);
  }

  private Customer customer(int stop) {
    return problem.customers().get(stop - 1);
  }

  private @Nullable String beyondEveryType(int stop) {
    for (String skill : customer(stop).skills()) {
      if (types.stream().noneMatch(legs -> legs.type().skills().contains(skill))) {
        return customer(stop) + " needs the skill " + skill + ", which no vehicle has";
      }
    }
    for (Load load : loads) {
      if (types.stream().noneMatch(legs -> load.brought().fits(legs, stop))) {
        return customer(stop)
            + " needs "
            + brief(load.brought().amount(stop))
            + in(load)
            + ", and the largest vehicle holds "
            + brief(types.stream().mapToDouble(load::capacity).max().orElseThrow());
      }
    }
    return null;
  }

  private @Nullable String against(Ways way, Jobs.Job job) {
    Request request = job.request();
    if (request == null || way.rides == null) {
      String reason = againstStop(way, job.first());
      return reason == null ? againstDuration(way, job) : reason;
    }
    for (int stop : new int[] {job.first(), job.last()}) {
      String reason = againstStop(way, stop);
      if (reason != null) {
        return "at " + customer(stop) + ", " + reason;
      }
    }
    for (Load load : loads) {
      if (!load.fits(way.legs, job)) {
        return overCapacity("load", load, way.legs);
      }
    }
    long fastest = way.rides.fastest(job);
    if (fastest >= Shortcuts.NEVER) {
      return "no "
          + (request.ridesAlone() ? "direct " : "")
          + "road leads from one end to the other";
    }
    if (fastest > way.rides.longest(job)) {
      return "its ride limit is "
          + brief(request.maxRide())
          + ", and the fastest trip takes at least "
          + brief(length(fastest) - request.pickup().service());
    }
    String reason = againstDuration(way, job);
    if (reason != null || way.rides.isPossible(job)) {
      return reason;
    }
    return "no ride fits the windows of both ends and the vehicle's hours"
        + (Double.isFinite(request.maxRide())
            ? " within the ride limit of " + brief(request.maxRide())
            : "");
  }

  private double length(long levels) {
    return time.value(levels) - time.origin();
  }

  private String overCapacity(String what, Load load, Legs legs) {
    return "its " + what + " is over the capacity of " + brief(load.capacity(legs)) + in(load);
  }

  private @Nullable String againstStop(Ways way, int stop) {
    Legs legs = way.legs;
    for (String skill : customer(stop).skills()) {
      if (!legs.type().skills().contains(skill)) {
        return "the skill " + skill + " is missing";
      }
    }
    for (Load load : loads) {
      if (!load.brought().fits(legs, stop)) {
        return overCapacity("demand", load, legs);
      }
      if (!load.collected().fits(legs, stop)) {
        return overCapacity("collection", load, legs);
      }
    }
    return againstTimes(legs, way.reach, stop);
  }

  private @Nullable String againstTimes(Legs legs, Reach reach, int stop) {
    VehicleType type = legs.type();
    Depot end = type.end().orElse(null);
    boolean lateShift = type.shift().ready() > type.start().ready();
    boolean earlyShift = type.shift().due() < (end == null ? Double.POSITIVE_INFINITY : end.due());
    String noWay = time.binds() ? "no way that keeps the windows leads" : "no road leads";
    if (type.earliestDeparture() > type.latestReturn() && reach.isLate(Graph.SOURCE)) {
      return "the vehicle may leave at "
          + brief(type.earliestDeparture())
          + ", but its shift and depots have it back by "
          + brief(type.latestReturn());
    }
    if (reach.arrival(stop) == Reach.NEVER) {
      return noWay + " there from " + type.start();
    }
    if (reach.isLate(stop)) {
      return "its window closes at "
          + brief(legs.due(stop))
          + ", and the earliest arrival is at "
          + brief(time.value(reach.start(stop)))
          + (lateShift ? ", in a shift that starts at " + brief(type.shift().ready()) : "");
    }
    if (!reach.hasWayHome(stop)) {
      return noWay + (end == null ? " to the end of a route" : " back to " + end);
    }
    if (reach.getsHomeInTime(stop)) {
      return null;
    }
    String closing = Double.isFinite(type.latestReturn()) ? ", which closes at " : "";
    return "service starts at "
        + brief(Math.max(legs.ready(stop), time.value(reach.start(stop))))
        + " at the earliest, too late to "
        + (end == null ? "finish" : "get back to " + end)
        + (earlyShift ? " before the shift ends at " : closing)
        + (closing.isEmpty() ? "" : brief(type.latestReturn()));
  }

  private @Nullable String againstDuration(Ways way, Jobs.Job job) {
    double limit = way.legs.type().maxDuration();
    if (way.shortcuts == null || !Double.isFinite(limit)) {
      return null;
    }
    long least =
        way.shortcuts.least(Graph.SOURCE, job.first())
            + (job.request() == null || way.rides == null ? 0 : way.rides.fastest(job))
            + way.shortcuts.least(job.last(), way.legs.sink());
    return least <= time.longest(0, limit)
        ? null
        : "a route for it takes at least "
            + brief(length(least))
            + ", and the longest duration is "
            + brief(limit);
  }
}
