package dev.colonnade.hybrid.internal;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import java.util.stream.IntStream;

/**
 * A power of two by which costs are multiplied, so that the LP's absolute tolerances are small
 * against them whatever unit the user counts in. Multiplying by it is exact.
 */
record CostScale(double factor) {
  /** A typical arc costs between these after scaling. */
  private static final double LEAST_TYPICAL = 8;

  private static final double MOST_TYPICAL = 1 << 16;
  private static final int SAMPLE = 1001;

  static CostScale of(Network network) {
    double[] costs =
        network.commodities().stream()
            .map(Commodity::graph)
            .flatMapToDouble(
                graph ->
                    IntStream.iterate(
                            0,
                            arc -> arc < graph.arcCount(),
                            arc -> arc + 1 + graph.arcCount() / SAMPLE)
                        .mapToDouble(graph::cost))
            .map(Math::abs)
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    double typical = costs.length == 0 ? LEAST_TYPICAL : costs[costs.length / 2];
    double wanted = Math.min(MOST_TYPICAL, Math.max(LEAST_TYPICAL, typical));
    return new CostScale(Math.scalb(1.0, Math.getExponent(wanted) - Math.getExponent(typical)));
  }

  Network apply(Network network) {
    if (factor == 1) {
      return network;
    }
    return new Network(
        network.covers(),
        network.withGraphs(k -> network.graph(k).scaled(factor)).commodities(),
        network.links(),
        network.costStep() * factor);
  }
}
