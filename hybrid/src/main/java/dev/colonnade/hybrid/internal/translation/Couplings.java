package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.SoftWindow;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Coupling} of one vehicle type, without the limits that cannot bind. The part of a
 * timed cost that no timetable avoids is left to the arcs, where pricing sees it at once.
 */
final class Couplings {
  private final Legs legs;
  private final Time time;
  private final List<Coupling.Request> requests = new ArrayList<>();
  private final List<Coupling.Cargo> cargo = new ArrayList<>();
  private final List<Coupling.SoftWindow> softWindows = new ArrayList<>();
  private final double[] surcharges;
  private final boolean detachable;

  /** There are rides unless there is no request. */
  Couplings(Legs legs, Time time, Jobs jobs, List<Load> loads, @Nullable Rides rides) {
    this.legs = legs;
    this.time = time;
    surcharges = new double[legs.sink() + 1];
    for (Jobs.Job job : jobs.all()) {
      if (job.request() != null && rides != null) {
        add(job, job.request().rideCost(), rides);
      }
    }
    for (Load load : loads) {
      Optional<Coupling.Cargo> needed = load.cargo(legs);
      if (needed.isPresent()) {
        cargo.add(needed.get());
      }
    }
    for (int stop = 1; stop < legs.sink(); stop++) {
      if (legs.customer(stop).softWindow().isPresent()) {
        add(stop, legs.customer(stop).softWindow().get());
      }
    }
    detachable = rides != null && rides.shortcuts().keepsTriangles();
  }

  private void add(Jobs.Job job, double rideCost, Rides rides) {
    int pickup = job.first();
    if (!rides.isPossible(job)) {
      requests.add(new Coupling.Request(pickup - 1, job.last() - 1, Coupling.UNLIMITED, 0, 0));
      return;
    }
    boolean binds = rides.longest(job) < rides.upper(job.last()) - rides.lower(pickup);
    long free = Math.max(rides.fastest(job), time.levels(legs.service(pickup)));
    surcharges[pickup] += rideCost * Math.max(0, free * time.unit() - legs.service(pickup));
    requests.add(
        new Coupling.Request(
            pickup - 1,
            job.last() - 1,
            binds ? rides.longest(job) : Coupling.UNLIMITED,
            free,
            rideCost * time.unit()));
  }

  /** A wish beyond the stop's own levels is moved to their end, and the rest is always paid. */
  private void add(int stop, SoftWindow wish) {
    long first = time.lower(legs, stop);
    long last = Math.max(first, time.upper(legs, stop));
    double from = wish.from() - time.origin();
    double to = wish.to() - time.origin();
    surcharges[stop] +=
        wish.earlinessCost() * Math.max(0, from - last * time.unit())
            + wish.latenessCost() * Math.max(0, first * time.unit() - to);
    long early = Math.max(first, Math.min(last, time.levels(from)));
    long late = Math.max(first, Math.min(last, time.levels(to)));
    double earlyCost = early > first ? wish.earlinessCost() * time.unit() : 0;
    double lateCost = late < last ? wish.latenessCost() * time.unit() : 0;
    if (earlyCost > 0 || lateCost > 0) {
      softWindows.add(new Coupling.SoftWindow(stop - 1, early, late, earlyCost, lateCost));
    }
  }

  /** What every route through a stop pays on top of its legs and the coupling. */
  double surcharge(int stop) {
    return surcharges[stop];
  }

  /** No timetable of a plan pays more for the stops of this type, surcharges included. */
  double mostForStops() {
    double most = 0;
    for (double surcharge : surcharges) {
      most += surcharge;
    }
    for (Coupling.Request request : requests) {
      most += request.cost() * Math.min(request.longest(), time.top());
    }
    for (Coupling.SoftWindow wish : softWindows) {
      int stop = wish.task() + 1;
      most +=
          Math.max(
              wish.earlyCost() * (wish.from() - time.lower(legs, stop)),
              wish.lateCost() * (time.upper(legs, stop) - wish.to()));
    }
    return most;
  }

  /** No route pays more for waiting. */
  double mostForWaiting() {
    return waitingCost() * Math.min(time.top(), time.longest(0, legs.type().maxDuration()));
  }

  private double waitingCost() {
    return time.binds() && time.mayWait(legs) ? legs.type().costPerTime() * time.unit() : 0;
  }

  /** Rules may forbid what is left of a route without one of its requests. */
  Coupling build(boolean hasRules) {
    long longest = time.longest(0, legs.type().maxDuration());
    boolean binds = longest < time.upper(legs, legs.sink()) - time.lower(legs, Graph.SOURCE);
    Coupling.Timing timing =
        new Coupling.Timing(binds ? longest : Coupling.UNLIMITED, waitingCost(), softWindows);
    Coupling coupling = new Coupling(requests, cargo, timing, detachable && !hasRules);
    return coupling.isEmpty() ? Coupling.NONE : coupling;
  }
}
