package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a spreadsheet or to JSON, it reads or gives one line that names the file. */
class SheetMutationTest {
  private static final int ROUNDS = Integer.getInteger("colonnade.seeds", 200);
  private static final String[] PIECES =
      "|||\n|,|;|\t|\"|'|:|.|-|-1|0|9|1e13|1e999|2147483647|x|inf|null|true|[|]|[]|{|}|{}|<|>|/|&|\0|\u00ff|\\n"
          .split("\\|");

  @TempDir Path folder;

  private interface Damage {
    byte[] apply(Random random) throws IOException;
  }

  private static String mutate(String clean, Random random) {
    StringBuilder text = new StringBuilder(clean);
    for (int edit = random.nextInt(2); edit < 2; edit++) {
      int at = random.nextInt(text.length() + 1);
      int end = at + (random.nextInt(10) == 0 ? random.nextInt(80) : random.nextInt(3));
      // Half the edits replace a whole word or number, and so get past the syntax.
      Matcher word = Pattern.compile("[\\w.]+").matcher(text);
      if (random.nextBoolean() && word.find(at)) {
        at = word.start();
        end = word.end();
      }
      text.replace(at, end, PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }

  private static Damage of(String clean) {
    return random -> mutate(clean, random).getBytes(StandardCharsets.UTF_8);
  }

  private void survive(Damage damage, Function<Path, Problem> reader) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Files.deleteIfExists(folder.resolve("mutant"));
      Path file = Files.write(folder.resolve("mutant"), damage.apply(random));
      try {
        reader.apply(file);
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("\n", "Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 4, ROUNDS - 1);
  }

  @Test
  void json() throws IOException {
    survive(
        of(ProblemFiles.toText(ProblemJsonTest.everything(), ProblemFormat.JSON, "all")),
        ProblemFiles::read);
    survive(of(VroomTest.INPUT), ProblemFiles::read);
  }

  @Test
  void stopsAndVehicles() throws IOException {
    Path town = Files.writeString(folder.resolve("town"), SpreadsheetTest.TOWN);
    Path fleet = Files.writeString(folder.resolve("fleet"), SpreadsheetTest.FLEET);
    survive(of(SpreadsheetTest.CLEAN), ProblemFiles::read);
    survive(of(SpreadsheetTest.TOWN), ProblemFiles.reader().speed(30).fleet(fleet)::read);
    survive(
        of(SpreadsheetTest.FLEET), file -> ProblemFiles.reader().speed(30).fleet(file).read(town));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b\na,0,1.5\nb,null,0\n",
        "0;1,5\n2;0\n",
        "{\"code\": \"Ok\", \"durations\": [[0, 9], [null, 0]]}"
      })
  void matrices(String matrix) throws IOException {
    Path stops = Files.writeString(folder.resolve("stops"), "id,demand\na,0\nb,1\n");
    survive(of(matrix), file -> ProblemFiles.reader().matrix(file).read(stops));
  }

  @Test
  void workbooksInsideAndOut() throws IOException {
    ProblemReader reader = ProblemFiles.reader().speed(60);
    survive(
        random -> {
          Map<String, String> parts = WorkbookTest.parts();
          String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
          parts.put(name, mutate(parts.get(name), random));
          return WorkbookTest.zip(parts);
        },
        reader::read);
    byte[] clean = WorkbookTest.zip(WorkbookTest.parts());
    survive(
        random -> {
          byte[] bytes =
              Arrays.copyOf(
                  clean, random.nextInt(9) == 0 ? random.nextInt(clean.length) + 1 : clean.length);
          int at = random.nextInt(bytes.length);
          Arrays.fill(
              bytes,
              at,
              Math.min(bytes.length, at + 1 + random.nextInt(4)),
              (byte) (random.nextBoolean() ? -1 : random.nextInt()));
          return bytes;
        },
        reader::read);
  }
}
