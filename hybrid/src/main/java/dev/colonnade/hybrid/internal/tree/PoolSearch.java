package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.heuristic.Episode;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Incumbent;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * A MIP over a pool of routes of small reduced cost, solved by a tree of its own. Rank-1 cuts make
 * that much quicker than a general MIP solver. The gap of a solution is spread over its routes, so
 * a pool for a third of the gap often holds the optimum.
 */
final class PoolSearch implements Episode {
  private final Context outer;
  private final LpEngines engines;
  private final Node root;
  private final List<Path> known;

  /** A search of an enumerated node that nobody else holds, with some more routes as columns. */
  PoolSearch(Context outer, LpEngines engines, Node root, List<Path> others) {
    root.setState(root.state().with(others));
    this.outer = outer;
    this.engines = engines;
    this.root = root;
    known = outer.incumbent().solution().orElse(List.of());
  }

  @Override
  public void run(long work, Stop stop, LongConsumer clock, Consumer<List<Path>> onImprovement) {
    Ledger ledger = new Ledger();
    Incumbent incumbent = new Incumbent(outer.network(), onImprovement);
    incumbent.offer(known);
    Settings given = outer.settings();
    Settings settings =
        new Settings(
            null,
            0,
            Long.MAX_VALUE,
            1,
            given.seed(),
            Pricing.DP,
            given.lp(),
            EnumSet.of(CutFamily.RANK1, CutFamily.CAPACITY),
            false,
            snapshot -> {},
            () -> false);
    AtomicBoolean spent = new AtomicBoolean();
    Context context =
        new Context(
            outer.network(),
            settings,
            outer.tuning(),
            () -> spent.get() || stop.requested(),
            new Workers(1),
            outer.memory() / 8,
            incumbent,
            ledger);
    Consumer<Tree> onProgress =
        tree -> {
          clock.accept(ledger.work());
          spent.set(spent.get() || ledger.work() > work);
        };
    try (Tree tree = new Tree(context, engines, new Primal(context), List.of(root), onProgress)) {
      tree.search();
    }
    clock.accept(ledger.work());
  }
}
