package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.Arrays;
import java.util.List;

/**
 * The plan under change: feasible routes in numbered slots, and the tasks that are absent from
 * them. Changes since the last {@link #commit} can be undone at the cost of the routes they
 * touched. Until then, a slot keeps its number even if its route has become empty.
 */
final class Draft {
  static final int ABSENT = -1;

  // Work, in about nanoseconds.
  private static final int REWRITE_WORK = 18;
  private static final int INSERT_WORK = 130;

  /** The work done on this draft so far; those who search it add their own. */
  long work;

  final int[] slotOf;
  final int[] absent;
  int absentCount;
  int slotCount;

  private final Terrain terrain;
  private final Route[] routes;
  private final Route[] originals;
  private final boolean[] isTouched;
  private final int[] touched;
  private final int[] vehicles;
  private final int[] committedAbsent;
  private final int[] remaining;
  private int touchedCount;
  private int committedAbsentCount;
  private int committedSlotCount;
  private double cost;
  private double committedCost;

  Draft(Terrain terrain) {
    this.terrain = terrain;
    slotOf = new int[terrain.taskCount];
    absent = new int[terrain.taskCount];
    committedAbsent = new int[terrain.taskCount];
    remaining = new int[terrain.taskCount];
    // One change can empty every route and open one for each task, besides a split.
    int slots = 2 * terrain.taskCount + 2;
    routes = new Route[slots];
    originals = new Route[slots];
    isTouched = new boolean[slots];
    touched = new int[slots];
    vehicles = new int[terrain.fleets.length];
  }

  Route route(int slot) {
    return routes[slot];
  }

  /** How a route, of this draft or on trial for it, stands with the automata. */
  Trace trace(Route route) {
    Trace trace = route.trace;
    if (trace == null) {
      trace = new Trace(route, terrain.automatonCount);
      route.trace = trace;
    }
    if (!route.isTraced) {
      work += trace.read();
      route.isTraced = true;
    }
    return trace;
  }

  double cost() {
    return cost;
  }

  int touchedCount() {
    return touchedCount;
  }

  int touched(int index) {
    return touched[index];
  }

  boolean isTouched(int slot) {
    return isTouched[slot];
  }

  boolean hasSpareVehicle(Fleet fleet) {
    return vehicles[fleet.index] < fleet.maxVehicles;
  }

  /** The routes that a fleet has beyond those it must have; negative if it lacks some. */
  int surplus(Fleet fleet) {
    return vehicles[fleet.index] - fleet.minVehicles;
  }

  /** The number of routes by which the fleets fall short of their least sizes. */
  int shortfall() {
    int shortfall = 0;
    for (Fleet fleet : terrain.fleets) {
      shortfall += Math.max(0, -surplus(fleet));
    }
    return shortfall;
  }

  boolean isComplete() {
    return absentCount == 0 && shortfall() == 0;
  }

  /** Starts anew with as much of the paths as is feasible, the earlier ones first. */
  void load(List<Path> paths) {
    // An abandoned change may have left anything behind.
    Arrays.fill(isTouched, false);
    touchedCount = 0;
    slotCount = 0;
    cost = 0;
    Arrays.fill(vehicles, 0);
    Arrays.fill(slotOf, ABSENT);
    int[] kept = new int[slotOf.length];
    for (Path path : paths) {
      Fleet fleet = terrain.fleets[path.commodity()];
      int count = 0;
      for (int i = 0; i < path.length() && hasSpareVehicle(fleet); i++) {
        int task = path.task(i);
        if (task != Graph.NO_TASK && slotOf[task] == ABSENT) {
          slotOf[task] = slotCount;
          kept[count++] = path.vertex(i);
        }
      }
      absentCount = 0;
      rewrite(open(fleet), fleet, kept, count);
      commit();
    }
    absentCount = 0;
    for (int task = 0; task < slotOf.length; task++) {
      if (slotOf[task] == ABSENT) {
        absent[absentCount++] = task;
      }
    }
    commit();
  }

  /** A new slot, with an empty route. */
  int open(Fleet fleet) {
    if (routes[slotCount] == null) {
      routes[slotCount] = new Route(fleet, terrain.resourceCount);
      originals[slotCount] = new Route(fleet, terrain.resourceCount);
    }
    routes[slotCount].begin(fleet);
    return slotCount++;
  }

