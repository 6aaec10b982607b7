package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedFilesTest {
  private static Path benchmarks() {
    String named = System.getenv("COLONNADE_BENCHMARKS");
    Path folder = named == null ? Samples.root().resolve("../shared/benchmarks") : Path.of(named);
    if (!"true".equals(System.getenv("COLONNADE_REQUIRE_ALL"))) {
      assumeTrue(Files.isDirectory(folder), "the public instances are not here");
    }
    assertThat(folder).isDirectory();
    return folder;
  }

  @ParameterizedTest
  @CsvSource({
    "solomon, .*, .txt",
    "homberger, .*, .txt",
    "cvrp, .*, .vrp",
    "vrplib, R?C?\\d+, .vrp"
  })
  void publishedSolutionsCheckAtTheirCost(String set, String names, String extension)
      throws IOException {
    List<Path> solutions;
    try (Stream<Path> files = Files.list(benchmarks().resolve(set))) {
      solutions = files.filter(f -> f.getFileName().toString().matches(names + "\\.sol")).toList();
    }
    assertThat(solutions).hasSizeGreaterThanOrEqualTo(3);
    for (Path solution : solutions) {
      String name = solution.getFileName().toString().replace(".sol", extension);
      Problem problem = ProblemFiles.read(solution.resolveSibling(name));
      Plan published = PlanFiles.read(solution, problem);
      Verdict verdict = Checker.check(problem, published);
      assertThat(verdict.violations()).as(name).isEmpty();
      assertThat(verdict.plan().cost()).as(name).isCloseTo(published.cost(), within(1e-9));
    }
  }

  /** The rows of optima.csv for a set: its name, the instance, its size, value and vehicles. */
  private static List<String[]> rows(String set) throws IOException {
    return Files.readAllLines(benchmarks().resolve("optima.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(row -> row[0].equals(set))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"pdptw-lilim, l.*, .txt, 50", "vrplib, (PR|X).*, .vrp, 5"})
  void publishedFleetsAndRequestsCheckAtTheirValue(
      String set, String names, String extension, int least) throws IOException {
    int checked = 0;
    for (String[] row : rows(set)) {
      Path file = benchmarks().resolve(set).resolve(row[1] + extension);
      if (row[1].matches(names) && Files.exists(file)) {
        Problem problem = ProblemFiles.read(file);
        Verdict verdict =
            Checker.check(problem, PlanFiles.read(file.resolveSibling(row[1] + ".sol"), problem));
        assertThat(verdict).as(row[1]).hasToString("feasible");
        assertThat(verdict.plan().cost())
            .as(row[1])
            .isCloseTo(Double.parseDouble(row[3]), within(0.006));
        assertThat(verdict.plan().routes()).as(row[1]).hasSize(Integer.parseInt(row[4]));
        checked++;
      }
    }
    assertThat(checked).isGreaterThanOrEqualTo(least);
  }

  @ParameterizedTest
  @CsvSource({
    "darp-cordeau, DIAL_A_RIDE",
    "pdptw-ropke, ROPKE_CORDEAU",
    "mdvrptw-cordeau, MULTI_DEPOT",
    "hfvrp, MIXED_FLEET"
  })
  void eachPublishedFileIsRecognisedWithItsSize(String set, ProblemFormat format)
      throws IOException {
    int read = 0;
    for (String[] row : rows(set)) {
      Path file = benchmarks().resolve(set).resolve(row[1] + ".txt");
      if (Files.exists(file)) {
        Problem problem = ProblemFiles.read(file);
        assertThat(problem.customers().size() - problem.requests().size())
            .as(row[1])
            .isEqualTo(Integer.parseInt(row[2]));
        assertThat(problem.vehicleTypes().get(0).fixedCost())
            .isEqualTo(ProblemFiles.read(file, format).vehicleTypes().get(0).fixedCost());
        read++;
      }
    }
    assertThat(read).isGreaterThanOrEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C101", "R101", "RC208"})
  void bothFormatsOfAnInstanceGiveOneProblem(String name) {
    Problem solomon = ProblemFiles.read(benchmarks().resolve("solomon/" + name + ".txt"));
    Problem vrplib = ProblemFiles.read(benchmarks().resolve("vrplib/" + name + ".vrp"));
    assertThat(Samples.content(vrplib)).isEqualTo(Samples.content(solomon));
  }
}
