package dev.colonnade.dp.path.internal;

/**
 * Which paths a search returns.
 *
 * @param count the most paths
 * @param dominators how many labels must beat one before it is dropped
 * @param below only paths that cost less are wanted
 * @param criteria if any, the Pareto set in cost and these resources is wanted
 */
public record Goal(int count, int dominators, long below, int[] criteria) {
  /** The {@code count} cheapest paths. */
  public static Goal best(int count) {
    return new Goal(count, count, Scale.NONE, new int[0]);
  }

  /**
   * For pricing: the cheapest path below a cost, and up to {@code count - 1} others that turn up.
   */
  public static Goal many(int count, long below) {
    return new Goal(count, 1, below, new int[0]);
  }

  /** One path for each vector of cost and criteria that no path improves on. */
  public static Goal pareto(int[] criteria) {
    return criteria.length == 0 ? best(1) : new Goal(Integer.MAX_VALUE, 1, Scale.NONE, criteria);
  }
}
