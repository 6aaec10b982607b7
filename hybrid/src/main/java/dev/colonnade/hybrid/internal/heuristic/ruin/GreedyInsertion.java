package dev.colonnade.hybrid.internal.heuristic.ruin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The recreation: each absent job in turn goes where it costs least, a few places overlooked. */
final class GreedyInsertion {
  static final double BLINK_CHANCE = 0.01;

  /** The chance that the first task gets a new route, which seldom pays for one task alone. */
  private static final double OPENING_CHANCE = 0.05;

  /** With more routes than this, only those of a task's nearest neighbours are tried at first. */
  private static final int MANY_ROUTES = 14;

  private static final int NEAR_TASKS = 20;

  // Work, in about nanoseconds.
  private static final int TASK_WORK = 80;
  private static final int ROUTE_WORK = 25;
  private static final int GAP_WORK = 4;
  private static final int TEST_WORK = 25;

  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final AbsencePrices prices;
  private final Steering steering;
  private final Watch watch;
  private final RouteOpener opener;
  private final long[] keys;
  private final long[] scannedAt;
  private final Place best = new Place();
  private final CoupledScan coupledScan;
  private final int[] alone = new int[2];
  private long searches;

  /** The most that one insertion was seen to save; 0 under the triangle inequality. */
  private double greatestSaving;

  private boolean isCareful;
  private double costLimit;

  GreedyInsertion(
      Terrain terrain,
      Draft draft,
      Dice dice,
      AbsencePrices prices,
      Steering steering,
      Watch watch) {
    this.terrain = terrain;
    this.draft = draft;
    this.dice = dice;
    this.prices = prices;
    this.steering = steering;
    this.watch = watch;
    opener = new RouteOpener(terrain, draft, dice);
    coupledScan = new CoupledScan(terrain, draft, dice, steering, best);
    keys = new long[terrain.taskCount];
    scannedAt = new long[2 * terrain.taskCount + 2];
  }

  /**
   * Inserts what can be inserted. Gives up and returns false once the draft's value is not expected
   * to end below the threshold; the draft must then be undone.
   *
   * @param careful whether the opaque rules are asked about each insertion; else only their
   *     remembered verdicts count
   */
  boolean recreate(double threshold, boolean careful) {
    isCareful = careful;
    int count = order();
    double paid = 0;
    for (int i = 0; i < count; i++) {
      if (terrain.automatonCount > 0 && i > 0) {
        bringTiesForward(i, count);
      }
      int task = draft.absent[i];
      if (draft.slotOf[task] != Draft.ABSENT || opens(task, i == 0)) {
        continue;
      }
      double allowance = threshold - draft.cost() - paid + greatestSaving * (count - i);
      boolean mayStayOut = prices.of(task) < allowance;
      if (!place(task, mayStayOut ? Fleet.NO_ARC : allowance) && !opensWithOthers(task)) {
        if (!mayStayOut) {
          return false;
        }
        paid += prices.of(task);
      }
    }
    int listed = draft.absentCount;
    draft.absentCount = 0;
    for (int i = 0; i < listed; i++) {
      if (draft.slotOf[draft.absent[i]] == Draft.ABSENT) {
        draft.release(draft.absent[i]);
      }
    }
    return true;
  }

  /** Lets the tasks tied to the one before a place in the order follow it, while they still fit. */
  private void bringTiesForward(int next, int count) {
    int task = draft.absent[next - 1];
    if (draft.slotOf[task] == Draft.ABSENT) {
      return;
    }
    RuleIndex rules = draft.route(draft.slotOf[task]).fleet.rules;
    for (int a : rules.moved[task]) {
      for (int tied : rules.ties[a]) {
        for (int i = next; i < count && draft.slotOf[tied] == Draft.ABSENT; i++) {
          if (draft.absent[i] == terrain.pairs.lead(tied)) {
            swap(i, next);
            return;
          }
        }
      }
    }
  }

  private void swap(int i, int j) {
    int task = draft.absent[i];
    draft.absent[i] = draft.absent[j];
    draft.absent[j] = task;
  }

