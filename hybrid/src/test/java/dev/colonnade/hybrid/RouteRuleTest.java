package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.RuleException;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.junit.jupiter.api.Test;

class RouteRuleTest {
  private static final Problem TOWN =
      Problem.builder()
          .depot("hub", d -> d.at(0, 0).window(0, 300))
          .vehicles("van", v -> v.capacity(10))
          .customer("clinic", c -> c.at(10, 10).demand(1.5).window(0, 120).service(5))
          .customer("lab", c -> c.at(20, 0).demand(1).window(100, 200).service(5))
          .customer("shop", c -> c.at(10, -10).demand(2))
          .build();

  /** The van that takes a sample at the clinic has it at the lab within half an hour. */
  private static Rule freshSample() {
    return RouteRule.named(
        "fresh sample",
        route -> {
          Model model = route.model();
          IntVar taken = route.start("clinic", 1);
          IntVar handedIn = route.start("lab", 1);
          model.arithm(route.visited("clinic"), "=", route.visited("lab")).post();
          model.arithm(handedIn, ">=", taken).post();
          model.arithm(handedIn, "-", taken, "<", 30).post();
        });
  }

  private static Result solve(Problem problem, Pricing pricing, Rule... rules) {
    return Solver.builder().pricing(pricing).build().solve(problem.withRules(List.of(rules)));
  }

  private static double start(Plan plan, String id) {
    return plan.routes().stream()
        .flatMap(route -> route.stops().stream())
        .filter(stop -> stop.id().equals(id))
        .findFirst()
        .orElseThrow()
        .start();
  }

  @Test
  void theVehicleWaitsSoThatTheSampleIsFresh() {
    for (Pricing pricing : List.of(Pricing.HYBRID, Pricing.CP)) {
      Result result = solve(TOWN, pricing, freshSample());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(start(result.plan().orElseThrow(), "clinic")).isEqualTo(71);
      assertThat(start(result.plan().orElseThrow(), "lab")).isEqualTo(100);
    }
  }

  @Test
  void theCheckerFindsATimetableForABarePlanOrNamesTheRule() {
    Problem problem = TOWN.withRules(List.of(freshSample()));
    Plan good = Plan.builder().route("van", "clinic", "lab", "shop").build();
    Plan bad = Plan.builder().route("van", "lab", "clinic", "shop").build();
    assertThat(Checker.check(problem, good).feasible()).isTrue();
    assertThat(Checker.check(problem, bad).violations()).anyMatch(v -> v.contains("fresh sample"));
  }

  @Test
  void aPredicateSeesTheTimetableThatThePlanShows() {
    Rule patient =
        Rule.predicate(
            "patient",
            route ->
                route.stops().stream().noneMatch(s -> s.id().equals("clinic") && s.start() < 60));
    Plan plan = solve(TOWN, Pricing.HYBRID, freshSample(), patient).plan().orElseThrow();
    assertThat(start(plan, "clinic")).isEqualTo(71);
  }

  @Test
  void timesFinerThanTheUnitAreReadAndNotRounded() {
    // The clinic is 14.142... from the depot.
    Plan plan = solve(TOWN, Pricing.HYBRID, clinicAt(14, 1)).plan().orElseThrow();
    assertThat(start(plan, "clinic")).isEqualTo(Math.sqrt(200));
    assertThat(solve(TOWN, Pricing.HYBRID, clinicAt(141, 0.1)).status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve(TOWN, Pricing.CP, clinicAt(140, 0.1)).status()).isEqualTo(Status.INFEASIBLE);
  }

  private static Rule clinicAt(int reading, double unit) {
    return RouteRule.named(
        "early", route -> route.model().arithm(route.start("clinic", unit), "<=", reading).post());
  }

  @Test
  void whatCannotBeExactIsRefusedByName() {
    Problem open =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0))
            .vehicles("van", v -> {})
            .customer("late", c -> c.at(1, 0).window(1.7e9, 1.8e9))
            .customer("free", c -> c.at(2, 0))
            .build();
    assertRefused(open, route -> route.start("free", 1), "close the window");
    assertRefused(open, route -> route.start("late", 1), "larger unit");
    assertRefused(TOWN, route -> route.start("lab", Double.NaN), "at least 0.0001");
    assertRefused(TOWN, route -> route.load("lab", 1), "every demand is a multiple");
    assertRefused(TOWN, route -> route.visited("klinic"), "\"clinic\"");
    assertRefused(TOWN, route -> route.model().realVar(0, 1, 0.1), "use integers");
  }

  private static void assertRefused(Problem problem, RouteRule rule, String cure) {
    assertThatThrownBy(() -> solve(problem, Pricing.HYBRID, RouteRule.named("mine", rule)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"mine\"", cure);
  }

  @Test
  void anExceptionReachesTheCallerWithTheNameOfItsRule() {
    RuntimeException fault = new IllegalStateException("no licence");
    RouteRule inPosting =
        route -> {
          throw fault;
        };
    RouteRule inPropagation =
        route ->
            new Constraint(
                    "faulty",
                    new Propagator<IntVar>(route.visited("shop")) {
                      @Override
                      public void propagate(int eventMask) {
                        if (vars[0].isInstantiatedTo(1)) {
                          throw new IllegalStateException("no licence");
                        }
                      }

                      @Override
                      public ESat isEntailed() {
                        return ESat.TRUE;
                      }
                    })
                .post();
    for (RouteRule faulty : List.of(inPosting, inPropagation)) {
      for (Pricing pricing : List.of(Pricing.HYBRID, Pricing.CP)) {
        Problem problem = TOWN.withRules(List.of(freshSample(), RouteRule.named("mine", faulty)));
        Solver solver =
            Solver.builder().pricing(pricing).heuristics(pricing == Pricing.HYBRID).build();
        assertThatThrownBy(() -> solver.solve(problem))
            .isInstanceOfSatisfying(
                RuleException.class, e -> assertThat(e.rule()).isEqualTo("mine"))
            .hasRootCauseMessage("no licence");
      }
    }
  }
}
