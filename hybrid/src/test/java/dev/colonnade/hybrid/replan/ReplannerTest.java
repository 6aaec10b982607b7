package dev.colonnade.hybrid.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Event;
import dev.colonnade.hybrid.EventFiles;
import dev.colonnade.hybrid.Replanner;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Statistics;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Step;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Days on a line, where every time can be worked out by hand. */
class ReplannerTest {
  private static final Solver SOLVER = Solver.builder().threads(1).build();

  @TempDir Path folder;

  private static Replanner.Builder builder() {
    return Replanner.builder().solver(SOLVER);
  }

  /** One van: home at 10, clinic at 30, and the shop at 60, for which it sets out at 50. */
  private static Problem.Builder line() {
    return Problem.builder()
        .depot("hub", d -> d.at(0, 0).window(0, 200))
        .vehicles("van", v -> v.count(1).capacity(2))
        .customer("home", c -> c.at(10, 0).window(10, 20))
        .customer("clinic", c -> c.at(30, 0))
        .request("home", "clinic", r -> r.load(1).maxRide(25))
        .customer("shop", c -> c.at(40, 0).window(60, 70));
  }

  private static Step last(Replanner day) {
    return day.steps().get(day.steps().size() - 1);
  }

  private static Plan plan(Replanner day) {
    assertThat(Checker.check(day.problem(), day.plan().orElseThrow())).hasToString("feasible");
    return day.plan().orElseThrow();
  }

  private void assertRefused(Replanner day, Event event, String reason) throws IOException {
    Path file = folder.resolve("state.json");
    day.save(file);
    String before = Files.readString(file);
    assertThatThrownBy(() -> day.submit(event))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(event.toString(), reason);
    day.save(file);
    assertThat(file).hasContent(before);
  }

  @Test
  void aRefusedEventIsNamedAndLeavesTheStateAsItWas() throws IOException {
    Replanner day = builder().start(line().build());
    day.advanceTo(5);
    assertRefused(day, Event.cancel(4, "shop"), "in the past");
    assertRefused(day, Event.cancel(15, "shpo"), "is unknown");
    assertRefused(day, Event.delay(15, "van#2", 1), "is unknown");
    assertRefused(day, Event.cancel(15, "home"), "on board van#1");
    assertRefused(day, Event.changeLoad(15, "home", 2), "on board van#1");
    assertRefused(day, Event.cancel(45, "home"), "already been served");
    assertRefused(day, Event.cancel(5, "clinic"), "name its pickup");
    assertRefused(day, Event.newCustomer(5, "shop", c -> c.at(1, 1)), "shop");
    assertRefused(day, Event.changeWindow(5, "shop", 9, 8), "before it opens");
    assertRefused(day, Event.changeLoad(5, "home", 3), "capacities");
    assertThat(day.clock()).isEqualTo(5);
  }

