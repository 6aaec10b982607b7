package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, it reads or gives a one-line message with the file and the line. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("colonnade.seeds", 1000);
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          " ",
          "\n",
          "-",
          "-1",
          "0",
          "9",
          "1e13",
          "1e300",
          "2147483647",
          "x",
          ".",
          ":",
          ",",
          "\"",
          "{",
          "}",
          "[",
          "]",
          "null",
          "inf",
          "\nEOF\n",
          "\0",
          "\u00ff",
          "\u0085");

  @TempDir Path folder;

  @Test
  void damagedProblemsFailCleanly() throws IOException {
    Problem rounded = Samples.read(folder, Samples.VRPLIB).withRounding(Rounding.ROUND);
    mutate(Samples.SOLOMON, ProblemFiles::read);
    mutate(Samples.VRPLIB, ProblemFiles::read);
    mutate(Samples.VRPLIB.replace("EUC_2D", "CEIL_2D"), ProblemFiles::read);
    mutate(ProblemFiles.toText(rounded, ProblemFormat.VRPLIB, "matrix"), ProblemFiles::read);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Dial-a-ride", "Li and Lim", "Multi-depot", "Mixed fleets", "Depots and vehicles"})
  void damagedFleetsAndRequestsFailCleanly(String heading) throws IOException {
    mutate(Samples.manual(heading), ProblemFiles::read);
  }

  @Test
  void damagedPlansForFleetsFailCleanly() throws IOException {
    Problem problem = Samples.read(folder, Samples.manual("Depots and vehicles"));
    mutate(
        "Route #1: 3\nRoute #2:\nRoute #3: 2\nCost 94\n",
        file -> Checker.check(problem, PlanFiles.read(file, problem)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.sol"})
  void damagedPlansFailCleanly(String name) throws IOException {
    Problem problem = Samples.read(folder, Samples.SOLOMON);
    Plan bare = Plan.builder().route("vehicle", "1", "2").route("vehicle", "7").build();
    PlanFiles.write(folder.resolve(name), problem, Checker.check(problem, bare).plan());
    mutate(
        Files.readString(folder.resolve(name)),
        file -> Checker.check(problem, PlanFiles.read(file, problem)));
  }

  private void mutate(String clean, Function<Path, Object> reader) throws IOException {
    Random random = new Random(clean.length());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(clean);
      for (int edit = random.nextInt(2); edit < 2; edit++) {
        int at = random.nextInt(text.length() + 1);
        int length = random.nextInt(10) == 0 ? random.nextInt(80) : random.nextInt(3);
        text.replace(at, at + length, PIECES.get(random.nextInt(PIECES.size())));
      }
      Path file = folder.resolve("mutant");
      Files.deleteIfExists(file);
      Files.writeString(file, text, StandardCharsets.ISO_8859_1);
      try {
        reader.apply(file);
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(file + ", line ").doesNotContain("\n", "Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 3, ROUNDS - 1);
  }
}
