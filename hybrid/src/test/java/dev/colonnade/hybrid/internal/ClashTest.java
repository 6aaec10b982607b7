package dev.colonnade.hybrid.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.clash.Clash;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.oracle.AllPlans;
import dev.colonnade.hybrid.oracle.BruteForce;
import dev.colonnade.hybrid.oracle.RandomMixes;
import dev.colonnade.hybrid.oracle.RandomRules;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClashTest {
  private static final int SEEDS = Integer.getInteger("colonnade.seeds", 300);
  private static final Settings SETTINGS =
      new Settings(
          null,
          0,
          Long.MAX_VALUE,
          1,
          0,
          Pricing.HYBRID,
          Lp.AUTO,
          EnumSet.allOf(CutFamily.class),
          true,
          snapshot -> {},
          () -> false);

  @Test
  void bruteForceConfirmsEachClashAndThatItIsMinimal() {
    int minimal = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomRules.Case drawn = RandomRules.draw(seed);
      Problem problem = drawn.problem();
      if (BruteForce.optimum(drawn.plain()).isPresent()) {
        continue;
      }
      Clash clash =
          Clash.within(
              problem, new FeasibilityProbe(SETTINGS, Tuning.DEFAULT, Stop.NEVER, 1L << 26));
      List<Rule> rules =
          clash.rules().stream()
              .map(rule -> drawn.plain().rules().get(problem.rules().indexOf(rule)))
              .toList();
      assertThat(canServe(problem, rules, clash.stops())).as("seed %d", seed).isFalse();
      if (rules.isEmpty()) {
        continue;
      }
      assertThat(clash.isMinimal()).as("seed %d", seed).isTrue();
      for (int i = 0; i < rules.size(); i++) {
        assertThat(canServe(problem, without(rules, i), clash.stops()))
            .as("seed %d, rule %d", seed, i)
            .isTrue();
      }
      for (int i = 0; i < clash.stops().size(); i++) {
        assertThat(canServe(problem, rules, without(clash.stops(), i)))
            .as("seed %d, stop %d", seed, i)
            .isTrue();
      }
      minimal++;
    }
    assertThat(minimal).isGreaterThan(SEEDS / 10);
  }

  @Test
  void clashesAmongRequestsAndOptionalCustomersAreTrueAndMinimal() {
    int found = 0;
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      RandomRules.Case drawn = RandomRules.draw(3 * seed, RandomMixes.problem(seed));
      Problem problem = drawn.problem();
      if (new AllPlans(problem).optimum().isPresent()) {
        continue;
      }
      Clash clash =
          Clash.within(
              problem, new FeasibilityProbe(SETTINGS, Tuning.DEFAULT, Stop.NEVER, 1L << 26));
      AllPlans plans = new AllPlans(problem.withRules(clash.rules()));
      assertThat(plans.canServe(clash.stops())).as("seed %d", seed).isFalse();
      for (int i = 0; i < clash.stops().size() && !clash.rules().isEmpty(); i++) {
        assertThat(plans.canServe(without(clash.stops(), i))).as("seed %d", seed).isTrue();
        assertThat(clash.stops().get(i).penalty()).isEmpty();
      }
      found += clash.rules().isEmpty() ? 0 : 1;
    }
    assertThat(found).isGreaterThan(SEEDS / 100);
  }

  private static boolean canServe(Problem problem, List<Rule> rules, List<Customer> stops) {
    return BruteForce.canServe(problem.withRules(rules), stops);
  }

  private static <T> List<T> without(List<T> items, int index) {
    List<T> rest = new ArrayList<>(items);
    rest.remove(index);
    return rest;
  }
}
