package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The number of vehicles that are dear to use at all. While it is fractional, most of the gap is
 * the price of a part of a vehicle, which no split on arcs removes.
 */
public final class FleetSize {
  /** Fixed costs are large from this share of the LP's value on. */
  private static final double LARGE = 0.3;

  /** A commodity counts if its fixed cost is at least this share of the largest. */
  private static final double DEAR = 0.25;

  /**
   * A fixed cost is more than the way to a far depot if it is this many times what that way varies.
   */
  private static final double BEYOND_DRIVING = 3;

  private FleetSize() {}

  /** Whether fixed costs are large, and the point uses a part of a vehicle that has one. */
  public static boolean isUnsettled(Network root, Point point) {
    double[] used = used(root, point);
    double spent = 0;
    boolean fractional = false;
    for (int k = 0; k < used.length; k++) {
      double fixed = fixedCost(root.graph(k));
      spent += used[k] * fixed;
      fractional |=
          Candidate.isFractional(used[k] % 1)
              && fixed > BEYOND_DRIVING * (ends(root.graph(k), DoubleStream::max) - fixed);
    }
    return fractional && spent > LARGE * total(point);
  }

  private static double[] used(Network root, Point point) {
    double[] used = new double[root.commodities().size()];
    for (int i = 0; i < point.values().length; i++) {
      used[point.paths().get(i).commodity()] += point.values()[i];
    }
    return used;
  }

  private static double total(Point point) {
    return IntStream.range(0, point.values().length)
        .mapToDouble(i -> point.values()[i] * Math.abs(point.paths().get(i).cost()))
        .sum();
  }

  /** The split, if fixed costs are large and the number is fractional. */
  static Optional<Candidate> candidate(Network root, Point point) {
    int count = root.commodities().size();
    double[] used = used(root, point);
    double[] fixed = IntStream.range(0, count).mapToDouble(k -> fixedCost(root.graph(k))).toArray();
    double largest =
        IntStream.range(0, count)
            .filter(k -> used[k] > 0)
            .mapToDouble(k -> fixed[k])
            .max()
            .orElse(0);
    int[] dear = IntStream.range(0, count).filter(k -> fixed[k] >= DEAR * largest).toArray();
    double vehicles = 0;
    double spent = 0;
    ArcWeights.Builder weights = ArcWeights.builder(count);
    for (int k : dear) {
      vehicles += used[k];
      spent += used[k] * fixed[k];
      weights.path(k, 1);
    }
    int floor = (int) vehicles;
    if (spent <= LARGE * total(point) || !Candidate.isFractional(vehicles - floor)) {
      return Optional.empty();
    }
    return Optional.of(
        dear.length == 1
            ? VehicleCount.split(dear[0], vehicles)
            : RowDecision.split("fleet", weights.build(), floor, vehicles - floor));
  }

  /** What every path pays on its first and its last arc. */
  private static double fixedCost(Graph graph) {
    return ends(graph, DoubleStream::min);
  }

  private static double ends(Graph graph, Function<DoubleStream, OptionalDouble> choice) {
    int sink = graph.sink();
    return Stream.of(
            IntStream.range(0, graph.firstOut(Graph.SOURCE + 1)),
            IntStream.range(graph.firstIn(sink), graph.firstIn(sink + 1)).map(graph::inArc))
        .mapToDouble(arcs -> choice.apply(arcs.mapToDouble(graph::cost)).orElse(0))
        .sum();
  }
}
