package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final Problem PROBLEM =
      Problem.builder()
          .depot("hub", d -> d.at(0, 0).window(1, 45))
          .vehicles("van", v -> v.count(2).capacity(10))
          .customer("a", c -> c.at(3, 4).demand(4).window(10, 20).service(2))
          .customer("b", c -> c.at(6, 8).demand(6).window(0, 17).service(9))
          .customer("c", c -> c.at(0, -9).demand(1))
          .build();

  private static Verdict check(String... routes) {
    Plan.Builder plan = Plan.builder();
    for (String route : routes) {
      plan.route("van", route.isEmpty() ? List.of() : List.of(route.split(" ")));
    }
    return Checker.check(PROBLEM, plan.build());
  }

  @Test
  void waitingAndStartingOnTheWindowsEndAreFeasible() {
    Verdict verdict = check("a b", "", "c");
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.misstatements()).isEmpty();
    assertThat(verdict.plan().cost()).isEqualTo(38);
    assertThat(verdict.plan().routes()).extracting(Plan.Route::cost).containsExactly(20.0, 18.0);
    assertThat(verdict.plan().routes().get(0).stops())
        .containsExactly(new Plan.Stop("a", 6, 10, 4), new Plan.Stop("b", 17, 17, 10));
    assertThat(Checker.check(PROBLEM, verdict.plan()).misstatements()).isEmpty();
  }

  @Test
  void eachBrokenRuleIsNamed() {
    assertThat(check("b a", "c").violations())
        .containsExactly("route 1 reaches customer a at 25, after its window closes at 20");
    assertThat(check("a", "b", "c").violations())
        .containsExactly("the plan uses 3 of vehicle type van, and the fleet has 2");
    assertThat(check("a b", "a hub").violations())
        .containsExactly(
            "route 2 visits customer a, which route 1 has served",
            "route 2 visits hub, which is no customer",
            "customer c is on no route");
    assertThat(check("a b c").violations())
        .hasSize(2)
        .anyMatch(text -> text.startsWith("route 1 is back at depot hub at 53.02"))
        .contains("route 1 carries 11, and its vehicle holds 10");
    assertThat(
            Checker.check(PROBLEM, Plan.builder().route("bus", "a", "b", "c").build()).violations())
        .containsExactly("route 1 uses the unknown vehicle type bus");
    assertThat(check("a b").plan().unserved()).containsExactly("c");
  }

  @Test
  void aMissingRoadIsAViolation() {
    Problem problem =
        Problem.builder()
            .depot("hub", d -> {})
            .vehicles("van", v -> {})
            .customer("a", c -> {})
            .distances(List.of("hub", "a"), new double[][] {{0, 1}, {Problem.NO_ROAD, 0}})
            .build();
    assertThat(Checker.check(problem, Plan.builder().route("van", "a").build()).violations())
        .containsExactly("route 1 drives from customer a to depot hub, where there is no road");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, true",
    "0, 9e-7, true",
    "0, 2e-6, false",
    "1.7e9, 1e-5, true",
    "1.7e9, 1e-4, false"
  })
  void toleranceAbsorbsNoiseAndNoMore(double opening, double lateness, boolean feasible) {
    Problem problem =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0).window(opening, Double.POSITIVE_INFINITY))
            .vehicles("van", v -> v.capacity(0.3))
            .customer("a", c -> c.at(0.1, 0).demand(0.1).service(0.2))
            .customer("b", c -> c.at(0.1, 0).demand(0.2).window(0, opening + 0.3 - lateness))
            .build();
    assertThat(Checker.check(problem, Plan.builder().route("van", "a", "b").build()).feasible())
        .isEqualTo(feasible);
  }

  @Test
  void wrongFiguresAreToldApartFromBrokenRules() {
    List<Plan.Stop> stops = List.of(new Plan.Stop("a", 2, 12, 5), new Plan.Stop("b", 19, 19, 10));
    Plan.Route other = check("c").plan().routes().get(0);
    Plan stated = new Plan(List.of(new Plan.Route("van", 20, stops), other), List.of("c"), 30);
    Verdict verdict = Checker.check(PROBLEM, stated);
    assertThat(verdict.feasible()).isTrue();
    assertThat(verdict.misstatements())
        .containsExactly(
            "route 1 at customer a states the arrival 2, but the earliest is 6",
            "route 1 at customer a states the load 5, but it is 4",
            "by its stated times, route 1 reaches customer b at 19, after its window closes at 17",
            "the plan lists c as unserved, but a route serves it",
            "the plan states the cost 30, but it is 38");
  }
}
