package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The files of fleets and requests, on the examples of the manual. */
class FleetFilesTest {
  @TempDir Path folder;

  private Problem read(String text) throws IOException {
    return Samples.read(folder, text);
  }

  @Test
  void bothDialARideHeadersGiveOneProblem() throws IOException {
    String text = Samples.manual("Dial-a-ride");
    Problem problem = read(text);
    assertThat(problem.requests())
        .extracting(r -> List.of(r.pickup().id(), r.delivery().id(), r.load(0), r.maxRide()))
        .containsExactly(List.of("1", "3", 1.0, 30.0), List.of("2", "4", 2.0, 30.0));
    assertThat(problem.vehicleTypes().get(0).maxDuration()).isEqualTo(200);
    String byStops = text.replace("1 2 200", "1\t4\t200");
    assertThat(Samples.content(read(byStops))).isEqualTo(Samples.content(problem));
    assertThat(Samples.content(read(byStops.substring(0, byStops.indexOf("\n5 ")))))
        .isEqualTo(Samples.content(problem));
    assertThat(
            read(text.replace("\n5 0 0", "\n5 7 0")).vehicleTypes().get(0).end().orElseThrow().x())
        .isEqualTo(7);
  }

  @Test
  void limitsAtTheHorizonAndNoServiceMeanRopkeAndCordeau() throws IOException {
    String unlimited = Samples.manual("Dial-a-ride").replace("200 3 30", "480 3 480");
    assertThat(read(unlimited).vehicleTypes().get(0).fixedCost()).isZero();
    Problem ropke = read(unlimited.replaceAll("(?m)^([1-4] \\S+ \\S+) 3 ", "$1 0 "));
    assertThat(ropke.vehicleTypes().get(0).fixedCost()).isEqualTo(10_000);
    Problem free = ropke.toBuilder().changeVehicles("vehicle", v -> v.fixedCost(0)).build();
    assertSurvives(ropke, ProblemFormat.ROPKE_CORDEAU);
    assertSurvives(free, ProblemFormat.DIAL_A_RIDE);
  }

  private void assertSurvives(Problem problem, ProblemFormat format) throws IOException {
    assertThat(Samples.content(read(ProblemFiles.toText(problem, format, "name"))))
        .isEqualTo(Samples.content(problem));
  }

  @ParameterizedTest
  @EnumSource(Generator.Kind.class)
  void generatedProblemsSurviveTheirFormat(Generator.Kind kind) throws IOException {
    for (int size : new int[] {0, 1, 2, 9}) {
      assertSurvives(Generator.generate(kind, Generator.Layout.MIXED, size, 3), kind.format());
    }
  }

  @ParameterizedTest
  @EnumSource(Generator.Kind.class)
  void aWriterRefusesWhatItCannotHold(Generator.Kind kind) {
    Problem problem = Generator.generate(kind, Generator.Layout.MIXED, 2, 3);
    Problem soft = problem.toBuilder().changeCustomer("1", c -> c.softWindow(0, 1, 1, 1)).build();
    assertThatThrownBy(() -> ProblemFiles.toText(soft, kind.format(), "name"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot hold soft windows");
  }

  @Test
  void eachDepotOfCordeauHasItsVehicles() throws IOException {
    assertThat(read(Samples.manual("Multi-depot")).vehicleTypes())
        .extracting(t -> List.of(t.id(), t.start().id(), t.capacity(), t.maxDuration()))
        .containsExactly(
            List.of("depot-3", "3", 50.0, 200.0),
            List.of("depot-4", "4", 80.0, Double.POSITIVE_INFINITY));
  }

  @Test
  void equalVehiclesAreMergedAndKeepTheirNumbers() throws IOException {
    Problem problem = read(Samples.manual("Depots and vehicles"));
    assertThat(problem.vehicleTypes())
        .extracting(t -> List.of(t.id(), t.count().orElseThrow(), t.start().id()))
        .containsExactly(List.of("#1-2,4", 3, "1"), List.of("#3", 1, "2"));
    Path file = Files.writeString(folder.resolve("plan.sol"), "Route #3: 2\nRoute #4: 3\n");
    Plan plan = PlanFiles.read(file, problem);
    assertThat(plan).isEqualTo(Plan.builder().route("#3", "3").route("#1-2,4", "4").build());
    PlanFiles.write(file, problem, plan);
    assertThat(file).content().startsWith("Route #1: 3\nRoute #2:\nRoute #3: 2\nCost ");
    assertThat(Checker.check(problem, PlanFiles.read(file, problem))).hasToString("feasible");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Dial-a-ride         | 1 2 200      | 1 3 200     | 7  | pickup 3 has no delivery
          Dial-a-ride         | 3 -2         | 3 -1        | 6  | pickup 2 loads 2, but its delivery 4
          Dial-a-ride         | ;5 0 0 0 0 0 480 | ''      | 6  | the row of the end depot
          Dial-a-ride         | ;2 -4        | ;7 -4       | 4  | found the id 7 where 2 is due
          Dial-a-ride         | 5 0 0 0 0 0  | 5 0 0 0 0 9 | 7  | an earliest return
          Li and Lim          | 10 0 2       | 10 0 9      | 3  | pickup 1 has no delivery
          Li and Lim          | 10 1 0       | 10 2 0      | 3  | stop 2 does not name it
          Multi-depot         | 6 1 2 2      | 4 1 2 2     | 1  | cannot solve the type 4
          Multi-depot         | 1 2 1 2 20   | 1 2 1 1 20  | 4  | customer 1 is not served once
          Mixed fleets        | 1.2 0 1      | 1.2 1 1     | 7  | a least number of vehicles
          Mixed fleets        | ;2;          | ;3;         | 7  | cut off
          Depots and vehicles | ;3 2;        | ;3 4;       | 25 | vehicle 3 names the unknown depot 4
          Depots and vehicles | VEHICLES : 4 | VEHICLES : 5 | 17 | no row for vehicle 5
          """)
  void faultsAreLocated(String heading, String from, String to, int line, String words)
      throws IOException {
    String clean = Samples.manual(heading);
    String text = clean.replace(from.replace(';', '\n'), to.replace(';', '\n'));
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(", line " + line + ",", words);
  }
}
