package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RobustCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));
  private static final Path EXAMPLES = ROOT.resolve("instances/examples");
  private static final Path PLAIN = EXAMPLES.resolve("clustered-25.txt");

  @TempDir Path folder;

  private Object located(String word) {
    return word.endsWith(".sol")
        ? folder.resolve(word)
        : word.contains("/") ? ROOT.resolve(word) : word;
  }

  @Test
  void theCommandsOfTheManualPrintWhatItShows() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/robust.md")).replace("\r", "");
    List<MatchResult> examples =
        Pattern.compile("(?s)```sh\n(.*?)```\n\n```text\n(.*?)```")
            .matcher(page)
            .results()
            .toList();
    assertThat(examples).hasSize(3);
    for (MatchResult example : examples) {
      Run last = null;
      for (String line : example.group(1).lines().toList()) {
        last = Run.of(Arrays.stream(line.split(" ")).skip(1).map(this::located).toArray());
      }
      assertThat(last.out().lines()).containsSubsequence(example.group(2).lines().toList());
    }
    assertThat(Run.of("check", PLAIN, located("plain.sol"), "--delay", 20).code()).isEqualTo(3);
    assertThat(Run.of("check", PLAIN, located("robust.sol"), "--delay", 20).code()).isZero();
    assertThat(Run.of("simulate", PLAIN, located("robust.sol"), "--delay", 20, "--json").json())
        .containsEntry("runs", new BigDecimal(1000))
        .containsEntry("failures", BigDecimal.ZERO);
    Run.of("solve", PLAIN, "--delay", 20, "--initial", located("plain.sol"))
        .assertRefused("plain.sol", "20 late");
  }

  @Test
  void aFixedTimetableSurvivesItsFilesAndHasItsPriceInJson() throws IOException {
    for (String name : List.of("clustered-25.txt", "dial-a-ride-12.txt")) {
      Path file = EXAMPLES.resolve(name);
      String options = " --customers 6 --delay 2 --travel-deviation 0.02 --timetable fixed --json";
      Map<String, Object> result =
          run("solve", file, "--output p.json --output p.sol" + options).json();
      assertThat(result).containsEntry("status", "optimal");
      Map<?, ?> robustness = (Map<?, ?>) result.get("robustness");
      assertThat(robustness).asInstanceOf(MAP).containsEntry("timetable", "fixed");
      BigDecimal plain = (BigDecimal) ((Map<?, ?>) robustness.get("plain")).get("objective");
      assertThat(
              plain
                  .add((BigDecimal) robustness.get("price"))
                  .subtract((BigDecimal) result.get("objective"))
                  .abs())
          .isLessThan(new BigDecimal("1e-6"));
      for (String plan : List.of("p.json", "p.sol")) {
        assertThat(run("check", file, plan + options).json())
            .containsEntry("valid", true)
            .containsEntry("routes", result.get("routes"));
        assertThat(run("simulate", file, plan + " --runs 50" + options).json())
            .containsEntry("failures", BigDecimal.ZERO);
      }
    }
  }

  private Run run(String command, Path file, String rest) {
    Object[] words = ("- - " + rest).split(" ");
    Object[] all =
        Arrays.stream(words)
            .map(w -> w.toString().startsWith("p.") ? folder.resolve(w.toString()) : w)
            .toArray();
    all[0] = command;
    all[1] = file;
    return Run.of(all);
  }

  @Test
  void anInfeasibleAnswerNamesTheCustomerAndStillGivesThePlainOptimum() {
    Run run = Run.of("solve", PLAIN, "--delay", 60, "--quiet");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out())
        .contains("346.7, 3 routes, optimal", "if customer 13 is 60 late")
        .doesNotContain("Price");
  }

  @Test
  void optionsThatWouldBeIgnoredOrAreOutOfRangeAreRefused() {
    Run.of("solve", PLAIN, "--delay-budget", 2).assertRefused("--delay-budget", "add --delay");
    Run.of("solve", PLAIN, "--delay", 1, "--travel-budget", 2).assertRefused("--travel-deviation");
    Run.of("solve", PLAIN, "--timetable", "fixed").assertRefused("--timetable");
    Run.of("solve", PLAIN, "--delay=-1").assertRefused("--delay", "out of range");
    Run.of("solve", EXAMPLES.resolve("tour-30.txt"), "--delay", 1).assertRefused("only to routing");
    Run.of("simulate", PLAIN, "plan.sol").assertRefused("nothing to simulate");
  }
}
