package dev.colonnade.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Run;
import dev.colonnade.cli.internal.page.Browser;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanPageTest {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
  private static final String STOPS =
      """
      id,lat,lon,demand,ready,due,service
      hub,50.85,4.35,,8:00,18:00,
      %s,50.90,4.30,10,8:00,8:45,10
      school,50.91,4.32,15,10:00,11:00,10
      clinic,50.80,4.40,20,9:00,12:00,15
      """
          .formatted(HOSTILE);
  private static final String LUNCH =
      """
      {"formatVersion": 1, "rules": [{"type": "break", "length": 20, "from": 540, "until": 600}]}""";

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser(folder);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWentWrong() throws IOException {
    assertThat(browser.complaints()).isEmpty();
    assertThat(
            browser.run(
                "return /NaN|undefined|Infinity/.test(document.querySelector('main').outerHTML)"))
        .isEqualTo(false);
    assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  private static void open(int width, Object... solve) throws IOException {
    Path page = folder.resolve("plan.html");
    Files.deleteIfExists(page);
    Stream<Object> words = Stream.concat(Stream.of("solve", "--output", page), Stream.of(solve));
    assertThat(Run.of(words.toArray()).code()).isIn(0, 3);
    browser.resize(width);
    browser.open(page);
  }

  private static void openTown(int width, String option) throws IOException {
    Path stops = Files.writeString(folder.resolve("town.csv"), STOPS);
    Path rules = Files.writeString(folder.resolve("rules.json"), LUNCH);
    open(width, stops, "--speed=30", "--capacity=30", "--rules", rules, option);
  }

  private static boolean shows(String selector) throws IOException {
    return (Boolean)
        browser.run("return document.querySelector(arguments[0]).checkVisibility()", selector);
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 360})
  void aStopIsFoundByItsNameWhichStaysText(int width) throws IOException {
    openTown(width, "--vehicles=2");
    assertThat(browser.texts("#sentence")).singleElement().asString().contains("proven optimal");
    assertThat(browser.texts("#legend span"))
        .containsExactly("Service", "Driving", "Waiting", "Window", "Load", "Break");
    assertThat(browser.texts("#map .route")).hasSize(2);
    assertThat(browser.texts("#progress path.cost, #progress path.bound")).hasSize(2);

    browser.type("#find", "ONERROR");
    assertThat(browser.texts("tr.found td")).contains(HOSTILE, "8:00–8:45", "15");
    assertThat(browser.texts("#map .faded")).hasSize(1);
    assertThat(browser.texts("img")).isEmpty();
    browser.screenshot("plan-" + width);

    browser.click(".lane.chosen > button");
    assertThat(browser.texts(".detail, #map .faded")).isEmpty();
  }

  @Test
  void anInfeasibleProblemShowsItsStopsAndTheReason() throws IOException {
    openTown(1280, "--vehicles=1");
    assertThat(browser.texts("#status")).containsExactly("Infeasible");
    assertThat(browser.texts("#reasons li")).isNotEmpty();
    assertThat(browser.texts("#map .idle")).hasSize(3);
    assertThat(shows("#timeline-card")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"tour-30.txt, true", "depots-20.inp, false", "drivers-30.json, false"})
  void aProblemWithoutCoordinatesHasItsTimeline(String name, boolean sketched) throws IOException {
    open(360, Path.of(System.getProperty("colonnade.root"), "instances/examples", name));
    assertThat(shows("#map")).isEqualTo(sketched);
    assertThat(browser.texts(".lane > button .work")).isNotEmpty();
    browser.screenshot("plan-" + name);
  }

  /** Few elements are what makes it open quickly. */
  @Test
  void twoThousandStopsTakeFewElements() throws IOException {
    Problem.Builder builder =
        Problem.builder()
            .depot("hub", d -> d.at(20, 25))
            .vehicles("van", v -> v.capacity(20).depot("hub"));
    Plan.Builder routes = Plan.builder();
    for (int route = 0; route < 100; route++) {
      List<String> ids = new ArrayList<>();
      for (int i = 20 * route; i < 20 * route + 20; i++) {
        int at = i;
        ids.add("stop " + i);
        builder.customer(
            "stop " + i, c -> c.at(at % 40, at / 40).demand(1).window(at % 20 * 9, 400).service(3));
      }
      routes.route("van", ids);
    }
    Problem problem = builder.build();
    Outline outline = RouteOutlines.of(problem, Checker.check(problem, routes.build()).plan());
    OptionalDouble none = OptionalDouble.empty();
    Proof proof = new Proof(Status.FEASIBLE, none, none, none, false, "", 1, List.of(), List.of());
    browser.resize(1280);
    browser.open(
        Files.writeString(
            folder.resolve("large.html"), PlanPage.html("large", "", outline, proof)));
    assertThat(browser.texts(".lane")).hasSize(100);
    assertThat((BigDecimal) browser.run("return document.querySelectorAll('*').length"))
        .isLessThan(new BigDecimal(2500));
  }
}
