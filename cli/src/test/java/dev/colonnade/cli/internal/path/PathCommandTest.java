package dev.colonnade.cli.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Needs;
import dev.colonnade.cli.internal.Run;
import dev.colonnade.dp.path.PathProblem;
import dev.colonnade.dp.path.PathResult;
import dev.colonnade.dp.path.PathSolver;
import dev.colonnade.hybrid.Cancellation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathCommandTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));

  /** Straight on costs 5 and uses 1 + 1 + 0; by way of 2 it costs 2 and uses 1 + 2 + 3 + 2 + 0. */
  private static final String RCSP = "3 3 1\n0\n8\n1\n3\n0\n1 3 5 1\n1 2 1 2\n2 3 1 2\n";

  /** The cycle a, b, a earns 2, and a step to b and on earns 1. */
  private static final String LOOP =
      """
      {"formatVersion": 1, "source": "s", "sink": "t", "vertices": ["s", "a", "b", "t"],
       "arcs": [{"from": "s", "to": "a", "cost": 0}, {"from": "a", "to": "t", "cost": 0},
                {"from": "a", "to": "b", "cost": -1}, {"from": "b", "to": "a", "cost": -1},
                {"from": "b", "to": "t", "cost": 0}]%s}
      """;

  @TempDir Path folder;

  private Run run(String text, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("graph"), text);
    return Run.of(Stream.concat(Stream.of("path", file), Stream.of(options)).toArray());
  }

  private static String manual(String language) throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/paths.md"));
    return manual.split("```" + language + "\\R")[1].split("```")[0];
  }

  @Test
  void theExampleInTheManualPrintsWhatItSays() throws IOException {
    Run run = run(manual("json"));
    assertThat(run.out()).isEqualToNormalizingNewlines(manual("text"));
    assertThat(run.code()).isZero();
  }

  @Test
  void theJsonResultHoldsThePathAndEachOfTheBest() throws IOException {
    Map<String, Object> json = run(manual("json"), "--json", "--best", 5).json();
    assertThat(json)
        .containsEntry("status", "optimal")
        .containsEntry("objective", new BigDecimal(50))
        .containsEntry("path", List.of("port", "yard", "plant"));
    assertThat(json.get("paths").toString())
        .isEqualTo(
            "[{cost=50, path=[port, yard, plant], arcs=[1, 2], resources={hours=6}},"
                + " {cost=90, path=[port, plant], arcs=[0], resources={hours=2}}]");
    assertThat(run(manual("json"), "--pareto", "hours").out().lines()).hasSize(3);
  }

  @Test
  void aResourceMayRefuseToWait() throws IOException {
    String strict = manual("json").replace("\"max\": 8", "\"max\": 8, \"early\": \"infeasible\"");
    assertThat(run(strict).out()).contains("cost 90");
  }

  @Test
  void anUnboundedCycleIsShownAndHasItsOwnExitCode() throws IOException {
    Run run = run(LOOP.formatted(""), "--json");
    assertThat(run.code()).isEqualTo(6);
    assertThat(run.json())
        .containsEntry("status", "unbounded")
        .containsEntry("cycle", List.of("a", "b", "a"))
        .doesNotContainKeys("objective", "lowerBound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "cycles": "none"                           | -1
          "cycles": {"longerThan": 2}                | -1
          "cycles": {"ng": {"b": ["a"]}}             | -1
          "forbidden": [["b", "a", "b"]]             | -2
          "precedences": [["a", "b"]]                | -1
          "antiPairings": [["a", "b"]]               | 0
          "followers": [["a", "t"]]                  | 0
          "pairings": [["a", "b"]], "cycles": "none" | -1
          """)
  void eachRuleIsRead(String rule, BigDecimal cost) throws IOException {
    assertThat(run(LOOP.formatted(", " + rule), "--json").json()).containsEntry("objective", cost);
  }

  @Test
  void anOrLibraryFileCountsUsesAtVerticesAndLowerLimits() throws IOException {
    assertThat(run(RCSP).out()).contains("cost 2, resource 1 = 8: 1 -> 2 -> 3");
    assertThat(run(RCSP.replace("0\n8", "0\n7")).out()).contains("cost 5, resource 1 = 2: 1 -> 3");
    assertThat(run(RCSP.replace("0\n8", "3\n7")).code()).isEqualTo(3);
  }

  @Test
  void aTimeLimitOrAnInterruptEndsAsUnknown() throws IOException {
    assertThat(run(RCSP, "--time-limit", 0).code()).isEqualTo(4);
    Cancellation interrupt = new Cancellation();
    interrupt.cancel();
    assertThat(Run.with(interrupt, 0, "path", folder.resolve("graph")).out()).startsWith("unknown");
  }

  @Test
  void faultsInAnOrLibraryFileNameTheirPlace() throws IOException {
    run(RCSP.replace("1 2 1 2", "1 9 1 2")).assertRefused("line 8", "arc 2", "vertex 9 is unknown");
    run(RCSP.replace("1 2 1 2", "1 2 1")).assertRefused("line 8", "expected 4 numbers and found 3");
    run(RCSP.replace("1 2 1 2", "1 2 1 2 2")).assertRefused("line 8", "found 5");
    run(RCSP.replace("1 2 1 2", "1 2 x 2")).assertRefused("line 8", "not a number");
    run(RCSP.replace("0\n8", "9\n8")).assertRefused("line 3", "empty");
    run(RCSP + "1 3 1 1\n").assertRefused("line 10", "follows the last arc");
    run("2000000000 2000000000 2000000000\n1 2\n").assertRefused("line 2", "ends too soon");
    run("NAME : x\n").assertRefused("no path problem");
  }

  @Test
  void faultsInAJsonGraphNameTheirPlace() throws IOException {
    String good = manual("json");
    run(good.replace("\"to\": \"yard\"", "\"to\": \"yart\""))
        .assertRefused("line 5", "arcs[1].to", "\"yart\" is unknown");
    run(good.replace("[3]", "[3, 1]")).assertRefused("line 5", "arcs[1].uses", "2 uses");
    run(good.replace("\"min\": 4", "\"min\": 7")).assertRefused("windows.hours", "empty");
    run(good.replace("90", "1e99")).assertRefused("arcs[0]", "out of range");
    run(good.replace("\": 1,", "\": 2,")).assertRefused("formatVersion", "version 2");
    run(good.replace("\"sink\": \"plant\"", "\"sink\": \"port\"")).assertRefused("sink", "split");
    run(LOOP.formatted(", \"pairings\": [[\"a\"]]")).assertRefused("pairings[0]", "not a pair");
    run(good, "--pareto", "hour").assertRefused("--pareto", "hours");
    run(good, "--pareto", "hours", "--best", 2).assertRefused("--best");
  }

  @Test
  void aGeneratedGraphHasOneOptimumByEveryMethod() throws IOException {
    for (int size : new int[] {0, 1, 50}) {
      String graph = Run.of("generate", "--format", "path-json", "--customers", size).out();
      Set<Object> optima = new HashSet<>();
      for (String method : List.of("label-setting", "label-correcting", "lagrangean")) {
        Map<String, Object> json = run(graph, "--json", "--best", 3, "--method", method).json();
        assertThat(json).containsEntry("status", "optimal");
        optima.add(json.get("objective"));
      }
      assertThat(optima).hasSize(1);
    }
  }

  @Test
  void solvePointsAPathProblemToThisCommand() throws IOException {
    for (String text : List.of(RCSP, manual("json"))) {
      Run.of("solve", Files.writeString(folder.resolve("graph"), text))
          .assertRefused("colonnade path");
    }
  }

  @Test
  void allOrLibraryFilesGetTheirPublishedValuesByEveryMethod() throws IOException {
    Path shared = Needs.benchmarks();
    int files = 0;
    for (String line : Files.readAllLines(shared.resolve("optima.csv"))) {
      String[] row = line.split(",");
      Path file = shared.resolve("rcsp-orlib/" + row[1] + ".txt");
      if (row[0].equals("rcsp-orlib") && Files.exists(file)) {
        files++;
        PathProblem<String> problem = PathFiles.read(file);
        for (PathSolver.Method method : PathSolver.Method.values()) {
          PathResult<String> result = PathSolver.builder().method(method).build().best(problem);
          assertThat(result.status() + " " + result.objective().orElse(0))
              .as(row[1] + " " + method)
              .isEqualTo(
                  row[3].equals("infeasible") ? "INFEASIBLE 0.0" : "OPTIMAL " + row[3] + ".0");
        }
      }
    }
    assertThat(files).isGreaterThanOrEqualTo(21);
  }
}
