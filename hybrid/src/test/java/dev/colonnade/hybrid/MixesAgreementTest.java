package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.rules.TimedRules;
import dev.colonnade.hybrid.oracle.AllPlans;
import dev.colonnade.hybrid.oracle.AllPlans.Optimum;
import dev.colonnade.hybrid.oracle.PrintedPlans;
import dev.colonnade.hybrid.oracle.RandomMixes;
import dev.colonnade.hybrid.oracle.RandomRules;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Random mixes of fleets, richer customers and requests, with and without rules: every strategy
 * finds what brute force finds, whose timetables come from a linear programme.
 */
class MixesAgreementTest {
  private static final int FIRST_SEED = Integer.getInteger("colonnade.firstSeed", 0);
  private static final int SEEDS = Trial.count("colonnade.mixes", 70, 200);

  /** The linear programme keeps its limits to within 1e-7, at rates that sum to some tens. */
  private static final double TOLERANCE = 1e-4;

  private final List<String> disagreements = new ArrayList<>();
  private final Map<String, Integer> used = new TreeMap<>();

  @Test
  void everyStrategyAgreesWithBruteForce() {
    int infeasible = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Problem problem = RandomMixes.problem(seed);
      Optional<Optimum> optimum = new AllPlans(problem).optimum();
      infeasible += optimum.isEmpty() ? 1 : 0;
      compareAll(seed, problem, optimum, List.of(Pricing.values()));
    }
    assertThat(disagreements).isEmpty();
    assertThat(infeasible).isBetween(SEEDS / 20, SEEDS / 2);
    assertThat(
            List.of(
                "dp", "cp", "capacity", "rank1", "arcsFixed", "enumerations", "branchingProbes"))
        .allSatisfy(step -> assertThat(used.getOrDefault(step, 0)).as(step).isPositive());
  }

  @Test
  void everyStrategyAgreesUnderRules() {
    int harder = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS / 2; seed++) {
      RandomRules.Case drawn = RandomRules.draw(seed, RandomMixes.problem(~seed));
      Problem problem = drawn.problem();
      Optional<Optimum> optimum = new AllPlans(drawn.plain()).optimum();
      harder += optimum.equals(new AllPlans(problem.withRules(List.of())).optimum()) ? 0 : 1;
      boolean opaque = problem.rules().stream().anyMatch(TimedRules::holds);
      List<Pricing> strategies =
          Stream.of(Pricing.values()).filter(each -> !opaque || each != Pricing.DP).toList();
      compareAll(seed, problem, optimum, strategies);
    }
    assertThat(disagreements).isEmpty();
    assertThat(harder).isGreaterThan(SEEDS / 10);
  }

  /**
   * One strategy runs as users have it. Where the LP alone does not settle the problem, each also
   * runs under thresholds that force the optional steps, some from the second-best plan seen.
   */
  private void compareAll(
      int seed, Problem problem, Optional<Optimum> optimum, List<Pricing> strategies) {
    Random random = new Random(seed);
    Trial usual = new Trial();
    usual.pricing = strategies.get(Math.floorMod(seed, strategies.size()));
    usual.heuristics = true;
    compare(seed, problem, optimum, usual);
    Trial bare = new Trial();
    bare.pricing = strategies.get(Math.floorMod(seed + 1, strategies.size()));
    bare.cuts = Set.of();
    bare.tuning = Trial.FORCING.get(1);
    int runs = compare(seed, problem, optimum, bare) > 1 ? Trial.FORCING.size() : 1;
    for (int run = 0; run < runs; run++) {
      Trial trial = new Trial();
      trial.pricing = strategies.get(Math.floorMod(seed + 2 + run, strategies.size()));
      trial.tuning = Trial.FORCING.get(Math.floorMod(seed + run, Trial.FORCING.size()));
      trial.cuts =
          random.nextBoolean()
              ? Trial.ALL_CUTS
              : Set.of(CutFamily.values()[random.nextInt(CutFamily.values().length)]);
      if (!bare.plans.isEmpty() && random.nextBoolean()) {
        trial.initial = bare.plans.get(Math.max(0, bare.plans.size() - 2));
      }
      compare(seed, problem, optimum, trial);
    }
  }

  /** Returns the number of nodes. */
  private long compare(int seed, Problem problem, Optional<Optimum> optimum, Trial trial) {
    try {
      Outcome outcome = trial.solve(problem);
      Trial.tally(outcome, used);
      assertThat(outcome.status())
          .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      if (optimum.isEmpty()) {
        assertThat(String.join("\n", outcome.reasons()))
            .isNotEmpty()
            .doesNotContain("Infinity", "NaN");
      } else {
        assertThat(outcome.objective()).isCloseTo(optimum.get().cost(), within(TOLERANCE));
        assertThat(trial.highestBound).isLessThan(optimum.get().cost() + TOLERANCE);
        assertSound(problem, outcome.plan(), optimum.get());
      }
      return outcome.nodes();
    } catch (RuntimeException | AssertionError e) {
      List<Object> settings =
          List.of(trial.pricing, trial.cuts, trial.tuning, trial.heuristics, trial.initial != null);
      disagreements.add("seed " + seed + " " + settings + ": " + e + " at " + e.getStackTrace()[0]);
      return 0;
    }
  }

  private static void assertSound(Problem problem, Plan plan, Optimum optimum) {
    if (problem.objective() == Objective.VEHICLES_THEN_COST) {
      assertThat(plan.routes()).hasSize(optimum.routes());
    }
    Verdict verdict = Checker.check(problem, plan);
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.misstatements()).isEmpty();
    assertThat(PrintedPlans.costOfRoutes(problem, plan))
        .isCloseTo(plan.routes().stream().mapToDouble(Plan.Route::cost).sum(), within(TOLERANCE));
  }
}
