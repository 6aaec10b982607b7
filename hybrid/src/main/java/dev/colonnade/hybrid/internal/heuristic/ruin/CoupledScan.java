package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * Finds the best gaps of a route for a request, or for any job where timetables matter. Arcs,
 * windows and cargo sift the gaps in constant time each. Only a place that would then win is tried
 * on a whole route, and only if rides, durations, timed costs or rules may still speak against it.
 */
final class CoupledScan {
  // Work, in about nanoseconds.
  private static final int SCAN_WORK = 40;
  private static final int GAP_WORK = 5;
  private static final int STEP_WORK = 14;

  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final Steering steering;
  private final Place best;
  private final Place candidate = new Place();
  private final Route trial;

  /** By gap: what the delivery alone adds to the arcs, and the least of that from there on. */
  private final double[] detour;

  private final double[] leastDetour;

  private double limit;
  private double relief;

  /** Only places whose arcs add less than this can win. */
  private double bar;

  CoupledScan(Terrain terrain, Draft draft, Dice dice, Steering steering, Place best) {
    this.terrain = terrain;
    this.draft = draft;
    this.dice = dice;
    this.steering = steering;
    this.best = best;
    trial = terrain.newRoute();
    detour = new double[terrain.taskCount + 2];
    leastDetour = new double[terrain.taskCount + 2];
  }

  /**
   * Improves on the best place, if a route can.
   *
   * @param vertex of a job's first task
   * @param costLimit places that cost this much before fines are left out
   */
  void scan(int slot, Route route, int vertex, double costLimit) {
    Timetable timetable = route.fleet.timetable;
    double idle = timetable != null && timetable.paysForWaiting ? route.timedCost : 0;
    limit = costLimit + idle;
    relief = idle + (terrain.hasRules ? steering.finesOf(route) : 0);
    bar = Math.min(limit, best.cost + relief);
    int from = Gaps.first(route, vertex);
    int to = Gaps.last(route, vertex, from);
    draft.work += SCAN_WORK + route.size;
    int partner = terrain.pairs.partner[route.fleet.task[vertex]];
    if (partner == Pairs.NONE) {
      scanSingle(slot, route, vertex, from, to);
    } else if (from <= to) {
      for (int delivery : route.fleet.vertices[partner]) {
        if (route.hasRoomFor(vertex, delivery)) {
          scanPair(slot, route, vertex, delivery, from, to);
        }
      }
    }
  }

  private void scanSingle(int slot, Route route, int vertex, int from, int to) {
    draft.work += GAP_WORK * (to - from + 1L);
    for (int gap = from; gap <= to; gap++) {
      double cost = Gaps.detour(route, vertex, gap);
      if (cost < bar && Gaps.fits(route, vertex, gap)) {
        candidate.set(cost, slot, vertex, gap);
        consider(route);
      }
    }
  }

  private void scanPair(int slot, Route route, int pickup, int delivery, int from, int to) {
    Fleet fleet = route.fleet;
    int first = Math.max(from, Gaps.first(route, delivery));
    int last = Gaps.last(route, delivery, first);
    if (first > last) {
      return;
    }
    double least = Fleet.NO_ARC;
    leastDetour[last + 1] = least;
    for (int gap = last; gap > from; gap--) {
      detour[gap] = gap < first ? Fleet.NO_ARC : Gaps.detour(route, delivery, gap);
      least = detour[gap] < least ? detour[gap] : least;
      leastDetour[gap] = least;
    }
    double direct = fleet.costFrom[pickup][delivery];
    double[] toPickup = fleet.costTo[pickup];
    double[] fromPickup = fleet.costFrom[pickup];
    double[] fromDelivery = fleet.costFrom[delivery];
    int[] vertices = route.vertices;
    int end = Math.min(to, last);
    draft.work += SCAN_WORK + GAP_WORK * (last + end - 2L * from + 2);
    for (int gap = from; gap <= end; gap++) {
      double entry = toPickup[vertices[gap]] - route.gapCost[gap];
      double together =
          gap < first ? Fleet.NO_ARC : entry + direct + fromDelivery[vertices[gap + 1]];
      double apart = entry + fromPickup[vertices[gap + 1]];
      if (together < bar || apart + leastDetour[gap + 1] < bar) {
        ride(slot, route, pickup, delivery, gap, together, apart);
      }
    }
  }

  /** Follows a request from a gap for its pickup, for as long as some delivery may still win. */
  private void ride(
      int slot, Route route, int pickup, int delivery, int gap, double together, double apart) {
    Windows time = route.fleet.windows[0];
    Timetable timetable = route.fleet.timetable;
    int task = route.fleet.task[pickup];
    int[] vertices = route.vertices;
    long[] limits = route.backward[0];
    long level = time.forward(vertices[gap], pickup, route.forward[0][gap]);
    long rideLeft = timetable == null ? Long.MAX_VALUE : timetable.longestRide[delivery];
    int at = gap;
    int tail = pickup;
    double cost = together;
    while (level != Windows.MISSED && route.stowage.carries(task, at, route.size)) {
      if (cost < bar && time.use(tail, delivery) <= rideLeft) {
        long arrival = time.forward(tail, delivery, level);
        if (arrival != Windows.MISSED
            && time.forward(delivery, vertices[at + 1], arrival) <= limits[at + 1]) {
          candidate.set(cost, slot, pickup, gap);
          candidate.setSecond(delivery, at);
          consider(route);
        }
      }
      if (!(apart + leastDetour[++at] < bar)) {
        break;
      }
      rideLeft -= time.use(tail, vertices[at]);
      level = time.forward(tail, vertices[at], level);
      if (rideLeft < 0 || level > limits[at]) {
        break;
      }
      tail = vertices[at];
      cost = apart + detour[at];
    }
    draft.work += STEP_WORK * (at - gap + 2L);
  }

  /** Takes the candidate, which has passed the quick tests, if it is feasible and the best. */
  private void consider(Route route) {
    if (dice.chance(PlaceSearch.BLINK_CHANCE)) {
      return;
    }
    double cost = candidate.cost;
    Fleet fleet = route.fleet;
    if (terrain.hasRules || fleet.timetable != null || fleet.windows.length > 1) {
      draft.work += fleet.buildWork * (route.size + 4L);
      if (!trial.weave(route, candidate)) {
        return;
      }
      cost += trial.timedCost - route.timedCost;
      cost += terrain.hasRules ? steering.changeInFines(route, trial) : 0;
    }
    if (cost < best.cost) {
      best.set(cost, candidate.slot, candidate.vertex, candidate.gap);
      best.setSecond(candidate.second, candidate.secondGap);
      bar = Math.min(limit, cost + relief);
    }
  }
}
