package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.internal.variants.Contract;
import dev.colonnade.hybrid.oracle.AllPlans;
import dev.colonnade.hybrid.oracle.BruteForce;
import dev.colonnade.hybrid.oracle.RandomMixes;
import dev.colonnade.hybrid.oracle.RandomProblems;
import dev.colonnade.hybrid.oracle.RandomRules;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every variant against brute force, and the bounds against each other. */
class VariantAgreementTest {
  private static final int PROBLEMS = Integer.getInteger("colonnade.variants", 24);
  private static final Variant STANDARD = Variant.STANDARD;
  private static final List<RouteRelaxation> RELAXATIONS =
      List.of(
          RouteRelaxation.AUTO,
          RouteRelaxation.DYNAMIC_NG,
          RouteRelaxation.CYCLES,
          RouteRelaxation.withoutCyclesUpTo(2),
          RouteRelaxation.withoutCyclesUpTo(3),
          RouteRelaxation.ng(3),
          RouteRelaxation.ELEMENTARY,
          RouteRelaxation.ON_DEMAND);

  private record Choice(Pricing pricing, Variant variant) {}

  private static List<Choice> choices() {
    List<Choice> all = new ArrayList<>();
    for (Variant.Labels labels : Variant.Labels.values()) {
      for (RouteRelaxation relaxation : RELAXATIONS) {
        boolean own = labels.name().startsWith("RAHMANI");
        boolean buckets =
            labels == Variant.Labels.FORWARD || labels == Variant.Labels.BIDIRECTIONAL;
        if (!(own && relaxation != RouteRelaxation.AUTO)
            && !(buckets && relaxation.cycleLength() > 0)) {
          all.add(
              new Choice(
                  all.size() % 4 == 0 ? Pricing.HYBRID : Pricing.DP,
                  STANDARD.with(labels).with(relaxation)));
        }
      }
    }
    return all;
  }

  /** Returns false if the choice is refused for this problem. */
  private static boolean agrees(Choice choice, Problem problem, OptionalDouble optimum, long seed) {
    Random random = new Random(seed * 31 + choice.variant.toString().hashCode());
    String what = "seed " + seed + ": " + choice;
    double most = optimum.orElse(Double.POSITIVE_INFINITY) * (1 + 2e-8) + 1e-4;
    Solver solver =
        Solver.builder()
            .threads(1)
            .pricing(choice.pricing)
            .variant(choice.variant)
            .heuristics(random.nextInt(8) == 0)
            .cuts(random.nextBoolean() ? Set.of() : EnumSet.allOf(CutFamily.class))
            .branching(Branching.values()[random.nextInt(Branching.values().length)])
            .listener(
                progress ->
                    progress
                        .lowerBound()
                        .ifPresent(bound -> assertThat(bound).as(what).isLessThanOrEqualTo(most)))
            .build();
    Result result;
    try {
      result = solver.solve(problem);
    } catch (InputException e) {
      assertThat(e.getMessage())
          .as(what)
          .containsPattern("does not go with|cannot hold|cannot run|whole-problem");
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(what, e);
    }
    Variant.Method method = choice.variant.method();
    boolean proven = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    if (proven
        || (method != Variant.Method.SUBGRADIENT && method != Variant.Method.CUTTING_PLANE)) {
      assertThat(result.status())
          .as(what)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      optimum.ifPresent(
          value ->
              assertThat(result.objective().orElseThrow())
                  .as(what)
                  .isCloseTo(value, within(most - value)));
    }
    return true;
  }

  private static Problem problem(int seed) {
    return switch (seed % 4) {
      case 0 -> RandomMixes.problem(seed);
      case 1 -> RandomRules.draw(seed).problem();
      default -> RandomProblems.problem(seed);
    };
  }

  private static OptionalDouble optimum(int seed) {
    if (seed % 4 > 1) {
      return BruteForce.optimum(problem(seed));
    }
    Problem stated = seed % 4 == 0 ? problem(seed) : RandomRules.draw(seed).plain();
    return new AllPlans(stated).optimum().stream().mapToDouble(AllPlans.Optimum::cost).findFirst();
  }

