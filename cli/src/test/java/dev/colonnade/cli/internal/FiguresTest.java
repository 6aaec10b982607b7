package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({"617.0999999999999, 617.1", "1e7, 10000000", "-0.0, 0", "1.5e-7, 0.00000015"})
  void numbersHaveNoNoiseOrExponent(double value, String text) {
    assertThat(Figures.brief(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.00%", "1e-9, <0.01%", "0.12345, 12.35%"})
  void onlyAClosedGapShowsAsZero(double gap, String text) {
    assertThat(Figures.percent(OptionalDouble.of(gap))).isEqualTo(text);
  }
}
