package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemJsonTest {
  private static final double NONE = Problem.NO_ROAD;
  private static final List<String> IDS = List.of("b", "later", "a", "hub", "yard", "p", "d");

  @TempDir Path folder;

  /** A problem that uses every method of the builders. */
  static Problem everything() {
    Map<String, List<String>> classes = Map.of("A", List.of("a"), "B", List.of("b"));
    return Problem.builder()
        .geographic()
        .clockTimes()
        .speed(0.75)
        .rounding(Rounding.ROUND3)
        .objective(Objective.VEHICLES_THEN_COST)
        .depot("hub", d -> d.at(4.35, 50.85).window(480, 1500.25))
        .depot("yard", d -> d.at(-4.4, 50.9))
        .vehicles("van", v -> v.count(2).capacity(10, NONE).start("hub").end("yard").fixedCost(5))
        .vehicles(
            "bike \"1\"",
            v ->
                v.depot("yard")
                    .open()
                    .costPerDistance(0.5)
                    .costPerTime(2)
                    .shift(500.1234, NONE)
                    .maxDuration(240)
                    .skills("cold", "lift")
                    .distances(IDS, matrix(1))
                    .travelTimes(IDS, matrix(2)))
        .customer("a", c -> c.at(4.3, 50.8).demand(1, 2).window(510, 540).window(600, NONE))
        .customer("b", c -> c.at(4.2, 50.7).collect(3).backhaul().optional(7).skills("cold"))
        .customer("p", c -> c.at(4.1, 50.6).service(2.5).softWindow(520, NONE, 1, 3))
        .customer("d", c -> c.at(4, 50.5))
        .request("p", "d", r -> r.load(1, 1).maxRide(60).rideCost(0.1).alone().optional(99))
        .travelTimes(IDS, matrix(3))
        .rule(Rule.apart("a", "b"))
        .rule(Rule.together("p", "d"))
        .rule(Rule.before("a", "p"))
        .rule(Rule.atMost(1, "a", "d"))
        .rule(Rule.notInSequence("b", "a"))
        .rule(Rule.first("a"))
        .rule(Rule.last("b"))
        .rule(Rule.maxStops(3))
        .rule(Rule.incompatible(classes))
        .rule(Rule.pattern("A* B*", classes))
        .rule(Rule.driverBreak(30, 700, 800))
        .rule(Rule.workLimit(200, 240))
        .build();
  }

  private static double[][] matrix(int seed) {
    Random random = new Random(seed);
    double[][] matrix = new double[IDS.size()][IDS.size()];
    for (double[] row : matrix) {
      Arrays.setAll(row, to -> random.nextInt(9) == 0 ? NONE : 30 * random.nextDouble());
    }
    return matrix;
  }

  /** All that the public methods tell of a problem. */
  static List<Object> facts(Problem problem) {
    List<Object> facts = new ArrayList<>(problem.rules());
    facts.addAll(List.of(problem.objective(), problem.rounding(), problem.dimensions()));
    facts.addAll(List.of(problem.isGeographic(), problem.hasClockTimes(), problem.speed()));
    List<Place> places = new ArrayList<>(problem.depots());
    places.addAll(problem.customers());
    places.forEach(p -> facts.addAll(List.of(p.id(), p.x(), p.y(), p.ready(), p.due())));
    for (Customer c : problem.customers()) {
      facts.addAll(List.of(c.demand(), c.demand(1), c.collect(0), c.collect(1), c.service()));
      facts.addAll(List.of(c.windows(), c.softWindow(), c.penalty(), c.skills(), c.isBackhaul()));
    }
    for (Request r : problem.requests()) {
      facts.addAll(List.of(r.toString(), r.load(0), r.load(1), r.maxRide(), r.rideCost()));
      facts.addAll(List.of(r.ridesAlone(), r.penalty()));
    }
    for (VehicleType v : problem.vehicleTypes()) {
      facts.addAll(List.of(v.id(), v.count(), v.capacity(), v.capacity(1), v.fixedCost()));
      facts.addAll(List.of(v.costPerDistance(), v.costPerTime(), v.shift(), v.maxDuration()));
      facts.addAll(List.of(v.skills(), v.start().id(), v.end().map(Depot::id)));
      for (Place from : places) {
        for (Place to : places) {
          facts.addAll(List.of(problem.distance(v, from, to), problem.travelTime(v, from, to)));
        }
      }
    }
    return facts;
  }

  private static String json(Problem problem) {
    return ProblemFiles.toText(problem, ProblemFormat.JSON, "all");
  }

  @Test
  void everythingSurvivesARoundTripAlsoWhatRoundingAndUnusedRowsHide() throws IOException {
    Problem read = Samples.read(folder, json(everything()));
    assertThat(facts(read)).isEqualTo(facts(everything()));
    UnaryOperator<Problem> grown =
        p -> p.toBuilder().rounding(Rounding.EXACT).customer("later", c -> c.at(1, 1)).build();
    assertThat(facts(grown.apply(read))).isEqualTo(facts(grown.apply(everything())));
  }

  @Test
  void aRuleInCodeIsRefusedByName() {
    Problem problem = everything().withRules(List.of(Rule.predicate("lucky", route -> true)));
    assertThatThrownBy(() -> json(problem)).hasMessageContaining("the rule lucky, which is code");
  }

  @Test
  void aDegreeOfLatitudeTakesItsLengthOverTheSpeed() {
    Problem problem =
        Problem.builder()
            .geographic()
            .speed(0.5)
            .depot("hub", d -> d.at(179.5, 60))
            .vehicles("van", v -> {})
            .customer("north", c -> c.at(179.5, 61))
            .customer("east", c -> c.at(-179.5, 60))
            .build();
    Depot hub = problem.depots().get(0);
    assertThat(problem.distance(hub, problem.customers().get(0))).isCloseTo(111.195, within(1e-3));
    assertThat(problem.travelTime(hub, problem.customers().get(1))).isCloseTo(111.19, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "formatVersion": 1 | "formatVersion": 2 | line 2, formatVersion: the version 2 is unknown
          "maxRide"          | "maxride"          | the nearest field is "maxRide"
          "service": 2.5     | "service": -1      | customers[2].service: customer p has a negative
          "lat": 50.5        | "lat": 95          | customers[3]: the place has the latitude 95
          "lat": 50.5        | "y": 50.5          | customers[3].y: the problem is geographic
          "clockTimes": true | "clockTimes": false | depots[0].window[0]: found "8:00"
          "delivery": "d"    | "delivery": "dd"   | the nearest customer is "d"
          "open": true       | "open": 1          | write true or false
          [0,                | [                  | rows[0]: the row has 6 entries
          """)
  void aFaultNamesItsPlace(String right, String wrong, String message) {
    assertThatThrownBy(() -> Samples.read(folder, json(everything()).replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
