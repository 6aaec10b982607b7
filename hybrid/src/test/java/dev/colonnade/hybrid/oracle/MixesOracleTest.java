package dev.colonnade.hybrid.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The network of any mix of features against brute force, without any search. */
class MixesOracleTest {
  private static final int FIRST_SEED = Integer.getInteger("colonnade.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 80);

  @Test
  void networkHasTheRoutesOfTheProblemAtTheirCost() {
    int coupled = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Problem problem = RandomMixes.problem(seed).withObjective(Objective.COST);
      Translation translation = Translation.of(problem);
      for (int k = 0; k < problem.vehicleTypes().size(); k++) {
        Graph graph = translation.network().graph(k);
        double[] expected = AllRoutes.cheapest(problem, problem.vehicleTypes().get(k));
        double[] found = new double[expected.length];
        Arrays.fill(found, Double.POSITIVE_INFINITY);
        walk(graph, new int[] {Graph.SOURCE}, 0, graph.lower(Graph.MAIN, Graph.SOURCE), found);
        for (int set = 0; set < found.length; set++) {
          if (found[set] != expected[set]) {
            assertThat(found[set])
                .as("seed %d, type %d, set %d", seed, k, set)
                .isCloseTo(expected[set], within(1e-4));
          }
        }
        coupled += graph.coupling().isEmpty() ? 0 : 1;
      }
      if (!translation.obstacles().isEmpty()) {
        assertThat(new AllPlans(problem).optimum()).as("seed %d", seed).isEmpty();
        assertThat(String.join("\n", translation.obstacles())).doesNotContain("Infinity", "NaN");
      }
    }
    assertThat(coupled).isGreaterThan(SEEDS / 2);
  }

  private static void walk(Graph graph, int[] walk, int set, long level, double[] cheapest) {
    int tip = walk[walk.length - 1];
    if (tip == graph.sink()) {
      if (graph.coupling().admits(graph, walk)) {
        Path path = new Path(0, graph, walk);
        if (graph.isLegal(path)) {
          cheapest[set] = Math.min(cheapest[set], path.cost());
          assertDetachable(graph, walk);
        }
      }
      return;
    }
    Coupling coupling = graph.coupling();
    for (int arc = graph.firstOut(tip); arc < graph.firstOut(tip + 1); arc++) {
      int task = graph.task(graph.head(arc));
      int bit = task == Graph.NO_TASK ? 0 : 1 << task;
      long next = graph.extend(Graph.MAIN, arc, level);
      boolean early =
          coupling.isDelivery(task)
              && (set >> coupling.requests().get(coupling.request(task)).pickup() & 1) == 0;
      if ((set & bit) == 0 && next <= Graph.MAX_LEVEL && !early) {
        int[] longer = Arrays.copyOf(walk, walk.length + 1);
        longer[walk.length] = graph.head(arc);
        walk(graph, longer, set | bit, next, cheapest);
      }
    }
  }

  private static void assertDetachable(Graph graph, int[] walk) {
    Coupling coupling = graph.coupling();
    for (int i = 0; coupling.isDetachable() && i < coupling.requests().size(); i++) {
      int request = i;
      int[] rest =
          IntStream.of(walk).filter(v -> coupling.request(graph.task(v)) != request).toArray();
      if (rest.length > 2 && rest.length < walk.length) {
        assertThat(graph.isLegal(new Path(0, graph, rest))).isTrue();
      }
    }
  }
}
