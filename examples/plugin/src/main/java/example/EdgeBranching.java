package example;

import dev.colonnade.hybrid.plugin.BranchingPlugin;
import dev.colonnade.hybrid.plugin.LegSum;
import dev.colonnade.hybrid.plugin.LpSolution;
import java.util.List;
import java.util.Optional;

/** Branches on the two customers whose legs, in both directions together, are nearest to a half. */
public final class EdgeBranching implements BranchingPlugin {
  @Override
  public String name() {
    return "edges";
  }

  @Override
  public Optional<LegSum> choose(LpSolution solution) {
    Optional<LegSum> best = Optional.empty();
    double bestFraction = 0.1;
    for (LpSolution.Route route : solution.routes()) {
      List<Integer> stops = route.customers();
      for (int i = 1; i < stops.size(); i++) {
        int one = stops.get(i - 1);
        int other = stops.get(i);
        LegSum edge = LegSum.builder().add(one, other, 1).add(other, one, 1).build();
        double value = solution.value(edge);
        double fraction = Math.abs(value - Math.rint(value));
        if (fraction > bestFraction) {
          best = Optional.of(edge);
          bestFraction = fraction;
        }
      }
    }
    return best;
  }
}
