package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.hybrid.Step;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a step has done to the jobs and the vehicles. */
public final class Changes {
  private Changes() {}

  /** What the step before has told of a day: the stops of each vehicle, and those in vain. */
  public record Baseline(Map<String, List<String>> routes, List<String> inVain) {
    static Baseline of(Day day) {
      Map<String, List<String>> routes = new LinkedHashMap<>();
      day.vehicles().forEach(vehicle -> routes.put(vehicle.name(), vehicle.stops()));
      return new Baseline(routes, day.jobs(Standing.IN_VAIN));
    }
  }

  /**
   * Every kind has a list.
   *
   * @param asked the day with the events since the step before
   */
  static Map<Step.Change, List<String>> of(
      Baseline reported, Day asked, Day after, List<String> late) {
    Map<Step.Change, List<String>> changes = new EnumMap<>(Step.Change.class);
    Map<String, String> was = asked.assignment();
    Map<String, String> is = after.assignment();
    Map<String, Step.Change> fates = new LinkedHashMap<>();
    for (String job : new Index(after.known()).jobs()) {
      Standing before = asked.standings().get(job);
      Standing now = after.standings().get(job);
      if (now == Standing.IN_VAIN) {
        if (!reported.inVain.contains(job)) {
          fates.put(job, Step.Change.IN_VAIN);
        }
      } else if (now == Standing.TAXI && before != now) {
        fates.put(job, Step.Change.TAXI);
      } else if (before == Standing.PENDING && after.planned()) {
        fates.put(job, is.containsKey(job) ? Step.Change.ACCEPTED : Step.Change.REJECTED);
      } else if (was.containsKey(job) && !was.get(job).equals(is.get(job))) {
        fates.put(job, is.containsKey(job) ? Step.Change.MOVED : Step.Change.DROPPED);
      } else if (asked.planned() && !was.containsKey(job) && is.containsKey(job)) {
        fates.put(job, Step.Change.ACCEPTED);
      }
    }
    for (Step.Change kind : Step.Change.values()) {
      changes.put(kind, fates.keySet().stream().filter(job -> fates.get(job) == kind).toList());
    }

    changes.put(
        Step.Change.REROUTED,
        after.vehicles().stream()
            .filter(
                vehicle ->
                    !vehicle
                        .stops()
                        .equals(reported.routes.getOrDefault(vehicle.name(), List.of())))
            .map(Vehicle::name)
            .toList());
    changes.put(Step.Change.LATE, List.copyOf(late));
    return changes;
  }
}
