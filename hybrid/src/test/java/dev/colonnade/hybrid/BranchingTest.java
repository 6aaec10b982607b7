package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BranchingTest {
  private static final int PROBLEMS = 12 * Integer.getInteger("colonnade.models", 1);
  private static final Map<Branching, String> STEPS =
      Map.of(
          Branching.ARCS,
          "edgeBranchings",
          Branching.WINDOWS,
          "windowBranchings",
          Branching.PAIRS,
          "pairBranchings");

  @Test
  void eachKindProvesTheSameOptimumOfARoutingProblem() {
    Tuning bare = new Tuning(4, 8, false, 0, 0, Long.MAX_VALUE, 4, 0);
    Map<Branching, Long> splits = new EnumMap<>(Branching.class);
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = Generator.generate(Generator.Layout.RANDOM, 16, seed);
      Settings settings =
          new Settings(
              null,
              0,
              Long.MAX_VALUE,
              1,
              0,
              Pricing.DP,
              Lp.AUTO,
              Set.of(),
              false,
              any -> {},
              () -> false);
      double optimum = SolveRun.solve(settings, problem, null).objective();
      for (Branching kind : STEPS.keySet()) {
        Outcome outcome = SolveRun.solve(settings.with(kind), bare, problem, null);
        assertThat(outcome.status()).as("seed %d, %s", seed, kind).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.objective())
            .as("seed %d, %s", seed, kind)
            .isCloseTo(optimum, within(1e-6));
        splits.merge(kind, outcome.steps().getOrDefault(STEPS.get(kind), 0L), Long::sum);
      }
    }
    assertThat(splits).doesNotContainValue(0L);
  }
}
