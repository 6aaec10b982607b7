package dev.colonnade.hybrid.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.oracle.BruteForce;
import dev.colonnade.hybrid.oracle.RandomRules;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 200);

  /** Without windows, the whole-problem model takes seconds for a few more. */
  private static final int MOST_CUSTOMERS = 6;

  @Test
  void theWholeModelAgreesWithBruteForce() {
    int feasible = 0;
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem drawn = RandomRules.draw(seed).plain().withRounding(Rounding.TRUNC1);
      drawn = drawn.withFirstCustomers(Math.min(MOST_CUSTOMERS, drawn.customers().size()));
      // Bounds creep for seconds under a work limit where no depot hours confine them.
      boolean open = drawn.depots().stream().anyMatch(depot -> Double.isInfinite(depot.due()));
      Problem problem =
          drawn.withRules(
              drawn.rules().stream()
                  .filter(r -> !(r instanceof Rule.Tested || (open && r instanceof Rule.WorkLimit)))
                  .toList());
      WholeModel.Answer answer;
      try {
        answer = WholeModel.solve(problem, () -> false);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("the whole-problem model cannot");
        continue;
      }
      OptionalDouble optimum = BruteForce.optimum(problem);
      assertThat(answer.status())
          .as("seed %d", seed)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      if (optimum.isPresent()) {
        assertThat(answer.plan().cost()).isCloseTo(optimum.getAsDouble(), within(1e-6));
      }
      feasible += optimum.isPresent() ? 1 : 0;
      infeasible += optimum.isPresent() ? 0 : 1;
    }
    assertThat(Math.min(feasible, infeasible)).isGreaterThan(SEEDS / 20);
  }

  @Test
  void aStoppedSearchProvesNothing() {
    assertThat(WholeModel.solve(generated(), () -> true).status()).isEqualTo(Status.UNKNOWN);
  }

  private static Problem generated() {
    return Generator.generate(Generator.Layout.RANDOM, 14, 1).withRounding(Rounding.TRUNC1);
  }

  @Test
  void eachGeneratedRuleIsBrokenByTheOptimumAndAllLeaveAPlan(@TempDir Path folder)
      throws IOException {
    Problem problem = generated();
    Plan optimum = Solver.builder().build().solve(problem).plan().orElseThrow();
    List<RuleGenerator.Kind> kinds = List.of(RuleGenerator.Kind.values());
    List<Rule> rules = RuleGenerator.generate(problem, optimum, kinds, 12, 1);
    assertThat(rules).hasSize(12).isEqualTo(RuleGenerator.generate(problem, optimum, kinds, 12, 1));
    assertThat(rules)
        .noneMatch(r -> Checker.check(problem.withRules(List.of(r)), optimum).feasible());
    assertThat(Solver.builder().build().solve(problem.withRules(rules)).status())
        .isEqualTo(Status.OPTIMAL);
    Path file = Files.writeString(folder.resolve("rules.json"), RuleText.of(rules));
    assertThat(RuleFiles.read(file, problem)).isEqualTo(rules);
  }

  @Test
  void theReportGivesGeometricMeansAndExposesAFalseProof() {
    List<Measurement> runs =
        List.of(
            Measurement.parse("a,25,10,hybrid,OPTIMAL,10,1"),
            Measurement.parse("a,25,10,whole,OPTIMAL,10,2"),
            Measurement.parse("b,25,10,hybrid,OPTIMAL,20,2"),
            Measurement.parse("b,25,10,whole,FEASIBLE,19,64"));
    assertThat(Comparison.report(runs))
        .contains("whole, all sizes: 8.00 times as long", "proved 1 of 2")
        .containsOnlyOnce("WRONG")
        .contains("cheaper plan: b,25,10,hybrid");
  }
}
