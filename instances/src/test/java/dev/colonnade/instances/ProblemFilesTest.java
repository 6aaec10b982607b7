package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFilesTest {
  @TempDir Path folder;

  private InputException failure(String text) {
    return catchThrowableOfType(InputException.class, () -> Samples.read(folder, text));
  }

  @Test
  void solomonKeepsItsIdsAndTruncates() throws IOException {
    Problem problem = Samples.read(folder, Samples.SOLOMON);
    Customer first = problem.customers().get(0);
    assertThat(problem.customers()).extracting(Place::id).containsExactly("1", "2", "7");
    assertThat(List.of(first.demand(), first.ready(), first.due(), first.service()))
        .containsExactly(10.0, 20.0, 30.0, 90.0);
    assertThat(problem.vehicleTypes().get(0).id()).isEqualTo("vehicle");
    assertThat(problem.vehicleTypes().get(0).count()).hasValue(2);
    assertThat(problem.distance(first, problem.customers().get(1))).isEqualTo(3.6);
  }

  @Test
  void vrplibKeepsNodeNumbersAndTakesNoFleetFromItsName() throws IOException {
    Problem problem = Samples.read(folder, Samples.VRPLIB);
    assertThat(problem.customers()).extracting(Place::id).containsExactly("2", "3");
    assertThat(problem.customers()).extracting(Customer::service).containsExactly(12.0, 25.0);
    assertThat(problem.vehicleTypes().get(0).count()).isEmpty();
    assertThat(problem.rounding()).isEqualTo(Rounding.TRUNC1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1"})
  void encodingsLineEndsAndBlanksChangeNothing(String encoding) throws IOException {
    for (String clean : List.of(Samples.SOLOMON, Samples.VRPLIB)) {
      List<Object> expected = Samples.content(Samples.read(folder, clean));
      for (String mark : List.of("", encoding.startsWith("UTF") ? "\uFEFF" : "\n")) {
        for (String end : List.of("\r\n", "\r", " \n\t\n", "\u00a0\n")) {
          String text = mark + clean.strip().replace(" ", " \t").replace("\n", end);
          Path file = folder.resolve("variant");
          Files.writeString(file, text.replace("tiny", "caf\u00e9"), Charset.forName(encoding));
          assertThat(Samples.content(ProblemFiles.read(file))).isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 20 30 90 | 10 30 20 90  | 11 | window   | closes at 20
          7 6 8       | 2 6 8        | 13 | id       | the id 2 is used twice
          1 1 15      | 1 1 -15      | 12 | demand   | customer 2 has a negative demand
          3 4 10      | 3 four 10    | 11 | y        | "four" is not a number
          3 4 10      | NaN 4 10     | 11 | x        | is not a number
          3 4 10      | 3 4 10d      | 11 | demand   | is not a number
          3 4 10      | 3 4 1,5      | 11 | demand   | with a point
          3 4 10      | 3 4 1e999    | 11 | demand   | too large
          3 4 10      | 3 10         | 11 | CUSTOMER | found 6
          2 50        | 2.5 50       | 5  | number   | not a whole number
          2 50        | 2 -50        | 5  | capacity | negative
          0 0 0 0 0   | 0 0 0 5 0    | 10 | demand   | depot
          XCOORD. YCOORD. | YCOORD. XCOORD. | 8 | heading | must read
          """)
  void solomonFaultsNameLineAndField(
      String good, String bad, int line, String field, String words) {
    assertFault(Samples.SOLOMON.replace(good, bad), line, field, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 20 30       | 2 30 20                     | 16 | window       | closes at 20
          3 15          | 2 15                        | 13 | DEMAND_SECTION | id 2 is used twice
          3 15          | 3 -15                       | 13 | demand       | customer 3
          3 15          | 4 15                        | 13 | DEMAND_SECTION | no node 4
          2 12          | 2 x                         | 20 | service time | not a number
          DIMENSION : 3 | DIMENSION : 2000000000      | 10 | DEMAND_SECTION | no row for node 4
          DIMENSION : 3 | DIMENSION : 99999999999     | 3  | DIMENSION    | too large
          CAPACITY : 50 | CAPACITY : 50;DISTANCE : 90 | 5  | DISTANCE     | cannot honour DISTANCE
          CAPACITY : 50 | CAPACITY : 50;CAPACITY : 60 | 5  | CAPACITY     | line 4
          CAPACITY : 50 | COMMENT : none              | 25 | CAPACITY     | without this keyword
          CAPACITY : 50 | CAPACITY : 50;SERVICE_TIME : 5 | 5 | SERVICE_TIME | keep one
          VRPTW         | PDPTW                       | 2  | TYPE         | PDPTW
          EUC_2D        | XRAY1                       | 5  | EDGE_WEIGHT_TYPE | XRAY1
          -1            | 2;-1                        | 24 | DEPOT_SECTION | several depots
          EOF           | EOF;VEHICLES : 1            | 26 | EOF          | text follows
          """)
  void vrplibFaultsNameLineAndField(String good, String bad, int line, String field, String words) {
    assertFault(Samples.VRPLIB.replace(good, bad.replace(';', '\n')), line, field, words);
  }

  private void assertFault(String text, int line, String field, String words) {
    InputException fault = failure(text.replace("\n", "\r\n"));
    assertThat(fault)
        .hasMessageStartingWith(folder.resolve("input") + ", line " + line + ", " + field + ": ")
        .hasMessageContaining(words);
  }

  @Test
  void filesWithoutAProblemSayWhatTheyAre() {
    assertThat(failure(" \n")).hasMessageContaining("empty");
    assertThat(failure("GZ\3\4\24\0")).hasMessageContaining("binary");
    assertThat(failure("a,b,c\n1,2,3")).hasMessageContaining("no known format");
    assertThatThrownBy(() -> ProblemFiles.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> ProblemFiles.read(folder.resolve("absent")))
        .hasMessageContaining("absent: there is no such file");
  }

  @Test
  void vrplibCutOffAnywhereIsRefused() {
    for (int length = 0; length < Samples.VRPLIB.indexOf("-1") + 2; length++) {
      assertThat(failure(Samples.VRPLIB.substring(0, length))).as("at %d", length).isNotNull();
    }
  }

  @Test
  void solomonCutOffInsideTheHeaderOrTheLastRowIsRefused() {
    String text = Samples.SOLOMON;
    for (int length = 0; length < text.length() - 1; length++) {
      if (length < text.indexOf("400 0") + 5 || length > text.indexOf("7 6 8")) {
        assertThat(failure(text.substring(0, length))).as("at %d", length).isNotNull();
      }
    }
  }

  @Test
  void writtenProblemsReadBackTheSame() {
    Path file = folder.resolve("written");
    Problem problem = Generator.generate(Generator.Layout.MIXED, 8, 3);
    ProblemFiles.write(file, problem, ProblemFormat.SOLOMON, "VEHICLE");
    assertThat(Samples.content(ProblemFiles.read(file))).isEqualTo(Samples.content(problem));
    for (Rounding rounding : Rounding.values()) {
      Problem rounded = problem.withRounding(rounding);
      ProblemFiles.write(file, rounded, ProblemFormat.VRPLIB, "name");
      assertThat(Samples.content(ProblemFiles.read(file))).isEqualTo(Samples.content(rounded));
    }
    assertThatThrownBy(() -> ProblemFiles.read(file, ProblemFormat.SOLOMON))
        .isInstanceOf(InputException.class);
    Problem exact = problem.withRounding(Rounding.EXACT);
    assertThatThrownBy(() -> ProblemFiles.toText(exact, ProblemFormat.SOLOMON, "name"))
        .hasMessageContaining("cannot hold any rounding but trunc1");
  }
}
