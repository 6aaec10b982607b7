package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @ParameterizedTest
  @CsvSource({
    "clustered-25, txt, CLUSTERED, 25, SOLOMON",
    "mixed-50, txt, MIXED, 50, SOLOMON",
    "random-12, vrp, RANDOM, 12, VRPLIB"
  })
  void examplesAreTheOutputOfSeedOne(
      String name, String extension, Generator.Layout layout, int size, ProblemFormat format) {
    assertThat(Samples.root().resolve("instances/examples/" + name + "." + extension))
        .hasContent(ProblemFiles.toText(Generator.generate(layout, size, 1), format, name));
  }

  @ParameterizedTest
  @EnumSource(Generator.Layout.class)
  void theHiddenPlanIsFeasibleUnderEveryRounding(Generator.Layout layout) {
    for (int size : new int[] {0, 1, 2, 9, 25, 26, 50, 100, 400}) {
      Generator generator = new Generator(layout, size, size);
      for (Rounding rounding : Rounding.values()) {
        Problem problem = generator.problem().withRounding(rounding);
        assertThat(problem.customers()).hasSize(size);
        assertThat(Checker.check(problem, generator.hiddenPlan()).violations()).isEmpty();
      }
    }
  }

  @Test
  void clusteredCustomersHaveNearerNeighbours() {
    double clustered = spacing(Generator.generate(Generator.Layout.CLUSTERED, 100, 5));
    double mixed = spacing(Generator.generate(Generator.Layout.MIXED, 100, 5));
    double random = spacing(Generator.generate(Generator.Layout.RANDOM, 100, 5));
    assertThat(mixed).isStrictlyBetween(clustered, random);
    assertThat(spacing(Generator.generate(Generator.Layout.RANDOM, 100, 6))).isNotEqualTo(random);
  }

  private static double spacing(Problem problem) {
    double sum = 0;
    for (Customer from : problem.customers()) {
      sum +=
          problem.customers().stream()
              .filter(to -> to != from)
              .mapToDouble(to -> problem.distance(from, to))
              .min()
              .orElseThrow();
    }
    return sum;
  }
}
