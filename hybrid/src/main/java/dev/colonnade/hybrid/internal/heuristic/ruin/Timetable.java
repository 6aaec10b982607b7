package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tests and prices the timetables of one fleet's routes, without allocation.
 *
 * <p>It works on <i>delays</i>: a visit's level less the use of the arcs before it. Delays never
 * fall along a route, and every cost is a convex function of one of them, since no ride is shorter
 * than its free part. Without the limits on rides and duration the cheapest timetable is thus an
 * isotonic regression. Its cost is a lower bound, and exact if those limits can be met for free.
 */
final class Timetable {
  static final int FEASIBLE = 0;

  /** Costs that differ by this share are equal. */
  private static final double ROUNDING = 1e-12;

  /** The cost of the last feasible route's timetable, and whether that is more than a bound. */
  double cost;

  boolean isExact;

  /** By vertex of a delivery, the longest ride there. */
  final long[] longestRide;

  /** Whether one more visit can make a timetable cheaper even under the triangle inequality. */
  final boolean paysForWaiting;

  private final Graph graph;
  private final Coupling coupling;
  private final Windows time;
  private final long longest;
  private final double waitingCost;

  // By vertex.
  private final long[] freeRide;
  private final double[] rideCost;
  private final Coupling.@Nullable SoftWindow[] soft;

  // By position.
  private final long[] used;
  private final long[] delay;
  private final long[] lastDelay;

  private final Isotonic regression;

  Timetable(Graph graph, Windows time) {
    this.graph = graph;
    this.time = time;
    coupling = graph.coupling();
    longest = coupling.timing().longest();
    waitingCost = coupling.timing().waitingCost();
    paysForWaiting = waitingCost > 0;
    int size = graph.vertexCount();
    longestRide = new long[size];
    freeRide = new long[size];
    rideCost = new double[size];
    soft = new Coupling.SoftWindow[size];
    Arrays.fill(longestRide, Coupling.UNLIMITED);
    for (int vertex = 1; vertex < graph.sink(); vertex++) {
      int task = graph.task(vertex);
      soft[vertex] = coupling.softWindow(task);
      if (coupling.request(task) != Coupling.NO_REQUEST) {
        Coupling.Request request = coupling.requests().get(coupling.request(task));
        longestRide[vertex] = request.longest();
        freeRide[vertex] = request.free();
        rideCost[vertex] = coupling.isPickup(task) ? -request.cost() : request.cost();
      }
    }
    used = new long[size];
    delay = new long[size];
    lastDelay = new long[size];
    regression = new Isotonic(size);
  }

  /**
   * Judges a route that keeps its windows up to the sink.
   *
   * @return {@link #FEASIBLE}, or the position of a task that is in the way
   */
  int judge(Route route) {
    int last = route.size + 1;
    int[] vertices = route.vertices;
    delay[0] = time.start();
    for (int i = 1; i <= last; i++) {
      used[i] = used[i - 1] + time.use(vertices[i - 1], vertices[i]);
      delay[i] = route.forward[0][i] - used[i];
      lastDelay[i] = route.backward[0][i] - used[i];
    }
    lastDelay[0] = time.backward(Graph.SOURCE, vertices[1], route.backward[0][1]);
    cost = 0;
    isExact = true;
    int obstacle = coupling.isLimited() ? putOff(route) : FEASIBLE;
    if (obstacle == FEASIBLE && coupling.isPriced()) {
      regress(route);
      cost = price(route);
      isExact =
          !coupling.isLimited()
              || (putOff(route) == FEASIBLE && price(route) <= cost + ROUNDING * cost);
    }
    return obstacle;
  }

  /** The cost of a feasible route's cheapest timetable; slow. */
  double exactCost(Route route) {
    return coupling.cost(graph, Arrays.copyOf(route.vertices, route.size + 2));
  }

  /**
   * Raises the delays as little as the limits need. That ends, because every span keeps its limit
   * if nobody waits within it: no cycle of these steps has a positive length.
   */
  private int putOff(Route route) {
    int last = route.size + 1;
    for (int moved = 0; moved <= last; ) {
      moved = last + 1;
      for (int end = last; end > 1; end--) {
        int start = end == last ? 0 : route.pickupAt[end];
        if (start > 0 || end == last) {
          long limit = end == last ? longest : longestRide[route.vertices[end]];
          long mayWait = limit - (used[end] - used[start]);
          if (limit < Coupling.UNLIMITED && delay[end] - mayWait > delay[start]) {
            delay[start] = delay[end] - mayWait;
            if (mayWait < 0 || delay[start] > lastDelay[start]) {
              return Math.min(end, route.size);
            }
            moved = Math.min(moved, start);
          }
        }
      }
      boolean isPushed = false;
      for (int i = moved + 1; i <= last; i++) {
        isPushed |= delay[i] < delay[i - 1] && (i == last || route.pickupAt[i] > 0);
        delay[i] = Math.max(delay[i], delay[i - 1]);
      }
      moved = isPushed ? 0 : last + 1;
    }
    return FEASIBLE;
  }

  private void regress(Route route) {
    int last = route.size + 1;
    regression.begin();
    for (int i = 0; i <= last; i++) {
      int vertex = route.vertices[i];
      double slope = i == 0 ? -waitingCost : i == last ? waitingCost : rideCost[vertex];
      Coupling.SoftWindow window = soft[vertex];
      if (window != null) {
        regression.bend(window.from() - used[i], window.earlyCost());
        regression.bend(window.to() - used[i], window.lateCost());
        slope += window.lateCost();
      }
      delay[i] = regression.settle(slope, delay[i], lastDelay[i]);
    }
    for (int i = last - 1; i >= 0; i--) {
      delay[i] = Math.min(delay[i], delay[i + 1]);
    }
  }

  private double price(Route route) {
    double sum = waitingCost * (double) (delay[route.size + 1] - delay[0]);
    for (int i = 1; i <= route.size; i++) {
      int vertex = route.vertices[i];
      long level = delay[i] + used[i];
      int start = route.pickupAt[i];
      if (start > 0) {
        long ride = level - delay[start] - used[start];
        sum += rideCost[vertex] * (double) Math.max(0, ride - freeRide[vertex]);
      }
      Coupling.SoftWindow window = soft[vertex];
      if (window != null) {
        sum += window.earlyCost() * (double) Math.max(0, window.from() - level);
        sum += window.lateCost() * (double) Math.max(0, level - window.to());
      }
    }
    return sum;
  }
}
