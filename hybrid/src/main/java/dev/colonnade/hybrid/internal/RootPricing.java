package dev.colonnade.hybrid.internal;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Extension;
import dev.colonnade.hybrid.internal.search.Incumbent;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.variants.DualTap;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Duals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A routing problem's network as the root of the tree prices it. */
public final class RootPricing {
  private static final double LABEL_MEMORY = 0.3;

  /** Plain column generation: no growth of the ng sets, no fixing, and no trial of branches. */
  private static final Tuning PLAIN =
      new Tuning(
          Tuning.DEFAULT.ngSize(), Tuning.DEFAULT.ngSize(), false, 0, 0, Long.MAX_VALUE, 1, 0);

  private final CostScale scale;
  private final Network network;

  public RootPricing(Problem problem) {
    Network translated = new RoutingSubject(problem).network();
    scale = CostScale.of(translated);
    network = Search.prepare(translated, scale);
  }

  public Network network() {
    return network;
  }

  /** The power of two by which the network's costs exceed the user's. */
  public double scale() {
    return scale.factor();
  }

  /** The bytes that labels may take. */
  public long memory() {
    return (long) (LABEL_MEMORY * (double) Runtime.getRuntime().maxMemory());
  }

  private static Settings settings(Duration limit, BooleanSupplier cancelled) {
    return new Settings(
        limit, 0, 1, 1, 0, Pricing.DP, Lp.AUTO, Set.of(), false, snapshot -> {}, cancelled);
  }

  /** A stop whose clock starts now. */
  public static Stop stop(Duration limit, BooleanSupplier cancelled) {
    return new Limits(settings(limit, cancelled));
  }

  /** The duals that column generation prices at the root without cuts, up to a limit. */
  public List<Duals> duals(Duration limit, BooleanSupplier cancelled) {
    List<Duals> rounds = new ArrayList<>();
    Extension tap =
        new Extension() {
          @Override
          public List<Labeling> labelers(List<Labeling> standard) {
            List<Labeling> tapped = new ArrayList<>(standard);
            tapped.set(0, new DualTap(standard.get(0), rounds));
            return tapped;
          }
        };
    if (network.taskCount() > 0 && !network.commodities().isEmpty()) {
      try (Workers workers = new Workers(1)) {
        Incumbent incumbent = new Incumbent(network, solution -> {});
        Context context =
            new Context(
                network,
                settings(limit, cancelled),
                PLAIN,
                stop(limit, cancelled),
                workers,
                memory(),
                incumbent,
                new Ledger(),
                tap);
        try (Search search = Search.open(context, LpEngines::embedded, tree -> {})) {
          search.tree().search();
        }
      }
    }
    return rounds;
  }
}