  /** Puts the first tasks of the absent jobs in order, ahead of the deliveries; counts them. */
  private int order() {
    int count = 0;
    for (int i = 0; i < draft.absentCount; i++) {
      if (!terrain.pairs.isDelivery[draft.absent[i]]) {
        swap(i, count++);
      }
    }
    dice.shuffle(draft.absent, count);
    // Random, bulky first, far first, near first and narrow window first, as 4 : 4 : 2 : 1 : 2.
    int rule = dice.below(13);
    if (rule < 4) {
      return count;
    }
    double[] key = rule < 8 ? terrain.bulk : rule < 11 ? terrain.remoteness : terrain.slack;
    double sign = rule < 10 ? -1 : 1;
    for (int i = 0; i < count; i++) {
      keys[i] = Terrain.sortKey(sign * key[draft.absent[i]], i);
    }
    Arrays.sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      keys[i] = draft.absent[(int) keys[i]];
    }
    for (int i = 0; i < count; i++) {
      draft.absent[i] = (int) keys[i];
    }
    return count;
  }

  private boolean opens(int task, boolean isFirst) {
    for (Fleet fleet : terrain.fleets) {
      if (draft.surplus(fleet) < 0 && opener.open(task, fleet)) {
        return true;
      }
    }
    return isFirst && dice.chance(OPENING_CHANCE) && opener.open(task, anyFleet());
  }

  private boolean opensWithOthers(int task) {
    Fleet fleet = anyFleet();
    int[] vertices = fleet.vertices[task];
    return vertices.length > 0
        && fleet.aloneCost[vertices[0]] == Fleet.NO_ARC
        && opener.open(task, fleet);
  }

  private Fleet anyFleet() {
    return terrain.realFleets[dice.below(terrain.realFleets.length)];
  }

  /** Puts a task in its cheapest place, if that costs less than the limit. */
  private boolean place(int task, double limit) {
    long workBefore = draft.work;
    Fleet newRoute = search(task, limit);
    for (int i = 0; isCareful && i <= Steering.MOST_REFUSALS && learnsOfRefusal(newRoute); i++) {
      newRoute = search(task, limit);
    }
    if (isCareful) {
      steering.clearSuspects();
    }
    watch.pass(draft.work - workBefore);
    double costBefore = draft.cost();
    if (best.slot != Draft.ABSENT) {
      draft.insert(best);
    } else if (newRoute != null) {
      alone[0] = best.vertex;
      alone[1] = newRoute.aloneWith[best.vertex];
      draft.rewrite(draft.open(newRoute), newRoute, alone, alone[1] == Place.NO_VERTEX ? 1 : 2);
    } else {
      return false;
    }
    greatestSaving =
        Math.max(greatestSaving, terrain.hasRules ? costBefore - draft.cost() : -best.cost);
    return true;
  }

  private boolean learnsOfRefusal(@Nullable Fleet newRoute) {
    return best.slot != Draft.ABSENT
        ? steering.learnsOfRefusal(draft.route(best.slot), best)
        : newRoute != null && steering.learnsOfRefusal(newRoute, best.vertex);
  }

  /** Finds the best slot, if any beats a new route; returns the best fleet for that, if any. */
  private @Nullable Fleet search(int task, double limit) {
    draft.work += TASK_WORK;
    costLimit = limit;
    best.cost = terrain.hasRules ? Steering.NOWHERE : limit;
    best.slot = Draft.ABSENT;
    Fleet newRoute = null;
    boolean isTied = false;
    for (Fleet fleet : terrain.fleets) {
      isTied |= terrain.hasRules && fleet.rules.isTied[task];
      for (int vertex : fleet.vertices[task]) {
        double cost = fleet.aloneCost[vertex];
        if (cost < best.cost && cost < limit && draft.hasSpareVehicle(fleet)) {
          cost = terrain.hasRules ? steering.rateAlone(fleet, vertex) : cost;
          if (cost < best.cost) {
            best.set(cost, Draft.ABSENT, vertex, 0);
            newRoute = fleet;
          }
        }
      }
    }
    searches++;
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
    if (!many || (best.slot == Draft.ABSENT && (newRoute != null || limit == Fleet.NO_ARC))) {
      for (int slot = 0; slot < draft.slotCount; slot++) {
        scan(slot, task);
      }
    }
    return newRoute;
  }

  private void scan(int slot, int task) {
    if (scannedAt[slot] == searches) {
      return;
    }
    scannedAt[slot] = searches;
    Route route = draft.route(slot);
    if (route.fleet.isSolitary) {
      return;
    }
    draft.work += ROUTE_WORK;
    for (int vertex : route.fleet.vertices[task]) {
      if (route.size > 0 && route.hasRoomFor(vertex)) {
        if (route.fleet.isCoupled) {
          coupledScan.scan(slot, vertex, costLimit);
        } else if (terrain.hasRules) {
          scanUnderRules(slot, route, vertex);
        } else {
          scanGaps(slot, route, vertex);
        }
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
    int from = route.firstGap(vertex);
    int to = route.lastGap(vertex, from);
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
        if (route.fits(vertex, gap) && !dice.chance(BLINK_CHANCE)) {
          least = cost;
          best.set(cost, slot, vertex, gap);
        }
      }
    }
    draft.work += work;
  }
}
