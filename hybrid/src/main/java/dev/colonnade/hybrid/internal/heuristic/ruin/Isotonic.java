package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * Minimises a sum of convex, piecewise linear costs of values that never fall. It holds the least
 * cost of the values so far as a function of a limit on the last of them, by the places where its
 * slope rises. A caller gets each value's own optimum, and then lowers it to the next value.
 */
final class Isotonic {
  /** Ascending. */
  private final long[] places;

  private final double[] rises;
  private int count;

  /** For so many values, with up to two bends each. */
  Isotonic(int values) {
    places = new long[3 * values];
    rises = new double[3 * values];
  }

  void begin() {
    count = 0;
  }

  /** Lets the slope of the next value's cost rise at a place. */
  void bend(long place, double rise) {
    if (rise > 0) {
      int at = count++;
      for (; at > 0 && places[at - 1] > place; at--) {
        places[at] = places[at - 1];
        rises[at] = rises[at - 1];
      }
      places[at] = place;
      rises[at] = rise;
    }
  }

  /**
   * Ends a value, and gives the least that is best for it and those before it.
   *
   * @param lastSlope of its cost, beyond all bends
   * @param least the limits of the value; neither may be below that of the value before
   */
  long settle(double lastSlope, long least, long most) {
    double slope = lastSlope;
    while (count > 0 && places[count - 1] >= most) {
      slope -= rises[--count];
    }
    long best = most;
    while (slope >= 0) {
      if (count == 0 || places[count - 1] <= least) {
        count = 0;
        return least;
      }
      best = places[--count];
      slope -= rises[count];
    }
    bend(best, -slope);
    return best;
  }
}
