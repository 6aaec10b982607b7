package dev.colonnade.dp.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.graph.MutableNetwork;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.NetworkBuilder;
import com.google.common.graph.ValueGraphBuilder;
import dev.colonnade.dp.path.PathSolver.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathSolverTest {
  private final PathSolver solver = PathSolver.builder().build();

  @Test
  void theExampleInTheManualRunsAsItSays() throws IOException {
    PathProblem<String> problem =
        PathProblem.between("port", "plant")
            .resource("hours")
            .arc("port", "plant", 90, 2)
            .arc("port", "yard", 20, 3)
            .arc("yard", "plant", 30, 2)
            .arc("yard", "plant", 10, 5)
            .window("yard", "hours", 4, 6)
            .limit("hours", 0, 8)
            .build();
    PathSolver solver = PathSolver.builder().timeLimit(Duration.ofSeconds(10)).build();

    ResourcePath<String> best = solver.best(problem).path().orElseThrow(); // 50, in 6 hours
    PathResult<String> front = solver.pareto(problem, List.of("hours")); // that, and 90 in 2
    assertThat(best.vertices()).containsExactly("port", "yard", "plant");
    assertThat(best.value("hours", 1)).isEqualTo(4);
    assertThat(front.paths()).extracting(ResourcePath::cost).containsExactly(50.0, 90.0);
    assertThat(front.paths()).extracting(path -> path.value("hours")).containsExactly(6.0, 2.0);

    Path root = Path.of(System.getProperty("colonnade.root"));
    String source =
        Files.readString(
            root.resolve("dp-pricing/src/test/java/dev/colonnade/dp/path/PathSolverTest.java"));
    String manual = Files.readString(root.resolve("docs/paths.md"));
    String[] examples = manual.split("```java");
    assertThat(examples).hasSize(3);
    for (int i = 1; i < examples.length; i++) {
      assertThat(source.replaceAll("\\s", ""))
          .contains(examples[i].split("```")[0].replaceAll("\\s", ""));
    }
  }

  @Test
  void aLaterLabelSurvivesWhereTheFunctionIsNotMonotone() {
    Extension<String> rushHour =
        Extension.of((arc, at) -> at[0] + arc.use(0) * (at[0] < 9 ? 3 : 1), "hours");
    PathProblem<String> problem =
        PathProblem.between("s", "t")
            .resource("hours")
            .extension("hours", rushHour)
            .arc("s", "a", 1, 2)
            .arc("s", "a", 2, 3)
            .arc("a", "t", 0, 4)
            .limit("hours", 0, 13)
            .build();
    assertThat(solver.best(problem).objective()).hasValue(2);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.3, OPTIMAL",
    "0.1, 0.29999999999, INFEASIBLE",
    "0.07, 0.21, OPTIMAL",
    "0.6666666666666667, 2, OPTIMAL",
    "0.3333333333333333, 1, OPTIMAL",
    "0.6666666666666667, 1.99999999, INFEASIBLE"
  })
  void anExactlyTightWindowIsKept(double use, double limit, PathStatus status) {
    PathProblem<Integer> problem =
        PathProblem.between(0, 3)
            .resourceWithoutWaiting("r")
            .arc(0, 1, 0, use)
            .arc(1, 2, 0, use)
            .arc(2, 3, 0, use)
            .window(3, "r", limit, limit)
            .build();
    assertThat(solver.best(problem).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"10", "3", "7"})
  void aCycleOfZeroCostInFractionsIsNotNegative(double parts) {
    PathProblem<Integer> problem =
        PathProblem.between(0, 2)
            .arc(0, 1, -1 / parts)
            .arc(1, 2, -2 / parts)
            .arc(2, 0, 3 / parts)
            .build();
    assertThat(solver.best(problem).objective().orElseThrow()).isCloseTo(-3 / parts, within(1e-15));
  }

  @Test
  void aNegativeCycleCountsOnlyIfAPathCanLeaveIt() {
    PathProblem.Builder<String> builder =
        PathProblem.between("s", "t")
            .resource("r")
            .limit("r", 0, 5)
            .arc("s", "t", 7, 1)
            .arc("s", "a", 0, 3)
            .arc("a", "a", -1, 0)
            .arc("a", "t", 0, 3);
    PathProblem<String> trapped = builder.build();
    PathResult<String> free = solver.best(builder.arc("a", "t", 1000, 2).build());

    assertThat(solver.best(trapped).objective()).hasValue(7);
    assertThat(free.status()).isEqualTo(PathStatus.UNBOUNDED);
    assertThat(free.cycle()).extracting(Arc::index).containsExactly(2);
    assertThat(free.objective()).isEmpty();
    assertThat(free.lowerBound()).isEmpty();
  }

  /** Cheap long arcs against dear short ones, on a chain. */
  private static PathProblem<Integer> knapsack() {
    Random random = new Random(1);
    PathProblem.Builder<Integer> builder = PathProblem.between(0, 40).resource("r");
    for (int v = 0; v < 40; v++) {
      builder.arc(v, v + 1, 1 + random.nextInt(100), 0).arc(v, v + 1, 0, 1 + random.nextInt(100));
    }
    return builder.limit("r", 0, 900).build();
  }

  @Test
  void theLagrangeanBoundSavesMostLabels() {
    PathResult<Integer> plain = solver.best(knapsack());
    PathResult<Integer> relaxed =
        PathSolver.builder().method(Method.LAGRANGEAN).build().best(knapsack());
    assertThat(relaxed.objective()).isEqualTo(plain.objective());
    assertThat(relaxed.labels()).isLessThan(plain.labels() / 2);
    assertThat(plain.dominatedLabels()).isBetween(1L, plain.labels());
  }

  @Test
  void eachLimitEndsInAStatusWithItsReason() {
    Map<String, PathSolver.Builder> limits =
        Map.of(
            "time", PathSolver.builder().timeLimit(Duration.ZERO),
            "cancellation", PathSolver.builder().cancellation(() -> true),
            "on labels", PathSolver.builder().labelLimit(10),
            "memory", PathSolver.builder().memoryLimit(2000));
    limits.forEach(
        (word, limited) -> {
          PathResult<Integer> result = limited.build().best(knapsack());
          assertThat(result.status()).isEqualTo(PathStatus.UNKNOWN);
          assertThat(result.reason().orElseThrow()).contains(word);
        });
  }

  @Test
  void aCycleTooLongToFollowLeavesTheBestPathSoFar() {
    PathProblem<Integer> problem =
        PathProblem.between(0, 1)
            .resource("r")
            .limit("r", 0, 1e12)
            .arc(0, 0, -1, 1)
            .arc(0, 1, 0, 0)
            .build();
    PathResult<Integer> result = PathSolver.builder().memoryLimit(200_000).build().best(problem);
    assertThat(result.status()).isEqualTo(PathStatus.FEASIBLE);
    assertThat(result.objective().orElseThrow()).isLessThan(-100);
    assertThat(result.lowerBound()).isEmpty();
  }

  @Test
  void aValueThatWouldOverflowProvesNothing() {
    PathProblem<Integer> problem =
        PathProblem.between(0, 1)
            .resource("r")
            .extension("r", Extension.monotone((arc, at) -> 1e300, "r"))
            .arc(0, 1, 0, 0)
            .build();
    assertThat(solver.best(problem).status()).isEqualTo(PathStatus.UNKNOWN);
  }

  @Test
  void anInfeasibleProblemSaysWhy() {
    PathProblem.Builder<Integer> builder = PathProblem.between(0, 1).resource("fuel");
    assertThat(solver.best(builder.build()).reason().orElseThrow()).contains("no sequence");
    builder.arc(0, 1, 0, 2).limit("fuel", 0, 1);
    assertThat(solver.best(builder.build()).reason().orElseThrow()).contains("fuel");
  }

  @Test
  void faultsNameWhatIsWrong() {
    Map<String, Consumer<PathProblem.Builder<String>>> faults =
        Map.of(
            "arc 0 from s to t has 2 uses", b -> b.arc("s", "t", 0, 1, 2),
            "out of range", b -> b.arc("s", "t", Double.NaN, 1),
            "vertex x is unknown", b -> b.window("x", "r", 0, 1),
            "resource q is unknown", b -> b.limit("q", 0, 1),
            "is empty", b -> b.limit("r", 2, 1),
            "there twice", b -> b.resource("r"),
            "names s twice", b -> b.pairing("s", "s"),
            "15 digits", b -> b.arc("s", "t", 1e14, 0).arc("s", "t", 0.001, 0),
            "gave NaN", b -> b.arc("s", "t", 0, 0).cost(Extension.of((arc, at) -> Double.NaN)));
    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(
                    () -> {
                      PathProblem.Builder<String> b = PathProblem.between("s", "t").resource("r");
                      fault.accept(b);
                      solver.best(b.build());
                    })
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
  }

  @Test
  void aGuavaNetworkKeepsItsParallelAndUndirectedEdges() {
    MutableNetwork<Integer, String> network =
        NetworkBuilder.undirected().allowsParallelEdges(true).build();
    network.addEdge(1, 0, "lane");
    network.addEdge(1, 2, "motorway");
    network.addEdge(2, 1, "way");
    PathProblem<Integer> problem =
        GuavaGraphs.between(network, 0, 2, String::length, e -> new double[] {10 - e.length()})
            .resource("r")
            .limit("r", 0, 8)
            .build();
    assertThat(GuavaGraphs.edges(network, solver.best(problem).path().orElseThrow()))
        .containsExactly("lane", "motorway");
  }

  @Test
  void aDirectedGuavaGraphKeepsItsDirections() {
    MutableValueGraph<String, Double> graph = ValueGraphBuilder.directed().build();
    graph.putEdgeValue("s", "t", 5.0);
    graph.putEdgeValue("t", "s", 1.0);
    PathProblem<String> problem =
        GuavaGraphs.between(graph, "s", "t", cost -> cost, cost -> new double[0]).build();
    assertThat(solver.best(problem).objective()).hasValue(5);
  }
}
