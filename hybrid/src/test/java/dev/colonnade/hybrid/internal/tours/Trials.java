package dev.colonnade.hybrid.internal.tours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import java.util.EnumSet;
import java.util.function.BooleanSupplier;

/** Settings and assertions for comparisons with brute force, whose optimum may be infinite. */
final class Trials {
  /** Multiplies the numbers of random cases. */
  static final int SCALE = Integer.getInteger("colonnade.tours", 1);

  static final double NONE = Double.POSITIVE_INFINITY;

  private Trials() {}

  /** Fails as soon as a bound passes the optimum, which a good plan would otherwise hide. */
  static Settings watching(double optimum, boolean heuristics, BooleanSupplier cancelled) {
    return new Settings(
        null,
        0,
        Long.MAX_VALUE,
        1,
        0,
        Pricing.DP,
        Lp.AUTO,
        EnumSet.allOf(CutFamily.class),
        heuristics,
        snapshot -> assertThat(snapshot.lowerBound()).isLessThanOrEqualTo(optimum + 1e-6),
        cancelled);
  }

  static void assertProven(Outcome outcome, double optimum, int seed) {
    assertThat(outcome.status())
        .as("seed %d", seed)
        .isEqualTo(optimum == NONE ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(outcome.reasons().isEmpty()).as("seed %d", seed).isEqualTo(optimum != NONE);
    if (optimum != NONE) {
      assertThat(outcome.objective()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
    }
  }
}
