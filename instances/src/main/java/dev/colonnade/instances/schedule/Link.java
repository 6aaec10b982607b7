package dev.colonnade.instances.schedule;

/**
 * A linking constraint: the coefficients that arcs and commodities give it, summed over all paths
 * of a schedule, lie between two limits.
 *
 * @param min {@link Long#MIN_VALUE} for none
 * @param max {@link Long#MAX_VALUE} for none
 */
public record Link(String id, long min, long max) {
  /** A constraint with an upper limit alone. */
  public static Link atMost(String id, long max) {
    return new Link(id, Long.MIN_VALUE, max);
  }

  /** A constraint with a lower limit alone. */
  public static Link atLeast(String id, long min) {
    return new Link(id, min, Long.MAX_VALUE);
  }
}
