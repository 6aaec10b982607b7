package dev.colonnade.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Cli;
import dev.colonnade.cli.internal.Run;
import dev.colonnade.cli.internal.Samples;
import dev.colonnade.cli.internal.Spawned;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private List<Row> rows() {
    return CsvTable.read(out().resolve("results.csv"), Row.COLUMNS, row -> row);
  }

  private List<String> column(String name) {
    return rows().stream().map(row -> row.get(name)).toList();
  }

  private Path expecting(String value) throws IOException {
    return Files.writeString(
        folder.resolve(".known.csv"), "instance,customers,value,proven\na,2," + value + ",yes\n");
  }

  @Test
  void aFolderIsSolvedRecordedAndCompared() throws IOException {
    Path problem = Samples.small(folder, "a.txt");
    Files.writeString(folder.resolve("a.sol"), Samples.SMALL_PLAN);
    Run run =
        Run.of("bench", folder, "--out", out(), "--customers", 2, "--expected", expecting("20"));
    assertThat(run.code()).as(run.toString()).isZero();
    assertThat(Files.readString(out().resolve("results.csv")))
        .startsWith("instance,status,objective,lower_bound,seconds,")
        .contains("\na,optimal,20,20,", ",confirmed,", ",seconds_");
    assertThat(rows().get(0).number("cpu_seconds").orElseThrow()).isPositive();
    assertThat(Files.readString(out().resolve("run.json")))
        .contains(Cli.version(), "--customers=2", "cores");
    for (String plan : List.of("plans/a.json", "plans/a.sol")) {
      assertThat(Run.of("check", problem, out().resolve(plan), "--customers", 2).code()).isZero();
    }

    List<String> seconds = column("seconds");
    Run again =
        Run.of("bench", folder, "--out", out(), "--customers", 2, "--expected", expecting("19"));
    assertThat(again.code()).isEqualTo(5);
    assertThat(again.out()).startsWith("CONTRADICTION a:");
    assertThat(again.err()).contains("(kept)");
    assertThat(column("seconds")).isEqualTo(seconds);

    Run.of("bench", folder, "--out", out(), "--customers", 3)
        .assertRefused("--customers=2", "--customers=3");
  }

  @Test
  void aProblemWhosePlansHaveNoSolFileRunsToo() throws IOException {
    Path tour = Path.of(System.getProperty("colonnade.root"), "instances/examples/tour-30.txt");
    Run run = Run.of("bench", tour, "--out", out());
    assertThat(column("status")).as(run.toString()).containsExactly("optimal");
    assertThat(out().resolve("plans/tour-30.json")).exists();
  }

  @Test
  void equalNamesStayApartAndABadFileCostsOneRow() throws IOException {
    Files.writeString(Samples.small(folder.resolve("one"), "a-k1.txt"), "no problem, at all\n");
    Samples.small(folder.resolve("two"), "a-k1.txt");
    Run run = Run.of("bench", folder, "--out", out(), "--vehicles-from-name", "--json", "--quiet");
    assertThat(run.code()).as(run.toString()).isEqualTo(2);
    assertThat(run.err()).isEmpty();
    assertThat(run.json()).containsEntry("instances", new BigDecimal(2));
    assertThat(column("status")).containsExactly("error", "infeasible");
    assertThat(column("label")).doesNotHaveDuplicates();
    assertThat(rows().get(0).get("message")).contains("a-k1.txt");
  }

  @Test
  void missingInputIsRefusedBeforeAnythingRuns() throws IOException {
    Run.of("bench", folder, "--out", out()).assertRefused("no problem file");
    Path problem = Samples.small(folder, "a.txt");
    Run.of("bench", problem, folder.resolve("b.txt"), "--out", out()).assertRefused("b.txt");
    Run.of("bench", problem, "--out", out(), "--expected", folder.resolve("k.csv"))
        .assertRefused("k.csv");
    Run.of("bench", problem, "--out", problem).assertRefused("--out");
    assertThat(out()).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aKilledRunnerEndsItsChildAndResumesAndACrashCostsOneRow() throws Exception {
    Object[] words = {
      "bench",
      Samples.small(folder, "a.txt"),
      Samples.hard(folder),
      Samples.small(folder, "z.txt"),
      "--out",
      out()
    };
    try (Spawned runner = Spawned.colonnade(folder, List.of(), words)) {
      ProcessHandle child = childOn(runner, "hard");
      try {
        Run.of(words).assertRefused("another runner");
        runner.handle().destroyForcibly();
        // An orphan that nobody reaps stays listed, but without a command.
        Spawned.await(() -> child.info().command().isEmpty());
      } finally {
        child.destroyForcibly();
      }
    }
    List<String> seconds = column("seconds");
    assertThat(column("status")).containsExactly("optimal");

    try (Spawned runner = Spawned.colonnade(folder, List.of(), words)) {
      ProcessHandle child = childOn(runner, "hard");
      runner.interrupt();
      assertThat(runner.finish().code()).isEqualTo(130);
      assertThat(child.isAlive()).isFalse();
    }
    assertThat(column("status")).containsExactly("optimal");

    try (Spawned runner = Spawned.colonnade(folder, List.of(), words)) {
      childOn(runner, "hard").destroyForcibly();
      assertThat(runner.finish().code()).isEqualTo(1);
    }
    assertThat(column("status")).containsExactly("optimal", "error", "optimal");
    assertThat(column("seconds")).startsWith(seconds.get(0));
    assertThat(rows().get(0).number("peak_memory_mb").orElseThrow()).isPositive();
  }

  @Test
  void aChildThatOutstaysItsGraceIsEndedAndCanBeRetried() throws IOException {
    Path hard = Samples.hard(folder);
    Run hung = Run.of("bench", hard, "--out", out(), "--time-limit", 0, "--grace", 0);
    assertThat(hung.code()).isEqualTo(1);
    assertThat(column("message")).singleElement().asString().contains("hung");
    assertThat(Run.of("bench", hard, "--out", out(), "--time-limit", 0).code()).isEqualTo(1);
    assertThat(Run.of("bench", hard, "--out", out(), "--time-limit", 0, "--retry").code()).isZero();
    assertThat(column("status")).singleElement().isIn("feasible", "unknown");
  }

  private static ProcessHandle childOn(Spawned runner, String instance) throws Exception {
    runner.awaitErr(instance);
    Spawned.await(
        () -> runner.handle().children().findAny().isPresent() || !runner.handle().isAlive());
    ProcessHandle child = runner.handle().children().findAny().orElseThrow();
    // Until it runs Java, a new process is still part of its parent's call to start it.
    Spawned.await(() -> child.info().totalCpuDuration().orElseThrow().toMillis() > 50);
    return child;
  }
}
