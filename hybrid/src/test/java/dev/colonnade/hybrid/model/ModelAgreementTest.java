package dev.colonnade.hybrid.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.schedule.Model;
import org.junit.jupiter.api.Test;

class ModelAgreementTest {
  @Test
  void randomModelsHaveTheOptimumOfBruteForce() {
    Variants variants = new Variants();
    for (int seed = 0; seed < 200 * Variants.SCALE; seed++) {
      Model model = RandomModels.of(seed);
      variants.assertOptimum(model, ModelOracle.optimum(model), seed);
    }
    assertThat(variants.steps)
        .containsKeys(
            "OPTIMAL",
            "INFEASIBLE",
            "arcBranchings",
            "pairBranchings",
            "flowBranchings",
            "fleetBranchings",
            "enumerations");
  }
}
