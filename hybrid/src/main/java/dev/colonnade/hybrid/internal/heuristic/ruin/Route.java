package dev.colonnade.hybrid.internal.heuristic.ruin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mutable route, with the levels that test an insertion in constant time. Position 0 holds the
 * source, positions 1 to {@link #size} hold tasks, and the sink follows once the route is closed.
 * Gap {@code i} lies between positions {@code i} and {@code i + 1}.
 */
final class Route {
  private static final int FIRST_CAPACITY = 12;

  Fleet fleet;
  int size;

  /** Of the arcs and the timetable. */
  double cost;

  /** The timetable's part; a lower bound until it is exact. */
  double timedCost;

  boolean isExact;

  /** After {@link #close} has failed: the position of a task that is in the way. */
  int obstacle;

  int[] vertices = new int[FIRST_CAPACITY];
  double[] gapCost = new double[FIRST_CAPACITY];

  /** By position, if coupled: the requests on board after it, and a delivery's pickup or else 0. */
  int[] riders = new int[FIRST_CAPACITY];

  int[] pickupAt = new int[FIRST_CAPACITY];
  final Stowage stowage;

  /** By resource, then position: the least level reached, and the greatest that can go on. */
  final long[][] forward;

  final long[][] backward;
  private final long[] room;

  /** Kept by {@link Draft#trace}, and out of date after any change. */
  @Nullable Trace trace;

  boolean isTraced;

  /** Likewise, kept by {@link Draft#quotes}. */
  @Nullable Quotes quotes;

  boolean isQuoted;

  /** An empty route that can serve any fleet with up to so many resources and kinds of cargo. */
  Route(Fleet fleet, int resourceCount, int cargoCount) {
    stowage = new Stowage(cargoCount, FIRST_CAPACITY);
    this.fleet = fleet;
    forward = new long[resourceCount][FIRST_CAPACITY];
    backward = new long[resourceCount][FIRST_CAPACITY];
    room = new long[resourceCount];
  }

  int task(int position) {
    return fleet.task[vertices[position]];
  }

  /** The position of a task that is on the route. */
  int positionOf(int task) {
    int position = 1;
    while (task(position) != task) {
      position++;
    }
    return position;
  }

  boolean holds(int task) {
    for (int position = 1; position <= size; position++) {
      if (task(position) == task) {
        return true;
      }
    }
    return false;
  }

  /** Empties the route, to be built by {@link #append}, {@link #pop} and {@link #close}. */
  void begin(Fleet owner) {
    fleet = owner;
    forget();
    size = 0;
    cost = 0;
    timedCost = 0;
    isExact = true;
    stowage.begin(owner);
    for (int r = 0; r < owner.loads.length; r++) {
      room[r] = owner.loads[r].room();
    }
    for (int r = 0; r < owner.windows.length; r++) {
      forward[r][0] = owner.windows[r].start();
    }
  }

  /** Adds a vertex at the end, if it can be reached. */
  boolean append(int vertex) {
    reserve(size + 1);
    if (!hasRoomFor(vertex) || !reach(vertex) || (fleet.isCoupled && !couple(vertex))) {
      return false;
    }
    size++;
    carry(vertex, 1);
    return true;
  }

  private boolean couple(int vertex) {
    int task = fleet.task[vertex];
    int at = size + 1;
    Pairs pairs = fleet.pairs;
    riders[at] = riders[size];
    pickupAt[at] = 0;
    if (pairs.isDelivery[task]) {
      int pickup = pairs.lastPosition[pairs.partner[task]];
      if (pickup > size || task(pickup) != pairs.partner[task]) {
        return false;
      }
      pickupAt[at] = pickup;
      riders[at]--;
    } else if (pairs.partner[task] != Pairs.NONE) {
      pairs.lastPosition[task] = at;
      riders[at]++;
    }
    return stowage.serve(task, at);
  }

  /** Whether a request is on board along a gap. */
  boolean hasRiders(int gap) {
    return fleet.isCoupled && riders[gap] > 0;
  }

  /** Becomes the route of one job, if that is feasible; the second vertex may be missing. */
  boolean serveOnly(Fleet owner, int vertex, int second) {
    begin(owner);
    return append(vertex) && (second == Place.NO_VERTEX || append(second)) && close();
  }

  /** Becomes another route with a fleet that is laid out alike, if that is feasible. */
  boolean follow(Route other, Fleet owner) {
    begin(owner);
    for (int position = 1; position <= other.size; position++) {
      if (!append(other.vertices[position])) {
        return false;
      }
    }
    return close();
  }

  /** Becomes another route with one more job, if that is feasible. */
  boolean weave(Route other, Place place) {
    begin(other.fleet);
    int secondGap = place.second == Place.NO_VERTEX ? -1 : place.secondGap;
    for (int gap = 0; gap <= other.size; gap++) {
      if ((gap > 0 && !append(other.vertices[gap]))
          || (gap == place.gap && !append(place.vertex))
          || (gap == secondGap && !append(place.second))) {
        return false;
      }
    }
    return close();
  }

  /** Takes back the last vertex, and returns its task. */
  int pop() {
    carry(vertices[size], -1);
    return task(size--);
  }

  /**
   * Ends the route at the sink, if that can be reached with no request on board and a timetable.
   */
  boolean close() {
    obstacle = size;
    if (hasRiders(size) || !reach(fleet.sink)) {
      return false;
    }
    double sum = 0;
    for (int gap = 0; gap <= size; gap++) {
      sum += gapCost[gap];
    }
    cost = sum;
    for (int r = 0; r < fleet.windows.length; r++) {
      Windows windows = fleet.windows[r];
      long[] limits = backward[r];
      limits[size + 1] = windows.end();
      for (int i = size; i > 0; i--) {
        limits[i] = windows.backward(vertices[i], vertices[i + 1], limits[i + 1]);
      }
    }
    Timetable timetable = fleet.timetable;
    if (timetable == null) {
      return true;
    }
    obstacle = timetable.judge(this);
    timedCost = timetable.cost;
    isExact = timetable.isExact;
    cost += timedCost;
    return obstacle == Timetable.FEASIBLE;
  }

  private boolean reach(int vertex) {
    int last = vertices[size];
    double arcCost = fleet.costFrom[last][vertex];
    if (arcCost == Fleet.NO_ARC) {
      return false;
    }
    for (int r = 0; r < fleet.windows.length; r++) {
      long level = fleet.windows[r].forward(last, vertex, forward[r][size]);
      if (level == Windows.MISSED) {
        return false;
      }
      forward[r][size + 1] = level;
    }
    gapCost[size] = arcCost;
    vertices[size + 1] = vertex;
    return true;
  }

  boolean hasRoomFor(int vertex) {
    Load[] loads = fleet.loads;
    for (int r = 0; r < loads.length; r++) {
      if (loads[r].weight()[vertex] > room[r]) {
        return false;
      }
    }
    return true;
  }

  boolean hasRoomFor(int vertex, int second) {
    Load[] loads = fleet.loads;
    for (int r = 0; r < loads.length; r++) {
      if (loads[r].weight()[vertex] + loads[r].weight()[second] > room[r]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts a vertex into a gap that it fits. Levels are updated only as far as they change. Not for a
   * coupled fleet.
   */
  void insert(int vertex, int gap) {
    reserve(size + 1);
    int at = gap + 1;
    int moved = size + 1 - gap;
    size++;
    carry(vertex, 1);
    System.arraycopy(vertices, at, vertices, at + 1, moved);
    System.arraycopy(gapCost, at, gapCost, at + 1, moved - 1);
    vertices[at] = vertex;
    cost -= gapCost[gap];
    gapCost[gap] = fleet.costTo[vertex][vertices[gap]];
    gapCost[at] = fleet.costFrom[vertex][vertices[at + 1]];
    cost += gapCost[gap] + gapCost[at];
    for (int r = 0; r < fleet.windows.length; r++) {
      Windows windows = fleet.windows[r];
      long[] levels = forward[r];
      long[] limits = backward[r];
      System.arraycopy(levels, at, levels, at + 1, moved);
      System.arraycopy(limits, at, limits, at + 1, moved);
      for (int i = at; i <= size; i++) {
        long level = windows.forward(vertices[i - 1], vertices[i], levels[i - 1]);
        if (i > at && level == levels[i]) {
          break;
        }
        levels[i] = level;
      }
      for (int i = at; i > 0; i--) {
        long limit = windows.backward(vertices[i], vertices[i + 1], limits[i + 1]);
        if (i < at && limit == limits[i]) {
          break;
        }
        limits[i] = limit;
      }
    }
  }

  /** Not for a coupled fleet. */
  void copy(Route other) {
    reserve(other.size);
    fleet = other.fleet;
    size = other.size;
    forget();
    cost = other.cost;
    timedCost = 0;
    isExact = true;
    System.arraycopy(other.vertices, 0, vertices, 0, size + 2);
    System.arraycopy(other.gapCost, 0, gapCost, 0, size + 1);
    System.arraycopy(other.room, 0, room, 0, room.length);
    for (int r = 0; r < fleet.windows.length; r++) {
      System.arraycopy(other.forward[r], 0, forward[r], 0, size + 2);
      System.arraycopy(other.backward[r], 0, backward[r], 0, size + 2);
    }
  }

  private void carry(int vertex, int sign) {
    forget();
    for (int r = 0; r < fleet.loads.length; r++) {
      room[r] -= sign * fleet.loads[r].weight()[vertex];
    }
  }

  private void forget() {
    isTraced = false;
    isQuoted = false;
  }

  private void reserve(int tasks) {
    if (tasks + 2 > vertices.length) {
      int capacity = 2 * tasks;
      vertices = Arrays.copyOf(vertices, capacity);
      gapCost = Arrays.copyOf(gapCost, capacity);
      riders = Arrays.copyOf(riders, capacity);
      pickupAt = Arrays.copyOf(pickupAt, capacity);
      stowage.grow(capacity);
      for (int r = 0; r < forward.length; r++) {
        forward[r] = Arrays.copyOf(forward[r], capacity);
        backward[r] = Arrays.copyOf(backward[r], capacity);
      }
    }
  }
}
