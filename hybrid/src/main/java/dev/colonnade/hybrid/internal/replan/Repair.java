package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A first plan for a step, from the routes so far: each loses the jobs that no longer fit, and the
 * jobs without a route go where they add the least distance.
 */
final class Repair {
  /** The checker is asked about this many places for a job, of those that keep the windows. */
  private static final int PLACES = 12;

  private final StepProblem step;
  private final Index index;
  private final List<Draft> drafts = new ArrayList<>();
  private boolean intact = true;

  private record Draft(VehicleType type, int lead, List<String> stops) {}

  private record Insertion(Draft draft, List<String> stops, double detour) {}

  /** Null where the routes so far do not make a plan of the step, in the same order. */
  private final @Nullable Plan unchanged;

  Repair(StepProblem step) {
    this.step = step;
    index = new Index(step.problem);
    for (Slot slot : step.slots) {
      for (Vehicle vehicle : slot.members()) {
        List<String> stops = new ArrayList<>(slot.leadIds());
        List<String> planned = vehicle.stops();
        planned.subList(vehicle.frozen().legs(), planned.size()).stream()
            .filter(index.ids()::contains)
            .forEach(stops::add);
        drafts.add(new Draft(index.type(slot.id()), slot.leadIds().size(), stops));
      }
      if (slot.count().orElse(Integer.MAX_VALUE) > slot.members().size()) {
        drafts.add(new Draft(index.type(slot.id()), 0, new ArrayList<>()));
      }
    }
    Set<String> assigned = step.day.assignment().keySet();
    for (String job : loose()) {
      intact &= index.isOptional(job) && !assigned.contains(job);
    }
    unchanged = intact ? checked() : null;
  }

  /** The routes so far on a new timetable, if they can be driven and leave nobody out. */
  Optional<Plan> unchanged() {
    return Optional.ofNullable(unchanged);
  }

  /** A checked plan, if this finds one. */
  Optional<Plan> mended() {
    if (unchanged != null) {
      return unchanged();
    }
    drafts.forEach(this::shed);
    for (String job : loose()) {
      if (!insert(job) && !index.isOptional(job)) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(checked());
  }

  private List<String> loose() {
    Set<String> routed = new HashSet<>();
    drafts.forEach(draft -> routed.addAll(draft.stops));
    return step.open.stream().filter(job -> !routed.contains(job)).toList();
  }

  private @Nullable Plan checked() {
    Plan.Builder plan = Plan.builder();
    for (Draft draft : drafts) {
      if (!draft.stops.isEmpty()) {
        if (!keepsWindows(draft.type, draft.stops)) {
          return null;
        }
        plan.route(draft.type.id(), draft.stops);
      }
    }
    Verdict verdict = Checker.check(step.problem, plan.build());
    return verdict.feasible() ? verdict.plan() : null;
  }

  /** Takes out one job if that is enough, and else the last ones. */
  private void shed(Draft draft) {
    while (!isDrivable(draft.type, draft.stops)) {
      List<String> jobs = draft.stops.stream().filter(step.open::contains).toList();
      if (jobs.isEmpty()) {
        return;
      }
      for (String job : jobs) {
        List<String> rest = new ArrayList<>(draft.stops);
        rest.removeAll(index.stops(job));
        if (isDrivable(draft.type, rest)) {
          draft.stops.retainAll(rest);
          return;
        }
      }
      draft.stops.removeAll(index.stops(jobs.get(jobs.size() - 1)));
    }
  }

  private boolean insert(String job) {
    List<String> ends = index.stops(job);
    List<Insertion> places = new ArrayList<>();
    for (Draft draft : drafts) {
      if (!draft.type.skills().containsAll(index.customer(job).skills())) {
        continue;
      }
      double before = cost(draft.type, draft.stops);
      for (int first = draft.lead; first <= draft.stops.size(); first++) {
        List<String> begun = new ArrayList<>(draft.stops);
        begun.add(first, job);
        int last = ends.size() == 1 ? first + 1 : begun.size();
        for (int second = first + 1; second <= last; second++) {
          List<String> stops = new ArrayList<>(begun);
          stops.addAll(second, ends.subList(1, ends.size()));
          if (keepsWindows(draft.type, stops)) {
            places.add(new Insertion(draft, stops, cost(draft.type, stops) - before));
          }
        }
      }
    }
    places.sort(Comparator.comparingDouble(Insertion::detour));
    for (Insertion place : places.subList(0, Math.min(PLACES, places.size()))) {
      if (isDrivable(place.draft.type, place.stops)) {
        place.draft.stops.clear();
        place.draft.stops.addAll(place.stops);
        return true;
      }
    }
    return false;
  }

  private double cost(VehicleType type, List<String> stops) {
    if (stops.isEmpty()) {
      return 0;
    }
    double distance = 0;
    Place at = type.start();
    for (String id : stops) {
      distance += step.problem.distance(type, at, index.customer(id));
      at = index.customer(id);
    }
    distance += type.end().isEmpty() ? 0 : step.problem.distance(type, at, type.end().get());
    return type.fixedCost() + type.costPerDistance() * distance;
  }

  /**
   * A quick test that most bad routes fail: the earliest timetable, in which no pickup is served so
   * early that the ride would outlast its limit before the delivery opens, nor a delivery later
   * than the longest ride from the closing of its pickup.
   */
  private boolean keepsWindows(VehicleType type, List<String> stops) {
    double time = type.earliestDeparture();
    Place at = type.start();
    for (String id : stops) {
      Customer stop = index.customer(id);
      time = Math.max(stop.ready(), time + step.problem.travelTime(type, at, stop));
      double due = stop.due();
      Request request = step.problem.requestOf(stop).orElse(null);
      if (request != null && request.pickup().equals(stop)) {
        time = Math.max(time, request.delivery().ready() - request.maxRide() - stop.service());
      } else if (request != null) {
        due =
            Math.min(due, request.pickup().due() + request.pickup().service() + request.maxRide());
      }
      if (time == Problem.NO_ROAD || time > due + 2 * Checker.tolerance(due)) {
        return false;
      }
      time += stop.service();
      at = stop;
    }
    return true;
  }

  private boolean isDrivable(VehicleType type, List<String> stops) {
    if (stops.isEmpty()) {
      return true;
    }
    return keepsWindows(type, stops)
        && Checker.schedule(
                step.problem, Plan.builder().route(type.id(), stops).build().routes().get(0))
            .isPresent();
  }
}
