package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

  @ParameterizedTest
  @CsvSource({
    "pickup-delivery-10, PICKUP_DELIVERY, 10",
    "dial-a-ride-12, DIAL_A_RIDE, 12",
    "mixed-fleet-15, MIXED_FLEET, 15"
  })
  void examplesOfTheOtherKindsAreToo(String name, Generator.Kind kind, int size) {
    Problem problem = Generator.generate(kind, Generator.Layout.RANDOM, size, 1);
    assertThat(Samples.root().resolve("instances/examples/" + name + ".txt"))
        .hasContent(ProblemFiles.toText(problem, kind.format(), name));
  }

  @ParameterizedTest
  @EnumSource(Generator.Layout.class)
  void theHiddenPlanServesTheRequests(Generator.Layout layout) {
    for (int size : new int[] {0, 1, 2, 9, 25, 120}) {
      for (boolean passengers : new boolean[] {false, true}) {
        RequestGenerator generator =
            new RequestGenerator(new Generator(layout, 2 * size, size), passengers);
        assertThat(generator.problem().requests()).hasSize(size);
        for (Rounding rounding : Rounding.values()) {
          Problem problem = generator.problem().withRounding(rounding);
          assertThat(Checker.check(problem, generator.hiddenPlan()).violations()).isEmpty();
        }
      }
    }
  }

  @Test
  void theMixedFleetCanDriveTheHiddenRoutes() {
    for (int size : new int[] {1, 2, 15, 100}) {
      Problem problem =
          Generator.generate(Generator.Kind.MIXED_FLEET, Generator.Layout.MIXED, size, 2);
      int large = problem.vehicleTypes().get(2).count().orElseThrow();
      Plan.Builder plan = Plan.builder();
      for (Plan.Route route :
          new Generator(Generator.Layout.MIXED, size, 2).hiddenPlan().routes()) {
        VehicleType type = problem.vehicleTypes().get(large-- > 0 ? 2 : 1);
        List<String> ids = route.stops().stream().map(Plan.Stop::id).toList();
        int fit = 0;
        for (double load = 0; fit < ids.size(); fit++) {
          load += problem.customer(ids.get(fit)).demand();
          if (load > type.capacity()) {
            break;
          }
        }
        plan.route(type.id(), ids.subList(0, fit)).route(type.id(), ids.subList(fit, ids.size()));
      }
      assertThat(Checker.check(problem, plan.build()).violations()).isEmpty();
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
