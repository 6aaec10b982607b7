package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.RuleException;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Resource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolvingWithRulesTest {
  private static final Solver SOLVER = Solver.builder().build();
  private static final Map<String, List<String>> ODD = Map.of("odd", List.of("1", "3"));

  /** Customer i stands at distance i on a line, so that a route costs twice its farthest. */
  private static Problem line(int customers, Rule... rules) {
    Problem.Builder builder = Problem.builder().depot("0", d -> d.at(0, 0)).vehicles("v", v -> {});
    for (int i = 1; i <= customers; i++) {
      int x = i;
      builder.customer(Integer.toString(i), c -> c.at(x, 0));
    }
    return builder.build().withRules(List.of(rules));
  }

  private static Graph graph(Rule rule) {
    return Translation.of(line(10, rule)).network().graph(0);
  }

  @Test
  void rulesThatArcsCanHoldNeedNoAutomaton() {
    for (Rule rule :
        List.of(
            Rule.first("2"),
            Rule.last("1"),
            Rule.notInSequence("1", "2"),
            Rule.pattern("[^odd]* odd*", ODD))) {
      assertThat(graph(rule).rules().automata()).as(rule.name()).isEmpty();
      assertThat(graph(rule).arc(1, 2)).as(rule.name()).isEqualTo(Graph.NO_ARC);
    }
  }

  @Test
  void aPatternGetsItsMinimalAutomaton() {
    Graph graph = graph(Rule.pattern("(. . . .)* | (odd | [^odd]) . (. .)*", ODD));
    assertThat(graph.rules().automata()).extracting(Automaton::stateCount).containsExactly(2);
  }

  @Test
  void aLargeCountIsAResource() {
    Problem free = line(10);
    Rule rule = new Rule.AtMost(8, free.customers().stream().map(Customer::id).toList());
    assertThat(graph(rule).resources()).extracting(Resource::name).contains(rule.name());
    assertThat(SOLVER.solve(line(10, rule)).objective()).hasValue(20 + 4);
  }

  @Test
  void aLargeAutomatonIsStillKept() {
    Rule rule = Rule.pattern(".{1,2} | .{70}", Map.of());
    assertThat(graph(rule).rules().opaque()).hasSize(1);
    assertThat(SOLVER.solve(line(5, rule)).objective()).hasValue(10 + 6 + 2);
  }

  @Test
  void aPatternThatExplodesIsRefused() {
    assertThatThrownBy(() -> SOLVER.solve(line(5, Rule.pattern(".* odd .{20}", ODD))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("pattern(.* odd .{20})", "4096 states");
  }

  @Test
  void labelingAloneRefusesWhatItCannotHold() {
    Solver labeling = Solver.builder().pricing(Pricing.DP).build();
    assertThatThrownBy(() -> labeling.solve(line(3, Rule.driverBreak(1, 2, 5))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("break(1 within 2 to 5)", "--pricing hybrid");
  }

  @Test
  void anInitialPlanMustKeepTheRules() {
    Problem problem = line(3, Rule.apart("1", "3"), Rule.driverBreak(1, 2, 5));
    Plan illegal = Plan.builder().route("v", "1", "2", "3").build();
    assertThatThrownBy(() -> SOLVER.solve(problem, illegal))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("apart(1, 3)");
    Plan legal = Plan.builder().route("v", "1", "2").route("v", "3").build();
    assertThat(SOLVER.solve(problem, legal).objective()).hasValue(6 + 2);
  }

  @Test
  void aFailingRuleIsNeverTakenForInfeasibility() {
    RuntimeException failure = new IllegalStateException("no database");
    Rule predicate =
        Rule.predicate(
            "lookup",
            route -> {
              throw failure;
            });
    Rule coded =
        RouteRule.named(
            "lookup",
            route -> {
              throw failure;
            });
    for (Rule rule : List.of(predicate, coded)) {
      for (boolean heuristics : List.of(true, false)) {
        Solver solver = Solver.builder().heuristics(heuristics).build();
        assertThatThrownBy(() -> solver.solve(line(4, rule)))
            .isInstanceOfSatisfying(
                RuleException.class, e -> assertThat(e.rule()).isEqualTo("lookup"))
            .hasCauseReference(failure);
      }
    }
  }

  @Test
  void aClashAmongManyCustomersIsNamedAndMinimal() {
    Problem problem =
        Generator.generate(Generator.Layout.RANDOM, 50, 1)
            .withRules(
                List.of(
                    Rule.apart("1", "2"),
                    Rule.pattern("[^odd]* | . odd .*", Map.of("odd", List.of("7"))),
                    Rule.maxStops(9),
                    Rule.first("7")));
    Result result = SOLVER.solve(problem);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons().get(0))
        .isEqualTo(
            "no plan serves customer 7 and keeps the rules pattern([^odd]* | . odd .*) and first(7)");
    assertThat(result.reasons().get(1)).startsWith("this clash is minimal");
  }

  @Test
  void aCancelledSolveStillNamesADirectClashButDoesNotCallItMinimal() {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    Problem problem =
        line(6, Rule.together("1", "2"), Rule.last("5"), Rule.together("2", "3"), Rule.maxStops(2));
    Result result = Solver.builder().cancellation(cancellation).build().solve(problem);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons().get(0))
        .endsWith("rules together(1, 2), together(2, 3) and maxStops(2)");
    assertThat(result.reasons().get(1)).contains("not shown to be minimal");
  }
}
