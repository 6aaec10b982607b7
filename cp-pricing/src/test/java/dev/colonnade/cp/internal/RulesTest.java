package dev.colonnade.cp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.junit.jupiter.api.Test;

class RulesTest {
  @Test
  void automataAreKeptExactly() {
    agreesWithBruteForce(
        1, 500, (random, tasks, graph) -> RandomNetworks.rules(random, tasks, false));
  }

  @Test
  void opaqueRulesAreKeptExactly() {
    agreesWithBruteForce(
        2, 500, (random, tasks, graph) -> RandomNetworks.rules(random, tasks, true));
  }

  @Test
  void refusedPrefixesLoseNoPath() {
    agreesWithBruteForce(
        3, 300, (random, tasks, graph) -> only(new NoSteepFall(1 + random.nextInt(3))));
  }

  @Test
  void postedConstraintsLoseNoPath() {
    agreesWithBruteForce(
        4,
        300,
        (random, tasks, graph) ->
            only(
                new Mixed(
                    new Items(graph),
                    random.nextInt(4),
                    random.nextInt(tasks),
                    random.nextInt(tasks))));
  }

  private interface Draw {
    Rules rules(Random random, int tasks, Graph graph);
  }

  private static Rules only(PathRule rule) {
    return new Rules(List.of(), List.of(rule));
  }

  private static void agreesWithBruteForce(long seed, int graphs, Draw rules) {
    Random random = new Random(seed);
    int binding = 0;
    int foundNearby = 0;
    for (int i = 0; i < graphs; i++) {
      int tasks = 1 + random.nextInt(7);
      Graph plain = i % 4 == 0 ? Cases.wide(random, tasks, 5) : Cases.graph(random, tasks);
      Graph root = plain.with(rules.rules(random, tasks, plain));
      CpPricing pricing = new CpPricing(0, root, i);
      for (int round = 0; round < 3; round++) {
        ReducedCosts costs = Cases.costs(random, root, tasks);
        double least = AllPaths.leastReducedCost(costs);
        ReducedCosts free = new ReducedCosts(0, costs.graph().with(Rules.NONE), costs.duals());
        binding += AllPaths.leastReducedCost(free) < least ? 1 : 0;
        PricingRequest request =
            Cases.request(costs, Cases.walks(random, root), 1 + random.nextInt(9), Long.MAX_VALUE);
        Priced exact = pricing.completeSearch(Cases.NO_BOUNDS).price(request, Stop.NEVER);
        Priced nearby = pricing.neighbourhoodSearch().price(request, Stop.NEVER);
        assertThat(exact.lowerBound()).isCloseTo(least, within(2e-9));
        for (Priced priced : List.of(exact, nearby)) {
          Cases.assertSound(request, priced);
          assertThat(priced.paths()).allMatch(costs.graph()::isLegal);
        }
        foundNearby += nearby.paths().isEmpty() ? 0 : 1;
      }
    }
    assertThat(binding).isGreaterThan(graphs / 5);
    assertThat(foundNearby).isGreaterThan(graphs / 2);
  }

  private static int[] tasksOf(Path path) {
    return IntStream.range(0, path.length()).map(path::task).filter(task -> task >= 0).toArray();
  }

  /** No task is numbered far below the first. */
  private record NoSteepFall(int fall) implements PrefixRule {
    @Override
    public String name() {
      return "no steep fall";
    }

    @Override
    public boolean allowsPrefix(int[] tasks, int count) {
      return IntStream.range(0, count).allMatch(i -> tasks[0] - tasks[i] < fall);
    }

    @Override
    public boolean allows(Path path) {
      return allowsPrefix(tasksOf(path), tasksOf(path).length);
    }
  }

  /** One of several rules on two tasks, each stated as constraints and as plain code. */
  private record Mixed(Items items, int kind, int one, int other) implements PostedRule {
    @Override
    public String name() {
      return "mixed";
    }

    @Override
    public Posted post(PathVariables path) {
      Model model = path.model();
      switch (kind) {
        case 0 -> model.arithm(path.visited(one), "=", path.visited(other)).post();
        case 1 -> model.arithm(path.position(one), "<=", path.position(other)).post();
        case 2 -> model.arithm(path.position(one), "=", 2).post();
        default -> model.member(path.successor(one + 1), new int[] {one + 1, other + 1}).post();
      }
      return thrown -> thrown;
    }

    @Override
    public boolean allows(Path path) {
      List<Integer> tasks = IntStream.of(tasksOf(path)).boxed().toList();
      return switch (kind) {
        case 0 -> tasks.contains(one) == tasks.contains(other);
        case 1 -> tasks.indexOf(one) <= tasks.indexOf(other);
        case 2 -> tasks.indexOf(one) == 1;
        default ->
            IntStream.range(1, path.length() - 1)
                .allMatch(
                    i ->
                        items.ofVertex(path.vertex(i)) != one + 1
                            || items.ofVertex(path.vertex(i + 1)) == other + 1);
      };
    }
  }
}
