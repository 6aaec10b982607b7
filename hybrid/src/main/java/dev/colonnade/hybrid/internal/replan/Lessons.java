package dev.colonnade.hybrid.internal.replan;

import java.util.List;
import java.util.Map;

/**
 * What one solve leaves to the next, in ids, since tasks and commodities are numbered anew. None of
 * it is trusted: columns and cuts are tested again, and duals only steer.
 *
 * @param duals by customer
 * @param fleetDuals by vehicle type of the step
 */
public record Lessons(
    List<List<String>> routes,
    List<Row> cuts,
    Map<String, Double> duals,
    Map<String, Double> fleetDuals) {
  public static final Lessons NONE = new Lessons(List.of(), List.of(), Map.of(), Map.of());

  /**
   * A rank-1 cut, or without weights one on the arcs inside a set.
   *
   * @param memory the stops over which a rank-1 cut keeps its state
   */
  public record Row(
      List<String> stops, List<Integer> weights, int denominator, List<String> memory) {}
}
