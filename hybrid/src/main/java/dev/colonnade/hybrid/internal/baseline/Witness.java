package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Mends a plan after a rule was added, to show that the problem still has one. */
final class Witness {
  private final Problem problem;
  private final List<Trip> trips = new ArrayList<>();

  private record Trip(String vehicle, List<String> stops) {
    Trip without(String stop) {
      return new Trip(vehicle, stops.stream().filter(other -> !other.equals(stop)).toList());
    }

    Trip with(int index, String stop) {
      List<String> longer = new ArrayList<>(stops);
      longer.add(index, stop);
      return new Trip(vehicle, longer);
    }
  }

  private Witness(Problem problem, Plan plan) {
    this.problem = problem;
    for (Plan.Route route : plan.routes()) {
      trips.add(new Trip(route.vehicle(), route.stops().stream().map(Plan.Stop::id).toList()));
    }
  }

  /** A feasible plan, reached by moving stops out of illegal routes; empty if that fails. */
  static Optional<Plan> mend(Problem problem, Plan plan) {
    Witness witness = new Witness(problem, plan);
    for (int index = 0; index < witness.trips.size(); index++) {
      while (!witness.isLegal(witness.trips.get(index))) {
        if (!witness.moveOut(index, true) && !witness.moveOut(index, false)) {
          return Optional.empty();
        }
      }
    }
    Plan.Builder mended = Plan.builder();
    witness.trips.forEach(trip -> mended.route(trip.vehicle(), trip.stops()));
    Verdict verdict = Checker.check(problem, mended.build());
    return verdict.feasible() ? Optional.of(verdict.plan()) : Optional.empty();
  }

  /** Moves one stop to where it leaves a legal route; a {@code cure} must leave two. */
  private boolean moveOut(int index, boolean cure) {
    Trip source = trips.get(index);
    for (String stop : source.stops()) {
      if ((!cure || isLegal(source.without(stop))) && place(stop, index)) {
        trips.set(index, source.without(stop));
        return true;
      }
    }
    return false;
  }

  private boolean place(String stop, int source) {
    for (int index = 0; index < trips.size(); index++) {
      for (int at = 0; index != source && at <= trips.get(index).stops().size(); at++) {
        if (isLegal(trips.get(index).with(at, stop))) {
          trips.set(index, trips.get(index).with(at, stop));
          return true;
        }
      }
    }
    for (VehicleType type : problem.vehicleTypes()) {
      long used = trips.stream().filter(trip -> trip.vehicle().equals(type.id())).count();
      Trip alone = new Trip(type.id(), List.of(stop));
      if (used < type.count().orElse(Integer.MAX_VALUE) && isLegal(alone)) {
        return trips.add(alone);
      }
    }
    return false;
  }

  /** The checker has one violation for each customer that the route leaves out. */
  private boolean isLegal(Trip trip) {
    Verdict verdict =
        Checker.check(problem, Plan.builder().route(trip.vehicle(), trip.stops()).build());
    return verdict.violations().size() == verdict.plan().unserved().size();
  }
}
