package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final Problem BRANCHING = PlainSearchAgreementTest.problem(4, 30);
  private static final Problem LARGE = Generator.generate(Generator.Layout.RANDOM, 300, 1);

  private static Solver.Builder weak() {
    return Solver.builder().cuts(Set.of()).heuristics(false);
  }

  @Test
  void noCustomersNeedNoRoutes() {
    Result result = Solver.builder().build().solve(BRANCHING.withFirstCustomers(0));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(0);
    assertThat(result.plan().orElseThrow().routes()).isEmpty();
  }

  @Test
  void aNodeLimitLeavesAValidBoundAndNoClaim() {
    double optimum = Solver.builder().build().solve(BRANCHING).objective().orElseThrow();
    Result result = weak().nodeLimit(1).build().solve(BRANCHING);
    assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    assertThat(result.statistics().nodes()).isOne();
    assertThat(result.lowerBound().orElseThrow()).isBetween(0.9 * optimum, optimum);
  }

  @Test
  void aWantedGapStopsTheProofEarly() {
    Result result = Solver.builder().gap(0.5).build().solve(LARGE);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.gap().orElseThrow()).isBetween(1e-6, 0.5);
  }

  @Test
  void boundStaysValidWhereverTheSearchIsCutShort() {
    Problem problem = PlainSearchAgreementTest.problem(1, 22);
    double optimum = Solver.builder().build().solve(problem).objective().orElseThrow();
    for (Pricing pricing : Pricing.values()) {
      for (int polls = 1; polls < 3000; polls += 1 + polls / 3) {
        AtomicInteger left = new AtomicInteger(polls);
        Settings settings =
            new Settings(
                null,
                0,
                Long.MAX_VALUE,
                1,
                0,
                pricing,
                Lp.AUTO,
                Trial.ALL_CUTS,
                polls % 2 == 0,
                snapshot -> {},
                () -> left.decrementAndGet() < 0);
        Outcome outcome = SolveRun.solve(settings, problem, null);
        assertThat(outcome.status()).isNotEqualTo(Status.INFEASIBLE);
        assertThat(outcome.lowerBound()).isLessThanOrEqualTo(optimum + 1e-6);
      }
    }
  }

  @Test
  void cancellingKeepsThePlanThatTheListenerSaw() {
    Cancellation cancellation = new Cancellation();
    List<Double> seen = new ArrayList<>();
    ProgressListener listener =
        progress ->
            progress
                .objective()
                .ifPresent(
                    cost -> {
                      seen.add(cost);
                      cancellation.cancel();
                    });
    Result result =
        Solver.builder().cancellation(cancellation).listener(listener).build().solve(LARGE);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective().orElseThrow()).isLessThanOrEqualTo(seen.get(0));
    assertThat(Checker.check(LARGE, result.plan().orElseThrow()).violations()).isEmpty();
  }

  @Test
  void anInitialPlanSurvivesATimeLimitOfZero() {
    Plan best = Solver.builder().build().solve(BRANCHING).plan().orElseThrow();
    Result result = Solver.builder().timeLimit(Duration.ZERO).build().solve(BRANCHING, best);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).hasValue(best.cost());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSameSettingsGiveTheSameSearch(int threads) {
    Problem problem = PlainSearchAgreementTest.problem(5, 60);
    Solver solver = Solver.builder().threads(threads).seed(7).build();
    List<Result> results = Stream.of(1, 2).parallel().map(run -> solver.solve(problem)).toList();
    assertThat(results.get(0).plan()).isEqualTo(results.get(1).plan());
    assertThat(results.get(0).statistics().steps()).isEqualTo(results.get(1).statistics().steps());
  }

  @Test
  void eachStrategyTakesItsColumnsFromItsOwnPricers() {
    Problem problem = Generator.generate(Generator.Layout.MIXED, 40, 1);
    Function<Pricing, Map<String, Long>> columns =
        pricing -> Solver.builder().pricing(pricing).build().solve(problem).statistics().columns();
    assertThat(columns.apply(Pricing.DP)).containsEntry("cp", 0L).doesNotContainEntry("dp", 0L);
    assertThat(columns.apply(Pricing.CP))
        .containsEntry("dp", 0L)
        .doesNotContainEntry("cp", 0L)
        .doesNotContainKey("enumerated");
    assertThat(columns.apply(Pricing.HYBRID))
        .doesNotContainEntry("cp", 0L)
        .doesNotContainEntry("dp", 0L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-3, 1e4, 1e9})
  void theUnitOfDistanceDoesNotChangeThePlan(double unit) {
    for (int seed = 0; seed < 10; seed++) {
      double expected = weak().build().solve(scaled(seed, 1)).objective().orElseThrow();
      Result result = Solver.builder().heuristics(seed % 2 == 0).build().solve(scaled(seed, unit));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow() / unit).isCloseTo(expected, within(1e-5));
    }
  }

  private static Problem scaled(long seed, double unit) {
    Random random = new Random(seed);
    Problem.Builder builder =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0))
            .vehicles("van", v -> v.capacity(20).depot("hub"));
    for (int i = 0; i < 12; i++) {
      builder.customer(
          "c" + i,
          c ->
              c.at(unit * random.nextInt(50), unit * random.nextInt(50))
                  .demand(1 + random.nextInt(9)));
    }
    return builder.build();
  }
}
