package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * The ruin: strings of consecutive tasks leave the routes around a seed task. At times two of the
 * routes then exchange their tails at the cuts, or one is split there, which reinsertion alone
 * would never do to long routes.
 */
final class StringRemoval {
  static final int ANYWHERE = -1;

  private static final double MEAN_REMOVED = 8;
  private static final double LONGEST_STRING = 10;

  /** Requests take their other ends along, so strings among them are shorter by this factor. */
  private static final double PAIR_FACTOR = 0.6;

  /** The chance that a string keeps some tasks in its middle, and that it keeps one more. */
  private static final double SPARE_CHANCE = 0.5;

  private static final double SPARE_GROWTH = 0.9;
  private static final double ABSENT_SEED_CHANCE = 0.5;
  private static final double EXCHANGE_CHANCE = 0.5;
  private static final double SPLIT_CHANCE = 0.05;

  /** With several fleets, the chance that an exchange joins its routes, for a larger vehicle. */
  private static final double MERGE_CHANCE = 0.2;

  /** The chance that an exchange looks for its cheapest place although it fits at both cuts. */
  private static final double SEARCH_CHANCE = 0.3;

  /** Besides the strings, up to so many unserved jobs among them get another chance. */
  private static final int MOST_PENALTIES = 10;

  private static final long EXCHANGE_WORK = 10;
  private static final int NO_GAP = -1;

  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final FleetChange fleetChange;
  private final int[] first;
  private final int[] second;
  private final int[] cutAt;
  private final int[] ruined;

  StringRemoval(Terrain terrain, Draft draft, Dice dice, FleetChange fleetChange) {
    this.fleetChange = fleetChange;
    this.terrain = terrain;
    this.draft = draft;
    this.dice = dice;
    first = new int[terrain.taskCount];
    second = new int[terrain.taskCount];
    cutAt = new int[terrain.taskCount];
    ruined = new int[terrain.taskCount];
  }

  /** Ruins a draft that has no uncommitted change, around a given task or {@link #ANYWHERE}. */
  void ruin(int around) {
    if (draft.slotCount == 0) {
      return;
    }
    double factor = terrain.pairs.exist ? PAIR_FACTOR : 1;
    double longest = Math.min(factor * LONGEST_STRING, meanSize());
    int strings = 1 + (int) (dice.fraction() * (4 * factor * MEAN_REMOVED / (1 + longest) - 1));
    int seed =
        around != ANYWHERE
            ? around
            : draft.absentCount > 0 && dice.chance(ABSENT_SEED_CHANCE)
                ? draft.absent[dice.below(draft.absentCount)]
                : dice.below(terrain.taskCount);
    int count = 0;
    int penalties = terrain.hasPenalties() ? 1 + dice.below(MOST_PENALTIES) : 0;
    for (int task : terrain.neighbours[seed]) {
      int slot = draft.slotOf[task];
      if (slot == Draft.ABSENT || draft.isTouched(slot)) {
        continue;
      }
      if (!terrain.hasPenalties() || !draft.route(slot).fleet.isSolitary) {
        cutAt[slot] = removeString(slot, task, longest);
        ruined[count++] = slot;
        if (count == strings) {
          break;
        }
      } else if (penalties-- > 0) {
        draft.remove(slot, 1);
      }
    }
    if (count > 1 && dice.chance(EXCHANGE_CHANCE)) {
      exchangeTails(ruined[0], ruined[1 + dice.below(count - 1)]);
    } else if (count > 0 && dice.chance(SPLIT_CHANCE)) {
      split(ruined[0]);
    }
  }

  /** The tasks on a route, penalties aside. */
  private double meanSize() {
    int tasks = terrain.taskCount - draft.absentCount;
    int routes = draft.slotCount;
    for (int slot = 0; terrain.hasPenalties() && slot < draft.slotCount; slot++) {
      if (draft.route(slot).fleet.isSolitary) {
        tasks -= draft.route(slot).size;
        routes--;
      }
    }
    return routes == 0 ? 1 : tasks / (double) routes;
  }

