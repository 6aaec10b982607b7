package dev.colonnade.network.internal;

import java.util.Arrays;

/** The timetables of one walk under a {@link Coupling}: whether there is one, and the cheapest. */
final class Timetabling {
  private static final int UNPAIRED = -1;

  private final Coupling coupling;
  private final Graph graph;
  private final int[] vertices;

  /** By position: the use of the arc that leads there. */
  private final long[] uses;

  /** By position: for a delivery, the position of its pickup. */
  private final int[] pickups;

  /** By position, and last the origin of time. */
  private final long[] levels;

  Timetabling(Coupling coupling, Graph graph, int[] vertices) {
    this.coupling = coupling;
    this.graph = graph;
    this.vertices = vertices;
    uses = new long[vertices.length];
    pickups = new int[vertices.length];
    levels = new long[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      uses[i] = i == 0 ? 0 : graph.use(Graph.MAIN, graph.arc(vertices[i - 1], vertices[i]));
      levels[i] = graph.lower(Graph.MAIN, vertices[i]);
    }
  }

  /**
   * Finds the earliest timetable. Each pass puts off the start of every span that is too long; a
   * longest path takes each such step at most once, so more passes than spans mean a cycle.
   */
  boolean isFeasible() {
    if (!pairUp()) {
      return false;
    }
    int last = vertices.length - 1;
    for (int pass = 0; pass <= vertices.length; pass++) {
      for (int i = 0; i <= last; i++) {
        levels[i] = i == 0 ? levels[i] : Math.max(levels[i], levels[i - 1] + uses[i]);
        if (levels[i] > graph.upper(Graph.MAIN, vertices[i])) {
          return false;
        }
      }
      boolean moved = putOff(0, last, coupling.timing().longest());
      for (int i = last - 1; i > 0; i--) {
        moved |= pickups[i] != UNPAIRED && putOff(pickups[i], i, request(i).longest());
      }
      if (!moved) {
        return true;
      }
    }
    return false;
  }

  private boolean putOff(int start, int end, long longest) {
    boolean tooLong = longest < Coupling.UNLIMITED && levels[end] - levels[start] > longest;
    levels[start] = tooLong ? levels[end] - longest : levels[start];
    return tooLong;
  }

  private Coupling.Request request(int position) {
    return coupling.requests().get(coupling.request(graph.task(vertices[position])));
  }

  /** Whether the visits of each request alternate from pickup to delivery. */
  private boolean pairUp() {
    Arrays.fill(pickups, UNPAIRED);
    int open = 0;
    for (int i = 1; i < vertices.length; i++) {
      int task = graph.task(vertices[i]);
      int request = coupling.request(task);
      if (request != Coupling.NO_REQUEST) {
        int before = i - 1;
        while (before > 0 && coupling.request(graph.task(vertices[before])) != request) {
          before--;
        }
        boolean onBoard = coupling.isPickup(graph.task(vertices[before]));
        if (onBoard == coupling.isPickup(task)) {
          return false;
        }
        pickups[i] = onBoard ? before : UNPAIRED;
        open += onBoard ? -1 : 1;
      }
    }
    return open == 0;
  }

  /** Only after {@link #isFeasible} has said yes. */
  double leastCost() {
    int origin = vertices.length;
    int last = origin - 1;
    Tensions tensions = new Tensions(levels);
    long used = 0;
    for (int i = 0; i <= last; i++) {
      tensions.limit(origin, i, graph.upper(Graph.MAIN, vertices[i]));
      tensions.limit(i, origin, -graph.lower(Graph.MAIN, vertices[i]));
      if (i > 0) {
        tensions.limit(i, i - 1, -uses[i]);
        used += uses[i];
      }
      if (pickups[i] != UNPAIRED) {
        tensions.limit(pickups[i], i, request(i).longest());
        tensions.charge(pickups[i], i, request(i).free(), request(i).cost());
      }
      Coupling.SoftWindow window = coupling.softWindow(graph.task(vertices[i]));
      if (window != null) {
        tensions.charge(origin, i, window.to(), window.lateCost());
        tensions.charge(i, origin, -window.from(), window.earlyCost());
      }
    }
    tensions.limit(0, last, coupling.timing().longest());
    tensions.charge(0, last, used, coupling.timing().waitingCost());
    return tensions.minimise();
  }
}
