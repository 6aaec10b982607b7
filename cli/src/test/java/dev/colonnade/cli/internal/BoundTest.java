package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundTest {
  /** One route along both stops costs 120, and a route to each 60 + 100. */
  private static final String STOPS = "id,x,y\nhub,0,0\na,0,30\nb,40,30\n";

  private static final String APART = "Route #1: 1\nRoute #2: 2\n";

  @TempDir Path folder;

  private Run check(String plan, String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("check"));
    words.add(Files.writeString(folder.resolve("stops.csv"), STOPS));
    words.add(Files.writeString(folder.resolve("plan.sol"), plan));
    words.addAll(List.of(options));
    return Run.of(words.toArray());
  }

  @Test
  void aPoorPlanLearnsItsDistanceFromTheOptimum() throws IOException {
    Run run = check(APART, "--bound");
    assertThat(run.out()).contains("The plan costs 40 (25% of its cost) more than the optimum.");
    assertThat(run.code()).isZero();
    assertThat(check(APART, "--bound", "--json").json().get("bound"))
        .hasToString(
            "{status=optimal, lowerBound=120, bestObjective=120, bestRoutes=1, optimal=false, excess=40, gap=0.25, reasons=[]}");
  }

  @Test
  void anOptimalPlanIsCalledSo() throws IOException {
    assertThat(check("Route #1: 2 1\n", "--bound").out()).contains("The plan is proven optimal.");
  }

  @Test
  void aSearchThatIsCutShortClaimsNoMoreThanItsBound() throws IOException {
    String out = check(APART, "--bound", "--time-limit=0", "--no-heuristics").out();
    assertThat(out)
        .containsAnyOf("at most", "before it had a lower bound")
        .doesNotContain("Optimum");
  }

  @Test
  void whereRoutesCountFirstAPlanWithTooManyHasNoGap() throws IOException {
    assertThat(check(APART, "--bound", "--objective=vehicles").out())
        .contains("fewer routes will do")
        .doesNotContain("%");
  }

  @Test
  void anInfeasiblePlanGetsTheOptimumButNoGap() throws IOException {
    Run run = check("Route #1: 1\n", "--bound");
    assertThat(run.out()).contains("Violation:", "Optimum:     120", "has no gap");
    assertThat(run.code()).isEqualTo(3);
  }

  @Test
  void anOptionOfTheSearchNeedsTheBound() throws IOException {
    check(APART, "--time-limit=5").assertRefused("--time-limit", "--bound");
  }
}
