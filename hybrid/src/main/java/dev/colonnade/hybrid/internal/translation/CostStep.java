package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import java.util.List;

/** The granularity of costs, to which a lower bound may be rounded up. */
final class CostStep {
  /** Beyond this a double is whole for want of digits, which says nothing about the data. */
  private static final double LARGEST_WHOLE = 1e14;

  private CostStep() {}

  /**
   * The largest decimal of which every arc's cost is a multiple; 1 if all costs are 0. It is 0 if
   * there is none, or timetables have a cost.
   */
  static double of(List<Commodity> commodities) {
    Digits digits = new Digits();
    for (Commodity commodity : commodities) {
      Graph graph = commodity.graph();
      if (graph.coupling().isPriced()) {
        return 0;
      }
      for (int arc = 0; arc < graph.arcCount() && digits.areFew(); arc++) {
        digits.add(graph.cost(arc));
      }
    }
    if (!digits.areFew()) {
      return 0;
    }
    long divisor = 0;
    for (Commodity commodity : commodities) {
      Graph graph = commodity.graph();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        double whole = Math.abs(Math.rint(graph.cost(arc) * digits.factor()));
        if (whole > LARGEST_WHOLE) {
          return 0;
        }
        divisor = divisor == 1 ? 1 : greatestCommonDivisor((long) whole, divisor);
      }
    }
    return divisor == 0 ? 1 : divisor / digits.factor();
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
