package dev.colonnade.hybrid.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Branching;
import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.model.ModelSubject;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.schedule.Formulation;
import java.util.EnumSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Solves each problem under settings drawn from its seed, and counts the steps that ran. */
final class Variants {
  /** Multiplies the numbers of random cases. */
  static final int SCALE = Integer.getInteger("colonnade.models", 1);

  final Map<String, Long> steps = new TreeMap<>();

  void assertOptimum(Formulation<?> problem, double optimum, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Pricing pricing = Pricing.values()[random.nextInt(3)];
    if (pricing == Pricing.DP
        && problem.model().rules().stream().anyMatch(Rule.Tested.class::isInstance)) {
      pricing = Pricing.HYBRID;
    }
    Settings settings =
        new Settings(
            null,
            0,
            20_000,
            1,
            seed,
            pricing,
            Lp.AUTO,
            random.nextBoolean() ? EnumSet.allOf(CutFamily.class) : EnumSet.noneOf(CutFamily.class),
            Branching.values()[random.nextInt(4)],
            random.nextInt(3) == 0,
            snapshot ->
                assertThat(snapshot.lowerBound())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum + 1e-6),
            () -> false);
    Tuning usual = Tuning.DEFAULT;
    Tuning tuning =
        new Tuning(
            random.nextInt(1, 4),
            random.nextInt(3, 9),
            random.nextInt(3) > 0,
            random.nextBoolean() ? 0 : usual.maxRoutes(),
            random.nextInt(3) > 0 ? 0 : usual.mipRoutes(),
            usual.pricingWork(),
            random.nextInt(1, 8),
            usual.patience());
    Outcome outcome;
    try {
      outcome = ModelSubject.solve(settings, tuning, problem, null).outcome();
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed + ", " + settings, e);
    }
    boolean feasible = Double.isFinite(optimum);
    assertThat(outcome.status())
        .as("seed %d, optimum %s: %s, %s, %s", seed, optimum, outcome, settings, tuning)
        .isEqualTo(feasible ? Status.OPTIMAL : Status.INFEASIBLE);
    if (feasible) {
      assertThat(outcome.objective())
          .as("seed %d, %s, %s", seed, settings, tuning)
          .isCloseTo(optimum, within(1e-6));
    } else {
      assertThat(outcome.reasons()).isNotEmpty();
    }
    steps.merge(outcome.status().name(), 1L, Long::sum);
    outcome.steps().forEach((step, count) -> steps.merge(step, count, Long::sum));
    steps.values().removeIf(count -> count == 0);
  }
}
