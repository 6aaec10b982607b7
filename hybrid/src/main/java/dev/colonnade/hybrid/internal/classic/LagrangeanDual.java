package dev.colonnade.hybrid.internal.classic;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.tree.FirstGuess;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Lagrangean function of a routing network whose covering rows are relaxed (Desrosiers et al.
 * 1995, section 5.5). Each commodity then sends all its vehicles along its cheapest path, or none.
 * Its maximum is the bound of column generation over the same paths.
 */
public final class LagrangeanDual {
  private static final int PATHS = 20;

  private final Context context;
  private final Network network;
  private final List<Labeling> labelers;
  private final Relaxation ignored;

  /** By task. A delivery's row repeats its pickup's, so its multiplier stays 0. */
  private final boolean[] implied;

  private final double ceiling;

  /**
   * The function at one point.
   *
   * @param slope a subgradient
   * @param paths negative paths, which are further cutting planes
   */
  record Value(double[] point, double bound, double[] slope, List<Path> paths) {}

  /** The labelers must bring their own relaxation. */
  public LagrangeanDual(Context context, List<Labeling> labelers) {
    this.context = context;
    this.labelers = labelers;
    network = context.network();
    if (!network.isPartition() || !network.links().isEmpty()) {
      throw new IllegalArgumentException("the network has rows other than a partition's");
    }
    ignored = Relaxation.elementary(network.taskCount());
    implied = new boolean[network.taskCount()];
    for (Commodity commodity : network.commodities()) {
      commodity
          .graph()
          .coupling()
          .requests()
          .forEach(request -> implied[request.delivery()] = true);
    }
    ceiling = FirstGuess.of(network, List.of()).ceiling();
  }

  boolean isImplied(int task) {
    return implied[task];
  }

  /** Multipliers to start from. */
  double[] start() {
    double[] point =
        FirstGuess.of(network, context.incumbent().solution().orElse(List.of())).duals();
    Arrays.setAll(point, task -> implied[task] ? 0 : point[task]);
    return point;
  }

  /** Every solution costs less than this. */
  double ceiling() {
    return ceiling;
  }

  /** The bound to report: one that no solution can reach proves that there is none. */
  double proven(Value value) {
    return value.bound >= ceiling ? Double.POSITIVE_INFINITY : value.bound;
  }

  /** Nothing if pricing was cut short. */
  Optional<Value> at(double[] point) {
    Duals duals = new Duals(1, point, new double[labelers.size()], List.of());
    double bound = Arrays.stream(point).sum();
    double[] slope = new double[point.length];
    Arrays.setAll(slope, task -> implied[task] ? 0 : 1);
    List<Path> paths = new ArrayList<>();
    for (int k = 0; k < labelers.size(); k++) {
      PricingRequest request =
          new PricingRequest(
              new ReducedCosts(k, network.graph(k), duals),
              ignored,
              List.of(),
              PATHS,
              Long.MAX_VALUE);
      Pricer pricer = labelers.get(k).stage(Stage.EXACT);
      Priced priced =
          context.ledger().timed(Ledger.Phase.PRICING, () -> pricer.price(request, context.stop()));
      if (!priced.isExact()) {
        return Optional.empty();
      }
      int vehicles = network.commodities().get(k).maxVehicles();
      bound += vehicles * priced.lowerBound();
      paths.addAll(priced.paths());
      if (!priced.paths().isEmpty()) {
        Path best = priced.paths().get(0);
        for (int i = 1; i < best.length() - 1; i++) {
          slope[best.task(i)] -= implied[best.task(i)] ? 0 : vehicles;
        }
      }
    }
    context.ledger().count("exactPricings", 1);
    return Optional.of(new Value(point, bound, slope, paths));
  }
}
