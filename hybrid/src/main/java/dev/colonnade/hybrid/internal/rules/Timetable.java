package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The search for the timetable of one route, or of its beginning, under windows, breaks and sliding
 * work limits. The route is a chain of jobs, drives and services in turn, with breaks between them.
 *
 * <p>At most W of work in any period P means that each moment of work comes at least P before the
 * moment that lies W further on in the work. So if more than W is worked from the start of one job
 * to the end of another, the rest between them is at least P - W. Like the windows and their gaps,
 * this only ever pushes a later job back. Hence, once the breaks have their places, the earliest
 * timetable is feasible if any is, and only the places need a search. It puts each break off as
 * long as it can.
 */
final class Timetable {
  private static final int NONE = -1;

  /** Sums of decimals are off by a few steps between doubles, which a plan should not show. */
  private static final int NOISE_ULPS = 4;

  private static final double DECIMALS = 1e6;

  private final Duty duty;
  private final int[] tasks;
  private final int count;
  private final boolean returns;
  private final int jobs;
  private final double[] release;
  private final double[] deadline;
  private final double[] length;

  /** The work before each job. */
  private final double[] worked;

  /** By limit, then job: the last job since whose start too much is worked by this one's end. */
  private final int[][] restSince;

  private final double[] starts;
  private final double[] breakStarts;
  private final Map<Point, List<double[]>> searched = new HashMap<>();
  private double[] leastStarts = {};
  private boolean exhaustive;
  private boolean found;

  /** Before a job, with some breaks still to take. */
  private record Point(int job, long breaks) {}

  /** For the first {@code count} tasks, and the drive back if the route {@code returns} there. */
  Timetable(Duty duty, int[] tasks, int count, boolean returns) {
    this.duty = duty;
    this.tasks = tasks;
    this.count = count;
    this.returns = returns;
    jobs = 2 * count + (returns ? 1 : 0);
    release = new double[jobs];
    deadline = new double[jobs];
    length = new double[jobs];
    worked = new double[jobs + 1];
    starts = new double[jobs];
    breakStarts = new double[duty.breaks().size()];
    for (int job = 0; job < jobs; job++) {
      describe(job);
      worked[job + 1] = worked[job] + length[job];
    }
    restSince = new int[duty.limits().size()][jobs];
    for (int limit = 0; limit < restSince.length; limit++) {
      double most = Duty.atMost(duty.limits().get(limit).work());
      int since = NONE;
      for (int job = 0; job < jobs; job++) {
        while (since < job && worked[job + 1] - worked[since + 1] > most) {
          since++;
        }
        restSince[limit][job] = since;
      }
    }
  }

  private void describe(int job) {
    int stop = job / 2;
    if (job % 2 == 1) {
      Customer customer = duty.customer(tasks[stop]);
      release[job] = customer.ready();
      deadline[job] = Duty.atMost(customer.due());
      length[job] = customer.service();
    } else {
      release[job] = duty.type().earliestDeparture();
      length[job] = duty.travel(taskAt(stop - 1), taskAt(stop));
      deadline[job] =
          Double.isFinite(length[job])
              ? Duty.atMost(duty.type().latestReturn()) - length[job]
              : Double.NEGATIVE_INFINITY;
    }
  }

  private int taskAt(int stop) {
    return stop < 0 || stop == count ? Duty.NO_TASK : tasks[stop];
  }

  /** Narrows the start of service at a stop, counted from 0. */
  void narrow(int stop, double from, double until) {
    release[2 * stop + 1] = Math.max(release[2 * stop + 1], from);
    deadline[2 * stop + 1] = Math.min(deadline[2 * stop + 1], until);
  }

  /** Looks for a timetable. Only one of this and {@link #findLeastStarts} may be called, once. */
  boolean find() {
    search(0, 0, (1L << breakStarts.length) - 1);
    return found;
  }

  /** As {@link #find}, but tries all places for the breaks, for the sake of {@link #leastStart}. */
  boolean findLeastStarts() {
    exhaustive = true;
    leastStarts = new double[jobs];
    Arrays.fill(leastStarts, Double.POSITIVE_INFINITY);
    return find();
  }

  /** No timetable starts the stop's service earlier. */
  double leastStart(int stop) {
    return leastStarts[2 * stop + 1];
  }

