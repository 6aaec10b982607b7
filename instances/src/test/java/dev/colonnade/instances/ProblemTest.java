package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
  private static Problem.Builder base() {
    return Problem.builder().depot("hub", d -> d.at(0, 0)).vehicles("van", v -> {});
  }

  private static double out(Problem problem, int customer) {
    return problem.distance(problem.depots().get(0), problem.customers().get(customer));
  }

  private static void assertRefused(Consumer<Problem.Builder> step, String message) {
    assertThatThrownBy(
            () -> {
              Problem.Builder builder = base();
              step.accept(builder);
              builder.build();
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsUnsetSetsNoLimit() {
    Problem problem = base().customer("a", c -> c.at(1, 1)).build();
    assertThat(problem.vehicleTypes().get(0).count()).isEmpty();
    assertThat(problem.vehicleTypes().get(0).capacity()).isInfinite();
    assertThat(problem.customers().get(0).due()).isInfinite();
    assertThat(out(problem, 0)).isEqualTo(Math.sqrt(2));
  }

  @Test
  void copiesLeaveTheOriginalAlone() {
    Problem problem = base().customer("a", c -> c.at(2, 2)).customer("b", c -> c.at(3, 4)).build();
    Problem copy = problem.withRounding(Rounding.ROUND).withFirstCustomers(1).withVehicles(3);
    assertThat(out(copy, 0)).isEqualTo(3);
    assertThat(out(copy.withRounding(Rounding.TRUNC1), 0)).isEqualTo(2.8);
    assertThat(copy.customers()).extracting(Place::id).containsExactly("a");
    assertThat(copy.vehicleTypes().get(0).count()).hasValue(3);
    assertThat(problem.customers()).hasSize(2);
    assertThatThrownBy(() -> problem.withFirstCustomers(3)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> copy.distance(copy.depots().get(0), problem.customers().get(1)))
        .hasMessageContaining("another problem");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1000, 5_000_000})
  void truncationIsExactOnDecimalCoordinates(int offset) {
    Problem.Builder builder = Problem.builder().vehicles("van", v -> {}).rounding(Rounding.TRUNC1);
    builder.depot("hub", d -> d.at((10.0 * offset + 1) / 10, 0));
    for (int i = 0; i < 3600; i++) {
      int dx = i / 60;
      int dy = i % 60;
      builder.customer("c" + i, c -> c.at((10.0 * offset + 1 + dx) / 10, dy / 10.0));
    }
    Problem problem = builder.build();
    for (int i = 0; i < 3600; i++) {
      double tenths = Math.floor(Math.sqrt((i / 60) * (i / 60) + (i % 60) * (i % 60)));
      assertThat(out(problem, i)).isEqualTo(tenths / 10);
    }
  }

  @Test
  void matricesGoByIdAndAgreeOnMissingRoads() {
    double[][] distances = {{9, 1, 2}, {3, 9, 4}, {5, 6, 9}};
    double[][] times = {{0, 7, 7}, {8, 0, 7}, {Problem.NO_ROAD, 7, 0}};
    Problem problem =
        base()
            .customer("a", c -> {})
            .customer("b", c -> {})
            .distances(List.of("b", "hub", "a"), distances)
            .travelTimes(List.of("a", "hub", "b"), times)
            .build();
    distances[1][2] = 100;
    Customer a = problem.customers().get(0);
    Customer b = problem.customers().get(1);
    assertThat(out(problem, 0)).isEqualTo(4);
    assertThat(problem.travelTime(problem.depots().get(0), a)).isEqualTo(8);
    assertThat(problem.distance(a, b)).isEqualTo(5);
    assertThat(problem.distance(b, a)).isEqualTo(Problem.NO_ROAD);
  }

  @Test
  void faultsNameTheirOwner() {
    assertRefused(p -> p.customer("a", c -> c.demand(-5)), "customer a has a negative demand (-5)");
    assertRefused(p -> p.customer("a", c -> c.window(9, 3)), "closes at 3, before it opens at 9");
    assertRefused(p -> p.customer("a", c -> c.service(Double.NaN)), "service time NaN");
    assertRefused(p -> p.customer("a", c -> c.at(1e200, 0)), "no larger than 1e13");
    assertRefused(p -> p.customer("a", c -> {}), "customer a has no coordinates");
    assertRefused(p -> p.customer("hub", c -> {}), "the id hub is used twice");
    assertRefused(p -> p.customer(" ", c -> {}), "empty id");
    assertRefused(p -> p.vehicles("bus", v -> v.depot("x")), "bus names the unknown depot x");
    assertRefused(p -> p.vehicles("bus", v -> v.count(-1)), "negative count");
    assertRefused(p -> p.depot("yard", d -> d.at(1, 1)), "van names no depot");
    assertRefused(p -> p.distances(List.of("x"), new double[1][1]), "no row for depot hub");
    assertRefused(p -> p.distances(List.of("hub"), new double[1][2]), "2 entries");
    assertRefused(
        p -> p.distances(List.of("hub", "x"), new double[][] {{0, -1}, {1, 0}}),
        "the road from hub to x has a negative distance");
  }
}
