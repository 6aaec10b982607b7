package dev.colonnade.cp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.RandomCouplings;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CompleteSearchTest {
  private static final CompletionBounds.Source EXACT =
      (request, stop) -> Optional.of(new ExactBounds(request.costs()));

  private static final CompletionBounds.Source USELESS =
      (request, stop) -> Optional.of((vertex, level, isUsed) -> Double.NEGATIVE_INFINITY);

  /** Valid, but uneven enough to mislead the order of the search. */
  private static final CompletionBounds.Source WEAK =
      (request, stop) ->
          Optional.of(
              (vertex, level, isUsed) ->
                  new ExactBounds(request.costs()).toSink(vertex, level, task -> false)
                      - 9 * (vertex % 4));

  @Test
  void agreesWithBruteForceOnItsOwnBounds() {
    agreesWithBruteForce(Cases.NO_BOUNDS, 1, 400, 8);
  }

  @Test
  void agreesWithBruteForceOnExactBounds() {
    agreesWithBruteForce(EXACT, 2, 300, 6);
  }

  @Test
  void agreesWithBruteForceOnWeakBounds() {
    agreesWithBruteForce(WEAK, 3, 200, 6);
    agreesWithBruteForce(USELESS, 4, 300, 7);
  }

  private static void agreesWithBruteForce(
      CompletionBounds.Source bounds, long seed, int graphs, int maxTasks) {
    Random random = new Random(seed);
    int negative = 0;
    for (int i = 0; i < graphs; i++) {
      int taskCount = random.nextInt(maxTasks + 1);
      Graph root = Cases.graph(random, taskCount);
      Pricer pricer = new CpPricing(0, root, i).completeSearch(bounds);
      for (int round = 0; round < 6; round++) {
        ReducedCosts costs = Cases.costs(random, root, taskCount);
        double least = AllPaths.leastReducedCost(costs);
        assertExact(pricer, costs, 1 + random.nextInt(20), least);
        if (least < 0) {
          negative++;
          double target = new double[] {0, -3e-7, -2e-6}[round % 3];
          assertExact(pricer, Cases.raised(costs, target - least), 5, target);
        }
      }
    }
    assertThat(negative).isGreaterThan(graphs);
  }

  @Test
  void agreesWithBruteForceOnCoupledGraphs() {
    Random random = new Random(10);
    int graphs = Integer.getInteger("colonnade.seeds", 250);
    int negative = 0;
    int foundNearby = 0;
    for (int i = 0; i < graphs; i++) {
      int taskCount = 2 + random.nextInt(6);
      Graph graph = RandomCouplings.graph(random, taskCount);
      CpPricing pricing = new CpPricing(0, graph, i);
      for (CompletionBounds.Source bounds : List.of(Cases.NO_BOUNDS, USELESS)) {
        ReducedCosts costs = new ReducedCosts(0, graph, RandomNetworks.duals(random, taskCount));
        double least = AllPaths.leastReducedCost(costs);
        assertExact(pricing.completeSearch(bounds), costs, 1 + random.nextInt(5), least);
        PricingRequest request = Cases.request(costs, Cases.walks(random, graph), 5, 300_000);
        Priced nearby = pricing.neighbourhoodSearch().price(request, Stop.NEVER);
        Cases.assertSound(request, nearby);
        negative += least < 0 ? 1 : 0;
        foundNearby += nearby.paths().isEmpty() ? 0 : 1;
      }
    }
    assertThat(negative).isGreaterThan(graphs / 4);
    assertThat(foundNearby).isGreaterThan(negative / 2);
  }

  private static void assertExact(Pricer pricer, ReducedCosts costs, int maxPaths, double least) {
    PricingRequest request = Cases.request(costs, List.of(), maxPaths, Long.MAX_VALUE);
    Priced priced = pricer.price(request, Stop.NEVER);
    Cases.assertSound(request, priced);
    assertThat(priced.lowerBound()).isCloseTo(least, within(2e-9)).isNotPositive();
    if (least < Pricer.NEGATIVE) {
      assertThat(costs.duals().reducedCost(priced.paths().get(0))).isCloseTo(least, within(2e-9));
    }
  }

  @Test
  void proofHoldsWhenSubtreesOutlastTheirTurn() {
    Random random = new Random(5);
    for (int i = 0; i < 6; i++) {
      Graph graph = Cases.wide(random, 11, 5);
      ReducedCosts costs = new ReducedCosts(0, graph, RandomNetworks.duals(random, 11));
      double least = AllPaths.leastReducedCost(costs);
      Pricer pricer = new CpPricing(0, graph, i).completeSearch(USELESS);
      assertExact(pricer, Cases.raised(costs, -5e-7 - least), 5, least < 0 ? -5e-7 : 0);
    }
  }

  @Test
  void taskIsStillOpenExactlyAtItsDeadline() {
    // All windows are [0, 0]. The cheaper way to vertex 3 has used vertex 1, which pays after it.
    GraphBuilder builder = Graph.builder(5, List.of(new Resource("time", false)));
    builder.task(1, 0).task(2, 1).task(3, 2);
    builder.arc(0, 1, -2, 0).arc(0, 2, -1, 0).arc(1, 3, 0, 0).arc(2, 3, 0, 0);
    Graph graph = builder.arc(3, 1, -10, 0).arc(3, 4, 0, 0).arc(1, 4, 0, 0).build();
    Duals none = new Duals(1, new double[3], new double[1], List.of());
    Pricer pricer = new CpPricing(0, graph, 1).completeSearch(USELESS);
    assertExact(pricer, new ReducedCosts(0, graph, none), 5, -11);
  }

  @Test
  void searchCutShortProvesNothingAndLeavesTheModelSound() {
    Random random = new Random(6);
    int cutShort = 0;
    for (int i = 0; i < 500; i++) {
      Graph root = Cases.graph(random, 7);
      CpPricing pricing = new CpPricing(0, root, i);
      Pricer pricer = pricing.completeSearch(Cases.NO_BOUNDS);
      ReducedCosts costs = Cases.costs(random, root, 7);
      PricingRequest request = Cases.request(costs, List.of(), 5, random.nextInt(40_000));
      Priced priced = pricer.price(request, Stop.NEVER);
      Cases.assertSound(request, priced);
      if (priced.isExact()) {
        assertThat(priced.lowerBound()).isCloseTo(AllPaths.leastReducedCost(costs), within(2e-9));
      } else {
        cutShort++;
      }
      assertThat(pricer.price(request, () -> true).isExact()).isFalse();
      pricing.neighbourhoodSearch().price(request, Stop.NEVER);
      ReducedCosts next = Cases.costs(random, root, 7);
      assertExact(pricer, next, 5, AllPaths.leastReducedCost(next));
    }
    assertThat(cutShort).isGreaterThan(100);
  }

  @Test
  void stopReachesInsideASearchThatWouldNotEnd() {
    Graph graph = Cases.wide(new Random(7), 70, 30);
    Duals none = new Duals(1, new double[70], new double[1], List.of());
    PricingRequest request =
        Cases.request(new ReducedCosts(0, graph, none), List.of(), 5, Long.MAX_VALUE);
    int[] polls = {0};
    Priced priced =
        new CpPricing(0, graph, 1).completeSearch(USELESS).price(request, () -> ++polls[0] > 20);
    assertThat(priced.isExact()).isFalse();
    assertThat(priced.work()).isBetween(500_000L, 2_000_000L);
  }

  @Test
  void settlesForGoodPathsWhereAProofIsOutOfReach() {
    Random random = new Random(8);
    Graph graph = Cases.wide(random, 70, 30);
    Duals duals = new Duals(1, random.doubles(70, 5, 20).toArray(), new double[1], List.of());
    PricingRequest request =
        Cases.request(new ReducedCosts(0, graph, duals), List.of(), 10, Long.MAX_VALUE);
    Priced priced =
        new CpPricing(0, graph, 1).completeSearch(Cases.NO_BOUNDS).price(request, Stop.NEVER);
    Cases.assertSound(request, priced);
    assertThat(priced.paths()).hasSize(10);
    assertThat(priced.isExact()).isFalse();
  }

  @Test
  void failureInTheBoundsReachesTheCallerAndLeavesTheModelSound() {
    Random random = new Random(9);
    Graph graph = Cases.wide(random, 6, 4);
    ReducedCosts costs = new ReducedCosts(0, graph, RandomNetworks.duals(random, 6));
    CpPricing pricing = new CpPricing(0, graph, 1);
    int[] calls = {0};
    CompletionBounds broken =
        (vertex, level, isUsed) -> {
          if (++calls[0] > 12) {
            throw new ArithmeticException();
          }
          return -1e9;
        };
    Pricer pricer = pricing.completeSearch((request, stop) -> Optional.of(broken));
    PricingRequest request = Cases.request(costs, List.of(), 5, Long.MAX_VALUE);
    assertThrows(ArithmeticException.class, () -> pricer.price(request, Stop.NEVER));
    assertExact(pricing.completeSearch(EXACT), costs, 5, AllPaths.leastReducedCost(costs));
  }
}
