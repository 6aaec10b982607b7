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
  private static final int INSERT_WORK = 130;
  private static final int EXACT_WORK = 600;

  /** The work done on this draft so far; those who search it add their own. */
  long work;

  final Vehicles vehicles;
  final int[] slotOf;
  final int[] absent;
  int absentCount;
  int slotCount;

  private final Terrain terrain;
  private final Route[] routes;
  private final Route[] originals;
  private final boolean[] isTouched;
  private final int[] touched;

  private final int[] committedAbsent;
  private final int[] remaining;
  private final long[] listedAt;
  private long lists;
  private Route spare;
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
    listedAt = new long[terrain.taskCount];
    spare = terrain.newRoute();

    // One change can empty every route and open one for each task, besides a split.
    int slots = 2 * terrain.taskCount + 2;
    routes = new Route[slots];
    originals = new Route[slots];
    isTouched = new boolean[slots];
    touched = new int[slots];
    vehicles = new Vehicles(terrain.fleets);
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

  /** What a closed route would cost with the other fleets. */
  Quotes quotes(Route route) {
    Quotes quotes = route.quotes;
    if (quotes == null) {
      quotes = new Quotes(terrain.fleets.length);
      route.quotes = quotes;
    }
    if (!route.isQuoted) {
      work += quotes.read(route.fleet, route.vertices, 1, route.size + 1, terrain.realFleets);
      quotes.cost[route.fleet.index] = Fleet.NO_ARC;
      route.isQuoted = true;
    }
    return quotes;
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

  /** Whether tasks were absent at the last commit. */
  boolean wasIncomplete() {
    return committedAbsentCount > 0;
  }

  boolean isComplete() {
    return absentCount == 0 && vehicles.shortfall() == 0;
  }

  /**
   * Starts anew with as much of the paths as is feasible, the earlier ones first.
   *
   * @param limit on the sum of fixed costs, from now on
   */
  void load(List<Path> paths, double limit) {
    // An abandoned change may have left anything behind.
    Arrays.fill(isTouched, false);
    touchedCount = 0;
    slotCount = 0;
    cost = 0;
    vehicles.clear(limit);
    Arrays.fill(slotOf, ABSENT);
    int[] kept = new int[slotOf.length];
    for (Path path : paths) {
      Fleet fleet = terrain.fleets[path.commodity()];
      int count = 0;
      for (int i = 0; i < path.length() && vehicles.hasSpare(fleet); i++) {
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
      routes[slotCount] = terrain.newRoute();
      originals[slotCount] = terrain.newRoute();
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
   * those that an automaton dies of, those in the way of a timetable, and halves of requests.
   */
  void rewrite(int slot, Fleet fleet, int[] vertices, int count) {
    write(slot, fleet, vertices, count);
    dropDeadly(slot);
  }

  /** Moves a slot's route to a fleet that is laid out alike; what does not fit is released. */
  void refit(int slot, Fleet fleet) {
    Route route = routes[slot];
    System.arraycopy(route.vertices, 1, remaining, 0, route.size);
    rewrite(slot, fleet, remaining, route.size);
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
    write(slot, routes[slot].fleet, remaining, listWithout(routes[slot], position));
  }

  /** Releases the task at a position, and lists the other vertices as remaining. */
  private int listWithout(Route route, int position) {
    release(route.task(position));
    System.arraycopy(route.vertices, 1, remaining, 0, position - 1);
    System.arraycopy(route.vertices, position + 1, remaining, position - 1, route.size - position);
    return route.size - 1;
  }

  private void write(int slot, Fleet fleet, int[] vertices, int count) {
    account(routes[slot], -1);
    touch(slot);
    Route route = routes[slot];
    build(route, fleet, vertices, count);
    while (route.size > 0 && !route.close()) {
      if (route.hasRiders(route.size)) {
        System.arraycopy(route.vertices, 1, remaining, 0, route.size);
        build(route, fleet, remaining, route.size);
      } else if (fleet.isCoupled) {
        build(route, fleet, remaining, listWithout(route, route.obstacle));
      } else {
        release(route.pop());
      }
    }
    claimTasks(slot);
    account(route, 1);
  }

  /** Appends what can be reached, at another vertex of its task if need be; releases the rest. */
  private void build(Route route, Fleet fleet, int[] vertices, int count) {
    lists++;
    for (int i = 0; terrain.pairs.exist && i < count; i++) {
      listedAt[fleet.task[vertices[i]]] = lists;
    }
    route.begin(fleet);
    for (int i = 0; i < count; i++) {
      int task = fleet.task[vertices[i]];
      int partner = terrain.pairs.partner[task];
      if ((partner != Pairs.NONE && listedAt[partner] != lists)
          || !(route.append(vertices[i]) || appendOther(route, vertices[i]))) {
        release(task);
      }
    }
    work += fleet.buildWork * (count + 4L);
  }

  private static boolean appendOther(Route route, int refused) {
    for (int vertex : route.fleet.vertices[route.fleet.task[refused]]) {
      if (vertex != refused && route.append(vertex)) {
        return true;
      }
    }
    return false;
  }

  /** Puts a job where it fits. The caller takes its tasks off the list of the absent. */
  void insert(Place place) {
    int slot = place.slot;
    Route before = routes[slot];
    Fleet fleet = before.fleet;
    cost -= before.cost;
    boolean isFirstChange = touch(slot);
    if (fleet.isCoupled) {
      Route woven = spare;
      if (!woven.weave(before, place)) {
        throw new IllegalStateException("a job does not fit the place that was found for it");
      }
      spare = routes[slot];
      routes[slot] = woven;
      claimTasks(slot);
      work += fleet.buildWork * (before.size + 4L);
    } else {
      if (isFirstChange) {
        routes[slot].copy(before);
      }
      routes[slot].insert(place.vertex, place.gap);
      slotOf[fleet.task[place.vertex]] = slot;
      work += INSERT_WORK + routes[slot].size;
    }
    cost += routes[slot].cost;
  }

  /** Replaces bounds on timed costs by the truth, until the cost has risen by a margin. */
  boolean risesLessThan(double margin) {
    double limit = cost + margin;
    for (int slot = 0; terrain.isPriced && slot < slotCount && cost < limit; slot++) {
      Route route = routes[slot];
      Timetable timetable = route.fleet.timetable;
      if (!route.isExact && timetable != null) {
        double rise = timetable.exactCost(route) - route.timedCost;
        route.timedCost += rise;
        route.cost += rise;
        route.isExact = true;
        cost += rise;
        work += EXACT_WORK * (long) route.size;
      }
    }
    return !terrain.isPriced || cost < limit;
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
      vehicles.add(route.fleet, sign);
    }
  }
}
