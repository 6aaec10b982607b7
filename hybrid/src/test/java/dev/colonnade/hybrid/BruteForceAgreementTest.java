package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.oracle.AllPlans;
import dev.colonnade.hybrid.oracle.BruteForce;
import dev.colonnade.hybrid.oracle.RandomProblems;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every pricer, cut set and engine against brute force, on problems of up to nine customers. */
class BruteForceAgreementTest {
  private static final int PROBLEMS = Trial.count("colonnade.problems", 200, 2000);
  private static final List<Set<CutFamily>> CUT_SETS =
      Stream.concat(
              Stream.of(Set.<CutFamily>of(), Trial.ALL_CUTS), Trial.ALL_CUTS.stream().map(Set::of))
          .toList();

  /** Each problem meets each pricer with and without heuristics, each cut set, and each engine. */
  @Test
  void everyConfigurationAgrees() {
    List<Lp> engines = Trial.engines();
    long infeasible =
        IntStream.range(0, PROBLEMS)
            .parallel()
            .mapToObj(seed -> compare(seed, engines))
            .filter(OptionalDouble::isEmpty)
            .count();
    assertThat(infeasible).isBetween(PROBLEMS / 20L, PROBLEMS / 2L);
  }

  private static OptionalDouble compare(int seed, List<Lp> engines) {
    Problem problem = RandomProblems.problem(seed);
    OptionalDouble optimum = BruteForce.optimum(problem);
    Random random = new Random(seed);
    for (int run = 0; run < CUT_SETS.size(); run++) {
      Trial trial = new Trial();
      trial.cuts = CUT_SETS.get((run + seed) % CUT_SETS.size());
      trial.pricing = Pricing.values()[run % 3];
      trial.heuristics = run < 3;
      trial.lp = engines.get((run + seed / 7) % engines.size());
      trial.tuning =
          random.nextBoolean()
              ? Tuning.DEFAULT
              : Trial.FORCING.get(random.nextInt(Trial.FORCING.size()));
      trial.assertFinds(problem, optimum, seed);
    }
    return optimum;
  }

  /**
   * Most small problems close at the first LP, so this takes those that do not, and runs them under
   * each forcing threshold with heuristics off. Starting from the second-best plan seen leaves
   * fixing and enumeration the narrowest gap in which to lose the optimum.
   */
  @Test
  void everyOptionalStepRunsAndKeepsTheOptimum() {
    Map<String, Integer> used = new ConcurrentHashMap<>();
    IntStream.range(2000, 2000 + Math.max(1000, PROBLEMS / 2))
        .parallel()
        .forEach(seed -> force(seed, used));
    assertThat(
            List.of(
                "subtour",
                "two-path",
                "strong-degree",
                "capacity",
                "rank1",
                "ngGrowths",
                "lazyResources",
                "arcsFixed",
                "enumerations",
                "routesFixed",
                "finalMips",
                "rollBacks",
                "branchingProbes",
                "vehiclesBranchings",
                "assignmentBranchings",
                "edgeBranchings",
                "arcBranchings",
                "windowBranchings"))
        .allSatisfy(step -> assertThat(used.getOrDefault(step, 0)).as(step).isGreaterThan(4));
  }

  /**
   * With dear vehicles and heuristics off, the search starts from plans made for free vehicles. A
   * fleet floor that is too high would keep their spare vehicles.
   */
  @Test
  void fleetFloorKeepsTheSmallestFleet() {
    long saved =
        IntStream.range(0, 600).parallel().mapToLong(BruteForceAgreementTest::saveVehicles).sum();
    assertThat(saved).as("starts with a vehicle too many").isGreaterThan(10);
  }

  private static long saveVehicles(int seed) {
    Problem drawn = RandomProblems.problem(seed);
    if (drawn.vehicleTypes().size() > 1 || drawn.customers().size() > 7) {
      return 0;
    }
    String type = drawn.vehicleTypes().get(0).id();
    Trial free = new Trial();
    free.solve(drawn.toBuilder().changeVehicles(type, v -> v.fixedCost(0)).build());
    Problem problem = drawn.toBuilder().changeVehicles(type, v -> v.fixedCost(10_000)).build();
    OptionalDouble optimum =
        new AllPlans(problem).optimum().stream().mapToDouble(AllPlans.Optimum::cost).findAny();
    long saved = 0;
    for (Plan start : free.plans) {
      Trial trial = new Trial();
      trial.initial = start;
      Plan best = trial.assertFinds(problem, optimum, seed).plan();
      saved += best.routes().size() < start.routes().size() ? 1 : 0;
    }
    return saved;
  }

  private static void force(int seed, Map<String, Integer> used) {
    Problem problem = RandomProblems.problem(seed);
    Trial probe = new Trial();
    probe.cuts = Set.of();
    probe.tuning = Trial.FORCING.get(1);
    if (probe.solve(problem).nodes() < 5) {
      return;
    }
    OptionalDouble optimum = BruteForce.optimum(problem);
    Random random = new Random(seed);
    for (int run = 0; run < 2 * Trial.FORCING.size(); run++) {
      Trial trial = new Trial();
      trial.tuning = Trial.FORCING.get(run / 2);
      trial.cuts = CUT_SETS.get(random.nextInt(CUT_SETS.size()));
      trial.pricing = random.nextInt(4) == 0 ? Pricing.CP : Pricing.DP;
      trial.initial =
          run % 2 == 0 || probe.plans.isEmpty()
              ? null
              : probe.plans.get(Math.max(0, probe.plans.size() - 2));
      Trial.tally(trial.assertFinds(problem, optimum, seed), used);
    }
  }
}