  /** Makes a task absent; its route must be rewritten without it. */
  void release(int task) {
    slotOf[task] = ABSENT;
    absent[absentCount++] = task;
  }

  /**
   * Replaces a slot's route. Without the triangle inequality even a part of a feasible route may be
   * infeasible, so vertices that cannot be reached, or that cut off the sink, are released. So are
   * those that an automaton dies of.
   */
  void rewrite(int slot, Fleet fleet, int[] vertices, int count) {
    write(slot, fleet, vertices, count);
    dropDeadly(slot);
  }

  /** Releases the task at a position, and what cannot stay without it. */
  void remove(int slot, int position) {
    drop(slot, position);
    dropDeadly(slot);
  }

  private void dropDeadly(int slot) {
    while (terrain.automatonCount > 0 && trace(routes[slot]).death > 0) {
      drop(slot, trace(routes[slot]).death);
    }
  }

  private void drop(int slot, int position) {
    Route route = routes[slot];
    release(route.task(position));
    System.arraycopy(route.vertices, 1, remaining, 0, position - 1);
    System.arraycopy(route.vertices, position + 1, remaining, position - 1, route.size - position);
    write(slot, route.fleet, remaining, route.size - 1);
  }

  private void write(int slot, Fleet fleet, int[] vertices, int count) {
    account(routes[slot], -1);
    touch(slot);
    Route route = routes[slot];
    route.begin(fleet);
    for (int i = 0; i < count; i++) {
      if (route.append(vertices[i])) {
        slotOf[fleet.task[vertices[i]]] = slot;
      } else {
        release(fleet.task[vertices[i]]);
      }
    }
    while (route.size > 0 && !route.close()) {
      release(route.pop());
    }
    account(route, 1);
    work += REWRITE_WORK * (count + 4L);
  }

  /** Puts a vertex where it fits. The caller takes its task off the list of the absent. */
  void insert(int slot, int vertex, int gap) {
    if (touch(slot)) {
      routes[slot].copy(originals[slot]);
    }
    Route route = routes[slot];
    cost -= route.cost;
    route.insert(vertex, gap);
    cost += route.cost;
    slotOf[route.fleet.task[vertex]] = slot;
    work += INSERT_WORK + route.size;
  }

  void commit() {
    for (int i = 0; i < touchedCount; i++) {
      isTouched[touched[i]] = false;
    }
    touchedCount = 0;
    // Summed afresh, so that rounding errors do not pile up.
    cost = 0;
    for (int slot = slotCount - 1; slot >= 0; slot--) {
      Route route = routes[slot];
      cost += route.cost;
      if (route.size == 0) {
        routes[slot] = routes[--slotCount];
        routes[slotCount] = route;
        claimTasks(slot);
      }
    }
    committedCost = cost;
    committedSlotCount = slotCount;
    committedAbsentCount = absentCount;
    System.arraycopy(absent, 0, committedAbsent, 0, absentCount);
    work += slotCount;
  }

  void undo() {
    for (int i = 0; i < touchedCount; i++) {
      int slot = touched[i];
      account(routes[slot], -1);
      swapWithOriginal(slot);
      account(routes[slot], 1);
      claimTasks(slot);
      isTouched[slot] = false;
    }
    touchedCount = 0;
    cost = committedCost;
    slotCount = committedSlotCount;
    absentCount = 0;
    for (int i = 0; i < committedAbsentCount; i++) {
      release(committedAbsent[i]);
    }
  }

  /** On a slot's first change, sets its route aside and leaves a blank in its place. */
  private boolean touch(int slot) {
    if (isTouched[slot]) {
      return false;
    }
    isTouched[slot] = true;
    touched[touchedCount++] = slot;
    swapWithOriginal(slot);
    return true;
  }

  private void swapWithOriginal(int slot) {
    Route route = routes[slot];
    routes[slot] = originals[slot];
    originals[slot] = route;
  }

  private void claimTasks(int slot) {
    Route route = routes[slot];
    for (int position = 1; position <= route.size; position++) {
      slotOf[route.task(position)] = slot;
    }
  }

  private void account(Route route, int sign) {
    if (route.size > 0) {
      cost += sign * route.cost;
      vehicles[route.fleet.index] += sign;
    }
  }
}
