package dev.colonnade.hybrid.internal.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Two customers on a line, at 10 and 20, with demands 4 and 6. */
  private static Problem pair(int vehicles, double capacity, double due, double closing) {
    return Problem.builder()
        .depot("hub", d -> d.at(0, 0).window(0, closing))
        .vehicles("van", v -> v.count(vehicles).capacity(capacity))
        .customer("a", c -> c.at(10, 0).demand(4).service(1.5).window(0, due))
        .customer("b", c -> c.at(20, 0).demand(6).service(1.5).window(0, due))
        .build();
  }

  private static Problem roads(double due, double[][] matrix) {
    return Problem.builder()
        .depot("hub", d -> {})
        .vehicles("van", v -> {})
        .customer("a", c -> {})
        .customer("b", c -> c.window(0, due))
        .distances(List.of("hub", "a", "b"), matrix)
        .build();
  }

  private static Graph graph(Problem problem) {
    return Translation.of(problem).network().graph(0);
  }

  private static List<String> obstacles(Problem problem) {
    return Translation.of(problem).obstacles();
  }

  @Test
  void onlyResourcesThatCanBindAreKept() {
    Resource time = new Resource("time", false);
    assertThat(graph(pair(2, 9, 25, NONE)).resources())
        .containsExactly(time, new Resource("load", true));
    assertThat(graph(pair(2, 10, 25, NONE)).resources()).containsExactly(time);
    assertThat(graph(pair(2, 9, 1000, 1000)).resources())
        .containsExactly(new Resource("load", false));
    assertThat(graph(pair(2, NONE, NONE, NONE)).resources())
        .containsExactly(new Resource("stops", false));
  }

  @Test
  void decimalDataIsScaledByItsSmallestPowerOfTen() {
    Network network = Translation.of(pair(5, 10, 25, NONE)).network();
    Graph graph = network.graph(0);
    assertThat(graph.use(Graph.MAIN, graph.arc(1, 2))).isEqualTo(115);
    assertThat(graph.upper(Graph.MAIN, 2)).isEqualTo(250);
    assertThat(graph.upper(Graph.MAIN, graph.sink())).isEqualTo(465);
    assertThat(network.commodities().get(0).maxVehicles()).isEqualTo(2);
  }

  @Test
  void costStepIsTheGreatestCommonDivisor() {
    double[][] quarters = {{0, 0.75, 1.5}, {2.25, 0, 3}, {0, 0.75, 0}};
    assertThat(Translation.of(roads(NONE, quarters)).network().costStep()).isEqualTo(0.75);
    assertThat(Translation.of(pair(2, 10, NONE, NONE)).network().costStep()).isEqualTo(10);
    quarters[1][2] = Math.PI;
    assertThat(Translation.of(roads(NONE, quarters)).network().costStep()).isZero();
  }

  /** A long route on which every limit is a floating-point sum, less a share of the tolerance. */
  private static Problem chain(double opening, double timeShare, double loadShare) {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder problem = Problem.builder();
    problem.depot("hub", d -> d.at(0, 0).window(opening, NONE));
    double elapsed = 0;
    double load = 0;
    for (int i = 1; i <= 500; i++) {
      double x = i * Math.sqrt(2);
      double service = random.nextDouble();
      double demand = random.nextDouble();
      double start = opening + (x + elapsed);
      double due = start - (i == 500 ? timeShare : 0) * Checker.tolerance(start);
      problem.customer("c" + i, c -> c.at(x, 0).service(service).demand(demand).window(0, due));
      elapsed += service;
      load += demand;
    }
    double capacity = load - loadShare * Checker.tolerance(load);
    return problem.vehicles("van", v -> v.capacity(capacity)).build();
  }

  private static Plan inOrder(Problem problem) {
    List<String> ids = new ArrayList<>();
    problem.customers().forEach(customer -> ids.add(customer.id()));
    return Plan.builder().route("van", ids).build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.7e9, 1.7e12})
  void tightLimitsAreKeptAndNothingBeyondTheToleranceGetsIn(double opening) {
    Problem tight = chain(opening, 0.35, 0.35);
    Translation translation = Translation.of(tight);
    assertThat(translation.obstacles()).isEmpty();
    List<Path> paths = translation.toPaths(inOrder(tight));
    assertThat(translation.network().isSolution(paths)).isTrue();
    assertThat(translation.toPlan(paths)).isEqualTo(Checker.check(tight, inOrder(tight)).plan());
    for (Problem over : List.of(chain(opening, 0.95, 0), chain(opening, 0, 0.95))) {
      assertThat(Checker.check(over, inOrder(over)).feasible()).isTrue();
      assertThatThrownBy(() -> Translation.of(over).toPaths(inOrder(over)))
          .hasMessageContaining("nearly the whole tolerance");
    }
  }

  @Test
  void epochWindowsNeedNoWindowAtTheDepot() {
    Problem problem =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0))
            .vehicles("van", v -> {})
            .customer("a", c -> c.at(1, 1).window(1.7e9, 1.7e9))
            .customer("b", c -> c.at(2, 2).window(1.7e9, 1.7e9 + Math.sqrt(2)))
            .build();
    Translation translation = Translation.of(problem);
    assertThat(translation.toPaths(inOrder(problem))).hasSize(1);
    assertThat(translation.network().graph(0).arc(2, 1)).isEqualTo(Graph.NO_ARC);
  }

  @Test
  void timesTooWideForTheirDecimalsAreRefused() {
    Problem problem = roads(5, new double[][] {{0, Math.PI, 1}, {1e13, 0, 1}, {1, 1, 0}});
    assertThatThrownBy(() -> Translation.of(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large for so many decimals");
  }

  @Test
  void obstaclesSayWhatIsInTheWay() {
    assertThat(obstacles(pair(0, 10, NONE, NONE)))
        .containsExactly("there is no vehicle to serve 2 customers");
    assertThat(obstacles(pair(2, 5, NONE, NONE)))
        .containsExactly("customer b needs 6, and the largest vehicle holds 5");
    assertThat(obstacles(pair(1, 9, NONE, NONE)))
        .containsExactly("the customers need 10 in all, and 1 vehicle holds 9");
    assertThat(obstacles(pair(2, 10, 19, NONE)))
        .containsExactly(
            "customer b cannot be served: its window closes at 19, and the earliest arrival is at 20");
    assertThat(obstacles(pair(2, 10, NONE, 41)))
        .containsExactly(
            "customer b cannot be served: service starts at 20 at the earliest,"
                + " too late to get back to depot hub, which closes at 41");
    assertThat(obstacles(roads(NONE, new double[][] {{0, 1, 1}, {1, 0, 1}, {NONE, NONE, 0}})))
        .containsExactly("customer b cannot be served: no road leads back to depot hub");
    assertThat(obstacles(pair(0, 10, NONE, NONE).withFirstCustomers(0))).isEmpty();
  }

  @Test
  void aQuickerDetourIsNoObstacle() {
    assertThat(obstacles(roads(2, new double[][] {{0, 1, 50}, {1, 0, 1}, {1, 1, 0}}))).isEmpty();
  }

  @Test
  void aSearchBlamesTheFleetOnlyWhereMoreVehiclesWouldHelp() {
    assertThat(Translation.of(pair(1, 10, 20, NONE)).explainSearch())
        .singleElement()
        .asString()
        .startsWith("the fleet is too small");
    Problem deadEnd = roads(NONE, new double[][] {{0, 1, NONE}, {1, 0, 1}, {NONE, 1, 0}});
    assertThat(Translation.of(deadEnd).explainSearch())
        .containsExactly(
            "no combination of routes serves every customer exactly once",
            "customer b cannot be served by a trip straight from the depot and back");
  }

  @Test
  void neitherDirectionLetsAnIncompletePlanThrough() {
    Translation translation = Translation.of(pair(2, 10, NONE, NONE));
    List<Path> partial = List.of(translation.network().path(0, 0, 1, 3));
    assertThatThrownBy(() -> translation.toPlan(partial)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> translation.toPaths(Plan.builder().route("van", "a").build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("customer b is on no route");
  }
}