  @Test
  void aCancellationAtTimeZeroCanMakeAnImpossibleDayPossible() {
    Replanner day = builder().start(line().customer("far", c -> c.at(500, 0)).build());
    assertThat(day.result().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(day.result().reasons().get(0)).contains("far");
    day.submit(Event.cancel(0, "far"));
    assertThat(day.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan(day).cost()).isEqualTo(80);
  }

  @Test
  void aVehicleWithNothingLeftToDoStillGoesHome() {
    Replanner day = builder().start(line().build());
    day.submit(Event.cancel(45, "shop"));
    assertThat(plan(day)).hasToString("[van [home, clinic]]");
    assertThat(plan(day).cost()).isEqualTo(60);
    assertThat(plan(day).routes().get(0).returnTime()).isEqualTo(75);
  }

  @Test
  void aStopThatIsCancelledOnTheWayThereIsDrivenInVain() {
    Replanner day = builder().start(line().build());
    day.submit(Event.cancel(55, "shop"));
    assertThat(last(day).changed(Step.Change.IN_VAIN)).containsExactly("shop");
    assertThat(plan(day).cost()).isEqualTo(80);
    assertThat(day.hindsight().objective()).hasValue(60);
  }

  @Test
  void whatDoesNotFitIsRejectedOrGoesByTaxi() {
    Replanner day = builder().start(line().build());
    day.submit(Event.newCustomer(15, "farm", c -> c.at(0, 50).window(0, 60)));
    assertThat(last(day).changed(Step.Change.REJECTED)).containsExactly("farm");
    day.submit(Event.newCustomer(15, "mill", c -> c.at(0, 50).window(0, 60)).orTaxi(7));
    assertThat(last(day).changed(Step.Change.TAXI)).containsExactly("mill");
    day.submit(Event.newCustomer(15, "inn", c -> c.at(50, 0)).orTaxi(1));
    assertThat(last(day).changed(Step.Change.ACCEPTED)).containsExactly("inn");
    assertThat(plan(day).unserved()).containsExactly("farm", "mill");
    assertThat(plan(day).cost()).isEqualTo(107);
  }

  @Test
  void aLongDelayMakesThoseOnBoardLateAndDropsOthersByName() {
    Replanner day = builder().start(line().build());
    day.submit(Event.delay(15, "van", 150));
    assertThat(last(day).changed(Step.Change.LATE)).containsExactly("van#1", "clinic");
    assertThat(last(day).changed(Step.Change.DROPPED)).containsExactly("shop");
    assertThat(plan(day).routes().get(0).returnTime()).isEqualTo(210);
    assertThat(day.problem().requests().get(0).maxRide()).isEqualTo(170);
  }

  @Test
  void aWithdrawnVehicleDeliversItsPassengerAndHandsOverTheRest() {
    Replanner day = builder().start(line().changeVehicles("van", v -> v.count(2)).build());
    day.submit(Event.withdraw(15, "1"));
    assertThat(plan(day)).hasToString("[van [home, clinic], van [shop]]");
    assertThat(day.vehicles()).containsExactly("van#1", "van#2");
    assertThat(last(day).changed(Step.Change.MOVED)).containsExactly("shop");
  }

  @Test
  void aPeriodAnswersEventsTogetherUnlessTheRoutesBreak() {
    Replanner day = builder().period(20).start(line().build());
    day.submit(Event.newCustomer(12, "inn", c -> c.at(35, 0)));
    day.submit(Event.newCustomer(20, "bar", c -> c.at(45, 0)));
    assertThat(day.nextReview()).hasValue(20);
    assertThat(plan(day).unserved()).containsExactly("inn", "bar");
    day.advanceTo(21);
    assertThat(last(day).time()).isEqualTo(20);
    assertThat(last(day).changed(Step.Change.ACCEPTED)).containsExactly("inn", "bar");
    day.submit(Event.delay(22, "van", 60));
    assertThat(day.steps()).extracting(Step::time).containsExactly(0.0, 20.0, 22.0);
  }

  @Test
  void aTimeLimitOfZeroStillLeavesACheckedPlanAndClaimsNoProof() {
    Solver hurried = Solver.builder().timeLimit(Duration.ZERO).build();
    Plan first = Plan.builder().route("van", "home", "clinic", "shop").build();
    Replanner day = Replanner.builder().solver(hurried).start(line().build(), first);
    day.submit(Event.newCustomer(5, "inn", c -> c.at(50, 0)));
    day.submit(Event.delay(15, "van", 45));
    assertThat(plan(day).unserved()).containsExactly("shop");
    assertThat(day.result().status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aRuleAboutTheWholeTimetableIsRefusedByName() {
    Problem problem = line().rule(Rule.driverBreak(5, 0, 100)).build();
    assertThatThrownBy(() -> builder().start(problem)).hasMessageContaining("the rule break(5");
  }

  @Test
  void aDamagedStateIsRefused() throws IOException {
    Path file = folder.resolve("state.json");
    builder().start(line().build()).save(file);
    String whole = Files.readString(file);
    for (String damaged :
        List.of(
            whole.substring(0, whole.length() / 2),
            whole.replace("\"start\": 60", "\"start\": 90"),
            whole.replace("\"legs\": 0", "\"legs\": 9"))) {
      Files.writeString(file, damaged);
      assertThatThrownBy(() -> builder().restore(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("state.json");
    }
  }

  @Test
  void reusedColumnsAndCutsLeadToTheOptimaOfColdSteps() throws IOException {
    Path file = folder.resolve("day.json");
    Solver bare = Solver.builder().threads(1).heuristics(false).build();
    Map<String, Long> reused = new HashMap<>();
    for (int seed = 0; seed < Integer.getInteger("colonnade.days", 30) / 15; seed++) {
      Generator.Kind kind = Generator.Kind.TIME_WINDOWS;
      Problem problem = Generator.generate(kind, Generator.Layout.MIXED, 22, seed);
      List<Event> events =
          EventFiles.read(Files.writeString(file, EventFiles.generate(problem, 4, seed)), problem);
      Replanner warm = Replanner.builder().solver(bare).start(problem);
      for (Event event : events) {
        warm.save(file);
        Replanner cold = builder().reuse(false).restore(file);
        cold.submit(event);
        warm.submit(event);
        assertThat(plan(warm).cost())
            .as("seed %d", seed)
            .isCloseTo(plan(cold).cost(), within(1e-5));
        assertThat(last(cold).statistics().columns()).doesNotContainKey("reused");
      }
      Statistics counts = warm.result().statistics();
      reused.merge("columns", counts.columns().getOrDefault("reused", 0L), Long::sum);
      reused.merge("cuts", counts.cuts().getOrDefault("reused", 0L), Long::sum);
    }
    assertThat(reused).allSatisfy((what, count) -> assertThat(count).as(what).isPositive());
  }

  @Test
  void theManualsProgramGivesTheAnswerInItsComment() throws Exception {
    Path page = Path.of(System.getProperty("colonnade.root"), "docs", "replanning.md");
    String code = Files.readString(page).split("```java\\R")[1].split("```")[0];
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            "import dev.colonnade.hybrid.*; import dev.colonnade.instances.*; public class Manual {"
                + " public static String run(java.nio.file.Path file) {\n"
                + code
                + "return answer; } }");
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(
              loader
                  .loadClass("Manual")
                  .getMethod("run", Path.class)
                  .invoke(null, folder.resolve("s")))
          .isEqualTo(code.substring(code.lastIndexOf("// ") + 3).strip());
    }
  }
}
