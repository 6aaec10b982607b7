package dev.colonnade.hybrid.internal.heuristic.ruin;

import java.util.Arrays;

/** The recreation: each absent job in turn goes where it costs least, a few places overlooked. */
final class GreedyInsertion {

  /** The chance that the first task gets a new route, which seldom pays for one task alone. */
  private static final double OPENING_CHANCE = 0.05;

  /**
   * The chances that the first few jobs of a recreation, or all of a construction, pay no penalty
   * if they can be served. A detour or a vehicle may pay only for several jobs together.
   */
  private static final double BIAS_CHANCE = 0.3;

  private static final double FRESH_BIAS_CHANCE = 0.9;

  /** For the same reason, the chance that only one fleet may then open routes for them. */
  private static final double FAVOUR_CHANCE = 0.8;

  /** While jobs are left out: the chance that the dearest to leave out go first. */
  private static final double URGENCY_CHANCE = 0.5;

  /** The chance that full routes may move to larger vehicles. */
  private static final double REFIT_CHANCE = 0.4;

  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final AbsencePrices prices;
  private final Steering steering;
  private final Watch watch;
  private final RouteOpener opener;
  private final long[] keys;

  private final PlaceSearch search;
  private final Fleet[] favourite = new Fleet[1];
  private final int[] alone = new int[2];

  /** The most that one insertion was seen to save; 0 under the triangle inequality. */
  private double greatestSaving;

  private boolean isCareful;
  private boolean mayRefit;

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
    search = new PlaceSearch(terrain, draft, dice, steering);
    keys = new long[terrain.taskCount];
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
    mayRefit = terrain.realFleets.length > 1 && !careful && dice.chance(REFIT_CHANCE);
    int count = order();
    Fleet[] preferred = terrain.realFleets;
    int biased = 0;
    boolean isFresh = threshold == Double.POSITIVE_INFINITY;
    if (terrain.fleets.length > 1 && dice.chance(isFresh ? FRESH_BIAS_CHANCE : BIAS_CHANCE)) {
      biased = isFresh ? count : 1 + dice.below(count);
      if (dice.chance(FAVOUR_CHANCE)) {
        favourite[0] = anyFleet();
        preferred = favourite;
      }
    }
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
      double limit = mayStayOut ? Fleet.NO_ARC : allowance;
      if (!(i < biased && place(task, limit, preferred))
          && !place(task, limit, terrain.fleets)
          && !opensWithOthers(task)) {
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
    if (draft.wasIncomplete() && dice.chance(URGENCY_CHANCE)) {
      sort(count, prices.all(), -1);
    } else if (rule >= 4) {
      sort(
          count,
          rule < 8 ? terrain.bulk : rule < 11 ? terrain.remoteness : terrain.slack,
          rule < 10 ? -1 : 1);
    }
    return count;
  }

  private void sort(int count, double[] key, double sign) {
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
  }

  private boolean opens(int task, boolean isFirst) {
    for (Fleet fleet : terrain.fleets) {
      if (draft.vehicles.surplus(fleet) < 0 && opener.open(task, fleet)) {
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

  /** Puts a job in its cheapest place, in a route or with one of the fleets, if below the limit. */
  private boolean place(int task, double limit, Fleet[] fleets) {
    long workBefore = draft.work;
    search.search(task, limit, fleets, mayRefit);
    for (int i = 0; isCareful && i <= Steering.MOST_REFUSALS && learnsOfRefusal(); i++) {
      search.search(task, limit, fleets, mayRefit);
    }
    if (isCareful) {
      steering.clearSuspects();
    }
    watch.pass(draft.work - workBefore);
    double costBefore = draft.cost();
    Place best = search.best;
    Fleet fleet = best.fleet;
    if (best.slot != Draft.ABSENT) {
      if (fleet != null) {
        draft.refit(best.slot, fleet);
      }
      draft.insert(best);
    } else if (fleet != null) {
      alone[0] = best.vertex;
      alone[1] = best.second;
      draft.rewrite(draft.open(fleet), fleet, alone, best.second == Place.NO_VERTEX ? 1 : 2);
    } else {
      return false;
    }
    greatestSaving =
        Math.max(greatestSaving, terrain.hasRules ? costBefore - draft.cost() : -best.cost);
    return true;
  }

  private boolean learnsOfRefusal() {
    Place best = search.best;
    Fleet fleet = best.fleet;
    return best.slot != Draft.ABSENT
        ? steering.learnsOfRefusal(draft.route(best.slot), best)
        : fleet != null && steering.learnsOfRefusal(fleet, best.vertex);
  }
}
