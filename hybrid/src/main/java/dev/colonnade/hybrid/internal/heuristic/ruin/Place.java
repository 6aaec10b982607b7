package dev.colonnade.hybrid.internal.heuristic.ruin;

import org.jspecify.annotations.Nullable;

/** The best place found so far for a job: in the route of a slot, or on a new route. */
final class Place {
  /** In place of a second vertex. */
  static final int NO_VERTEX = -1;

  /** What the job adds there; with rules, this includes the change in fines. */
  double cost;

  /** {@link Draft#ABSENT} for a new route, or while there is no place. */
  int slot;

  /** The fleet of a new route, or the one that the slot must move to first. */
  @Nullable Fleet fleet;

  int vertex;
  int gap;

  /** The delivery of a request, and its gap in the route as it is. */
  int second;

  int secondGap;

  void clear(double limit) {
    set(limit, Draft.ABSENT, NO_VERTEX, 0);
  }

  void set(double newCost, int newSlot, int newVertex, int newGap) {
    cost = newCost;
    slot = newSlot;
    vertex = newVertex;
    gap = newGap;
    second = NO_VERTEX;
    fleet = null;
  }

  void setSecond(int newSecond, int newGap) {
    second = newSecond;
    secondGap = newGap;
  }
}
