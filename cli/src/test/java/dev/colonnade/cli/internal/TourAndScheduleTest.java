package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.Timetable;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.instances.TripProblem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single tours, vehicle schedules and crews, from their files to a checked plan. */
class TourAndScheduleTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));
  private static final String TOUR = "3/0 5 7/5 0 4/7 4 0/0 50/0 6/20 30";
  private static final String MATRIX = "2 2 1 1/-1 -1 9 8/-1 -1 7 7/1 5 -1 2/1 5 -1 -1";
  private static final String CREWS = "3 100/0 30/40 60/70 120/1 2 5/2 3 4";

  @TempDir Path folder;
  private final Solver solver = Solver.builder().build();

  /** A slash stands for a line end. */
  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n");
  }

  private static double optimum(Run run) throws IOException {
    assertThat(run.json()).as(run.err()).containsEntry("status", "optimal");
    return ((BigDecimal) run.json().get("objective")).doubleValue();
  }

  @ParameterizedTest
  @CsvSource({
    "tour-30.txt, tsptw, 30, --objective=finish",
    "trips-40.csv, trips, 40, --format=trips",
    "depots-20.inp, mdvsp, 20, --customers=15",
    "crews-30.txt, crew-orlib, 30, --vehicles=12"
  })
  void anExampleIsGeneratedSolvedCheckedAndSolvedAgainFromItsPlan(
      String name, String format, int size, String option) throws IOException {
    Path example = ROOT.resolve("instances/examples/" + name);
    Path plan = folder.resolve("plan.json");
    assertThat(example)
        .hasContent(Run.of("generate", "--format", format, "--customers", size, "--seed=1").out());
    double optimum = optimum(Run.of("solve", example, option, "--json", "--output", plan));
    assertThat(Run.of("check", example, plan, option).code()).isZero();
    Run resumed = Run.of("solve", example, option, "--json", "--initial", plan, "--time-limit=0");
    assertThat(((BigDecimal) resumed.json().get("objective")).doubleValue()).isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "tsptw/n40w60.001.txt, --objective=cost, 494",
    "tsptw/rc_205.1.txt, --objective=cost, 343.21",
    "mdvsp/n50m2s0.zip, --format=mdvsp, 214727",
    "crew-orlib/csp50.txt, --vehicles=27, 3139"
  })
  void aPublishedOptimumIsProven(String name, String option, double value) throws IOException {
    Run run = Run.of("solve", Needs.benchmarks().resolve(name), option, "--json");
    assertThat(optimum(run)).isCloseTo(value, within(0.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2/0 5/5 0 1/0 9/0 9 | line 3, time: a row of 2 numbers",
        "2/0 5/-5 0/0 9/0 9 | line 3, time: the way from 1 to 0 has a negative time",
        "2/0 5/5 0/0 9/8 7 | line 5, window: place 1 has a window that closes at 7",
        "2/0 5/5 0/0 9 | line 4, ready time: the file ends",
        "1 2 5/-1 1 1/1 -1 x/1 -1 -1 | line 3, cost: \"x\" is not a number",
        "1 2 5/-1 1 1/1 -1 1/1 1 -1 | moves: trip 1 can follow itself",
        "1 999999999 5/-1 1 1 | the file ends long before",
        "2 100/0 30/60 40 | line 3, end: task 2 ends at 40, before it starts at 60",
        "2 100/0 30/40 60/1 3 5 | line 4, to: the task 3 is unknown",
        "2 100/0 30/40 60/2 1 5 | line 4, to: task 1 starts before task 2 ends",
        "2 100/0 30/40 60/1 2 5 | --vehicles: a crew file does not say",
        "id,from,to,start,end/a,x,y,7:00,6:59 | line 2, end: trip a ends at 419, before it starts",
        "id,from,to,start,end/a,x,y,1,2/a,y,x,3,4 | line 3, id: \"a\" is given twice",
        "id,from,to,start,end/a,x,y,7:0,8 | line 2, start: \"7:0\" is no time",
        "id,from,to,start/a,x,y,7 | line 1, end: the column is missing",
        "kind,id,from,to,start,end/depo,a | the nearest kind is \"depot\"",
      })
  void aFaultIsRefusedWithItsPlace(String text, String message) throws IOException {
    Run.of("solve", file("bad", text)).assertRefused("bad", message);
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() throws IOException {
    Run.of("solve", file("tour", TOUR), "--rounding=round").assertRefused("--rounding", "tsptw");
    Run.of("solve", file("tour", TOUR), "--objective=vehicles").assertRefused("cost, finish");
    Run.of("solve", file("matrix", MATRIX), "--vehicles=3").assertRefused("several depots");
    Run.of("generate", "--format=tsptw", "--depots=2").assertRefused("--depots");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        TOUR + "| {'stops':[2,1]} | 1 is reached at 24, after its window closes at 6",
        TOUR + "| {'stops':[1]},{'stops':[2]} | the plan has 2 routes",
        TOUR + "| {'stops':[1,7]} | stop 2 is on no route",
        TOUR + "| {'stops':[1,{'id':2,'start':9}]} | start at 2 is stated as 9, but is at least 20",
        MATRIX + "| {'vehicle':'D1','stops':[2,1]} | the way from 2 to 1 does not exist",
        MATRIX + "| {'vehicle':'D1','stops':[1]},{'vehicle':'D1','stops':[2]} | 2 vehicles leave",
        MATRIX + "| {'stops':[1,2]} | names no depot",
        MATRIX + "| {'vehicle':'D1','cost':11,'stops':[1,2]} | stated as 11, but is 12",
        CREWS + "| {'stops':[1,2,3]} | works 120, more than 100",
        CREWS + "| {'stops':[1]},{'stops':[2]},{'stops':[3]} | 3 crews, not exactly 2",
        CREWS + "| {'stops':[1,2]},{'stops':[2,3]} | task 2 is served 2 times",
      })
  void theCheckNamesWhatIsWrong(String text, String routes, String message) throws IOException {
    Path plan = file("plan.json", ("{'routes':[" + routes + "]}").replace('\'', '"'));
    String option = text.equals(CREWS) ? "--vehicles=2" : "--customers=2";
    Run run = Run.of("check", file("problem", text), plan, option);
    assertThat(run.out()).contains(message);
    assertThat(run.code()).isEqualTo(ExitCode.INFEASIBLE);
  }

  @Test
  void aTaskThatNoCrewCanDoIsNamed() throws IOException {
    Run run = Run.of("solve", file("crews", "2 100/0 30/40 160"), "--vehicles=2");
    assertThat(run.out()).contains("infeasible", "task 2");
    assertThat(run.code()).isEqualTo(ExitCode.INFEASIBLE);
  }

  @Test
  void tripsAloneAreRunByTheFewestVehicles() throws IOException {
    String text = "Line;ID;from;to;start;end/7;a;\"x;1\";y;1;2/7;b;y;x;2;3/7;c;z;x;5;6";
    assertThat(optimum(Run.of("solve", file("day.csv", text), "--json"))).isEqualTo(20_000);
  }

  @Test
  void anArchiveMustHoldOneWholeFile() throws IOException {
    Path zip = folder.resolve("files.zip");
    for (int files = 1; files <= 2; files++) {
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
        for (int i = 0; i < files; i++) {
          out.putNextEntry(new ZipEntry("matrix" + i));
          out.write(MATRIX.replace('/', '\n').getBytes(UTF_8));
        }
      }
      assertThat(Run.of("solve", zip).out().contains("optimal")).isEqualTo(files == 1);
    }
    Run.of("solve", zip).assertRefused("files.zip", "several files");
    Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 45));
    Run.of("solve", zip).assertRefused("files.zip", "damaged");
  }

  @Test
  void theManualShowsTheExamplesBelow() throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/tours-and-schedules.md"));
    String source =
        Files.readString(
            ROOT.resolve("cli/src/test/java/dev/colonnade/cli/internal/TourAndScheduleTest.java"));
    String[] examples = manual.split("```java");
    assertThat(examples).hasSize(4);
    for (int i = 1; i < examples.length; i++) {
      assertThat(source.replaceAll("\\s", ""))
          .contains(examples[i].split("```")[0].replaceAll("\\s", ""));
    }
    Path csv = file("day.csv", manual.split("```csv")[1].split("```")[0]);
    assertThat(solver.solve(TripProblem.read(csv)).objective()).hasValue(510);
  }

  @Test
  void theTourOfTheManualHasTwoBestOrders() {
    TourProblem problem =
        TourProblem.from("depot", 0, 100)
            .stop("a", 10, 30)
            .stop("b", 0, 60)
            .road("depot", "a", 8)
            .road("a", "b", 12)
            .road("b", "depot", 9)
            .build();
    Result cheapest = solver.solve(problem); // costs 29
    Result earliest = solver.solve(problem.withGoal(TourProblem.Goal.FINISH)); // 29, by b first
    assertThat(cheapest.objective()).hasValue(29);
    assertThat(earliest.objective()).hasValue(29);
    assertThat(earliest.plan().orElseThrow().routes().get(0).stops().get(0).id()).isEqualTo("b");
  }

  @Test
  void theTimetableOfTheManualNeedsOneVehicle() {
    TripProblem problem =
        new Timetable()
            .depot("yard", 10, 500)
            .deadhead("yard", "north", 5, 5)
            .deadhead("yard", "south", 9, 9)
            .trip("1", "north", 360, "south", 400)
            .trip("2", "south", 410, "north", 450)
            .build();
    Result result = solver.solve(problem); // one vehicle, for 510
    assertThat(result.objective()).hasValue(510);
  }

  @Test
  void theCrewOfTheManualDoesBothTasks() {
    CrewProblem problem =
        CrewProblem.builder(1, 480)
            .task("a", 0, 200)
            .task("b", 230, 400)
            .transition("a", "b", 30)
            .build();
    Result result = solver.solve(problem); // costs 30
    assertThat(result.objective()).hasValue(30);
  }
}