  @Test
  void everyRelaxationAndLabelingFindsTheOptimum() {
    List<Choice> choices = choices();
    Set<Choice> ran = new HashSet<>();
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = problem(seed);
      OptionalDouble optimum = optimum(seed);
      for (int i = seed % 3; i < choices.size(); i += 3) {
        if (agrees(choices.get(i), problem, optimum, seed)) {
          ran.add(choices.get(i));
        }
      }
    }
    assertThat(ran).containsAll(choices);
  }

  @Test
  void everyBaselineAndTheAssignmentBoundKeepTheOptimum() {
    List<Choice> choices =
        new ArrayList<>(List.of(new Choice(Pricing.CP, STANDARD.with(Variant.CpBound.ASSIGNMENT))));
    Arrays.stream(Variant.Method.values())
        .skip(1)
        .forEach(method -> choices.add(new Choice(Pricing.HYBRID, STANDARD.with(method))));
    Set<Choice> ran = new HashSet<>();
    for (int seed = 0; seed < PROBLEMS / 2; seed++) {
      Problem problem = problem(seed);
      OptionalDouble optimum = optimum(seed);
      for (Choice choice : choices) {
        if (agrees(choice, problem, optimum, seed)) {
          ran.add(choice);
        }
      }
    }
    assertThat(ran).containsAll(choices);
  }

  /** Unrounded costs, so that no bound is lifted to the next step. */
  private static Problem fractional(int seed) {
    return Contract.problem(seed).withRounding(Rounding.EXACT);
  }

  private static Solver.Builder plain(Variant variant) {
    return Solver.builder()
        .threads(1)
        .pricing(Pricing.DP)
        .cuts(Set.of())
        .heuristics(false)
        .variant(variant);
  }

  private static double rootBound(Problem problem, Variant variant) {
    return plain(variant)
        .nodeLimit(1)
        .build()
        .solve(problem)
        .statistics()
        .rootBound()
        .orElseThrow();
  }

  @Test
  void rootBoundsAreOrderedAsTheRelaxationsAre() {
    double[] gains = new double[3];
    for (int seed = 0; seed < PROBLEMS / 2; seed++) {
      Problem problem = fractional(seed);
      double cycles = rootBound(problem, STANDARD.with(RouteRelaxation.CYCLES));
      double two = rootBound(problem, STANDARD.with(RouteRelaxation.withoutCyclesUpTo(2)));
      double three = rootBound(problem, STANDARD.with(RouteRelaxation.withoutCyclesUpTo(3)));
      double ng = rootBound(problem, STANDARD.with(RouteRelaxation.ng(3)));
      double elementary = rootBound(problem, STANDARD.with(RouteRelaxation.ELEMENTARY));
      assertThat(
              List.of(two - cycles, three - two, elementary - three, ng - cycles, elementary - ng))
          .as("seed " + seed)
          .allMatch(step -> step > -1e-4);
      assertThat(rootBound(problem, STANDARD.with(RouteRelaxation.ON_DEMAND)))
          .isCloseTo(elementary, within(1e-4));
      assertThat(rootBound(problem, STANDARD.with(Variant.Labels.RAHMANI_H)))
          .isCloseTo(ng, within(1e-4));
      gains[0] += two - cycles;
      gains[1] += elementary - two;
      gains[2] += elementary - ng;
    }
    assertThat(Arrays.stream(gains).min().orElseThrow()).isGreaterThan(0.1);
  }

  @Test
  void lagrangeanBoundsConvergeToThatOfColumnGeneration() {
    for (int seed = 0; seed < PROBLEMS / 8; seed++) {
      Problem problem = fractional(seed);
      Variant variant = STANDARD.with(RELAXATIONS.get(2 + seed % 6));
      double bound = rootBound(problem, variant);
      Result planes = plain(variant.with(Variant.Method.CUTTING_PLANE)).build().solve(problem);
      Result steps = plain(variant.with(Variant.Method.SUBGRADIENT)).build().solve(problem);
      assertThat(planes.lowerBound().orElseThrow())
          .as("seed " + seed)
          .isCloseTo(bound, within(1e-3));
      assertThat(steps.lowerBound().orElseThrow())
          .as("seed " + seed)
          .isBetween(0.998 * bound, bound + 1e-4);
    }
  }

  @Test
  void kolensMethodFindsTheSameOptimaUpToFifteenCustomers() {
    for (int seed = 0; seed < PROBLEMS / 4; seed++) {
      Generator.Layout layout = Generator.Layout.values()[seed % Generator.Layout.values().length];
      Problem problem = Generator.generate(layout, 15 - seed % 7, seed);
      Result kolen =
          Solver.builder()
              .threads(1)
              .heuristics(seed % 2 == 0)
              .variant(STANDARD.with(Variant.Method.KOLEN))
              .build()
              .solve(problem);
      assertThat(kolen.status()).isEqualTo(Status.OPTIMAL);
      assertThat(kolen.objective().orElseThrow())
          .as("seed " + seed)
          .isCloseTo(
              plain(STANDARD).build().solve(problem).objective().orElseThrow(), within(1e-6));
    }
  }

  @Test
  void textbookLabelsCarryTheStatesOfCuts() {
    long cuts = 0;
    for (int seed = 0; seed < PROBLEMS / 4; seed++) {
      Problem problem = fractional(seed);
      Variant variant =
          STANDARD
              .with(seed % 2 == 0 ? Variant.Labels.SETTING : Variant.Labels.CORRECTING)
              .with(RELAXATIONS.get(2 + seed % 5));
      Result result =
          plain(variant)
              .cuts(Set.of(CutFamily.RANK1, CutFamily.STRONG_DEGREE))
              .build()
              .solve(problem);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow())
          .as("seed " + seed)
          .isCloseTo(
              plain(STANDARD).build().solve(problem).objective().orElseThrow(), within(1e-4));
      cuts += result.statistics().cuts().get("rank1");
    }
    assertThat(cuts).isPositive();
  }

  @Test
  void pricersAgreeInAReplay() {
    Duration limit = Duration.ofDays(1);
    long negative = 0;
    for (int seed = 0; seed < PROBLEMS / 6; seed++) {
      Replay replay = Replay.record(problem(seed), limit, new Cancellation());
      List<Choice> choices =
          new ArrayList<>(
              choices().stream().map(choice -> new Choice(Pricing.DP, choice.variant)).toList());
      Arrays.stream(Variant.CpBound.values())
          .forEach(bound -> choices.add(new Choice(Pricing.CP, STANDARD.with(bound))));
      Map<String, Replay.Run> runs = new LinkedHashMap<>();
      for (Choice choice : choices) {
        try {
          runs.put(
              choice.toString(),
              replay.run(choice.pricing, choice.variant, limit, new Cancellation()));
        } catch (InputException e) {
          assertThat(e.getMessage()).contains("does not go with");
        }
      }
      assertThat(runs).hasSizeGreaterThan(15);
      assertThat(runs)
          .as("seed " + seed)
          .allSatisfy((name, run) -> assertThat(run.best()).as(name).hasSize(replay.rounds()));
      assertThat(replay.disagreements(runs)).as("seed " + seed).isEmpty();
      negative += runs.values().iterator().next().best().stream().filter(best -> best < 0).count();
    }
    assertThat(negative).isGreaterThan(5);
  }

  @Test
  void aReplayNamesAnExactPricerThatMissesARoute() {
    Replay replay = Replay.record(fractional(0), Duration.ZERO, new Cancellation());
    Replay.Run found =
        new Replay.Run("elementary", false, Duration.ZERO, 0, 0, 0, List.of(-5.0, -2.0));
    Replay.Run missed = new Replay.Run("ng-3", true, Duration.ZERO, 0, 0, 0, List.of(-6.0, -1.0));
    assertThat(replay.disagreements(Map.of("a", found, "b", missed)))
        .singleElement()
        .asString()
        .startsWith("in round 2, b has");
  }

  @Test
  void choicesThatClashAreRefusedByName() {
    Variant two = STANDARD.with(RouteRelaxation.withoutCyclesUpTo(2));
    assertThatThrownBy(() -> plain(two.with(Variant.Labels.FORWARD)).build().solve(fractional(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("relaxation 2-cycle does not go with labeling forward");
    assertThatThrownBy(() -> two.requireConsistent(Pricing.CP)).hasMessageContaining("pricing cp");
    assertThatThrownBy(() -> two.with(Variant.Method.KOLEN).requireConsistent(Pricing.DP))
        .hasMessageContaining("method kolen");
  }
}
