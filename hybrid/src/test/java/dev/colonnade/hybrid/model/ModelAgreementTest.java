package dev.colonnade.hybrid.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.schedule.Model;
import org.junit.jupiter.api.Test;

class ModelAgreementTest {
  @Test
  void randomModelsHaveTheOptimumOfBruteForce() {
    Variants variants = new Variants();
    for (int seed = 0; seed < 300 * Variants.SCALE; seed++) {
      Model model = RandomModels.of(seed);
      double optimum = ModelOracle.optimum(model);
      // Half of the models are infeasible, and most of those plainly so.
      if (Double.isFinite(optimum) || seed % 3 == 0) {
        variants.assertOptimum(model, optimum, seed);
      }
    }
    assertThat(variants.steps)
        .containsKeys(
            "OPTIMAL",
            "INFEASIBLE",
            "arcBranchings",
            "pairBranchings",
            "flowBranchings",
            "fleetBranchings");
  }
}
