package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The full solver against plain branch and price, on problems of 20 to 40 customers. */
class PlainSearchAgreementTest {
  private static final int PROBLEMS = Trial.count("colonnade.problems", 700, 2000) / 100;

  /** Wide windows and a capacity that binds give LPs that are far from whole. */
  static Problem problem(long seed, int customers) {
    Random random = new Random(seed);
    boolean timed = seed % 4 != 0;
    Problem.Builder builder = Problem.builder().rounding(Rounding.values()[(int) (seed % 3)]);
    builder.depot("hub", d -> d.at(30, 30).window(0, timed ? 230 : 100_000));
    int capacity = timed ? 45 + random.nextInt(60) : 45;
    builder.vehicles("van", v -> v.capacity(capacity).depot("hub"));
    for (int i = 0; i < customers; i++) {
      int ready = 45 + random.nextInt(90);
      int width = 10 + random.nextInt(45);
      builder.customer(
          "c" + i,
          c ->
              c.at(random.nextInt(61), random.nextInt(61))
                  .demand(3 + random.nextInt(18))
                  .service(10)
                  .window(timed ? ready : 0, timed ? ready + width : 100_000));
    }
    return builder.build();
  }

  @Test
  void everyStepKeepsTheOptimumOfPlainBranchAndPrice() {
    Map<String, Integer> used = new ConcurrentHashMap<>();
    List<Lp> engines = Trial.engines();
    IntStream.range(0, PROBLEMS).parallel().forEach(seed -> compare(seed, engines, used));
    assertThat(
            List.of(
                "rank1",
                "capacity",
                "two-path",
                "ngGrowths",
                "arcsFixed",
                "enumerations",
                "enumerated",
                "routesFixed",
                "rollBacks",
                "branchingProbes",
                "cp"))
        .allSatisfy(step -> assertThat(used.getOrDefault(step, 0)).as(step).isPositive());
  }

  private static void compare(int seed, List<Lp> engines, Map<String, Integer> used) {
    Problem problem = problem(seed, 20 + (seed % 4 == 0 ? seed % 5 : seed % 21));
    Trial plain = new Trial();
    plain.cuts = Set.of();
    plain.tuning = Trial.PLAIN;
    Outcome reference = plain.solve(problem);
    assertThat(reference.status()).isEqualTo(Status.OPTIMAL);
    for (int run = 0; run < Trial.FORCING.size(); run++) {
      Trial trial = new Trial();
      trial.tuning = run == 1 ? Trial.PLAIN : Trial.FORCING.get(run);
      trial.heuristics = run == 0;
      trial.threads = 1 + run % 2;
      trial.pricing = run == 0 ? Pricing.HYBRID : Pricing.DP;
      trial.lp = engines.get((seed + run) % engines.size());
      trial.initial = run == 0 ? null : plain.plans.get(Math.max(0, plain.plans.size() - 2));
      Trial.tally(trial.assertFinds(problem, OptionalDouble.of(reference.objective()), seed), used);
    }
  }

  @ParameterizedTest
  @EnumSource(CutFamily.class)
  void eachCutFamilyAloneRaisesTheRootBoundOfSomeProblem(CutFamily family) {
    assertThat(IntStream.range(0, 20))
        .anySatisfy(
            seed -> {
              Problem problem =
                  seed % 2 == 0
                      ? problem(seed / 2, 25)
                      : Generator.generate(Generator.Layout.CLUSTERED, 20, seed);
              assertThat(rootBound(problem, Set.of(family)))
                  .isGreaterThan(rootBound(problem, Set.of()) + 0.1);
            });
  }

  private static double rootBound(Problem problem, Set<CutFamily> cuts) {
    Trial trial = new Trial();
    trial.cuts = cuts;
    trial.nodeLimit = 1;
    // Cycles are what subtour and strong degree cuts remove, and small ng sets leave some.
    trial.tuning = new Tuning(1, 1, false, 0, 0, Long.MAX_VALUE, 1, 0);
    return trial.solve(problem).rootBound();
  }
}
