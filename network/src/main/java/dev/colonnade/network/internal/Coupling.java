package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What ties the visits of a path together, beyond levels that only grow: requests, cargo that rises
 * and falls, and limits and costs on the timetable. Times are levels of the main resource.
 *
 * <p>A timetable gives each visit, source and sink included, a level inside its vertex's window, at
 * least the arc's use after the visit before. A path is feasible if some timetable keeps all
 * limits, and pays for its cheapest one on top of its arcs. So the windows of a coupled graph may
 * only be narrowed in ways that keep every timetable, and those of its arcs not at all.
 */
public final class Coupling {
  /** In place of a longest ride or duration. */
  public static final long UNLIMITED = Graph.MAX_LEVEL;

  public static final int NO_REQUEST = -1;

  public static final Coupling NONE = new Coupling(List.of(), List.of(), Timing.FREE, false);

  /**
   * Two tasks that share a path, the pickup first, in every commodity of the network. A walk may
   * serve a request again once it has delivered it.
   *
   * @param longest the most levels from the start of the pickup to the start of the delivery
   * @param free the part of that span that costs nothing; no ride is shorter
   * @param cost for each further level
   */
  public record Request(int pickup, int delivery, long longest, long free, double cost) {}

  /**
   * One dimension of load. After a visit, a vehicle holds what it has brought for later tasks plus
   * the changes so far. That must fit at the source and after every visit.
   *
   * @param brought by task: what is on board from the source up to it
   * @param change by task: what it takes on; a delivery gives up what its pickup took on, and
   *     nothing else is negative
   */
  public record Cargo(long capacity, long[] brought, long[] change) {}

  /** Costs for each level by which a task starts before {@code from} or after {@code to}. */
  public record SoftWindow(int task, long from, long to, double earlyCost, double lateCost) {}

  /**
   * Limits and costs on the timetable other than those of requests.
   *
   * @param longest the most levels from the source to the sink
   * @param waitingCost for each of those levels that no arc uses
   * @param softWindows at most one for a task
   */
  public record Timing(long longest, double waitingCost, List<SoftWindow> softWindows) {
    public static final Timing FREE = new Timing(UNLIMITED, 0, List.of());

    public Timing {
      softWindows = List.copyOf(softWindows);
    }
  }

  private final List<Request> requests;
  private final List<Cargo> cargo;
  private final Timing timing;
  private final boolean detachable;
  private final int[] requestOf;
  private final @Nullable SoftWindow[] softWindowOf;
  private final boolean priced;
  private final boolean limited;
  private final @Nullable Hedge hedge;

  /**
   * No cost may be negative.
   *
   * @param detachable see {@link #isDetachable}; false is always safe, but slower
   */
  public Coupling(List<Request> requests, List<Cargo> cargo, Timing timing, boolean detachable) {
    this(requests, cargo, timing, detachable, null);
  }

  private Coupling(
      List<Request> requests,
      List<Cargo> cargo,
      Timing timing,
      boolean detachable,
      @Nullable Hedge hedge) {
    this.hedge = hedge;
    this.requests = List.copyOf(requests);
    this.cargo = List.copyOf(cargo);
    this.timing = timing;
    this.detachable = detachable;
    int tasks = 0;
    boolean anyCost = timing.waitingCost > 0 || !timing.softWindows.isEmpty();
    boolean anyLimit = timing.longest < UNLIMITED;
    for (Request request : requests) {
      tasks = Math.max(tasks, 1 + Math.max(request.pickup, request.delivery));
      anyCost |= request.cost > 0;
      anyLimit |= request.longest < UNLIMITED;
    }
    for (SoftWindow window : timing.softWindows) {
      tasks = Math.max(tasks, 1 + window.task);
    }
    priced = anyCost;
    limited = anyLimit;
    requestOf = new int[tasks];
    Arrays.fill(requestOf, NO_REQUEST);
    for (int index = 0; index < requests.size(); index++) {
      requestOf[requests.get(index).pickup] = index;
      requestOf[requests.get(index).delivery] = index;
    }
    softWindowOf = new SoftWindow[tasks];
    for (SoftWindow window : timing.softWindows) {
      softWindowOf[window.task] = window;
    }
  }

  public boolean isEmpty() {
    return requests.isEmpty() && cargo.isEmpty() && !priced && !limited && hedge == null;
  }

  /**
   * This coupling with a hedge for the labels to keep. It must be among the graph's opaque rules
   * too, since {@link #admits} leaves it to them.
   */
  public Coupling with(Hedge kept, boolean stillDetachable) {
    return new Coupling(requests, cargo, timing, stillDetachable, kept);
  }

  public @Nullable Hedge hedge() {
    return hedge;
  }

  public List<Request> requests() {
    return requests;
  }

  public List<Cargo> cargo() {
    return cargo;
  }

  public Timing timing() {
    return timing;
  }

  /**
   * Whether, in the graph as first built, a legal elementary path less both visits of any request
   * is empty or a legal path, arcs included. That takes the triangle inequality in time, all roads,
   * and no rule on the sequence. Labeling then compares labels with different open requests.
   */
  public boolean isDetachable() {
    return detachable;
  }

  /** Whether a timetable can cost anything. */
  public boolean isPriced() {
    return priced;
  }

  /** Whether a ride or the duration is limited. */
  public boolean isLimited() {
    return limited;
  }

  /** The index of the request that a task is an end of, or {@link #NO_REQUEST}. */
  public int request(int task) {
    return task >= 0 && task < requestOf.length ? requestOf[task] : NO_REQUEST;
  }

  public boolean isPickup(int task) {
    return request(task) != NO_REQUEST && requests.get(request(task)).pickup == task;
  }

  public boolean isDelivery(int task) {
    return request(task) != NO_REQUEST && !isPickup(task);
  }

  public @Nullable SoftWindow softWindow(int task) {
    return task >= 0 && task < softWindowOf.length ? softWindowOf[task] : null;
  }

  /** Whether a walk along arcs of the graph, from source to sink, keeps all of this. */
  public boolean admits(Graph graph, int[] vertices) {
    if (isEmpty()) {
      return true;
    }
    for (Cargo dimension : cargo) {
      if (!fits(dimension, graph, vertices)) {
        return false;
      }
    }
    return new Timetabling(this, graph, vertices).isFeasible();
  }

  private static boolean fits(Cargo dimension, Graph graph, int[] vertices) {
    long taken = 0;
    long peak = 0;
    for (int vertex : vertices) {
      int task = graph.task(vertex);
      if (task != Graph.NO_TASK) {
        taken += dimension.change[task];
        peak = Math.max(peak + dimension.brought[task], taken);
        if (peak > dimension.capacity) {
          return false;
        }
      }
    }
    return true;
  }

  /** The cost of the cheapest timetable of such a walk; 0 if it has none. */
  public double cost(Graph graph, int[] vertices) {
    if (!priced) {
      return 0;
    }
    Timetabling timetabling = new Timetabling(this, graph, vertices);
    return timetabling.isFeasible() ? timetabling.leastCost() : 0;
  }

  Coupling scaled(double factor) {
    if (!priced) {
      return this;
    }
    return new Coupling(
        requests.stream()
            .map(r -> new Request(r.pickup, r.delivery, r.longest, r.free, r.cost * factor))
            .toList(),
        cargo,
        new Timing(
            timing.longest,
            timing.waitingCost * factor,
            timing.softWindows.stream()
                .map(
                    w ->
                        new SoftWindow(
                            w.task, w.from, w.to, w.earlyCost * factor, w.lateCost * factor))
                .toList()),
        detachable,
        hedge);
  }
}
