package dev.colonnade.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Status;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ProofTest {
  private static String sentence(Status status, OptionalDouble bound, boolean fewestFirst) {
    OptionalDouble gap = bound.stream().map(value -> (100 - value) / 100).findAny();
    return new Proof(
            status, OptionalDouble.of(100), bound, gap, fewestFirst, "", 1, List.of(), List.of())
        .sentence();
  }

  @Test
  void roundingNeverStrengthensAClaim() {
    assertThat(sentence(Status.FEASIBLE, OptionalDouble.of(99.9999), false))
        .contains("not proven optimal", "less than 99.99,", "at most 0.01%");
  }

  @Test
  void whereRoutesCountFirstABoundSpeaksOfNoMoreRoutes() {
    assertThat(sentence(Status.FEASIBLE, OptionalDouble.of(100), true))
        .contains("at most as many routes", "fewer routes may exist")
        .doesNotContain("%");
  }

  @Test
  void withoutABoundNothingIsProven() {
    assertThat(sentence(Status.FEASIBLE, OptionalDouble.empty(), false))
        .doesNotContain("is proven");
    assertThat(sentence(Status.UNKNOWN, OptionalDouble.empty(), false)).doesNotContain("is proven");
  }
}
