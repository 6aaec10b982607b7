package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProcessTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ctrlCPrintsAndWritesTheBestPlan() throws Exception {
    Path hard = Samples.hard(folder);
    try (Spawned solve =
        Spawned.colonnade(folder, List.of(), "solve", hard, "--json", "--output", "plan.sol")) {
      solve.awaitErr("*");
      solve.interrupt();
      Run run = solve.finish();
      assertThat(run.code()).as(run.err()).isZero();
      assertThat(run.json()).containsEntry("status", "feasible").containsEntry("interrupted", true);
      Run check = Run.of("check", hard, folder.resolve("plan.sol"), "--json");
      assertThat(check.json())
          .containsEntry("valid", true)
          .containsEntry("objective", run.json().get("objective"));
    }
  }

  @Test
  void outputIsTheSameInEveryLocaleAndEncoding() throws Exception {
    Path small = Samples.small(folder, "small.txt");
    Files.writeString(small, Samples.SMALL.replace("3 1 1 9", "3 1 é 9"));
    List<String> turkish =
        List.of("-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=US-ASCII");
    try (Spawned solve = Spawned.colonnade(folder, turkish, "solve", small)) {
      solve.finish().assertRefused("é");
    }
    Files.writeString(small, Samples.SMALL);
    try (Spawned solve =
        Spawned.colonnade(folder, turkish, "solve", small, "--pricing", "hybrid")) {
      Run run = solve.finish();
      assertThat(run.out()).contains("optimal", "22.8");
      assertThat(run.err()).contains("22.80");
    }
  }

  @Test
  void runningOutOfMemoryExitsWithOne() throws Exception {
    try (Spawned generate =
        Spawned.colonnade(
            folder, List.of("-XX:+UseSerialGC", "-Xmx3m"), "generate", "--customers", 10_000)) {
      Run run = generate.finish();
      assertThat(run.code()).as(run.err()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("out of memory", "-Xmx");
    }
  }

  @Test
  void cplexThatIsMissingIsBadInputAndNoFallBack() throws Exception {
    List<String> command = Jvm.command(List.of());
    command.addAll(
        List.of(Main.class.getName(), "solve", Samples.small(folder, "small.txt").toString()));
    command.addAll(List.of("--lp=cplex", "--quiet"));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("COLONNADE_CPLEX", folder.resolve("missing.so").toString());
    try (Spawned solve = new Spawned(folder, builder)) {
      solve.finish().assertRefused("COLONNADE_CPLEX");
    }
  }
}
