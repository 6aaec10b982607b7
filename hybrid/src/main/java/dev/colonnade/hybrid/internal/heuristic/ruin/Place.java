package dev.colonnade.hybrid.internal.heuristic.ruin;

/** The best place found so far for a job: in the route of a slot, or on a new route. */
final class Place {
  /** In place of a second vertex. */
  static final int NO_VERTEX = -1;

  /** What the job adds there; with rules, this includes the change in fines. */
  double cost;

  /** {@link Draft#ABSENT} for a new route, or while there is no place. */
  int slot;

  int vertex;
  int gap;

  /** The delivery of a request, and its gap in the route as it is. */
  int second;

  int secondGap;

  void set(double newCost, int newSlot, int newVertex, int newGap) {
    cost = newCost;
    slot = newSlot;
    vertex = newVertex;
    gap = newGap;
    second = NO_VERTEX;
  }

  void setSecond(int newSecond, int newGap) {
    second = newSecond;
    secondGap = newGap;
  }
}
