package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.oracle.BruteForce;
import dev.colonnade.hybrid.oracle.RandomRules;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.junit.jupiter.api.Test;

/** Under random mixes of all rules, every strategy finds what brute force finds. */
class RulesAgreementTest {
  private static final int FIRST_SEED = Integer.getInteger("colonnade.firstSeed", 0);
  private static final int SEEDS = Trial.count("colonnade.seeds", 600, 2000);
  private static final double NO_PLAN = Double.POSITIVE_INFINITY;

  /** A search that runs away is stopped after this many looks at its limits, and so fails. */
  private static final long MOST_POLLS = 50_000;

  private final List<String> disagreements = new ArrayList<>();

  @Test
  void everyStrategyAgreesWithBruteForce() {
    int infeasible = 0;
    int dearer = 0;
    Map<String, Integer> types = new TreeMap<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      RandomRules.Case drawn = RandomRules.draw(seed);
      Problem problem = drawn.problem();
      double optimum = BruteForce.optimum(drawn.plain()).orElse(NO_PLAN);
      double free = BruteForce.optimum(problem.withRules(List.of())).orElse(NO_PLAN);
      infeasible += optimum == NO_PLAN && free < NO_PLAN ? 1 : 0;
      dearer += optimum < NO_PLAN && optimum > free + 1e-6 ? 1 : 0;
      problem.rules().forEach(rule -> types.merge(rule.getClass().getName(), 1, Integer::sum));
      // The periods 3 (in the rules), 2, 7 and 5 are coprime, so every combination occurs.
      Tuning tuning = Trial.FORCING.get(seed % Trial.FORCING.size());
      compare(seed, problem, optimum, Pricing.HYBRID, tuning, seed % 2 == 0);
      compare(seed, problem, optimum, Pricing.CP, tuning, seed % 2 == 1);
      if (problem.rules().stream().allMatch(RulesAgreementTest::fitsLabels)) {
        compare(seed, problem, optimum, Pricing.DP, tuning, seed % 5 == 0);
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(types).hasSize(Rule.class.getPermittedSubclasses().length);
    assertThat(infeasible).as("made infeasible by rules").isGreaterThan(SEEDS / 10);
    assertThat(dearer).as("made dearer by rules").isGreaterThan(SEEDS / 5);
  }

  private static boolean fitsLabels(Rule rule) {
    return !(rule instanceof Rule.Break
        || rule instanceof Rule.WorkLimit
        || rule instanceof Rule.Tested
        || rule instanceof Rule.Coded);
  }

  private void compare(
      int seed,
      Problem problem,
      double optimum,
      Pricing pricing,
      Tuning tuning,
      boolean heuristics) {
    String what = "seed " + seed + ", " + pricing + (heuristics ? " with heuristics" : "");
    DoubleAccumulator bound = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);
    AtomicLong polls = new AtomicLong();
    // Cancelling once infeasibility is proven spares the search for a small clash.
    Settings settings =
        new Settings(
            null,
            0,
            Long.MAX_VALUE,
            1,
            0,
            pricing,
            Lp.AUTO,
            Trial.ALL_CUTS,
            heuristics,
            snapshot -> bound.accumulate(snapshot.lowerBound()),
            () -> polls.incrementAndGet() > MOST_POLLS || bound.get() == NO_PLAN);
    try {
      Outcome outcome = SolveRun.solve(settings, tuning, problem, null);
      double tolerance = 1e-6 + 2e-8 * optimum;
      if (outcome.status() != (optimum == NO_PLAN ? Status.INFEASIBLE : Status.OPTIMAL)
          || Math.abs(outcome.objective() - optimum) > tolerance
          || bound.get() > optimum + tolerance) {
        disagreements.add(
            what + ": " + outcome.status() + " " + outcome.objective() + " for " + optimum);
      } else if (outcome.plan() != null) {
        Verdict verdict = Checker.check(problem, outcome.plan());
        if (!verdict.feasible() || !verdict.misstatements().isEmpty()) {
          disagreements.add(what + ": " + verdict);
        }
      }
    } catch (RuntimeException e) {
      disagreements.add(what + ": " + e + " at " + e.getStackTrace()[0]);
    }
  }
}