  /** Returns the gap where the string began, or the last before it that no request rides along. */
  private int removeString(int slot, int task, double longest) {
    Route route = draft.route(slot);
    int length = Math.min(route.size, 1 + (int) (dice.fraction() * longest));
    int spared = 0;
    if (length > 1 && length < route.size && dice.chance(SPARE_CHANCE)) {
      do {
        spared++;
      } while (length + spared < route.size && dice.chance(SPARE_GROWTH));
    }
    int span = length + spared;
    int position = route.positionOf(task);
    int lowest = Math.max(1, position - span + 1);
    int from = lowest + dice.below(Math.min(position, route.size - span + 1) - lowest + 1);
    int sparedFrom = from + 1 + dice.below(length - 1);
    int count = 0;
    for (int i = 1; i <= route.size; i++) {
      if (i < from || i >= from + span || (i >= sparedFrom && i < sparedFrom + spared)) {
        first[count++] = route.vertices[i];
      } else {
        draft.release(route.task(i));
      }
    }
    draft.rewrite(slot, route.fleet, first, count);
    int kept = 0;
    for (int i = 0; i < from - 1; i++) {
      kept += draft.slotOf[route.fleet.task[first[i]]] == slot ? 1 : 0;
    }
    Route rest = draft.route(slot);
    int gap = kept;
    while (rest.hasRiders(gap)) {
      gap--;
    }
    return gap;
  }

  private void exchangeTails(int slot, int otherSlot) {
    Route route = draft.route(slot);
    Route other = draft.route(otherSlot);
    int gap = cutAt[slot];
    if (!route.fleet.isLaidOutAs(other.fleet) || route.size == 0 || other.size == 0) {
      return;
    }
    int otherGap = cutAt[otherSlot];
    if (terrain.realFleets.length > 1 && dice.chance(MERGE_CHANCE)) {
      gap = route.size;
      otherGap = 0;
    }
    if (dice.chance(SEARCH_CHANCE)
        || !Gaps.joins(route, gap, other, otherGap)
        || !Gaps.joins(other, otherGap, route, gap)) {
      otherGap = cheapestExchange(route, gap, other);
    }
    if (otherGap != NO_GAP) {
      int count = splice(route, gap, other, otherGap, first);
      int otherCount = splice(other, otherGap, route, gap, second);
      fleetChange.rewrite(otherSlot, second, otherCount);
      fleetChange.rewrite(slot, first, count);
    }
  }

  private int cheapestExchange(Route route, int gap, Route other) {
    double[] costFrom = route.fleet.costFrom[route.vertices[gap]];
    double[] costTo = route.fleet.costTo[route.vertices[gap + 1]];
    double least = Fleet.NO_ARC;
    int best = NO_GAP;
    // Exchanging everything, or nothing, would give the same two routes.
    int last = gap == route.size ? other.size - 1 : other.size;
    for (int i = gap == 0 ? 1 : 0; i <= last; i++) {
      double cost = costFrom[other.vertices[i + 1]] + costTo[other.vertices[i]] - other.gapCost[i];
      if (cost < least && Gaps.joins(route, gap, other, i) && Gaps.joins(other, i, route, gap)) {
        least = cost;
        best = i;
      }
    }
    draft.work += EXCHANGE_WORK * other.size;
    return best;
  }

  private void split(int slot) {
    Route route = draft.route(slot);
    int gap = cutAt[slot];
    if (gap > 0 && gap < route.size && draft.vehicles.hasSpare(route.fleet)) {
      int tailCount = splice(route, 0, route, gap, second);
      draft.rewrite(slot, route.fleet, first, splice(route, gap, route, route.size, first));
      draft.rewrite(draft.open(route.fleet), route.fleet, second, tailCount);
    }
  }

  private static int splice(Route head, int headGap, Route tail, int tailGap, int[] into) {
    System.arraycopy(head.vertices, 1, into, 0, headGap);
    System.arraycopy(tail.vertices, tailGap + 1, into, headGap, tail.size - tailGap);
    return headGap + tail.size - tailGap;
  }
}
