package dev.colonnade.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Run;
import dev.colonnade.cli.internal.Samples;
import dev.colonnade.cli.internal.SolveOptions;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.hybrid.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private List<Row> rows() {
    return CsvTable.read(out().resolve("results.csv"), Row.COLUMNS, row -> row);
  }

  private static String manual() throws IOException {
    return Files.readString(Path.of(System.getProperty("colonnade.root"), "docs", "studies.md"));
  }

  @Test
  void configurationsRunResumeAndAreHeldAgainstEachOther() throws IOException {
    Path file = Samples.small(folder, "=a b.txt");
    Object[] words = {"compare", file, "--pricing", "dp,hybrid", "--jobs", 2, "--out", out()};
    Run run = Run.of(words);
    assertThat(run.code()).as(run.toString()).isZero();
    assertThat(run.out()).contains("2 runs: 2 optimal", "dp: 1 optimal", "report.html");
    List<Row> rows = rows();
    assertThat(rows).extracting(row -> row.get("configuration")).containsExactly("dp", "hybrid");
    assertThat(rows).extracting(row -> row.get("instance")).containsOnly("=a b");
    assertThat(rows).extracting(row -> row.get("objective")).containsOnly("22.8");
    assertThat(Files.readString(out().resolve("results.csv"))).contains("\n'=a b,optimal,");
    String page = Files.readString(out().resolve("report.html"));
    assertThat(page.substring(page.indexOf("\"runs\""), page.indexOf("</script>")))
        .containsPattern("\"trace\" ?: ?\\[ ?\\[");

    Run.of("compare", file, "--pricing", "dp,cp", "--out", out()).assertRefused("--pricing=hybrid");
    Run.of("bench", file, "--out", out()).assertRefused("run.json");
    assertThat(rows()).extracting(Row::cells).isEqualTo(rows.stream().map(Row::cells).toList());

    // As a runner leaves it that is killed between a solve's end and saving the table.
    Row wrong = rows.get(1).set("objective", 23).set("lower_bound", 23);
    CsvTable.write(out().resolve("results.csv"), Row.COLUMNS, rows.subList(0, 1));
    CsvTable.write(new RunFiles(out()).row(wrong.get("label")), Row.COLUMNS, List.of(wrong));
    Run again = Run.of(words);
    assertThat(again.code()).isEqualTo(5);
    assertThat(again.out())
        .startsWith(
            "CONTRADICTION _a_b.hybrid proves the optimum 23, but _a_b.dp proves the optimum 22.8");
    assertThat(again.err().lines()).hasSize(2).allMatch(line -> line.endsWith("(kept)"));
  }

  @Test
  void aRobustOptimumIsNotHeldAgainstThePlainOne() throws IOException {
    String study =
        """
        {"formatVersion": 1, "configurations": [
          {"name": "plain"}, {"name": "late", "options": ["--delay", "20"]}]}
        """;
    Path file = Files.writeString(folder.resolve("study.json"), study);
    Path problem =
        Path.of(System.getProperty("colonnade.root"), "instances/examples/clustered-25.txt");
    Run.of("bench", problem, "--delay-budget", 1, "--out", out()).assertRefused("--delay-budget");
    Run run = Run.of("compare", problem, "--study", file, "--jobs", 2, "--out", out());
    assertThat(run.code()).as(run.toString()).isZero();
    assertThat(rows()).extracting(row -> row.get("objective")).containsExactly("346.7", "443.7");
  }

  @Test
  void theManualsStudyIsInterleaved() throws IOException {
    Matcher example = Pattern.compile("(?s)```json\n(.*?)```").matcher(manual());
    assertThat(example.find()).isTrue();
    Path file = Files.writeString(folder.resolve("study.json"), example.group(1));
    Study study = StudyFile.read(file, SolveOptions.parse(List.of("--time-limit", "9"), folder));
    List<Instance> instances =
        Instance.find(List.of(Samples.small(folder, "a"), Samples.small(folder, "b")), out());
    Terminal terminal = new Terminal(System.out, System.err, new Cancellation(), () -> 0);
    RunRecord record = new RunRecord(study.settings(), List.of());
    try (BenchFolder results = new BenchFolder(out(), record, terminal)) {
      List<Task> tasks = new Schedule(study, instances, false, Optional.empty(), 1).tasks(results);
      assertThat(tasks.stream().map(Task::label))
          .hasSize(18)
          .doesNotHaveDuplicates()
          .startsWith(
              "a.all_cuts.s1",
              "a.no_cuts.s1",
              "a.cp.s1",
              "b.no_cuts.s1",
              "b.cp.s1",
              "b.all_cuts.s1",
              "a.cp.s2");
      assertThat(tasks.get(1).options())
          .containsExactlyInAnyOrder(
              "--customers=25", "--time-limit=9", "--seed=1", "--pricing=dp", "--cuts=none");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'name': 'b', 'options': ['--pricing', 'best']} | --pricing: 'best' is not known
          {'name': 'b', 'options': ['--prizing=dp']}      | Unknown option
          {'name': 'b', 'options': ['--output=x.sol']}    | Unknown option
          {'name': 'b', 'options': ['--help']}            | configures nothing
          {'name': 'b', 'options': ['--gap']}             | Missing required parameter
          {'name': 'b', 'options': ['--rules=no.json']}   | no.json: there is no such file
          {'name': 'b', 'options': '--cuts none'}         | square brackets
          {'name': 'b', 'option': []}                     | "options"
          {'name': 'A'}                                   | an earlier configuration
          {'name': ' '}                                   | the name is unfit
          {}                                              | "name" is missing
          {'name': 'b'}], 'seeds': [1, 1                  | twice
          {'name': 'b'}], 'repeats': 0, 'seeds': [1       | out of range
          {'name': 'b'                                    | the JSON is faulty
          """)
  void aWrongStudyFileIsRefusedBeforeAnyRun(String second, String fault) throws IOException {
    String text = "{'formatVersion': 1, 'configurations': [{'name': 'a'},\n" + second + "]}";
    Path study = Files.writeString(folder.resolve("study.json"), text.replace('\'', '"'));
    Run.of("compare", Samples.small(folder, "a.txt"), "--study", study, "--out", out())
        .assertRefused("study.json, line 2", fault);
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--pricing=dp | --seed=1 | nothing to compare",
        "--pricing=dp,best | --seed=1 | 'best' is not known",
        "--pricing=dp,dp | --seed=1 | twice",
        "--pricing=dp,cp | --seeds=1,x | whole numbers",
        "--pricing=dp,cp | --jobs=0 | --jobs",
        "--pricing=dp,cp | --sbatch=--mem=1G | needs --slurm",
        "--pricing=dp,cp | --customers=4 | a.txt"
      })
  void wrongOptionsAreRefusedBeforeAnyRun(String list, String option, String fault)
      throws IOException {
    Run.of("compare", Samples.small(folder, "a.txt"), list, option, "--out", out())
        .assertRefused(fault);
    assertThat(out()).doesNotExist();
  }

  @Test
  void aStrangersResultsAreLeftAlone() throws IOException {
    Path report = Files.writeString(Files.createDirectories(out()).resolve("report.html"), "mine");
    Run.of("compare", Samples.small(folder, "a.txt"), "--pricing=dp,cp", "--out", out())
        .assertRefused("run.json");
    assertThat(out().toFile().list()).containsExactly("report.html");
    assertThat(report).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1", "'=1", "''@x", "-a", "-1.5", " +x", "'x", "a,\"b\"\nc", "-1\n"})
  void aCellComesBackAsItWasWritten(String text) throws IOException {
    Path file = folder.resolve("table.csv");
    CsvTable.write(file, List.of("name"), List.of(new Row().set("name", text)));
    assertThat(CsvTable.read(file, List.of(), row -> row.get("name"))).containsExactly(text);
    assertThat(Files.readString(file)).doesNotContainPattern("\n\"? *([=+@]|-\\D)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bench", "compare", "download"})
  void theManualNamesEveryOptionThatSolveLacks(String command) throws IOException {
    String solve = Run.of("solve", "--help").out();
    assertThat(manual())
        .contains(
            Pattern.compile("--[a-z-]+")
                .matcher(Run.of(command, "--help").out())
                .results()
                .map(option -> option.group())
                .filter(option -> !solve.contains(option))
                .toList());
  }
}
