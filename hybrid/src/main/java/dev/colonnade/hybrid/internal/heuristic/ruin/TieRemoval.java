package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * Follows the ruin: where it has parted tasks that a rule ties, the others leave their routes too.
 * One by one they could never move to another route.
 */
final class TieRemoval {
  /** Otherwise they stay, and draw the absent ones back. */
  private static final double CHANCE = 0.7;

  private final Draft draft;
  private final Dice dice;

  TieRemoval(Draft draft, Dice dice) {
    this.draft = draft;
    this.dice = dice;
  }

  void apply() {
    for (int i = 0; i < draft.touchedCount(); i++) {
      int slot = draft.touched(i);
      boolean isDue = dice.chance(CHANCE);
      while (isDue) {
        isDue = removeTies(draft.route(slot));
      }
    }
  }

  /** Whether any task was removed for one of the route's unfinished automata. */
  private boolean removeTies(Route route) {
    Trace trace = draft.trace(route);
    boolean removed = false;
    for (int i = 0; !removed && i < trace.unfinishedCount; i++) {
      int[] ties = route.fleet.rules.ties[trace.unfinished[i]];
      for (int task : ties) {
        if (draft.slotOf[task] != Draft.ABSENT) {
          draft.remove(draft.slotOf[task], draft.route(draft.slotOf[task]).positionOf(task));
          removed = true;
        }
      }
    }
    return removed;
  }
}
