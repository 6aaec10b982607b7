package dev.colonnade.hybrid.internal.heuristic.ruin;

/** Finds where a job costs least: in a route, in a full one with a larger vehicle, or alone. */
final class PlaceSearch {
  static final double BLINK_CHANCE = 0.01;

  /** With more routes than this, only those of a task's nearest neighbours are tried at first. */
  private static final int MANY_ROUTES = 14;

  private static final int NEAR_TASKS = 20;

  // Work, in about nanoseconds.
  private static final int TASK_WORK = 80;
  private static final int ROUTE_WORK = 25;
  private static final int GAP_WORK = 4;
  private static final int TEST_WORK = 25;
  private static final int QUOTE_WORK = 4;

  /** The result of the last search. */
  final Place best = new Place();

  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final Steering steering;
  private final CoupledScan coupledScan;
  private final Route refitted;
  private final long[] scannedAt;

  /** The slots whose routes had no room for the job in hand. */
  private final int[] full;

  private int fullCount;
  private long searches;
  private double costLimit;

  PlaceSearch(Terrain terrain, Draft draft, Dice dice, Steering steering) {
    this.terrain = terrain;
    this.draft = draft;
    this.dice = dice;
    this.steering = steering;
    coupledScan = new CoupledScan(terrain, draft, dice, steering, best);
    refitted = terrain.newRoute();
    scannedAt = new long[2 * terrain.taskCount + 2];
    full = new int[scannedAt.length];
  }

  /**
   * Searches for the job that a task leads.
   *
   * @param limit places that cost this much before fines are left out
   * @param fleets those that may open a route
   * @param mayRefit whether full routes may move to other fleets
   */
  void search(int task, double limit, Fleet[] fleets, boolean mayRefit) {
    draft.work += TASK_WORK;
    costLimit = limit;
    best.clear(terrain.hasRules ? Steering.NOWHERE : limit);
    boolean isTied = false;
    for (Fleet fleet : fleets) {
      isTied |= terrain.hasRules && fleet.rules.isTied[task];
      tryAlone(fleet, task);
    }
    searches++;
    fullCount = 0;
    for (int i = 0; i < draft.touchedCount(); i++) {
      scan(draft.touched(i), task);
    }
    boolean many = draft.slotCount > MANY_ROUTES && !isTied;
    if (many) {
      int[] near = terrain.neighbours[task];
      for (int i = Math.min(NEAR_TASKS, near.length) - 1; i > 0; i--) {
        if (draft.slotOf[near[i]] != Draft.ABSENT) {
          scan(draft.slotOf[near[i]], task);
        }
      }
      draft.work += 3 * NEAR_TASKS;
    }
    if (!many || (best.slot == Draft.ABSENT && (best.fleet != null || limit == Fleet.NO_ARC))) {
      for (int slot = 0; slot < draft.slotCount; slot++) {
        scan(slot, task);
      }
    }
    for (int i = 0; mayRefit && i < fullCount; i++) {
      scanRefitted(full[i], task);
    }
  }

  private void tryAlone(Fleet fleet, int task) {
    for (int vertex : fleet.vertices[task]) {
      double cost = fleet.aloneCost[vertex];
      if (cost < best.cost && cost < costLimit && draft.vehicles.hasSpare(fleet)) {
        cost = terrain.hasRules ? steering.rateAlone(fleet, vertex) : cost;
        if (cost < best.cost) {
          best.set(cost, Draft.ABSENT, vertex, 0);
          best.setSecond(fleet.aloneWith[vertex], 0);
          best.fleet = fleet;
        }
      }
    }
  }

  private void scan(int slot, int task) {
    if (scannedAt[slot] == searches) {
      return;
    }
    scannedAt[slot] = searches;
    Route route = draft.route(slot);
    if (!route.fleet.isSolitary) {
      draft.work += ROUTE_WORK;
      if (route.size > 0 && !scan(slot, route, task)) {
        full[fullCount++] = slot;
      }
    }
  }

  /** Whether the route has room for the task. */
  private boolean scan(int slot, Route route, int task) {
    boolean hasRoom = false;
    for (int vertex : route.fleet.vertices[task]) {
      if (route.hasRoomFor(vertex)) {
        hasRoom = true;
        if (route.fleet.isCoupled) {
          coupledScan.scan(slot, route, vertex, costLimit);
        } else if (terrain.hasRules) {
          scanUnderRules(slot, route, vertex);
        } else {
          scanGaps(slot, route, vertex);
        }
      }
    }
    return hasRoom;
  }

  private void scanRefitted(int slot, int task) {
    Route route = draft.route(slot);
    Quotes quotes = draft.quotes(route);
    draft.work += QUOTE_WORK * (long) terrain.realFleets.length;
    for (Fleet fleet : terrain.realFleets) {
      if (quotes.cost[fleet.index] - route.cost < Math.min(best.cost, costLimit)
          && fleet.vertices[task].length > 0
          && quotes.mayHaveRoom(fleet, fleet.vertices[task][0])
          && draft.vehicles.mayReplace(route.fleet, fleet)) {
        draft.work += fleet.buildWork * (route.size + 4L);
        if (refitted.follow(route, fleet)) {
          scanRefitted(
              slot,
              task,
              refitted.cost - route.cost,
              terrain.hasRules ? steering.changeInFines(route, refitted) : 0);
        }
      }
    }
  }

  /** The scans rate a place by what it adds to their route, so the refit comes off their limits. */
  private void scanRefitted(int slot, int task, double extra, double fines) {
    double rival = best.cost;
    double limit = costLimit;
    double left = rival - extra - fines;
    if (fines < Steering.NOWHERE) {
      best.cost = left;
      costLimit -= extra;
      scan(slot, refitted, task);
      costLimit = limit;
      if (best.cost < left) {
        best.cost += extra + fines;
        best.fleet = refitted.fleet;
      } else {
        best.cost = rival;
      }
    }
  }

  private void scanUnderRules(int slot, Route route, int vertex) {
    double rating = steering.rate(route, vertex, costLimit, best.cost);
    if (rating < best.cost) {
      best.set(rating, slot, vertex, steering.gap);
    }
  }

  private void scanGaps(int slot, Route route, int vertex) {
    Fleet fleet = route.fleet;
    int from = Gaps.first(route, vertex);
    int to = Gaps.last(route, vertex, from);
    double[] costTo = fleet.costTo[vertex];
    double[] costFrom = fleet.costFrom[vertex];
    int[] vertices = route.vertices;
    double[] gapCost = route.gapCost;
    double least = best.cost;
    int work = route.size + GAP_WORK * (to - from + 1);
    for (int gap = from; gap <= to; gap++) {
      double cost = costTo[vertices[gap]] + costFrom[vertices[gap + 1]] - gapCost[gap];
      if (cost < least) {
        work += TEST_WORK;
        if (Gaps.fits(route, vertex, gap) && !dice.chance(BLINK_CHANCE)) {
          least = cost;
          best.set(cost, slot, vertex, gap);
        }
      }
    }
    draft.work += work;
  }
}
