package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model, drivers and pairings, on the files of docs/scheduling.md in that order. */
class ScheduleFamilyTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));

  @TempDir Path folder;

  private Path manual(int example, String old, String replacement) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/scheduling.md"));
    String text = page.split("```json")[example].split("```")[0].strip();
    assertThat(text).contains(old);
    return Files.writeString(folder.resolve("problem.json"), text.replace(old, replacement));
  }

  @ParameterizedTest
  @CsvSource({"1, 230, gate yard", "2, 560, a b | c", "3, 1100, [out]"})
  void theManualsFilesAreSolvedCheckedAndResumed(int example, int optimum, String text)
      throws IOException {
    Path file = manual(example, "", "");
    Path plan = folder.resolve("plan.json");
    assertThat(Run.of("solve", file, "--quiet", "--output", plan).out()).contains("optimal", text);
    assertThat(Run.of("check", file, plan, "--json").json())
        .containsEntry("valid", true)
        .containsEntry("objective", BigDecimal.valueOf(optimum));
    assertThat(
            Run.of("solve", file, "--quiet", "--json", "--initial", plan, "--time-limit", 0).json())
        .containsEntry("objective", BigDecimal.valueOf(optimum));
    Files.writeString(plan, Files.readString(plan).replace("\"cost\": ", "\"cost\": 1"));
    assertThat(Run.of("check", file, plan).out()).contains("Misstated: route 1 costs");
  }

  @ParameterizedTest
  @CsvSource({"drivers, 30", "pairings, 40"})
  void theExamplesAreTheOutputOfSeedOneAndAreProven(String format, int size) throws IOException {
    Path example = ROOT.resolve("instances/examples/" + format + "-" + size + ".json");
    assertThat(Run.of("generate", "--format", format, "--customers", size, "--seed", 1).out())
        .isEqualToNormalizingNewlines(Files.readString(example));
    assertThat(Run.of("solve", example, "--quiet", "--json").json())
        .containsEntry("status", "optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | "to": "y", "uses"   | "to": "yy", "uses" | line 15, commodities[0].arcs[1].to   | nearest node is "y"
          1 | "g", "uses": [4]    | "g", "uses": [4,1] | line 14, commodities[0].arcs[0].uses | length 2, not 1
          1 | "g", "uses": [4]    | "g", "uses": [0.5] | line 14                              | not whole
          1 | "end": 10           | "end": 5           | line 9, commodities[0].nodes[0]      | below the start
          1 | "overtime": 3       | "overtim": 3       | line 16                              | "overtime"
          1 | "formatVersion": 1  | "formatVersion": 2 | line 2                               | version 2
          2 | "end": 600          | "end": 400         | line 10, pieces[1].end               | ends at 400
          2 | "maxSpell"          | "maxSpel"          | line 6                               | "maxSpell"
          3 | "arrival": 535      | "arrival": 400     | line 7, legs[0].arrival              | ends at 400
          3 | "airport": "OSL"    | "airport": "OLS"   | line 4, bases[0].airport             | "OSL"
          3 | "minConnection": 30 | "minRest": 100     | line 5, agreement                    | connection or a rest
          """)
  void aFaultIsPlaced(int example, String old, String replacement, String place, String fault)
      throws IOException {
    Run.of("solve", manual(example, old, replacement)).assertRefused(place, fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | "max": 8          | "max": 3          | gate
          2 | "end": 760        | "end": 900        | c
          3 | "to": "OSL", "arrival": 1915 | "to": "BGO", "arrival": 1915 | early
          """)
  void aTaskThatNoPathCanCoverIsNamed(int example, String old, String replacement, String task)
      throws IOException {
    Run run = Run.of("solve", manual(example, old, replacement), "--quiet");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("no path can cover the task " + task);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | {"vehicle": "guard", "arcs": [0, 2, 5]}        | overtime sums to 3, above the limit of 2
          1 | {"vehicle": "guard", "arcs": [0, 5]}           | takes the arc 5, which does not leave g
          2 | {"vehicle": "day", "stops": ["b", "a"]}        | rests between b and a for -240
          2 | {"vehicle": "day", "stops": ["a", "b"]}        | the piece c is not covered
          3 | {"vehicle": "OSL", "stops": ["out"]}           | ends at BGO, not at its base
          3 | {"vehicle": "OSL", "stops": ["back", "early"], "deadheads": ["out"]} | rests at its base
          """)
  void theCheckersSayWhatIsBroken(int example, String route, String violation) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.json"), "{\"formatVersion\": 1, \"routes\": [" + route + "]}");
    Run run = Run.of("check", manual(example, "", ""), plan);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains(violation);
  }

  @Test
  void rulesAndALimitOnDutiesApply() throws IOException {
    Path file = manual(2, "", "");
    Path rules =
        Files.writeString(
            folder.resolve("rules.json"),
            "{\"formatVersion\": 1, \"rules\": [{\"type\": \"apart\", \"stops\": [\"a\", \"c\"]}]}");
    assertThat(Run.of("solve", file, "--rules", rules, "--quiet", "--json").json())
        .containsEntry("objective", BigDecimal.valueOf(760));
    assertThat(Run.of("solve", file, "--rules", rules, "--vehicles", 1, "--quiet").code())
        .isEqualTo(3);
  }
}
