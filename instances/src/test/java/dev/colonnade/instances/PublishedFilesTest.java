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

  @ParameterizedTest
  @ValueSource(strings = {"C101", "R101", "RC208"})
  void bothFormatsOfAnInstanceGiveOneProblem(String name) {
    Problem solomon = ProblemFiles.read(benchmarks().resolve("solomon/" + name + ".txt"));
    Problem vrplib = ProblemFiles.read(benchmarks().resolve("vrplib/" + name + ".vrp"));
    assertThat(Samples.content(vrplib)).isEqualTo(Samples.content(solomon));
  }
}
