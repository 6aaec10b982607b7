package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * Hands a route to another fleet. Greedy insertion opens routes with the vehicle that is cheapest
 * for one task, and would by itself never move on to a larger one.
 */
final class FleetChange {
  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final int[] vertices;

  FleetChange(Terrain terrain, Draft draft, Dice dice) {
    this.terrain = terrain;
    this.draft = draft;
    this.dice = dice;
    vertices = new int[terrain.taskCount];
  }

  /**
   * Moves a ruined route to a random fleet, or swaps the fleets of two; what does not fit leaves.
   */
  void apply() {
    if (draft.touchedCount() == 0) {
      return;
    }
    int slot = draft.touched(dice.below(draft.touchedCount()));
    Fleet own = draft.route(slot).fleet;
    Fleet fleet = terrain.realFleets[dice.below(terrain.realFleets.length)];
    if (draft.mayReplace(own, fleet)) {
      move(slot, fleet);
      return;
    }
    int otherSlot = dice.below(draft.slotCount);
    Route other = draft.route(otherSlot);
    if (other.size > 0
        && !other.fleet.isSolitary
        && !own.isSolitary
        && draft.route(slot).size > 0) {
      move(slot, other.fleet);
      move(otherSlot, own);
    }
  }

  private void move(int slot, Fleet fleet) {
    Route route = draft.route(slot);
    if (route.fleet.index == fleet.index) {
      return;
    }
    int count = 0;
    for (int position = 1; position <= route.size; position++) {
      int[] choices = fleet.vertices[route.task(position)];
      if (choices.length == 0) {
        draft.release(route.task(position));
      } else {
        vertices[count++] = choices[0];
      }
    }
    draft.rewrite(slot, fleet, vertices, count);
  }
}
