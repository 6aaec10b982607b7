package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * Hands routes to other fleets, which is to other vehicle types and depots: at random, since a
 * choice may pay only once the route has adapted to it, or to the cheapest.
 */
final class FleetChange {
  private final Terrain terrain;
  private final Draft draft;
  private final Dice dice;
  private final int[] vertices;
  private final Route trial;
  private final Quotes offers;

  FleetChange(Terrain terrain, Draft draft, Dice dice) {
    this.terrain = terrain;
    this.draft = draft;
    this.dice = dice;
    vertices = new int[terrain.taskCount];
    trial = terrain.newRoute();
    offers = new Quotes(terrain.fleets.length);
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
    if (draft.vehicles.mayReplace(own, fleet)) {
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

  /** Moves each changed route to the fleet that drives it most cheaply as it is. */
  void economise() {
    for (int i = 0; i < draft.touchedCount(); i++) {
      int slot = draft.touched(i);
      Route route = draft.route(slot);
      if (route.size > 0 && !route.fleet.isSolitary && draft.vehicles.surplus(route.fleet) > 0) {
        Fleet cheapest = cheapestFor(route);
        if (cheapest.index != route.fleet.index) {
          draft.refit(slot, cheapest);
        }
      }
    }
  }

  /** Replaces a slot's route, with the fleet that seems to drive the new one most cheaply. */
  void rewrite(int slot, int[] stops, int count) {
    Fleet own = draft.route(slot).fleet;
    Fleet cheapest = own;
    if (terrain.realFleets.length > 1 && count > 0 && draft.vehicles.surplus(own) > 0) {
      draft.work += offers.read(own, stops, 0, count, terrain.realFleets);
      for (Fleet fleet : terrain.realFleets) {
        if (offers.cost[fleet.index] < offers.cost[cheapest.index]
            && draft.vehicles.mayReplace(own, fleet)) {
          cheapest = fleet;
        }
      }
    }
    draft.rewrite(slot, cheapest, stops, count);
  }

  private Fleet cheapestFor(Route route) {
    Quotes quotes = draft.quotes(route);
    Fleet cheapest = route.fleet;
    double least = route.cost;
    for (Fleet fleet : terrain.realFleets) {
      if (quotes.cost[fleet.index] < least && draft.vehicles.mayReplace(route.fleet, fleet)) {
        draft.work += fleet.buildWork * (route.size + 4L);
        if (trial.follow(route, fleet) && trial.cost < least) {
          cheapest = fleet;
          least = trial.cost;
        }
      }
    }
    return cheapest;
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
