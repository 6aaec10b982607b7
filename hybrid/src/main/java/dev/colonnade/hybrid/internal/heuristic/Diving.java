package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.hybrid.internal.branching.RouteUse;
import dev.colonnade.hybrid.internal.pricing.ColumnGeneration;
import dev.colonnade.hybrid.internal.pricing.Convergence;
import dev.colonnade.hybrid.internal.pricing.Solutions;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Path;
import java.util.Optional;

/** Fixes the LP's strongest routes one after another, and prices heuristically in between. */
public final class Diving {
  private static final int ROUNDS = 5;

  private final Context context;
  private final Master master;
  private final ColumnGeneration generation;

  public Diving(Context context, Master master, ColumnGeneration generation) {
    this.context = context;
    this.master = master;
    this.generation = generation;
  }

  /** Dives from a node's saved state and LP point, using the master; returns whether it gained. */
  public boolean dive(Node start, Point startPoint) {

    double before = context.incumbent().cost();
    context.ledger().count("dives", 1);
    Node node = start;
    Point point = startPoint;
    for (int depth = 0; depth < context.network().taskCount(); depth++) {
      Optional<Path> strongest = strongest(point);
      if (strongest.isEmpty()) {
        break;
      }
      node = new RouteUse(strongest.get()).childOf(node);
      master.load(node.network(), node.state());
      Convergence.End end = generation.estimate(node, ROUNDS).end();
      if (end == Convergence.End.CLOSED
          || end == Convergence.End.STOPPED
          || master.objective() >= context.incumbent().cutoff()) {
        break;
      }
      point = master.point();
      Solutions.of(point).ifPresent(context.incumbent()::offer);
      node.setState(master.state());
    }
    boolean better = context.incumbent().cost() < before;
    context.ledger().count("divePlans", better ? 1 : 0);
    return better;
  }

  private Optional<Path> strongest(Point point) {
    Path best = null;
    double bestValue = Master.ZERO;
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      double value = point.values()[i];
      if (value > bestValue
          && value < 1 - Master.ZERO
          && context.network().graph(path.commodity()).isLegal(path)) {
        best = path;
        bestValue = value;
      }
    }
    return Optional.ofNullable(best);
  }
}
