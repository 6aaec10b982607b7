package dev.colonnade.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class KnownValuesTest {
  private static final String HEADING =
      "set,instance,customers,value,vehicles,proven,distance_rule,objective,source\n";
  private static final String VALUES =
      HEADING
          + """
          one,A,25,100.5,3,yes,trunc1,distance,test
          one,A,50,200,5,no,trunc1,distance,test
          one,B,25,infeasible,3,yes,trunc1,distance,test
          one,C,25,80.25,,yes,exact,distance,test
          one,D,25,10,2,yes,trunc1,distance,test
          two,D,25,20,2,yes,trunc1,distance,test
          one,E,25,30,2,no,trunc1,distance,test
          two,E,25,30.0,2,yes,trunc1,distance,test
          one,F,25,40,2,yes,matrix,distance,test
          one,F,25,35,3,yes,matrix,distance,test
          """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    // set, name, customers, rounding, vehicle limit, status, objective, bound, verdict
    "x, A, 25, trunc1, , optimal, 100.5, 100.5, confirmed",
    "x, a, 25, trunc1, , optimal, 100.6, 100.6, contradiction",
    "x, A, 25, trunc1, , optimal, 100.6, , contradiction",
    "x, A, 25, trunc1, , feasible, 100.4, 90, contradiction",
    "x, A, 25, trunc1, , feasible, 110, 100.5, consistent",
    "x, A, 25, trunc1, , feasible, 110, 100.6, contradiction",
    "x, A, 25, trunc1, , unknown, , 100.6, contradiction",
    "x, A, 25, trunc1, , unknown, , , consistent",
    "x, A, 25, trunc1, , infeasible, , , contradiction",
    "x, A, 25, trunc1, 3, infeasible, , , contradiction",
    "x, A, 25, trunc1, 2, infeasible, , , consistent",
    "x, A, 25, trunc1, 2, optimal, 120, 120, consistent",
    "x, A, 25, trunc1, 2, optimal, 90, 90, contradiction",
    "x, A, 25, exact, , optimal, 101.2, 101.2, unlisted",
    "x, A, 26, trunc1, , optimal, 120, 120, unlisted",
    "x, A, 50, trunc1, , optimal, 199.9, 199.9, improved",
    "x, A, 50, trunc1, , feasible, 210, 200.1, contradiction",
    "x, B, 25, trunc1, , infeasible, , , confirmed",
    "x, B, 25, trunc1, , unknown, , 5, consistent",
    "x, B, 25, trunc1, , feasible, 9, 5, contradiction",
    "x, B, 25, trunc1, 4, feasible, 9, 5, consistent",
    "x, C, 25, exact, , optimal, 80.2649, 80.2649, confirmed",
    "x, C, 25, exact, , optimal, 80.28, 80.28, contradiction",
    "two, D, 25, trunc1, , optimal, 20, 20, confirmed",
    "one, D, 25, trunc1, , optimal, 20, 20, contradiction",
    "x, D, 25, trunc1, , optimal, 20, 20, ambiguous",
    "x, E, 25, trunc1, , optimal, 29, 29, contradiction",
    "x, F, 25, round, 3, optimal, 35, 35, confirmed"
  })
  void aResultGetsItsVerdict(ArgumentsAccessor cells) throws IOException {
    Row row = new Row().set("file", Path.of(cells.getString(0), "problem.txt"));
    List<String> columns =
        List.of(
            "instance",
            "customers",
            "rounding",
            "vehicle_limit",
            "status",
            "objective",
            "lower_bound");
    for (int i = 0; i < columns.size(); i++) {
      row.set(columns.get(i), cells.getString(i + 1));
    }
    Finding finding = read("\uFEFF" + VALUES.replace("\n", "\r\n")).judge(row);
    assertThat(row.get("verdict")).isEqualTo(cells.getString(8));
    assertThat(finding.contradicts()).isEqualTo(row.get("verdict").equals("contradiction"));
  }

  @ParameterizedTest
  @CsvSource({
    // status, routes, objective, bound, verdict
    "optimal, 3, 50, 50, confirmed",
    "optimal, 3, 51, 51, contradiction",
    "optimal, 4, 40, 40, contradiction",
    "feasible, 4, 40, 30, consistent",
    "feasible, 3, 49, 30, improved",
    "optimal, 2, 70, 70, improved",
    "unknown, , , 60, consistent"
  })
  void whereTheFleetComesFirstItDecidesBeforeTheCost(
      String status, String routes, String cost, String bound, String verdict) throws IOException {
    KnownValues known = read(HEADING + "one,P,5,50.00,3,no,exact,vehicles-then-distance,test\n");
    Row row = new Row().set("instance", "P").set("customers", 10).set("requests", 5);
    row.set("rounding", "exact").set("status", status).set("routes", routes);
    row.set("objective", cost).set("lower_bound", bound);
    assertThat(known.judge(row)).isEqualTo(Finding.UNLISTED);
    assertThat(known.judge(row.set("minimises", "vehicles-then-cost")).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void eachNumberOfCrewsIsAProblemOfItsOwn() throws IOException {
    String line = "one,K,9,%d,%d,yes,matrix,transition-cost,test\n";
    KnownValues known = read(VALUES + line.formatted(30, 4) + line.formatted(20, 5));
    assertThat(known.crews(new Instance(folder, "k", ""))).containsExactly(4, 5);
    assertThat(known.crews(new Instance(folder, "F", ""))).isEmpty();
    Row row = new Row().set("instance", "K").set("customers", 9).set("status", "optimal");
    row.set("objective", 20);
    assertThat(known.judge(row.set("vehicle_limit", 5))).isEqualTo(Finding.CONFIRMED);
    assertThat(known.judge(row.set("vehicle_limit", 4)).contradicts()).isTrue();
    assertThat(known.judge(row.set("vehicle_limit", 6))).isEqualTo(Finding.UNLISTED);
  }

  @Test
  void aBadFileIsLocated() {
    assertThatThrownBy(() -> read("name,cost\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 1", "instance");
    assertThatThrownBy(() -> read(VALUES.replace("80.25", "eighty")))
        .hasMessageContainingAll("known.csv", "line 5", "value");
    assertThatThrownBy(() -> read(HEADING + "one,A,25\n")).hasMessageContaining("line 2");
    assertThatThrownBy(() -> read(HEADING + "\"one,A")).isInstanceOf(InputException.class);
  }

  private KnownValues read(String text) throws IOException {
    return new KnownValues(Files.writeString(folder.resolve("known.csv"), text));
  }
}
