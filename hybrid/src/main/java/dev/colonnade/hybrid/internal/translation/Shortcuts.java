package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Place;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For one vehicle type, a lower bound on the time from the start at one stop to the start at a
 * later one, over any stops between. It is the shortest path, except on large matrices that no
 * coordinates vouch for.
 */
final class Shortcuts {
  /** The bound where no way leads; a few of these may be added. */
  static final long NEVER = Graph.MAX_LEVEL + 1;

  /** Up to this many stops, a cubic closure takes less than building the graph. */
  private static final int MOST_STOPS_TO_CLOSE = 400;

  /** Below the finest exact unit of time, and above the error of a square root. */
  private static final double NOISE = 1e-10;

  private final Legs legs;
  private final Time time;

  /** What rounding may take from a way with many arcs. */
  private final long slack;

  private final boolean direct;
  private final long @Nullable [][] closure;
  private final long[] leastOut;
  private final long[] leastIn;

  Shortcuts(Legs legs, Time time) {
    this.legs = legs;
    this.time = time;
    slack = time.isExact() ? 0 : 2L * (legs.sink() + 1);
    leastOut = new long[legs.sink() + 1];
    leastIn = new long[legs.sink() + 1];
    boolean plane = followsThePlane();
    closure = plane || legs.sink() > MOST_STOPS_TO_CLOSE ? null : close();
    direct = plane || (closure != null && hasNoShortcut(closure));
    if (!plane && closure == null) {
      findLeastLegs();
    }
  }

  /** Whether a leg is never slower than a detour, rounding aside, and exists if the detour does. */
  boolean keepsTriangles() {
    return direct;
  }

  /** The stops differ, the first is not the sink, and the second is not the source. */
  long least(int from, int to) {
    if (closure != null) {
      return closure[from][to];
    }
    long leg = leg(from, to);
    if (direct) {
      return leg == NEVER ? NEVER : Math.max(0, leg - slack);
    }
    return Math.min(leg, leastOut[from] + leastIn[to]);
  }

  private long leg(int from, int to) {
    return from != legs.sink() && to != Graph.SOURCE && legs.exists(from, to)
        ? time.use(legs, from, to)
        : NEVER;
  }

  /** Whether the legs are so near their straight lines that any service outweighs the error. */
  private boolean followsThePlane() {
    double leastService = Double.POSITIVE_INFINITY;
    for (int stop = 1; stop < legs.sink(); stop++) {
      leastService = Math.min(leastService, legs.service(stop));
    }
    double allowed = (leastService + NOISE) / 3;
    int last = legs.type().end().isPresent() ? legs.sink() : legs.sink() - 1;
    for (int from = 0; from < legs.sink(); from++) {
      Place start = place(from);
      for (int to = 1; to <= (from == Graph.SOURCE ? legs.sink() - 1 : last); to++) {
        double dx = start.x() - place(to).x();
        double dy = start.y() - place(to).y();
        double error = Math.abs(legs.travel(from, to) - Math.sqrt(dx * dx + dy * dy));
        if (from != to && (Double.isNaN(error) || error > allowed)) {
          return false;
        }
      }
    }
    return true;
  }

  private Place place(int stop) {
    if (stop == Graph.SOURCE) {
      return legs.type().start();
    }
    return stop == legs.sink() ? legs.type().end().orElseThrow() : legs.customer(stop);
  }

  private long[][] close() {
    int size = legs.sink() + 1;
    long[][] least = new long[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        least[from][to] = leg(from, to);
      }
    }
    for (int via = 1; via < legs.sink(); via++) {
      long[] onward = least[via];
      for (long[] row : least) {
        long before = row[via];
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], before + onward[to]);
        }
      }
    }
    return least;
  }

  private boolean hasNoShortcut(long[][] least) {
    for (int from = 0; from < legs.sink(); from++) {
      for (int to = 1; to <= (from == Graph.SOURCE ? legs.sink() - 1 : legs.sink()); to++) {
        if (from != to && least[from][to] < leg(from, to) - slack) {
          return false;
        }
      }
    }
    return true;
  }

  private void findLeastLegs() {
    Arrays.fill(leastOut, NEVER);
    Arrays.fill(leastIn, NEVER);
    for (int from = 0; from < legs.sink(); from++) {
      for (int to = 1; to <= legs.sink(); to++) {
        leastOut[from] = Math.min(leastOut[from], leg(from, to));
        leastIn[to] = Math.min(leastIn[to], leg(from, to));
      }
    }
  }
}
