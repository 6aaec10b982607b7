package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public instances against their published values. */
class PublishedOptimaTest {
  private static Path benchmarks() {
    String named = System.getenv("COLONNADE_BENCHMARKS");
    Path folder =
        named != null
            ? Path.of(named)
            : Path.of(System.getProperty("colonnade.root"), "..", "shared", "benchmarks");
    assumeTrue(
        Files.isDirectory(folder) || Boolean.parseBoolean(System.getenv("COLONNADE_REQUIRE_ALL")));
    return folder;
  }

  private static Result assertProven(Solver.Builder solver, String name, int customers)
      throws IOException {
    Problem problem =
        ProblemFiles.read(benchmarks().resolve("solomon/" + name + ".txt"))
            .withFirstCustomers(customers);
    String row =
        rows()
            .filter(line -> line.startsWith("solomon," + name + "," + customers + ","))
            .findFirst()
            .orElseThrow();
    Result result = solver.build().solve(problem);
    assertThat(result.status()).as(name).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow())
        .as(name)
        .isCloseTo(Double.parseDouble(row.split(",")[3]), within(1e-6));
    return result;
  }

  private static Stream<String> rows() throws IOException {
    return Files.readAllLines(benchmarks().resolve("optima.csv")).stream();
  }

  @Test
  void everySolomonFileOfTwentyFiveCustomers() throws IOException {
    List<String> names =
        rows()
            .map(line -> line.split(","))
            .filter(row -> row[0].equals("solomon") && row[2].equals("25"))
            .map(row -> row[1])
            .toList();
    assertThat(names).hasSize(56);
    for (String name : names) {
      assertProven(Solver.builder().heuristics(name.hashCode() % 2 == 0), name, 25);
    }
  }

  /**
   * Its customers are far from the depot, which must not pass for a fixed cost that defers cuts.
   */
  @Test
  void twoPathCutsCloseTheRootOfRc101() throws IOException {
    Solver.Builder solver = Solver.builder().cuts(Set.of(CutFamily.TWO_PATH)).nodeLimit(1);
    assertThat(assertProven(solver, "RC101", 25).statistics().cuts().get("two-path")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "darp-cordeau, a4-40",
    "darp-cordeau, b4-40",
    "pdptw-lilim, lr101",
    "pdptw-lilim, lrc101",
    "hfvrp, c50_16hd",
    "mdvrptw-cordeau, pr01"
  })
  void fleetsAndRequestsAreProven(String set, String name) throws IOException {
    String row =
        rows().filter(line -> line.startsWith(set + "," + name + ",")).findFirst().orElseThrow();
    Result result =
        Solver.builder()
            .build()
            .solve(ProblemFiles.read(benchmarks().resolve(set + "/" + name + ".txt")));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow())
        .isCloseTo(Double.parseDouble(row.split(",")[3]), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R101", "R105", "C101", "RC101", "R201"})
  void cpAloneProves(String name) throws IOException {
    assertThat(assertProven(Solver.builder().pricing(Pricing.CP), name, 25).statistics().columns())
        .containsEntry("dp", 0L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C201", "RC101", "R201"})
  void everyEngineProvesAHundredCustomers(String name) throws IOException {
    for (Lp lp : Trial.engines()) {
      assertThat(assertProven(Solver.builder().lp(lp), name, 100).statistics().lp())
          .isEqualToIgnoringCase(lp.name());
    }
  }
}
