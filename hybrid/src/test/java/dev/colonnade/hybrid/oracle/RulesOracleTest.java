package dev.colonnade.hybrid.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.internal.clash.DirectClash;
import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Verdict;
import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The network, the checker and brute force each read the rules with code of their own. */
class RulesOracleTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 600);
  private static final int MOST_CUSTOMERS_TO_LIST = 7;
  private static final int ROUTES_PER_PROBLEM = 60;

  @Test
  void networkCheckerAndBruteForceAgreeOnEachRoute() {
    int[] verdicts = new int[2];
    for (long seed = 0; seed < SEEDS; seed++) {
      RandomRules.Case drawn = RandomRules.draw(seed);
      Problem problem = drawn.problem();
      if (problem.customers().size() > MOST_CUSTOMERS_TO_LIST) {
        continue;
      }
      VehicleType type = problem.vehicleTypes().get(0);
      LegalRoutes oracle = new LegalRoutes(drawn.plain(), type);
      Graph graph = Translation.of(problem).network().graph(0);
      List<Path> paths =
          AllPaths.elementary(0, Translation.of(problem.withRules(List.of())).network().graph(0));
      for (int i = 0; i < paths.size(); i += 1 + paths.size() / ROUTES_PER_PROBLEM) {
        Path path = paths.get(i);
        List<Integer> route = IntStream.range(1, path.length() - 1).mapToObj(path::task).toList();
        boolean legal = oracle.allows(route);
        verdicts[legal ? 1 : 0]++;
        assertThat(graph.isLegal(path)).as("network, seed %d, %s", seed, route).isEqualTo(legal);
        assertThat(passesChecker(problem, type, route))
            .as("checker, seed %d, %s", seed, route)
            .isEqualTo(legal);
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(2 * SEEDS);
  }

  /** Also asserts that the timetable found for a bare route passes as a stated one. */
  private static boolean passesChecker(Problem problem, VehicleType type, List<Integer> route) {
    List<String> ids = new ArrayList<>();
    route.forEach(task -> ids.add(problem.customers().get(task).id()));
    Verdict verdict = Checker.check(problem, Plan.builder().route(type.id(), ids).build());
    boolean legal = verdict.violations().stream().noneMatch(each -> each.startsWith("route"));
    if (legal) {
      Verdict again = Checker.check(problem, verdict.plan());
      assertThat(again.misstatements()).isEmpty();
      assertThat(again.plan()).isEqualTo(verdict.plan());
    }
    return legal;
  }

  @Test
  void directClashesAreFoundOnlyInInfeasibleProblems() {
    int found = 0;
    for (long seed = 0; seed < 5L * SEEDS; seed++) {
      RandomRules.Case drawn = RandomRules.draw(seed);
      if (DirectClash.exists(drawn.problem(), drawn.problem().customers())) {
        assertThat(BruteForce.optimum(drawn.plain())).as("seed %d", seed).isEmpty();
        found++;
      }
    }
    assertThat(found).isGreaterThan(SEEDS / 20);
  }
}
