package dev.colonnade.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Needs;
import dev.colonnade.cli.internal.Run;
import dev.colonnade.cli.internal.Samples;
import dev.colonnade.cli.internal.Spawned;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest {
  @TempDir Path folder;

  /** Only the one of .ci/slurm, so that no test ever submits to somebody's cluster. */
  private static void needSlurm() {
    Needs.require(Boolean.parseBoolean(System.getenv("COLONNADE_SLURM")), "the Slurm of .ci/slurm");
  }

  private static String call(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }

  private static List<String> results(Path out) {
    return CsvTable.read(
        out.resolve("results.csv"),
        Row.COLUMNS,
        row ->
            Stream.of("instance", "configuration", "label", "status", "objective", "nodes")
                .map(row::get)
                .toList()
                .toString());
  }

  @Test
  void aKilledTaskRunsAgainAndAKilledRunnerRejoinsForTheSameResults() throws Exception {
    needSlurm();
    Path file = Samples.small(folder, "$(touch gone) 'a' `b`;%j.txt");
    Path out = folder.resolve("it's $HOME 100%a");
    List<Object> words =
        List.of("compare", file, "--pricing=dp,hybrid", "--threads=1", "--time-limit=600");
    Object[] submit =
        Stream.concat(
                words.stream(), Stream.of("--out", out, "--slurm", "--jobs=1", "--sbatch=--hold"))
            .toArray();
    String name;
    try (Spawned runner = Spawned.colonnade(folder, List.of(), submit)) {
      runner.awaitErr("Slurm job");
      name = Files.readString(out.resolve("slurm/job-name")).strip();
    }
    Object[] local = Stream.concat(words.stream(), Stream.of("--out", out)).toArray();
    try (Spawned runner = Spawned.colonnade(folder, List.of(), local)) {
      runner.finish().assertRefused("a Slurm job is at work", name);
    }

    String job = call("squeue", "--noheader", "--format=%F", "--name=" + name);
    try (Spawned runner = Spawned.colonnade(folder, List.of(), submit)) {
      runner.awaitErr("earlier Slurm job");
      killWhileSolving(job + "_1", file, out.resolve("logs"));
      call("scontrol", "release", job + "_0");
      // The new runner submits what the array of the old one lost, and loses it once itself.
      runner.awaitErr(": 1 run");
      call("scancel", "--name=" + Files.readString(out.resolve("slurm/job-name")).strip());
      runner.awaitErr("submitted again: 1 run\nSlurm job");
      call(
          "scontrol",
          "release",
          "jobname=" + Files.readString(out.resolve("slurm/job-name")).strip());
      Run run = runner.finish();
      assertThat(run.code()).as(run.toString()).isZero();
      assertThat(run.out()).contains("2 runs: 2 optimal");
    }
    assertThat(out.resolve("slurm/" + job + "_1.log")).content().contains("CANCELLED");
    assertThat(out.resolve("slurm/job.sh")).content().doesNotContain("touch");
    assertThat(out.resolve("report.html")).exists();
    assertThat(folder.resolve("gone")).doesNotExist();

    Path here = folder.resolve("here");
    Run.of(Stream.concat(words.stream(), Stream.of("--out", here, "--jobs=2")).toArray());
    assertThat(results(out)).hasSize(2).isEqualTo(results(here));
  }

  /** A pipe in the instance's place holds the solve up, so that it cannot finish first. */
  private static void killWhileSolving(String element, Path file, Path logs) throws Exception {
    Path aside = Files.move(file, file.resolveSibling("aside"));
    call("mkfifo", file.toString());
    call("scontrol", "release", element);
    Spawned.await(() -> logs.toFile().list().length > 0);
    call("scancel", element);
    Spawned.await(() -> !call("squeue", "--noheader", "--array", "--format=%i").contains(element));
    Files.move(aside, file, StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  void whatSbatchRefusesIsReportedAndLeavesNoJob() throws IOException {
    needSlurm();
    Path out = folder.resolve("out");
    Run.of("bench", Samples.small(folder, "a"), "--out", out, "--slurm", "--sbatch=--partition=no")
        .assertRefused("sbatch failed", "partition");
    assertThat(out.resolve("slurm/job-name")).doesNotExist();
  }

  @Test
  void anElementAsksForTheTimeOfItsWholeShare() {
    List<Task> tasks = Collections.nCopies(2001, new Task(new Row(), List.of("--threads=4"), 90));
    assertThat(SlurmArray.resources(tasks, 1000)).contains("--cpus-per-task=4", "--time=6");
    Task endless = new Task(new Row(), List.of(), Double.POSITIVE_INFINITY);
    assertThat(SlurmArray.resources(List.of(endless), 1))
        .containsExactly("--nodes=1", "--ntasks=1", "--cpus-per-task=2");
  }
}
