package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.master.internal.Master;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.Arrays;

/**
 * A trust region for the tasks' duals (Marsten, Hogan and Blankenship 1975). A master of long
 * routes is so degenerate that free duals swing by thousands, and the columns they bring are
 * useless. The box follows the LP's duals every few rounds, and widens only once pricing has little
 * left to find inside it.
 */
final class DualBox {
  /** Pricing has little left to find when it fills less than this share of its round. */
  static final double EXHAUSTED = 0.2;

  /** The first radius, and the one at which the box is lifted, as shares of the mean dual. */
  private static final double FIRST_RADIUS = 0.06;

  private static final double LAST_RADIUS = 8;
  private static final double GROWTH = 1.3;
  private static final double SHRINKAGE = 0.85;
  private static final int ROUNDS = 4;

  /**
   * The box stops shrinking after this many moves, which makes sure that it is lifted in the end.
   */
  private static final int SHRINKING_MOVES = 200;

  private final Master master;
  private final double unit;
  private double radius = FIRST_RADIUS;
  private int rounds;
  private int moves;

  DualBox(Master master, Duals centre) {
    this.master = master;
    unit =
        Arrays.stream(centre.tasks()).map(Math::abs).filter(dual -> dual > 0).average().orElse(0)
            + Master.ZERO;
    master.boxDuals(centre.tasks(), radius * unit);
  }

  /**
   * Moves the box if it binds and a move is due; returns whether the LP must be solved again.
   *
   * @param exhausted whether pricing found little
   */
  boolean moves(Duals lpDuals, boolean exhausted) {
    if (radius > LAST_RADIUS || (++rounds <= ROUNDS && !exhausted) || !master.isArtificial()) {
      return false;
    }
    rounds = 0;
    radius =
        exhausted || ++moves > SHRINKING_MOVES
            ? radius * GROWTH
            : Math.max(FIRST_RADIUS, radius * SHRINKAGE);
    if (radius > LAST_RADIUS) {
      master.freeDuals(1);
    } else {
      master.boxDuals(lpDuals.tasks(), radius * unit);
    }
    return true;
  }
}
