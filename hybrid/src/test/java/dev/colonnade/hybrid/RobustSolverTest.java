package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.RobustChecker;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Simulation;
import dev.colonnade.instances.Uncertainty;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RobustSolverTest {
  private static final int LARGER_CASES = Integer.getInteger("colonnade.largerRobustCases", 3);
  private static final Solver SOLVER = Solver.builder().threads(1).heuristics(false).build();
  private static final Uncertainty LATE = Uncertainty.none().withDelay(10);
  private static final Plan TOUR = Plan.builder().route("van", "bakery", "school").build();

  private static Problem.Builder town() {
    return Problem.builder()
        .depot("hub", d -> d.at(0, 0).window(0, 240))
        .vehicles("van", v -> v.count(2))
        .customer("bakery", c -> c.at(0, 30).window(40, 45).service(10))
        .customer("school", c -> c.at(40, 30).window(80, 95));
  }

  private static Result solve(Problem.Builder problem, Uncertainty uncertainty) {
    return RobustSolver.of(SOLVER, uncertainty).solve(problem.build());
  }

  @Test
  void aBudgetBelowOneScalesTheDelayAndLargerOnesActAlike() {
    assertThat(List.of(0.0, 0.5, 0.51, 1.0, 7.0))
        .map(budget -> solve(town(), LATE.withDelay(10, budget)).objective().orElseThrow())
        .containsExactly(120.0, 120.0, 160.0, 160.0, 160.0);
  }

  @Test
  void aWindowNarrowerThanTheDelayRulesOutOnlyAFixedTimetable() {
    Result result = solve(town(), LATE.withFixedTimetable());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons()).last().asString().contains("bakery", "no window as wide");
  }

  @Test
  void aLateRequestIsNotDelayedAgainAtItsNarrowDelivery() {
    Problem.Builder street =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0))
            .vehicles("van", v -> v.count(1))
            .customer("home", c -> c.at(10, 0).window(10, 10))
            .customer("clinic", c -> c.at(20, 0).window(20, 20))
            .request("home", "clinic", r -> {})
            .customer("shop", c -> c.at(30, 0).window(30, 40));
    assertThat(solve(street, LATE).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aFixedTimetableTakesTheWindowThatIsWideEnough() {
    Problem.Builder town = town().changeCustomer("bakery", c -> c.window(140, 150));
    Plan plan = solve(town, LATE.withFixedTimetable()).plan().orElseThrow();
    assertThat(plan.routes().get(0).stops()).map(Plan.Stop::start).containsExactly(90.0, 150.0);
    assertThatThrownBy(() -> solve(town, LATE)).hasMessageContaining("bakery has several windows");
  }

  @Test
  void aStatedTimetableIsJudgedAsItStands() {
    Plan.Route early =
        Plan.Route.builder("van").stop("bakery", 30, 40).stop("school", 90, 90).build();
    Uncertainty fixed = LATE.withDelay(2).withFixedTimetable();
    Plan stated = Plan.builder().route(early).build();
    assertThat(RobustChecker.check(town().build(), stated, fixed).violations())
        .containsExactly(
            "route 1 serves customer bakery at 40, but a delay opens its window at 42");
    assertThat(Simulation.run(town().build(), stated, fixed, 20, 0).failures()).isEqualTo(20);
    assertThat(RobustChecker.check(town().build(), TOUR, fixed).feasible()).isTrue();
  }

  @Test
  void aFleetThatOnlyTheDelayMakesTooSmallIsNamed() {
    Result result = solve(town().changeVehicles("van", v -> v.count(1)), LATE);
    assertThat(result.reasons()).last().asString().contains("the fleet is too small");
  }

  @Test
  void whatCannotBeExactIsRefusedByName() {
    assertThatThrownBy(() -> solve(town().rule(Rule.driverBreak(5, 0, 99)), LATE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("break(5");
    Uncertainty slow = LATE.withTravelDeviation(0.1).withFixedTimetable();
    assertThatThrownBy(() -> solve(town().changeVehicles("van", v -> v.costPerTime(1)), slow))
        .hasMessageContaining("cost per time");
    assertThatThrownBy(() -> LATE.withDelay(Double.NaN)).isInstanceOf(InputException.class);
  }

  @Test
  void thereIsNoPriceWithoutBothProofs() {
    Solver hurried = Solver.builder().timeLimit(Duration.ZERO).build();
    Plan apart = Plan.builder().route("van", "bakery").route("van", "school").build();
    PriceOfRobustness price = RobustSolver.of(hurried, LATE).compare(town().build(), apart);
    assertThat(price.robust().status()).isEqualTo(Status.FEASIBLE);
    assertThat(price.plain().plan()).isPresent();
    assertThat(price.amount()).isEmpty();
  }

  /**
   * The tour fails if the bakery's delay is over 5 more than the school's: an eighth of the square.
   */
  @Test
  void theSimulatedRateIsThatOfUniformDelays() {
    Simulation simulation = Simulation.run(town().build(), TOUR, LATE, 4000, 3);
    assertThat(simulation.failures()).isCloseTo(500, within(65));
    assertThat(simulation.routeFailures()).containsExactly(simulation.failures());
    assertThat(Simulation.run(town().build(), TOUR, LATE, 4000, 3).failures())
        .isEqualTo(simulation.failures());
  }

  /** A soft window that is never missed forbids changing the data, and leaves all to the labels. */
  @Test
  void labelsAgreeWithChangedDataBeyondTheReachOfBruteForce() {
    List<Generator.Kind> kinds =
        List.of(
            Generator.Kind.TIME_WINDOWS,
            Generator.Kind.PICKUP_DELIVERY,
            Generator.Kind.DIAL_A_RIDE);
    for (int seed = 0; seed < LARGER_CASES; seed++) {
      Problem.Builder builder =
          Generator.generate(kinds.get(seed % 3), Generator.Layout.MIXED, 16, seed)
              .withVehicles(16)
              .toBuilder();
      Uncertainty uncertainty = LATE.withDelay(3 + seed % 5).withTravelDeviation(0.05 * (seed % 2));
      Result changed = solve(builder, uncertainty);
      String first = builder.build().customers().get(0).id();
      Result hedged =
          solve(builder.changeCustomer(first, c -> c.softWindow(0, 1e5, 0, 1)), uncertainty);
      assertThat(hedged.status()).as("seed %d", seed).isEqualTo(changed.status());
      assertThat(hedged.objective().orElse(0))
          .as("seed %d", seed)
          .isCloseTo(changed.objective().orElse(0), within(1e-4));
    }
  }

  @Test
  void theManualsExamplePrintsItsComments(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    String page =
        Files.readString(Path.of(System.getProperty("colonnade.root"), "docs", "robust.md"));
    String code = page.substring(page.indexOf("```java") + 7, page.lastIndexOf("```"));
    String source =
        "import dev.colonnade.hybrid.*; import dev.colonnade.instances.*; public class Manual {"
            + "public static void run(java.util.List<Object> out) {"
            + code.replace("System.out.println", "out.add")
            + "}}";
    String file = Files.writeString(folder.resolve("Manual.java"), source).toString();
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file))
        .isZero();
    List<Object> out = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Manual").getMethod("run", List.class).invoke(null, out);
    }
    assertThat(out)
        .map(String::valueOf)
        .isEqualTo(
            Pattern.compile("// (.*)").matcher(code).results().map(m -> m.group(1)).toList());
  }
}
