package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.TripProblem;
import java.util.Optional;

/** Gives trips to the depots that the {@link DepotLp} favours, until it shares none. */
final class DepotDive {
  private static final double WHOLE = 1 - 1e-6;

  private final TripProblem problem;
  private final DepotLp lp;
  private final Standing standing;

  DepotDive(TripProblem problem, DepotLp lp, Standing standing) {
    this.problem = problem;
    this.lp = lp;
    this.standing = standing;
  }

  /** From a solved LP: the depot of each trip, unless the dive cannot beat the best plan. */
  Optional<int[]> dive() {
    int[] homes = new int[problem.size()];
    for (int step = 0; step < problem.size(); step++) {
      double[][] shares = lp.shares();
      int chosen = -1;
      for (int trip = problem.depotCount(); trip < homes.length; trip++) {
        for (int depot = 0; depot < problem.depotCount(); depot++) {
          homes[trip] = shares[trip][depot] > shares[trip][homes[trip]] ? depot : homes[trip];
        }
        double share = shares[trip][homes[trip]];
        if (share < WHOLE && (chosen < 0 || share > shares[chosen][homes[chosen]])) {
          chosen = trip;
        }
      }
      if (chosen < 0) {
        return Optional.of(homes);
      }
      lp.assign(chosen, homes[chosen]);
      if (!lp.solve(standing, bound -> {}) || lp.bound() >= standing.cost()) {
        break;
      }
    }
    return Optional.empty();
  }
}
