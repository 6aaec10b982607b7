package dev.colonnade.hybrid.internal.heuristic.ruin;

import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.fullVehicles;
import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.optimum;
import static dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreateTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RuinUnderRulesTest {
  @Test
  void handsOutOnlyLegalRoutesAndMostlyEndsAtTheOptimum() {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      Network free = RandomNetworks.network(random, 1 + random.nextInt(7));
      boolean opaque = seed % 2 == 0;
      Network network =
          free.withGraphs(
              k -> free.graph(k).with(RandomNetworks.rules(random, free.taskCount(), opaque)));
      RuinAndRecreate search = new RuinAndRecreate(network, seed);
      List<List<Path>> found = run(search, 2_000_000);
      assertThat(found).as("seed %d", seed).allMatch(network::isSolution);
      assertThat(search.eliteRoutes(1000))
          .allMatch(path -> network.graph(path.commodity()).isLegal(path));
      double optimum = optimum(network);
      feasible += Double.isFinite(optimum) ? 1 : 0;
      optimal += !found.isEmpty() && Path.totalCost(found.get(found.size() - 1)) == optimum ? 1 : 0;
    }
    assertThat(feasible).isGreaterThan(100);
    assertThat(optimal).isGreaterThan(feasible * 90 / 100);
  }

  @Test
  void servesTasksOfWhichNoneMayRideAlone() {
    List<Automaton> pairs = new ArrayList<>();
    for (int task = 0; task < 20; task++) {
      int[] symbols = new int[40];
      symbols[task] = 1;
      symbols[task + 20] = 1;
      pairs.add(new Automaton(symbols, new int[][] {{0, 1}, {1, 0}}, new boolean[] {true, false}));
    }
    Network network = with(new Rules(pairs, List.of()));
    assertThat(run(new RuinAndRecreate(network, 1), 1_000_000))
        .isNotEmpty()
        .allMatch(network::isSolution);
  }

  @Test
  void growsRoutesThatAnOpaqueRuleRefusesWhileTheyAreShort() {
    Network network = with(path -> path.tasks().size() >= 3);
    assertThat(run(new RuinAndRecreate(network, 1), 30_000_000))
        .isNotEmpty()
        .allMatch(network::isSolution);
  }

  @Test
  void seldomAsksAnOpaqueRuleTwice() {
    List<Path> asked = new ArrayList<>();
    run(new RuinAndRecreate(with(path -> asked.add(path) && path.length() < 6), 1), 50_000_000);
    assertThat(asked.stream().distinct().count()).isGreaterThan(asked.size() * 9L / 10);
  }

  @Test
  void asksNoRuleAfterAStopAndCanGoOnLater() {
    for (int most = 1; most < 400; most += 37) {
      int limit = most;
      List<Path> asked = new ArrayList<>();
      Network network = with(path -> asked.add(path) && path.length() < 6);
      RuinAndRecreate search = new RuinAndRecreate(network, 1);
      List<List<Path>> found = new ArrayList<>();
      search.run(Long.MAX_VALUE, () -> asked.size() >= limit, found::add);
      assertThat(asked).hasSize(limit);
      found.addAll(run(search, 3_000_000));
      assertThat(found).isNotEmpty().allMatch(network::isSolution);
    }
  }

  @Test
  void anExceptionOfARuleReachesTheCaller() {
    RuntimeException fault = new IllegalStateException("broken rule");
    Network network =
        with(
            path -> {
              throw fault;
            });
    assertThatThrownBy(() -> run(new RuinAndRecreate(network, 1), 1000)).isSameAs(fault);
  }

  private record Opaque(String name, Predicate<Path> test) implements PathRule {
    @Override
    public boolean allows(Path path) {
      return test.test(path);
    }
  }

  private static Network with(Predicate<Path> test) {
    return with(new Rules(List.of(), List.of(new Opaque("test", test))));
  }

  /** Forty tasks, and a vehicle for each. */
  private static Network with(Rules rules) {
    Network network = fullVehicles(10);
    return network.with(List.of(new Commodity(network.graph(0).with(rules), 0, 40)));
  }
}
