package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesOptionTest {
  private static final String APART = "{'type': 'apart', 'stops': ['1', '2']}";
  private static final String BREAK = "{'type': 'break', 'length': 5, 'from': 6, 'until': 12}";

  @TempDir Path folder;
  private Path problem;

  @BeforeEach
  void writeProblem() throws IOException {
    problem = Samples.small(folder, "small.txt");
  }

  private Path rules(String... rules) throws IOException {
    String text = "{'formatVersion': 1, 'rules': [" + String.join(", ", rules) + "]}";
    return Files.writeString(folder.resolve("rules.json"), text.replace('\'', '"'));
  }

  @Test
  void aPlanUnderRulesShowsItsBreaksAndPassesTheCheckInBothFormats() throws IOException {
    Path rules = rules(APART, BREAK);
    Path json = folder.resolve("plan.json");
    Path sol = folder.resolve("plan.sol");
    Run run = Run.of("solve", problem, "--rules", rules, "--output", json, "--output", sol);
    assertThat(run.out()).contains("optimal", "32.8", "Break:");
    assertThat(json).content().contains("\"breaks\"");
    assertThat(Run.of("check", problem, json, "--rules", rules).code()).isZero();
    assertThat(Run.of("check", problem, sol, "--rules", rules).code()).isZero();
  }

  @Test
  void checkNamesTheBrokenRule() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.sol"), Samples.SMALL_PLAN);
    Run run = Run.of("check", problem, plan, "--rules", rules(APART));
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("route 1 breaks the rule apart(1, 2)");
  }

  @Test
  void rulesThatClashWithTheFleetAreTheReason() throws IOException {
    Run run = Run.of("solve", problem, "--rules", rules(APART), "--vehicles", "2");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out())
        .contains("with this fleet serves customers 1, 2 and 3 and keeps the rule apart(1, 2)");
  }

  @Test
  void aRuleMayNameCustomersThatAreCutOff() throws IOException {
    assertThat(Run.of("solve", problem, "--rules", rules(APART), "--customers", "1").code())
        .isZero();
  }

  @Test
  void badInputIsRefused() throws IOException {
    Run.of("solve", problem, "--quiet", "--rules", rules(APART.replace('2', '4')))
        .assertRefused("rules.json, line 1, rules[0].stops[1]");
    Run.of("solve", problem, "--quiet", "--rules", rules(BREAK), "--pricing", "dp")
        .assertRefused("break(5 within 6 to 12)", "--pricing hybrid");
    Path rules = rules(APART);
    Run.of("solve", problem, "--rules", rules, "--output", rules).assertRefused("rules.json");
  }

  @Test
  void benchUsesTheRulesAndDoesNotResumeUnderOthers() throws IOException {
    Path out = folder.resolve("out");
    assertThat(Run.of("bench", problem, "--out", out, "--rules", rules(APART)).code()).isZero();
    assertThat(out.resolve("results.csv")).content().contains("optimal,32.8");
    assertThat(Run.of("bench", problem, "--out", out, "--rules", rules(BREAK)).code()).isEqualTo(2);
  }
}
