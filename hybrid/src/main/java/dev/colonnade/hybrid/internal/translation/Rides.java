package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Request;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.List;

/**
 * What the requests leave of one vehicle type's windows and legs (Dumas et al. 1991; Cordeau 2006).
 * Every feasible timetable is kept. Between stops that need not be neighbours the tests count
 * {@link Shortcuts}, so they need no triangle inequality.
 */
final class Rides {
  /** A test is about two jobs at most. */
  private static final int MOST_STOPS = 4;

  private final Legs legs;
  private final Time time;
  private final Jobs jobs;
  private final List<Load> loads;
  private final Shortcuts shortcuts;

  /** By stop, around all its windows. */
  private final long[] lower;

  private final long[] upper;

  /** By the stop of a pickup: the most levels from its start to that of the delivery. */
  private final long[] longest;

  private final boolean[] possible;
  private final long[] starts = new long[MOST_STOPS];
  private final long[] gaps = new long[MOST_STOPS];

  Rides(Legs legs, Time time, Jobs jobs, List<Load> loads) {
    this.legs = legs;
    this.time = time;
    this.jobs = jobs;
    this.loads = loads;
    shortcuts = new Shortcuts(legs, time);
    int sink = legs.sink();
    lower = new long[sink + 1];
    upper = new long[sink + 1];
    longest = new long[sink + 1];
    possible = new boolean[sink + 1];
    Arrays.setAll(lower, stop -> time.lower(legs, stop));
    Arrays.setAll(upper, stop -> time.upper(legs, stop));
    Arrays.fill(longest, Coupling.UNLIMITED);
    Arrays.fill(possible, true);
    for (int stop = 1; stop < sink; stop++) {
      narrow(
          stop,
          lower[Graph.SOURCE] + shortcuts.least(Graph.SOURCE, stop),
          upper[sink] - shortcuts.least(stop, sink));
    }
    for (Jobs.Job job : jobs.all()) {
      if (job.request() != null) {
        tighten(job, job.request());
      }
    }
  }

  private void narrow(int stop, long from, long to) {
    lower[stop] = Math.max(lower[stop], Math.min(from, Graph.MAX_LEVEL));
    upper[stop] = Math.min(upper[stop], Math.max(to, -Graph.MAX_LEVEL));
  }

  private void tighten(Jobs.Job job, Request request) {
    int pickup = job.first();
    int delivery = job.last();
    long least = fastest(job);
    long most = time.longest(legs.service(pickup), request.maxRide());
    narrow(pickup, lower[delivery] - most, upper[delivery] - least);
    narrow(delivery, lower[pickup] + least, upper[pickup] + most);
    longest[pickup] = most;
    boolean feasible =
        least <= most && lower[pickup] <= upper[pickup] && lower[delivery] <= upper[delivery];
    for (Load load : loads) {
      feasible &= load.fits(legs, job);
    }
    possible[pickup] = feasible;
    possible[delivery] = feasible;
  }

  Shortcuts shortcuts() {
    return shortcuts;
  }

  /** No ride takes fewer levels, from the start of the pickup on. */
  long fastest(Jobs.Job job) {
    if (job.request() != null && job.request().ridesAlone()) {
      return legs.exists(job.first(), job.last())
          ? time.use(legs, job.first(), job.last())
          : Shortcuts.NEVER;
    }
    return shortcuts.least(job.first(), job.last());
  }

  /** The limit on that span. */
  long longest(Jobs.Job job) {
    return longest[job.first()];
  }

  /** False only if no route of this type can serve the job. */
  boolean isPossible(Jobs.Job job) {
    return possible[job.first()];
  }

  long lower(int stop) {
    return lower[stop];
  }

  long upper(int stop) {
    return upper[stop];
  }

  /** False only if no feasible route drives a leg, which must exist. */
  boolean allow(int tail, int head) {
    if (!possible[tail] || !possible[head]) {
      return false;
    }
    if (tail == Graph.SOURCE) {
      return jobs.of(head).first() == head;
    }
    Jobs.Job one = jobs.of(tail);
    if (head == legs.sink()) {
      return one.last() == tail;
    }
    Jobs.Job other = jobs.of(head);
    if (one.first() == other.first()) {
      return tail == one.first() && hasTimetable(0, tail, head);
    }
    boolean stays = tail != one.last();
    boolean wasAboard = head != other.first();
    if ((stays && isAlone(one)) || (wasAboard && isAlone(other))) {
      return false;
    }
    if (one.request() == null) {
      return other.request() == null
          || (wasAboard
              ? hasTimetable(1, other.first(), tail, head)
              : hasTimetable(0, tail, head, other.last()));
    }
    if (other.request() == null) {
      return stays
          ? hasTimetable(0, tail, head, one.last())
          : hasTimetable(1, one.first(), tail, head);
    }
    if (!stays && !wasAboard) {
      return hasTimetable(1, one.first(), tail, head, other.last());
    }
    return canShare(one, other) && overlap(one, other, stays, wasAboard);
  }

  private static boolean isAlone(Jobs.Job job) {
    return job.request() != null && job.request().ridesAlone();
  }

  private boolean canShare(Jobs.Job one, Jobs.Job other) {
    for (Load load : loads) {
      if (!load.fit(legs, one, other)) {
        return false;
      }
    }
    return true;
  }

  /** Tries the orders in which a leg from an end of one request to the other has both on board. */
  private boolean overlap(Jobs.Job one, Jobs.Job other, boolean stays, boolean wasAboard) {
    if (stays && wasAboard) {
      return hasTimetable(1, other.first(), one.first(), other.last(), one.last());
    }
    int leg = stays ? 0 : 2;
    return hasTimetable(leg, one.first(), other.first(), one.last(), other.last())
        || (stays
            ? hasTimetable(leg, one.first(), other.first(), other.last(), one.last())
            : hasTimetable(leg, other.first(), one.first(), one.last(), other.last()));
  }

  /** Whether the stops can be served in this order, with none between those of the given leg. */
  private boolean hasTimetable(int leg, int... stops) {
    for (int i = 0; i < stops.length; i++) {
      starts[i] = lower[stops[i]];
      if (i > 0) {
        gaps[i] =
            i == leg + 1
                ? time.use(legs, stops[i - 1], stops[i])
                : shortcuts.least(stops[i - 1], stops[i]);
      }
    }
    // With two rides, pickups that must be put off a third time are in a cycle that gains time.
    for (int pass = 0; pass < MOST_STOPS; pass++) {
      for (int i = 0; i < stops.length; i++) {
        starts[i] = i == 0 ? starts[i] : Math.max(starts[i], starts[i - 1] + gaps[i]);
        if (starts[i] > upper[stops[i]]) {
          return false;
        }
      }
      if (!putOffPickups(stops)) {
        return true;
      }
    }
    return false;
  }

  private boolean putOffPickups(int[] stops) {
    boolean moved = false;
    for (int i = 0; i < stops.length; i++) {
      for (int j = i + 1; j < stops.length; j++) {
        if (jobs.of(stops[j]).first() == stops[i] && starts[j] - starts[i] > longest[stops[i]]) {
          starts[i] = starts[j] - longest[stops[i]];
          moved = true;
        }
      }
    }
    return moved;
  }
}
