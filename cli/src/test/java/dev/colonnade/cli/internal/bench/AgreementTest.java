package dev.colonnade.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
  @ParameterizedTest
  @CsvSource({
    // Against a checked plan of cost 100 on 3 routes:
    // status, objective, lower_bound, routes, problem, minimises, breaches
    "optimal, 100, 100, 3, , cost, 0",
    "optimal, 100.000001, 100.000001, 3, , cost, 0",
    "optimal, 100.01, 100.01, 3, , cost, 1",
    "optimal, 100.01, 100.01, 3, --rules=other, cost, 0",
    "optimal, 99, 99, 3, , cost, 0",
    "feasible, 120, 100, 3, , cost, 0",
    "unknown, , 100.1, , , cost, 1",
    "infeasible, , , , , cost, 1",
    "error, , , , , cost, 0",
    "optimal, 110, 110, 2, , vehicles-then-cost, 0",
    "optimal, 110, 110, 3, , vehicles-then-cost, 1",
    "optimal, 90, 90, 4, , vehicles-then-cost, 1",
    "feasible, 90, 80, 4, , vehicles-then-cost, 0"
  })
  void aClaimMustNotRuleOutAnotherRunsPlan(ArgumentsAccessor cells) {
    Row run = new Row();
    List<String> columns =
        List.of("status", "objective", "lower_bound", "routes", "problem", "minimises");
    for (int i = 0; i < columns.size(); i++) {
      run.set(columns.get(i), cells.getString(i));
    }
    Row plan = new Row().set("status", "feasible").set("objective", 100).set("routes", 3);
    plan.set("minimises", run.get("minimises"));
    assertThat(Agreement.breaches(List.of(run, plan))).hasSize(cells.getInteger(6));
  }
}
