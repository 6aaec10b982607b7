package dev.colonnade.hybrid.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TranslationOracleTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 1000);

  /** Listing every path of a larger problem without limits takes seconds. */
  private static final int MOST_CUSTOMERS_TO_LIST = 6;

  @Test
  void networkHasTheRoutesOfTheProblemAndNoOthers() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed);
      if (problem.customers().size() <= MOST_CUSTOMERS_TO_LIST) {
        Network network = Translation.of(problem).network();
        for (int k = 0; k < problem.vehicleTypes().size(); k++) {
          compareRoutes(seed, problem, network, k);
        }
      }
    }
  }

  private static void compareRoutes(long seed, Problem problem, Network network, int commodity) {
    VehicleType type = problem.vehicleTypes().get(commodity);
    double[] expected = BruteForce.cheapestRoutes(problem, type);
    Path[] cheapest = new Path[expected.length];
    for (Path path : AllPaths.elementary(commodity, network.graph(commodity))) {
      int set = 0;
      for (int i = 1; i < path.length() - 1; i++) {
        set |= 1 << path.task(i);
      }
      if (cheapest[set] == null || path.cost() < cheapest[set].cost()) {
        cheapest[set] = path;
      }
    }
    double[] found = new double[expected.length];
    Arrays.setAll(found, s -> cheapest[s] == null ? Double.POSITIVE_INFINITY : cheapest[s].cost());
    assertThat(found).as("seed %d", seed).containsExactly(expected, within(1e-9));
    for (Path path : cheapest) {
      if (path != null) {
        assertThat(violationsOfRoute(problem, type, path)).as("seed %d", seed).isEmpty();
        if (network.costStep() > 0) {
          assertThat(Math.IEEEremainder(path.cost(), network.costStep()))
              .isCloseTo(0, within(1e-11));
        }
      }
    }
  }

  private static List<String> violationsOfRoute(Problem problem, VehicleType type, Path path) {
    List<String> ids = new ArrayList<>();
    for (int i = 1; i < path.length() - 1; i++) {
      ids.add(problem.customers().get(path.task(i)).id());
    }
    Plan plan = Plan.builder().route(type.id(), ids).build();
    return Checker.check(problem, plan).violations().stream()
        .filter(violation -> violation.startsWith("route"))
        .toList();
  }

  @Test
  void obstaclesAreFoundOnlyInInfeasibleProblemsAndLeaveManyToTheSearch() {
    int feasible = 0;
    int obvious = 0;
    int hidden = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed);
      Translation translation = Translation.of(problem);
      if (BruteForce.optimum(problem).isPresent()) {
        assertThat(translation.obstacles()).as("seed %d", seed).isEmpty();
        feasible++;
        continue;
      }
      assertThat(String.join("\n", translation.explainSearch()))
          .isNotEmpty()
          .doesNotContain("Infinity", "NaN");
      obvious += translation.obstacles().isEmpty() ? 0 : 1;
      hidden += translation.obstacles().isEmpty() ? 1 : 0;
    }
    assertThat(feasible).isGreaterThan(SEEDS * 2 / 3);
    assertThat(obvious).isGreaterThan(SEEDS / 25);
    assertThat(hidden).isGreaterThan(SEEDS / 20);
  }
}
