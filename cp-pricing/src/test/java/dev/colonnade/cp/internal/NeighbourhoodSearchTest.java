package dev.colonnade.cp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NeighbourhoodSearchTest {
  @Test
  void findsOnlyTruePathsAndNearlyAlwaysTheBest() {
    Random random = new Random(1);
    int negative = 0;
    int best = 0;
    for (int i = 0; i < 600; i++) {
      int taskCount = random.nextInt(9);
      Graph root = Cases.graph(random, taskCount);
      Pricer pricer = new CpPricing(0, root, i).neighbourhoodSearch();
      for (int round = 0; round < 6; round++) {
        ReducedCosts costs = Cases.costs(random, root, taskCount);
        PricingRequest request =
            Cases.request(costs, Cases.walks(random, root), 30, Long.MAX_VALUE);
        Priced priced = pricer.price(request, Stop.NEVER);
        Cases.assertSound(request, priced);
        assertThat(priced.isExact()).isFalse();
        double least = AllPaths.leastReducedCost(costs);
        negative += least < Pricer.NEGATIVE ? 1 : 0;
        if (!priced.paths().isEmpty()) {
          best += costs.duals().reducedCost(priced.paths().get(0)) < least + 1e-6 ? 1 : 0;
        }
      }
    }
    assertThat(negative).isGreaterThan(1000);
    assertThat(best).isGreaterThan(negative * 95 / 100);
  }

  @Test
  void keepsToItsLimits() {
    PricingRequest large = large(new Random(2), 600_000);
    Pricer pricer = new CpPricing(0, large.costs().graph(), 1).neighbourhoodSearch();
    Priced priced = pricer.price(large, Stop.NEVER);
    Cases.assertSound(large, priced);
    assertThat(priced.paths()).hasSize(large.maxPaths());
    assertThat(priced.work()).isBetween(600_000L, 700_000L);
    assertThat(pricer.price(large, () -> true).paths()).isEmpty();
  }

  @Test
  void sameSeedAndCallsGiveTheSameAnswers() {
    assertThat(answers(1)).isEqualTo(answers(1)).isNotEqualTo(answers(2));
  }

  private static List<Priced> answers(long seed) {
    PricingRequest request = large(new Random(3), 2_000_000);
    CpPricing pricing = new CpPricing(0, request.costs().graph(), seed);
    List<Priced> answers = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      answers.add(pricing.neighbourhoodSearch().price(request, Stop.NEVER));
      answers.add(pricing.completeSearch(Cases.NO_BOUNDS).price(request, Stop.NEVER));
    }
    return answers;
  }

  private static PricingRequest large(Random random, long limit) {
    Graph graph = Cases.wide(random, 100, 25);
    Duals duals = new Duals(1, random.doubles(100, 0, 20).toArray(), new double[1], List.of());
    return Cases.request(new ReducedCosts(0, graph, duals), List.of(), 20, limit);
  }
}
