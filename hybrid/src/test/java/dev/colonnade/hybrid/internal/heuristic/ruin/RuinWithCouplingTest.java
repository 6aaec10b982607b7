package dev.colonnade.hybrid.internal.heuristic.ruin;

import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.optimum;
import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Rules;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RuinWithCouplingTest {
  private static final int MIXES = Integer.getInteger("colonnade.mixes", 250);

  @Test
  void handsOutOnlyLegalRoutesAndMostlyEndsAtTheOptimum() {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < MIXES; seed++) {
      Random random = new Random(seed);
      Network network = FeatureMixes.network(random, 1 + random.nextInt(6));
      RuinAndRecreate search = new RuinAndRecreate(network, seed);
      List<List<Path>> found = run(search, 1_000_000);
      assertThat(found).as("seed %d", seed).allMatch(network::isSolution);
      assertThat(search.eliteRoutes(1000))
          .as("seed %d", seed)
          .allMatch(path -> network.graph(path.commodity()).isLegal(path));
      double optimum = optimum(network);
      feasible += Double.isFinite(optimum) ? 1 : 0;
      optimal += !found.isEmpty() && Path.totalCost(found.get(found.size() - 1)) == optimum ? 1 : 0;
    }
    assertThat(feasible).isGreaterThan(MIXES / 2);
    assertThat(optimal).isGreaterThan(feasible * 90 / 100);
  }

  @Test
  void routesAgreeWithTheGraphOnFeasibilityAndCost() {
    int exact = 0;
    int bounded = 0;
    int refused = 0;
    for (int seed = 0; seed < MIXES; seed++) {
      Random random = new Random(seed);
      Network network = FeatureMixes.network(random, 2 + random.nextInt(4));
      Terrain terrain = new Terrain(network, new Watch());
      Route route = terrain.newRoute();
      Graph graph = network.graph(0).with(Rules.NONE);
      for (Path path : AllPaths.elementary(0, graph.with(Coupling.NONE))) {
        route.begin(terrain.fleets[0]);
        boolean isFeasible = true;
        for (int i = 1; i < path.length() - 1 && isFeasible; i++) {
          isFeasible = route.append(path.vertex(i));
        }
        isFeasible = isFeasible && route.close();
        assertThat(isFeasible).as("seed %d, %s", seed, path).isEqualTo(graph.admits(path));
        if (!isFeasible) {
          refused++;
        } else if (route.isExact) {
          exact += route.timedCost > 0 ? 1 : 0;
          assertThat(route.cost).as("seed %d, %s", seed, path).isEqualTo(path.on(graph).cost());
        } else {
          bounded++;
          assertThat(route.cost).isLessThanOrEqualTo(path.on(graph).cost());
        }
      }
    }
    assertThat(List.of(exact, bounded, refused)).allMatch(count -> count > MIXES / 50);
  }

  @Test
  void repairsRoutesThatPartRequestsOrBelongToOtherSolutions() {
    int solved = 0;
    for (int seed = 0; seed < MIXES / 4; seed++) {
      Random random = new Random(seed);
      Network network = FeatureMixes.network(random, 14);
      Network loose = network.withGraphs(k -> network.graph(k).with(Coupling.NONE));
      RuinAndRecreate search = new RuinAndRecreate(network, seed);
      search.startFrom(
          run(new RuinAndRecreate(loose, seed), 100_000).stream().flatMap(List::stream).toList());
      List<List<Path>> found = run(search, 2_000_000);
      assertThat(found).as("seed %d", seed).allMatch(network::isSolution);
      assertThat(search.eliteRoutes(100))
          .allMatch(path -> network.graph(path.commodity()).isLegal(path));
      solved += found.isEmpty() ? 0 : 1;
    }
    assertThat(solved).isGreaterThan(MIXES / 10);
  }

  @Test
  void sameSeedGivesSameSolutions() {
    for (int seed = 0; seed < 8; seed++) {
      Network network = FeatureMixes.network(new Random(seed), 16);
      assertThat(run(new RuinAndRecreate(network, 3), 2_000_000))
          .isEqualTo(run(new RuinAndRecreate(network, 3), 2_000_000));
    }
  }
}
