package dev.colonnade.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CouplingTest {
  @Test
  void feasibilityAndCostAgreeWithTryingEveryTimetable() {
    int feasible = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      Graph graph = RandomCouplings.graph(random, 2);
      int[] vertices = {Graph.SOURCE, 1, 2, graph.sink()};
      if (IntStream.range(1, 4)
          .anyMatch(i -> graph.arc(vertices[i - 1], vertices[i]) == Graph.NO_ARC)) {
        continue;
      }
      Coupling given = graph.coupling();
      Coupling timed = new Coupling(given.requests(), List.of(), given.timing(), false);
      double least = leastCost(graph, vertices);
      assertThat(timed.admits(graph, vertices))
          .as("seed %d", seed)
          .isEqualTo(Double.isFinite(least));
      if (Double.isFinite(least)) {
        feasible++;
        assertThat(timed.cost(graph, vertices)).as("seed %d", seed).isCloseTo(least, within(1e-9));
      }
    }
    assertThat(feasible).isGreaterThan(200);
  }

  /** The data is whole, so some best timetable is; the ends never gain by waiting. */
  private static double leastCost(Graph graph, int[] vertices) {
    long[] use = new long[3];
    Arrays.setAll(use, i -> graph.use(Graph.MAIN, graph.arc(vertices[i], vertices[i + 1])));
    Coupling coupling = graph.coupling();
    double least = Double.POSITIVE_INFINITY;
    for (long a = Math.max(use[0], graph.lower(0, 1)); a <= graph.upper(0, 1); a++) {
      long last = Math.min(graph.upper(0, 2), graph.upper(0, graph.sink()) - use[2]);
      for (long b = Math.max(a + use[1], graph.lower(0, 2)); b <= last; b++) {
        boolean legal = use[0] + b - a + use[2] <= coupling.timing().longest();
        double cost = coupling.timing().waitingCost() * (b - a - use[1]);
        for (Coupling.Request request : coupling.requests()) {
          legal &= b - a <= request.longest();
          cost += request.cost() * (b - a);
        }
        for (Coupling.SoftWindow window : coupling.timing().softWindows()) {
          long start = window.task() == 0 ? a : b;
          cost +=
              window.earlyCost() * Math.max(0, window.from() - start)
                  + window.lateCost() * Math.max(0, start - window.to());
        }
        least = legal ? Math.min(least, cost) : least;
      }
    }
    return least;
  }
}
