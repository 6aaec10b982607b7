package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Cancellation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;
  private Path small;

  @BeforeEach
  void writeProblem() throws IOException {
    small = Samples.small(folder, "small.txt");
  }

  @Test
  void theResultGoesToStandardOutputAndTheTableToStandardError() {
    Run run = Run.of("solve", small);
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .containsPattern("Status: +optimal")
        .containsPattern("Objective: +22.8\\R")
        .contains("1 2 (");
    List<String> table = run.err().lines().skip(1).toList();
    assertThat(table.get(0)).containsSubsequence("seconds", "nodes", "bound", "best", "gap");
    assertThat(table)
        .allMatch(line -> line.length() == table.get(0).length())
        .anyMatch(line -> line.startsWith("*"));
  }

  @Test
  void jsonIsOneObjectWithThePromisedFields() throws IOException {
    Run run = Run.of("solve", small, "--json", "--quiet");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith(
            "{\"formatVersion\":1,\"status\":\"optimal\",\"objective\":22.8,\"lowerBound\":22.8,\"gap\":0,")
        .contains(
            "{\"id\":\"2\",\"arrival\":11,\"start\":20,\"load\":10}",
            "\"unserved\":[],\"reasons\":[]");
    assertThat(List.<Object>copyOf(((Map<?, ?>) run.json().get("stats")).keySet()))
        .contains("lp", "nodes", "columns", "cuts", "steps", "phases");
  }

  @ParameterizedTest
  @CsvSource({
    "--customers=2, 20",
    "--customers=0, 0",
    "--rounding=round, 22",
    "--rounding=exact, 22.8284271247462",
    "--format=solomon, 22.8",
    "--vehicles=2, 22.8",
    "--pricing=dp, 22.8",
    "--pricing=cp, 22.8",
    "--cuts=none, 22.8",
    "'--cuts=two-path,rank1', 22.8",
    "--no-heuristics, 22.8",
    "--threads=1, 22.8",
    "--seed=-5, 22.8"
  })
  void anOptionGivesItsOptimum(String option, BigDecimal optimum) throws IOException {
    assertThat(Run.of("solve", small, option, "--json").json())
        .containsEntry("status", "optimal")
        .containsEntry("objective", optimum);
  }

  @Test
  void theChosenEngineIsReported() {
    assertThat(Run.of("solve", small, "--lp", "highs", "--json").out())
        .contains("\"lp\":\"highs\"");
  }

  @Test
  void writtenPlansPassTheCheckAndServeAsAStart() throws IOException {
    Path json = folder.resolve("plan.json");
    Path sol = folder.resolve("plan.SOL");
    Run run = Run.of("solve", small, "--json", "--output", json, "--output", sol);
    assertThat(json).hasContent(run.out());
    for (Path plan : List.of(json, sol)) {
      assertThat(Run.of("check", small, plan).code()).isZero();
      Run resumed = Run.of("solve", small, "--initial", plan, "--time-limit", 0, "--json");
      assertThat(resumed.json()).containsEntry("objective", new BigDecimal("22.8"));
    }
  }

  @Test
  void aProblemWithNoPlanExitsWithThreeAndAReason() throws IOException {
    Files.writeString(small, Samples.SMALL.replace("3 1 1 9", "3 1 1 250"));
    Path sol = folder.resolve("plan.sol");
    Run run = Run.of("solve", small, "--json", "--output", sol);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out())
        .contains("\"status\":\"infeasible\",\"objective\":null,\"lowerBound\":null");
    assertThat(run.json().get("reasons").toString()).contains("250");
    assertThat(sol).doesNotExist();
  }

  @Test
  void timeSpentBeforeTheSolveCountsAgainstTheLimit() throws IOException {
    Path hard = Samples.hard(folder);
    Run run =
        Run.with(
            new Cancellation(),
            3600,
            "solve",
            hard,
            "--time-limit",
            3000,
            "--no-heuristics",
            "--json");
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.json()).containsEntry("status", "unknown").doesNotContainKey("objective");
  }
}
