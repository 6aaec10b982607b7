package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a solution with a cheaper fleet, where fixed costs are too large for annealing to cross
 * (Christiaens and Vanden Berghe 2020). A route of the best solution is given up, and no vehicle
 * may take its place unless it is cheaper. The prices of absence then count how long each job has
 * been left out, until all are in. An attempt goes on from one call to the next. Where the fleet is
 * so tight that no solution is known, it looks for a first one in the same way.
 */
final class FleetReduction {
  /** The temperature, in typical arc costs. */
  private static final double HEAT = 2;

  /** The work of the first attempt on a fleet, in descents, and its growth with each failure. */
  private static final double FIRST_ATTEMPT = 4;

  private static final double GROWTH = 1.5;

  /** Its share of the work while there is no solution. */
  private static final double URGENT_SHARE = 0.8;

  /** Its first share where one vehicle costs more than all the driving, and its least anywhere. */
  private static final double FIRST_SHARE = 0.7;

  private static final double LEAST_SHARE = 0.1;

  /** After so many descents of work in vain, the first share has fallen by half. */
  private static final double PATIENCE = 10;

  private final Terrain terrain;
  private final Dice dice;
  private final Supplier<Annealer> annealers;
  private final double descentWork;
  private @Nullable Annealer own;
  private double rivalFixedCost = Double.NEGATIVE_INFINITY;
  private double attempt;
  private double attemptLeft;
  private double vainWork;
  private double turns;

  FleetReduction(Terrain terrain, Dice dice, Supplier<Annealer> annealers, double descentWork) {
    this.terrain = terrain;
    this.dice = dice;
    this.annealers = annealers;
    this.descentWork = descentWork;
  }

  /** Whether the next stretch of work should be its own, given the best solution or none. */
  boolean takesTurn(List<Path> best) {
    if (!best.isEmpty() && !canShrink(best)) {
      return false;
    }
    rival(best);
    turns += best.isEmpty() ? URGENT_SHARE : share(best);
    boolean isDue = turns >= 1;
    turns -= isDue ? 1 : 0;
    return isDue;
  }

  /**
   * Shrinks the fleet of the best solution as far as the work allows.
   *
   * @param onSolution gets each solution, though a cheaper fleet may be dearer in all
   * @return the last of them, if any
   */
  List<Path> search(List<Path> best, long work, Stop stop, Consumer<List<Path>> onSolution) {
    Annealer annealer = own == null ? annealers.get() : own;
    own = annealer;
    List<Path> current = best;
    List<Path> lean = List.of();
    for (long left = work; left > 0 && !stop.requested(); left -= annealer.work()) {
      if (attemptLeft <= 0) {
        attemptLeft = attempt;
        attempt *= GROWTH;
        annealer.restart(
            current.isEmpty() ? current : withVictimLast(current),
            rivalFixedCost - terrain.dearestLeg);
      }
      List<Path> found = annealer.complete(HEAT, left, stop);
      vainWork += (double) annealer.work();
      attemptLeft = found.isEmpty() && !stop.requested() ? attemptLeft - (double) left : 0;
      if (!found.isEmpty()) {
        lean = found;
        onSolution.accept(found);
        if (!canShrink(found)
            || (!current.isEmpty() && Path.totalCost(found) > Path.totalCost(current))) {
          vainWork += (double) left;
          break;
        }
        current = found;
        rival(found);
      }
    }
    return lean;
  }

  /** Begins anew if the solution to beat has another fleet. */
  private void rival(List<Path> solution) {
    double fixedCost = solution.isEmpty() ? Double.MAX_VALUE : terrain.fixedCost(solution);
    if (Math.abs(fixedCost - rivalFixedCost) > terrain.dearestLeg) {
      rivalFixedCost = fixedCost;
      attempt = FIRST_ATTEMPT * descentWork;
      attemptLeft = 0;
      vainWork = 0;
    }
  }

  private double share(List<Path> best) {
    double driving = Path.totalCost(best) - terrain.fixedCost(best);
    for (Path path : best) {
      if (terrain.fleets[path.commodity()].fixedCost > driving) {
        return Math.max(LEAST_SHARE, FIRST_SHARE / (1 + vainWork / (PATIENCE * descentWork)));
      }
    }
    return LEAST_SHARE;
  }

  private boolean canShrink(List<Path> solution) {
    return terrain.hasDearVehicles
        && solution.stream().anyMatch(this::isDear)
        && (solution.size() > 1 || terrain.fleets.length > 1);
  }

  private boolean isDear(Path path) {
    return terrain.fleets[path.commodity()].fixedCost > terrain.dearestLeg;
  }

  /** The victim is the shorter of two dear routes. */
  private List<Path> withVictimLast(List<Path> best) {
    List<Path> dear = best.stream().filter(this::isDear).toList();
    Path one = dear.get(dice.below(dear.size()));
    Path other = dear.get(dice.below(dear.size()));
    Path victim = one.length() <= other.length() ? one : other;
    List<Path> routes = new ArrayList<>(best);
    routes.remove(victim);
    routes.add(victim);
    return routes;
  }
}
