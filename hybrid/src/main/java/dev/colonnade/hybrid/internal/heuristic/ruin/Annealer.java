package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.List;
import java.util.function.Consumer;

/** Simulated annealing over ruin and recreation, cooled geometrically over counted work. */
final class Annealer {
  /** The last temperature, in typical arc costs. */
  private static final double COLD = 0.07;

  private static final double FLEET_CHANGE_CHANCE = 0.15;

  /** Iterations between looks at the temperature, the stop and the elite routes. */
  private static final int BATCH = 64;

  private static final int ITERATION_WORK = 300;

  /** Work between reports, for each task: making paths and checking them must stay a small part. */
  private static final long REPORT_WORK = 100_000;

  private final Network network;
  private final Terrain terrain;
  private final Dice dice;
  private final EliteRoutes elite;
  private final Draft draft;
  private final AbsencePrices prices;
  private final StringRemoval removal;
  private final FleetChange fleetChange;
  private final GreedyInsertion insertion;
  private final Snapshot best;

  Annealer(Network network, Terrain terrain, Dice dice, EliteRoutes elite) {
    this.network = network;
    this.terrain = terrain;
    this.dice = dice;
    this.elite = elite;
    draft = new Draft(terrain);
    prices = new AbsencePrices(terrain);
    removal = new StringRemoval(terrain, draft, dice);
    fleetChange = new FleetChange(terrain, draft, dice);
    insertion = new GreedyInsertion(terrain, draft, dice, prices);
    best = new Snapshot(terrain.taskCount);
  }

  /**
   * Repairs the routes and anneals them.
   *
   * @param heat the first temperature, in typical arc costs
   * @param onSolution gets ever better solutions of this descent, the best one last
   * @return that best solution; empty if there was none
   */
  List<Path> anneal(
      List<Path> start, double heat, long work, Stop stop, Consumer<List<Path>> onSolution) {
    draft.work = 0;
    best.clear();
    draft.load(start);
    insertion.recreate(Double.POSITIVE_INFINITY);
    draft.commit();
    keepIfBest();
    List<Path> reported = List.of();
    double reportedCost = Double.POSITIVE_INFINITY;
    double sampledCost = Double.POSITIVE_INFINITY;
    long nextReport = 0;
    while (true) {
      boolean done = draft.work >= work || stop.requested();
      if (best.cost() < reportedCost && (done || draft.work >= nextReport)) {
        reported = best.paths(network);
        reportedCost = best.cost();
        nextReport = draft.work + REPORT_WORK * terrain.taskCount;
        onSolution.accept(reported);
      }
      if (done) {
        return reported;
      }
      double progress = draft.work / (double) work;
      double temperature = terrain.costScale * heat * StrictMath.pow(COLD / heat, progress);
      for (int i = 0; i < BATCH && draft.work < work; i++) {
        iterate(temperature);
      }
      if (draft.isComplete() && draft.cost() != sampledCost) {
        sampledCost = draft.cost();
        elite.add(draft);
      }
    }
  }

  private void iterate(double temperature) {
    draft.work += ITERATION_WORK;
    double threshold = prices.value(draft) + temperature * dice.exponential();
    removal.ruin();
    if (terrain.fleets.length > 1 && dice.chance(FLEET_CHANGE_CHANCE)) {
      fleetChange.apply();
    }
    if (insertion.recreate(threshold) && prices.value(draft) < threshold) {
      draft.commit();
      keepIfBest();
    } else {
      draft.undo();
    }
    prices.update(draft);
  }

  private void keepIfBest() {
    if (draft.isComplete() && RuinAndRecreate.isBelow(draft.cost(), best.cost())) {
      best.take(draft);
    }
  }
}
