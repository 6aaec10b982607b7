package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.internal.pricing.Strategy;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.plugin.PricerPlugin;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.Master;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives a plug-in the heuristic rounds for as long as it lowers the LP's value, and another try
 * after each round of the others. It has no part in the exact stage.
 */
final class GuestPricing implements Strategy {
  static final String REJECTED = "rejectedRoutes";

  private static final int PATHS = 150;

  /** A plug-in's work cannot be counted, so each call is taken to cost this much for each arc. */
  private static final long WORK_PER_ARC = 200;

  private final Strategy others;
  private final Guest<PricerPlugin> guest;
  private final Problem problem;
  private final double scale;
  private final Ledger ledger;
  private boolean due = true;

  GuestPricing(
      Strategy others, Guest<PricerPlugin> guest, Problem problem, double scale, Ledger ledger) {
    this.others = others;
    this.guest = guest;
    this.problem = problem;
    this.scale = scale;
    this.ledger = ledger;
    ledger.countColumns(guest.key(), 0);
    ledger.count(REJECTED, 0);
  }

  private boolean hasTurn(int stage) {
    return due && stage < stageCount() - 1;
  }

  @Override
  public int stageCount() {
    return others.stageCount();
  }

  @Override
  public Turn turn(int stage, int commodity) {
    return hasTurn(stage)
        ? new Turn(guest.key(), this::price, PATHS, Long.MAX_VALUE)
        : others.turn(stage, commodity);
  }

  private Priced price(PricingRequest request, Stop stop) {
    ReducedCosts costs = request.costs();
    if (costs.commodity() >= problem.vehicleTypes().size()) {
      return Priced.heuristic(List.of(), 0);
    }
    GraphView view = new GraphView(problem, costs, scale, stop);
    List<Path> verified = new ArrayList<>();
    for (int[] given : guest.askForAll(plugin -> plugin.price(view))) {
      int[] route = given.clone();
      if (view.isFeasible(route)) {
        verified.add(costs.path(route));
      } else {
        ledger.count(REJECTED, 1);
      }
    }
    List<Path> paths =
        verified.stream()
            .distinct()
            .filter(path -> costs.duals().reducedCost(path) < Pricer.NEGATIVE)
            .sorted(Comparator.comparingDouble(costs.duals()::reducedCost))
            .limit(request.maxPaths())
            .toList();
    return Priced.heuristic(paths, WORK_PER_ARC * costs.graph().arcCount());
  }

  @Override
  public String source(Turn turn) {
    return turn.source().equals(guest.key()) ? turn.source() : others.source(turn);
  }

  @Override
  public Relaxation relaxation(Relaxation ofNode) {
    return others.relaxation(ofNode);
  }

  @Override
  public boolean retries(int stage) {
    return hasTurn(stage) || others.retries(stage);
  }

  @Override
  public void observe(int stage, long work, double progress) {
    if (hasTurn(stage)) {
      due = progress > Master.ZERO;
    } else {
      others.observe(stage, work, progress);
      due = true;
    }
  }
}
