package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @TempDir Path folder;

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Run.of("--version").out()).matches("colonnade \\d+\\.\\d+\\.\\d+\\S*\\R");
    Run help = Run.of("--help");
    assertThat(help.code()).isZero();
    assertThat(help.out()).contains("solve", "check", "generate", "bench");
  }

  @Test
  void noCommandIsBadUsage() {
    Run run = Run.of();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Usage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "generate", "bench"})
  void theManualNamesEveryOption(String command) throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("colonnade.root"), "docs", "cli.md"));
    Run help = Run.of(command, "--help");
    assertThat(help.code()).isZero();
    List<String> options =
        Pattern.compile("--[a-z-]+").matcher(help.out()).results().map(m -> m.group()).toList();
    assertThat(options).hasSizeGreaterThan(3);
    assertThat(manual).contains(options);
  }

  @Test
  void aMisspeltWordGetsASuggestion() {
    Run.of("slove").assertRefused("slove", "solve");
    Run.of("solve", "a", "--time-limt", "3")
        .assertRefused("--time-limit", "colonnade solve --help");
    Run.of("solve").assertRefused("FILE");
    Run.of("check", "a").assertRefused("PLAN");
    Run.of("bench", "a").assertRefused("--out");
  }

  @ParameterizedTest
  @CsvSource({
    "--time-limit, -1, seconds",
    "--time-limit, NaN, not a number",
    "--time-limit, '1,5', not a number",
    "--time-limit, 1e999, out of range",
    "--gap, 5, 0.01",
    "--node-limit, 0, from 1",
    "--threads, 0, from 1",
    "--threads, 3000000000, out of range",
    "--seed, 1.5, whole number",
    "--customers, -3, from 0",
    "--vehicles, many, whole number",
    "--pricing, best, 'hybrid, dp, cp'",
    "--lp, gurobi, 'auto, cplex, clp, highs'",
    "--rounding, up, 'trunc1, round, exact'",
    "--format, xml, 'solomon, csv, vrplib'",
    "--cuts, 'subtour,clique', 'subtour, two-path, strong-degree, capacity, rank1'"
  })
  void aBadValueNamesItsOptionAndTheCure(String option, String value, String cure) {
    Run.of("solve", "a.txt", option, value).assertRefused(option, cure);
    Run.of("bench", "a.txt", "--out", folder.resolve("out"), option, value)
        .assertRefused(option, cure);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBadFileGetsOneLocatedMessage() throws IOException {
    Path file = folder.resolve("bad.txt");
    Run.of("solve", file).assertRefused("bad.txt");
    Run.of("solve", folder).assertRefused(folder.toString());
    Run.of("solve", "").assertRefused("empty");
    Run.of("solve", Files.writeString(file, "")).assertRefused("bad.txt");
    Run.of("solve", Files.write(file, new byte[] {0x7f, 'E', 'L', 'F', 0, 0, 1, -1}))
        .assertRefused("bad.txt");
    for (String last :
        List.of(
            "3 1 1", "3 1 1 9 50 0 1", "2 1 1 9 0 50 1", "3 1 1 -9 0 50 1", "3 1 one 9 0 50 1")) {
      Files.writeString(file, Samples.SMALL.replace("3 1 1 9 0 50 1", last));
      Run.of("solve", file, "--json").assertRefused("bad.txt", "line 13");
    }
    Run.of("solve", Samples.small(folder, "small.txt"), "--customers", 4)
        .assertRefused("small.txt");
  }

  @Test
  void anOutputIsVettedBeforeTheSolve() throws IOException {
    Path file = Samples.small(folder, "small.json");
    Path plan = Files.writeString(folder.resolve("plan.sol"), Samples.SMALL_PLAN);
    Run.of("solve", file, "--output", folder.resolve("no/plan.sol"))
        .assertRefused("plan.sol", "folder");
    Run.of("solve", file, "--output", folder.resolve("plan.pdf"))
        .assertRefused(".json, .sol, .csv, .xlsx, .geojson or .html");
    Run.of("solve", file, "--output", folder.resolve("./small.json")).assertRefused("overwritten");
    Run.of("solve", file, "--initial", plan, "--output", plan).assertRefused("overwritten");
    assertThat(file).hasContent(Samples.SMALL);
  }

  @Test
  void aRejectedInitialPlanSaysWhy() throws IOException {
    Path plan = Files.writeString(folder.resolve("late.sol"), "Route #1: 2 1\nRoute #2: 3\n");
    Run.of("solve", Samples.small(folder, "small.txt"), "--initial", plan)
        .assertRefused("late.sol", "customer 1");
  }

  @Test
  void aResultThatCannotBePrintedIsAFailure() {
    PrintStream closed = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
    closed.close();
    PrintStream err = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
    assertThat(
            Cli.run(
                new String[] {"generate"}, new Terminal(closed, err, new Cancellation(), () -> 0)))
        .isEqualTo(1);
  }
}
