package dev.colonnade.hybrid.internal.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.hybrid.RouteRule;
import dev.colonnade.hybrid.internal.baseline.WholeModel;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureTranslationTest {
  /** Stops on a line, at 10, 20, 30 and 40. */
  private static Problem.Builder line() {
    Problem.Builder problem =
        Problem.builder().depot("hub", d -> d.at(0, 0)).vehicles("van", v -> {});
    for (int i = 0; i < 4; i++) {
      int x = 10 * (i + 1);
      problem.customer("abcd".substring(i, i + 1), c -> c.at(x, 0));
    }
    return problem;
  }

  private static Graph graph(Problem.Builder problem) {
    return Translation.of(problem.build()).network().graph(0);
  }

  private static List<String> obstacles(Problem.Builder problem) {
    return Translation.of(problem.build()).obstacles();
  }

  @Test
  void whatResourcesAndArcsCanHoldNeedsNoCoupling() {
    Graph graph =
        graph(
            line()
                .changeVehicles(
                    "van", v -> v.capacity(9).fixedCost(7).costPerTime(2).maxDuration(90))
                .changeCustomer("a", c -> c.demand(5))
                .changeCustomer("b", c -> c.demand(5))
                .changeCustomer("c", c -> c.backhaul().collect(5))
                .changeCustomer("d", c -> c.backhaul().collect(5)));
    assertThat(graph.coupling().isEmpty()).isTrue();
    assertThat(graph.rules().automata()).isEmpty();
    assertThat(graph.resources())
        .extracting(Resource::name)
        .startsWith("time", "load", "collection");
    assertThat(graph.arc(3, 1)).isEqualTo(Graph.NO_ARC);
    assertThat(graph.cost(graph.arc(Graph.SOURCE, 1))).isEqualTo(7 + 10 + 2 * 10);
    assertThat(graph.upper(Graph.MAIN, graph.sink())).isEqualTo(90);
  }

  @Test
  void aPlanKeepsItsWindowAndWhatItLeavesUnserved() {
    Problem problem =
        line()
            .changeCustomer("a", c -> c.window(0, 15).window(60, 70))
            .request("c", "d", r -> r.optional(9))
            .build();
    Translation translation = Translation.of(problem);
    List<Path> paths = translation.toPaths(Plan.builder().route("van", "b", "a").build());
    assertThat(paths)
        .extracting(Path::toString)
        .containsExactly("0:[0, 2, 5, 6]", "1:[0, 3, 4, 5]");
    assertThat(translation.network().isSolution(paths)).isTrue();
    assertThat(translation.toPlan(paths).unserved()).containsExactly("c", "d");
    assertThat(translation.toPlan(paths).cost()).isEqualTo(49);
  }

  @Test
  void aBoundWithVehiclesFirstIsOneOnTheCost() {
    Problem problem = line().objective(Objective.VEHICLES_THEN_COST).build();
    Translation translation = Translation.of(problem);
    Plan plan =
        Checker.check(problem, Plan.builder().route("van", "a").route("van", "b", "c", "d").build())
            .plan();
    double value = translation.value(plan);
    assertThat((value - plan.cost()) / 2).isBetween(200.0, 500.0);
    assertThat(translation.userBound(value, plan)).isEqualTo(100);
    assertThat(translation.userBound(value - 30, plan)).isEqualTo(70);
    assertThat(translation.userBound(value / 2, plan)).isEqualTo(40);
    assertThat(translation.userBound(value, null)).isEqualTo(40);
    assertThat(translation.network().costStep()).isEqualTo(10);
  }

  @Test
  void obstaclesNameTheirCause() {
    assertThat(obstacles(line().request("a", "d", r -> r.maxRide(29))))
        .containsExactly(
            "the request from a to d cannot be served:"
                + " its ride limit is 29, and the fastest trip takes at least 30");
    assertThat(obstacles(line().request("a", "d", r -> r.maxRide(29).optional(1)))).isEmpty();
    assertThat(obstacles(line().changeVehicles("van", v -> v.maxDuration(79))))
        .containsExactly(
            "customer d cannot be served:"
                + " a route for it takes at least 80, and the longest duration is 79");
    assertThat(obstacles(line().changeVehicles("van", v -> v.open().shift(5, 44))))
        .containsExactly(
            "customer d cannot be served:"
                + " service starts at 45 at the earliest, too late to finish before the shift ends at 44");
    assertThat(
            obstacles(
                line()
                    .vehicles("crane", v -> v.count(0).skills("lift"))
                    .changeCustomer("b", c -> c.skills("lift"))))
        .containsExactly("customer b needs the skill lift, which no vehicle has");
  }

  /** The larger problem is beyond the size at which shortest paths are worked out. */
  @ParameterizedTest
  @ValueSource(ints = {3, 410})
  void aDetourMayKeepARideLimitThatTheRoadBreaks(int customers) {
    List<String> ids = IntStream.rangeClosed(0, customers).mapToObj(Integer::toString).toList();
    double[][] matrix = new double[ids.size()][ids.size()];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, 50));
    matrix[1][3] = 4;
    matrix[3][2] = 4;
    Problem.Builder problem = Problem.builder().depot("0", d -> {}).vehicles("van", v -> {});
    ids.subList(1, ids.size()).forEach(id -> problem.customer(id, c -> {}));
    problem.distances(ids, matrix).request("1", "2", r -> r.maxRide(8));
    Translation translation = Translation.of(problem.build());
    Graph graph = translation.network().graph(0);
    assertThat(translation.obstacles()).isEmpty();
    assertThat(graph.isLegal(translation.network().path(0, 0, 1, 3, 2, graph.sink()))).isTrue();
    assertThat(graph.arc(1, 2)).isEqualTo(Graph.NO_ARC);
    assertThat(graph.coupling().isDetachable()).isFalse();
  }

  @Test
  void whatCannotBeExactIsRefusedByName() {
    assertThatThrownBy(
            () ->
                graph(
                    line().request("a", "d", r -> r.maxRide(40)).rule(Rule.driverBreak(5, 0, 50))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("break", "the ride limit of the request from a to d");
    assertThatThrownBy(
            () ->
                graph(
                    line()
                        .changeCustomer("b", c -> c.window(0, 99).softWindow(0, 9, 0, 1))
                        .rule(
                            RouteRule.named("early", route -> route.start("b", 1).le(50).post()))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("early", "the soft window of customer b");
    assertThatThrownBy(
            () ->
                graph(
                    line()
                        .changeVehicles("van", v -> v.capacity(5))
                        .changeCustomer("d", c -> c.collect(3))
                        .request("a", "d", r -> r.load(3))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("customer d collects", "the request from a to d");
    Problem open = line().changeVehicles("van", v -> v.open()).build();
    assertThatThrownBy(() -> WholeModel.solve(open, () -> false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the end of the routes of vehicle type van");
  }
}