  /** Goes on from the time at which the driver is free; returns whether the search is over. */
  private boolean search(int job, double free, long breaks) {
    if (job == jobs && (breaks == 0 || !returns)) {
      found = true;
      return !exhaustive;
    }
    // One break has few enough places to try them all.
    if (breakStarts.length > 1 && isDominated(job, free, breaks)) {
      return false;
    }
    if (job < jobs) {
      double start = earliest(job, free);
      if (start > deadline[job] || start == Double.POSITIVE_INFINITY) {
        return false;
      }
      if (fitAfter(start + length[job], breaks)) {
        starts[job] = start;
        if (exhaustive) {
          leastStarts[job] = Math.min(leastStarts[job], start);
        }
        if (search(job + 1, start + length[job], breaks)) {
          return true;
        }
      }
    }
    for (long left = breaks; left != 0; left &= left - 1) {
      int index = Long.numberOfTrailingZeros(left);
      Rule.Break rest = duty.breaks().get(index);
      long others = breaks & ~(1L << index);
      breakStarts[index] = Math.max(free, rest.from());
      double end = breakStarts[index] + rest.length();
      if (fitAfter(end, others) && search(job, end, others)) {
        return true;
      }
    }
    return false;
  }

  private double earliest(int job, double free) {
    double start = Math.max(free, release[job]);
    for (int index = 0; index < restSince.length && length[job] > 0; index++) {
      int since = restSince[index][job];
      if (since == job) {
        return Double.POSITIVE_INFINITY;
      }
      if (since != NONE) {
        Rule.WorkLimit limit = duty.limits().get(index);
        double rest = limit.period() - limit.work();
        start = Math.max(start, starts[since] + (worked[job] - worked[since] + rest));
      }
    }
    return job % 2 == 1 ? inWindow(duty.customer(tasks[job / 2]), start) : start;
  }

  /** The first time from the one given on that lies in no gap between the windows. */
  private static double inWindow(Customer customer, double time) {
    List<Window> windows = customer.windows();
    int window = 0;
    while (window + 1 < windows.size() && time > Duty.atMost(windows.get(window).due())) {
      window++;
    }
    return Math.max(time, windows.get(window).ready());
  }

  /** Whether each of the breaks, taken alone, can still be had. */
  private boolean fitAfter(double time, long breaks) {
    for (long left = breaks; left != 0; left &= left - 1) {
      Rule.Break rest = duty.breaks().get(Long.numberOfTrailingZeros(left));
      if (time > rest.from() && time + rest.length() > Duty.atMost(rest.until())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the search has been here no later, in all that later jobs look back to. */
  private boolean isDominated(int job, double free, long breaks) {
    int oldest = job;
    for (int[] since : restSince) {
      oldest = job == jobs ? job : Math.min(oldest, Math.max(0, since[job]));
    }
    double[] times = Arrays.copyOfRange(starts, oldest, job + 1);
    times[job - oldest] = free;
    List<double[]> earlier =
        searched.computeIfAbsent(new Point(job, breaks), key -> new ArrayList<>());
    for (double[] other : earlier) {
      int i = 0;
      while (i < times.length && other[i] <= times[i]) {
        i++;
      }
      if (i == times.length) {
        return true;
      }
    }
    earlier.add(times);
    return false;
  }

  /** The whole route with every figure, on the timetable that {@link #find} found or a better. */
  Plan.Route route() {
    Plan.RouteBuilder route = Plan.Route.builder(duty.type().id());
    boolean stated = duty.isEarliestBest();
    for (int stop = 0; stop < count; stop++) {
      route.stop(
          duty.customer(tasks[stop]).id(),
          stated ? arrival(stop) : Double.NaN,
          stated ? tidy(starts[2 * stop + 1]) : Double.NaN);
    }
    if (stated) {
      route.departure(tidy(starts[0])).returnTime(arrival(count));
    }
    for (int index = 0; index < breakStarts.length; index++) {
      double start = breakStarts[index];
      route.driverBreak(tidy(start), tidy(start + duty.breaks().get(index).length()));
    }
    Plan.Route bare = route.build();
    return Checker.schedule(duty.problem(), bare).orElse(bare);
  }

  private double arrival(int stop) {
    return tidy(starts[2 * stop] + length[2 * stop]);
  }

  private double tidy(double time) {
    double decimal = Math.rint(time * DECIMALS) / DECIMALS;
    double noise = Math.min((NOISE_ULPS + jobs) * Math.ulp(time), Checker.tolerance(time) / 20);
    return Math.abs(decimal - time) <= noise ? decimal : time;
  }
}
