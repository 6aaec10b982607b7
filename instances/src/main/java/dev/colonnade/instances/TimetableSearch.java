package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The checker's search for a timetable with breaks and work limits.
 *
 * <p>A limit of W in any period P holds exactly if every run of pieces with over W of work has at
 * least P - W of rest inside it. That only ever delays a later piece, so once the breaks have their
 * places, starting everything as early as possible loses nothing. The search tries the places, each
 * break as late as it can be.
 */
final class TimetableSearch {
  private final Shift shift;
  private final List<Rule.Break> breaks = new ArrayList<>();
  private final List<Rule.WorkLimit> limits = new ArrayList<>();
  private final double[] starts;

  /** The work before each piece, and in all. */
  private final double[] worked;

  private final BitSet taken = new BitSet();
  private final List<Plan.Break> rests = new ArrayList<>();

  /** The clocks, each with the starts that still matter, from which the search has failed. */
  private final Map<State, List<double[]>> failures = new HashMap<>();

  private record State(int piece, BitSet taken) {}

  private TimetableSearch(Shift shift, List<Rule> rules) {
    this.shift = shift;
    for (Rule rule : rules) {
      if (rule instanceof Rule.Break rest) {
        breaks.add(rest);
      } else if (rule instanceof Rule.WorkLimit limit) {
        limits.add(limit);
      }
    }
    starts = new double[shift.pieces()];
    worked = new double[shift.pieces() + 1];
    for (int piece = 0; piece < starts.length; piece++) {
      worked[piece + 1] = worked[piece] + shift.duration(piece);
    }
  }

  /** The route on a timetable that keeps its windows and those rules; null if there is none. */
  static Plan.@Nullable Route find(Shift shift, List<Rule> rules) {
    TimetableSearch search = new TimetableSearch(shift, rules);
    return search.completes(0, 0) ? shift.on(search.starts, search.rests) : null;
  }

  /** The vehicle stands before a piece, or after the last, and is free from the clock on. */
  private boolean completes(int piece, double clock) {
    for (int b = taken.nextClearBit(0); b < breaks.size(); b = taken.nextClearBit(b + 1)) {
      Rule.Break rest = breaks.get(b);
      if (clock + rest.length() - rest.until() > Checker.tolerance(rest.until())) {
        return false;
      }
    }
    if (piece == starts.length && rests.size() == breaks.size()) {
      return true;
    }
    double[] times = Arrays.copyOf(starts, (limits.isEmpty() ? 0 : piece) + 1);
    times[times.length - 1] = clock;
    List<double[]> failed =
        failures.computeIfAbsent(new State(piece, (BitSet) taken.clone()), s -> new ArrayList<>());
    if (failed.stream().anyMatch(other -> isNoLater(other, times))) {
      return false;
    }
    if ((piece < starts.length && works(piece, clock)) || rests(piece, clock)) {
      return true;
    }
    failed.removeIf(other -> isNoLater(times, other));
    failed.add(times);
    return false;
  }

  private static boolean isNoLater(double[] times, double[] others) {
    for (int i = 0; i < times.length; i++) {
      if (times[i] > others[i]) {
        return false;
      }
    }
    return true;
  }

  private boolean works(int piece, double clock) {
    double start = clock;
    for (Rule.WorkLimit limit : limits) {
      double rest = limit.period() - limit.work();
      double most = limit.work() + Checker.tolerance(limit.work());
      int from = piece;
      while (from >= 0 && worked[piece + 1] - worked[from] <= most) {
        from--;
      }
      if (from == piece && rest > Checker.tolerance(limit.work())) {
        return false;
      } else if (from >= 0 && from < piece) {
        start = Math.max(start, starts[from] + (worked[piece] - worked[from]) + rest);
      }
    }
    start = Math.max(start, shift.opens(piece, start, 0));
    starts[piece] = start;
    return !shift.isLate(piece, start, 0) && completes(piece + 1, start + shift.duration(piece));
  }

  private boolean rests(int piece, double clock) {
    for (int b = taken.nextClearBit(0); b < breaks.size(); b = taken.nextClearBit(b + 1)) {
      double start = Math.max(clock, breaks.get(b).from());
      double end = start + breaks.get(b).length();
      taken.set(b);
      rests.add(new Plan.Break(start, end));
      if (completes(piece, end)) {
        return true;
      }
      rests.remove(rests.size() - 1);
      taken.clear(b);
    }
    return false;
  }
}
