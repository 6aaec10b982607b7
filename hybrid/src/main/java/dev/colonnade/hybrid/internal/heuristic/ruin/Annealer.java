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

  /** Otherwise, the chance that the ruined routes move to their cheapest vehicles. */
  private static final double ECONOMY_CHANCE = 0.5;

  /** The part of a descent during which it holds on to vehicles. */
  private static final double HOLDING = 0.8;

  /** While some route is illegal: the chance that the ruin centres on it. */
  private static final double FOCUS_CHANCE = 0.5;

  /** The chances to ask the opaque rules about each insertion, from a legal and an illegal plan. */
  private static final double CARE_CHANCE = 0.01;

  private static final double REPAIR_CARE_CHANCE = 0.3;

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
  private final TieRemoval tieRemoval;
  private final Fines fines;
  private final Snapshot best;

  /** Whether every committed route keeps the rules. */
  private boolean isLegal;

  private boolean isConstructed;
  private double heldFixedCost = Double.NEGATIVE_INFINITY;
  private double sampledCost;

  Annealer(
      Network network,
      Terrain terrain,
      Dice dice,
      EliteRoutes elite,
      Watch watch,
      AbsencePrices prices) {
    this.network = network;
    this.terrain = terrain;
    this.dice = dice;
    this.elite = elite;
    draft = new Draft(terrain);
    this.prices = prices;
    fleetChange = new FleetChange(terrain, draft, dice);
    removal = new StringRemoval(terrain, draft, dice, fleetChange);
    tieRemoval = new TieRemoval(draft, dice);
    Verdicts verdicts = new Verdicts(network, terrain, draft, watch);
    fines = new Fines(terrain, draft, verdicts);
    Steering steering = new Steering(terrain, draft, dice, fines, verdicts);
    insertion = new GreedyInsertion(terrain, draft, dice, prices, steering, watch);
    best = new Snapshot(terrain.taskCount);
  }

  /**
   * Repairs the routes and anneals them.
   *
   * @param heat the first temperature, in typical arc costs
   * @param fixedFloor vehicles are given up only late if their fixed costs would sum to less
   * @param fixedLimit on the sum of the vehicles' fixed costs
   * @param onSolution gets ever better solutions of this descent, the best one last
   * @return that best solution; empty if there was none
   */
  List<Path> anneal(
      List<Path> start,
      double fixedFloor,
      double fixedLimit,
      double heat,
      long work,
      Stop stop,
      Consumer<List<Path>> onSolution) {
    draft.work = 0;
    restart(start, fixedLimit);
    boolean isStopped = !construct();
    List<Path> reported = List.of();
    double reportedCost = Double.POSITIVE_INFINITY;
    sampledCost = Double.POSITIVE_INFINITY;
    long nextReport = 0;
    while (true) {
      boolean done = isStopped || draft.work >= work || stop.requested();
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
      heldFixedCost =
          progress < HOLDING
              ? Math.min(fixedFloor, draft.vehicles.fixedCost()) - terrain.dearestLeg
              : Double.NEGATIVE_INFINITY;
      isStopped = !runBatch(temperature, work);
    }
  }

  /** Takes up as much of the routes as is feasible under a limit on fixed costs. */
  void restart(List<Path> start, double fixedLimit) {
    best.clear();
    draft.load(start, fixedLimit);
    isConstructed = false;
  }

  /** Goes on at one temperature, up to the first solution; empty if the work ends before. */
  List<Path> complete(double heat, long work, Stop stop) {
    draft.work = 0;
    if (!isConstructed) {
      prices.reset();
    }
    boolean goesOn = isConstructed || construct();
    while (goesOn && best.isEmpty() && draft.work < work && !stop.requested()) {
      goesOn = runBatch(terrain.costScale * heat, work);
    }
    return best.paths(network);
  }

  /** The work of the last call. */
  long work() {
    return draft.work;
  }

  /** False if a stop struck, which leaves the draft unusable. */
  private boolean construct() {
    try {
      insertion.recreate(Double.POSITIVE_INFINITY, terrain.hasOpaque);
      draft.risesLessThan(Double.POSITIVE_INFINITY);
      finesAreBelow(Double.POSITIVE_INFINITY);
      commit();
      isConstructed = true;
      return true;
    } catch (Watch.Stopped stopped) {
      return false;
    }
  }

  /** False if a stop struck, which leaves the draft unusable. */
  private boolean runBatch(double temperature, long work) {
    try {
      for (int i = 0; i < BATCH && draft.work < work; i++) {
        iterate(temperature);
      }
    } catch (Watch.Stopped stopped) {
      return false;
    }
    if (isLegal && draft.isComplete() && draft.cost() != sampledCost) {
      sampledCost = draft.cost();
      elite.add(draft, terrain.hasDearVehicles ? draft.vehicles.fixedCost() : 0);
    }
    return true;
  }

  private void iterate(double temperature) {
    draft.work += ITERATION_WORK;
    double value = prices.value(draft) + (isLegal ? 0 : fines.total());
    double threshold = value + temperature * dice.exponential();
    removal.ruin(!isLegal && dice.chance(FOCUS_CHANCE) ? finedTask() : StringRemoval.ANYWHERE);
    if (terrain.realFleets.length > 1 && dice.chance(FLEET_CHANGE_CHANCE)) {
      fleetChange.apply();
    } else if (terrain.realFleets.length > 1 && dice.chance(ECONOMY_CHANCE)) {
      fleetChange.economise();
    }
    if (terrain.automatonCount > 0) {
      tieRemoval.apply();
    }
    boolean careful = terrain.hasOpaque && dice.chance(isLegal ? CARE_CHANCE : REPAIR_CARE_CHANCE);
    boolean isRecreated = insertion.recreate(threshold, careful);
    if (isRecreated && terrain.realFleets.length > 1) {
      fleetChange.economise();
    }
    if (isRecreated
        && draft.vehicles.fixedCost() >= heldFixedCost
        && prices.value(draft) < threshold
        && draft.risesLessThan(threshold - prices.value(draft))
        && finesAreBelow(threshold - prices.value(draft))) {
      commit();
    } else {
      draft.undo();
    }
    prices.update(draft);
    if (terrain.hasRules) {
      fines.update(isLegal);
    }
  }

  /** Some task of an illegal route. */
  private int finedTask() {
    int offset = dice.below(draft.slotCount);
    for (int i = 0; i < draft.slotCount; i++) {
      Route route = draft.route((offset + i) % draft.slotCount);
      if (fines.of(route) > 0) {
        return route.task(1 + dice.below(route.size));
      }
    }
    return StringRemoval.ANYWHERE;
  }

  private boolean finesAreBelow(double limit) {
    return !terrain.hasRules || fines.areBelow(limit);
  }

  private void commit() {
    draft.commit();
    isLegal = !terrain.hasRules || fines.total() == 0;
    if (isLegal && draft.isComplete() && RuinAndRecreate.isBelow(draft.cost(), best.cost())) {
      best.take(draft);
    }
  }
}
