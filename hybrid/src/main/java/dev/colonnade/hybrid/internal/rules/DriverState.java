package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Window;
import dev.colonnade.network.internal.StepwiseRule.State;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the rest of a route needs to know of a {@link Timetable} so far: when the driver is
 * free, the breaks still to take, and the rest that past work may yet call for.
 *
 * <p>The last is a list of <em>debts</em> for each work limit. A debt (allowance, time) says that a
 * job which takes the work from now on beyond the allowance starts no earlier than that time plus
 * the work done before it. Each job leaves one, and waiting pays them off. Both figures rise along
 * a list. As every rule only pushes later jobs back, a state that is free no later, with no more
 * breaks to take and no debt beyond the other's, can do all that the other can.
 */
final class DriverState implements State {
  /** Limits get this share of the checker's tolerance: more than in a timetable, for rounding. */
  private static final double TOLERANCE_SHARE = 0.75;

  private static final double[] NO_DEBTS = {};

  private final Duty duty;
  private final int task;
  private final double free;
  private final long breaks;

  /** By limit: allowance and time of each debt in turn. */
  private final double[][] debts;

  private DriverState(Duty duty, int task, double free, long breaks, double[][] debts) {
    this.duty = duty;
    this.task = task;
    this.free = free;
    this.breaks = breaks;
    this.debts = debts;
  }

  static DriverState atDepot(Duty duty) {
    double[][] debts = new double[duty.limits().size()][];
    Arrays.fill(debts, NO_DEBTS);
    return new DriverState(duty, Duty.NO_TASK, 0, (1L << duty.breaks().size()) - 1, debts);
  }

  private static double atMost(double limit) {
    return limit + TOLERANCE_SHARE * Checker.tolerance(limit);
  }

  @Override
  public long duties() {
    return breaks;
  }

  @Override
  public void visit(int next, List<State> into) {
    advance(next, false, into);
  }

  @Override
  public boolean canEnd() {
    return ends(false);
  }

  private boolean ends(boolean home) {
    if (home && breaks == 0) {
      return true;
    }
    DriverState back = home ? null : drive(Duty.NO_TASK);
    if (back != null && back.ends(true)) {
      return true;
    }
    for (long left = breaks; left != 0; left &= left - 1) {
      DriverState rested = rest(Long.numberOfTrailingZeros(left));
      if (rested != null && rested.ends(home)) {
        return true;
      }
    }
    return false;
  }

  /** Does the drive to a task or, once arrived, its service, with or without breaks before. */
  private void advance(int next, boolean arrived, List<State> into) {
    DriverState done = arrived ? serve() : drive(next);
    if (done != null && arrived) {
      into.add(done);
    } else if (done != null) {
      done.advance(next, true, into);
    }
    for (long left = breaks; left != 0; left &= left - 1) {
      int index = Long.numberOfTrailingZeros(left);
      // A break that cannot begin before the job is over is better taken after it.
      if (done == null || done.free > duty.breaks().get(index).from()) {
        DriverState rested = rest(index);
        if (rested != null) {
          rested.advance(next, arrived, into);
        }
      }
    }
  }

  private @Nullable DriverState rest(int index) {
    Rule.Break rest = duty.breaks().get(index);
    double end = Math.max(free, rest.from()) + rest.length();
    long others = breaks & ~(1L << index);
    return fitAfter(end, others) ? new DriverState(duty, task, end, others, debts) : null;
  }

  private @Nullable DriverState drive(int next) {
    double length = duty.travel(task, next);
    double start = Math.max(earliest(length), duty.type().earliestDeparture());
    return start + length <= atMost(duty.type().latestReturn()) ? work(next, start, length) : null;
  }

  private @Nullable DriverState serve() {
    Customer customer = duty.customer(task);
    double start = earliest(customer.service());
    for (Window window : customer.windows()) {
      if (start <= atMost(window.due())) {
        return work(task, Math.max(start, window.ready()), customer.service());
      }
    }
    return null;
  }

  /** When the work limits let a job start; infinite if it is too long for one. */
  private double earliest(double length) {
    double start = free;
    for (int limit = 0; limit < debts.length; limit++) {
      if (length > atMost(duty.limits().get(limit).work())) {
        return Double.POSITIVE_INFINITY;
      }
      double[] owed = debts[limit];
      for (int i = 0; i < owed.length && owed[i] < length; i += 2) {
        start = Math.max(start, owed[i + 1]);
      }
    }
    return start;
  }

  private @Nullable DriverState work(int at, double start, double length) {
    double end = start + length;
    if (end == Double.POSITIVE_INFINITY || !fitAfter(end, breaks)) {
      return null;
    }
    double[][] after = debts.length == 0 ? debts : new double[debts.length][];
    for (int limit = 0; limit < debts.length; limit++) {
      after[limit] = debtsAfter(limit, start, length);
    }
    return new DriverState(duty, at, end, breaks, after);
  }

  private double[] debtsAfter(int index, double start, double length) {
    Rule.WorkLimit limit = duty.limits().get(index);
    double[] owed = debts[index];
    int first = 0;
    while (first < owed.length && owed[first + 1] <= start) {
      first += 2;
    }
    double allowance = atMost(limit.work()) - length;
    // After a job without a wait before it, the last debt has the same time and less allowance.
    boolean adds =
        length > 0
            && start + length + allowance < duty.latestEnd()
            && (first == owed.length
                || owed[owed.length - 1]
                    < start + (limit.period() - limit.work()) - 8 * Math.ulp(start));
    double[] after = new double[owed.length - first + (adds ? 2 : 0)];
    for (int i = first; i < owed.length; i += 2) {
      after[i - first] = owed[i] - length;
      after[i - first + 1] = owed[i + 1] + length;
    }
    if (adds) {
      after[after.length - 2] = allowance;
      after[after.length - 1] = start + length + (limit.period() - limit.work());
    }
    return after;
  }

  /** Whether each of the breaks, taken alone, can still be had. */
  private boolean fitAfter(double time, long wanted) {
    for (long left = wanted; left != 0; left &= left - 1) {
      Rule.Break rest = duty.breaks().get(Long.numberOfTrailingZeros(left));
      if (time > rest.from() && time + rest.length() > atMost(rest.until())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean dominates(State state) {
    DriverState other = (DriverState) state;
    if (free > other.free || (breaks & ~other.breaks) != 0) {
      return false;
    }
    double workLeft = duty.latestEnd() - other.free;
    for (int limit = 0; limit < debts.length; limit++) {
      double[] mine = debts[limit];
      double[] theirs = other.debts[limit];
      double time = other.free;
      for (int i = 0, j = 0; i < mine.length && mine[i] < workLeft; i += 2) {
        for (; j < theirs.length && theirs[j] <= mine[i]; j += 2) {
          time = Math.max(time, theirs[j + 1]);
        }
        if (mine[i + 1] > time) {
          return false;
        }
      }
    }
    return true;
  }
}
