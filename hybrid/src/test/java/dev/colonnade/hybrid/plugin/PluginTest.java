package dev.colonnade.hybrid.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.variants.Contract;
import dev.colonnade.hybrid.oracle.AllPlans;
import dev.colonnade.hybrid.oracle.BruteForce;
import dev.colonnade.hybrid.oracle.RandomMixes;
import dev.colonnade.hybrid.oracle.RandomProblems;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PluginTest {
  private record Pricer(Function<PricingProblem, List<int[]>> body) implements PricerPlugin {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public List<int[]> price(PricingProblem pricing) {
      return body.apply(pricing);
    }
  }

  private record Cuts(Function<LpSolution, List<LegCut>> body) implements CutPlugin {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public List<LegCut> separate(LpSolution solution) {
      return body.apply(solution);
    }
  }

  private record Rule(Function<LpSolution, Optional<LegSum>> body) implements BranchingPlugin {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public Optional<LegSum> choose(LpSolution solution) {
      return body.apply(solution);
    }
  }

  private static final List<Problem> PROBLEMS =
      IntStream.range(0, 4).mapToObj(Contract::problem).toList();

  /** One on which the tree has to branch. */
  private static final Problem FRACTIONAL =
      IntStream.iterate(0, seed -> seed + 1)
          .mapToObj(Contract::problem)
          .filter(problem -> solver(Variant.STANDARD).solve(problem).statistics().nodes() > 20)
          .findFirst()
          .orElseThrow();

  private static List<int[]> pairs(PricingProblem pricing) {
    List<int[]> routes = new ArrayList<>();
    for (int first : pricing.successors(0)) {
      for (int second : pricing.successors(first)) {
        routes.add(new int[] {0, first, second, pricing.vertexCount() - 1});
      }
    }
    return routes;
  }

  private static List<int[]> feasiblePairs(PricingProblem pricing) {
    return pairs(pricing).stream().filter(pricing::isFeasible).toList();
  }

  private static List<LegCut> noTwoCycles(LpSolution solution) {
    List<LegCut> cuts = new ArrayList<>();
    for (int i = 0; i < solution.problem().customers().size(); i++) {
      for (int j = 0; j < i; j++) {
        cuts.add(
            i % 2 == 0
                ? LegSum.builder().add(i, j, 1).add(j, i, 1).build().atMost(1)
                : LegSum.builder().add(i, j, -1).add(j, i, -1).build().atLeast(-1));
      }
    }
    return cuts;
  }

  private static Optional<LegSum> fractionalLeg(LpSolution solution) {
    int size = solution.problem().customers().size();
    return IntStream.range(0, size * size)
        .mapToObj(leg -> LegSum.builder().add(leg / size, leg % size, -1).build())
        .filter(sum -> Math.abs(solution.value(sum) - Math.rint(solution.value(sum))) > 0.3)
        .findFirst();
  }

  private static Solver solver(Variant variant) {
    return Solver.builder()
        .nodeLimit(3000)
        .threads(1)
        .cuts(Set.of())
        .heuristics(false)
        .variant(variant.with(RouteRelaxation.CYCLES))
        .build();
  }

  private static Result solve(Plugin plugin) {
    return solver(Variant.STANDARD.with(plugin)).solve(FRACTIONAL);
  }

  @Test
  void soundPluginsKeepTheContract() {
    PluginContract.verify(() -> new Pricer(PluginTest::feasiblePairs), PROBLEMS);
    PluginContract.verify(() -> new Cuts(PluginTest::noTwoCycles), PROBLEMS);
    PluginContract.verify(() -> new Rule(PluginTest::fractionalLeg), PROBLEMS);
  }

  @Test
  void allRolesTogetherAgreeWithBruteForce() {
    Variant all =
        Variant.STANDARD
            .with(new Pricer(PluginTest::pairs))
            .with(new Cuts(PluginTest::noTwoCycles))
            .with(new Rule(PluginTest::fractionalLeg));
    for (int seed = 0; seed < Integer.getInteger("colonnade.variants", 16); seed++) {
      Problem problem = seed % 2 == 0 ? RandomMixes.problem(seed) : RandomProblems.problem(seed);
      Result result =
          (seed % 2 == 0
                  ? Solver.builder()
                      .nodeLimit(3000)
                      .threads(1)
                      .heuristics(false)
                      .variant(all)
                      .build()
                  : solver(all))
              .solve(problem);
      OptionalDouble optimum =
          seed % 2 == 1
              ? BruteForce.optimum(problem)
              : new AllPlans(problem)
                  .optimum().stream().mapToDouble(AllPlans.Optimum::cost).findFirst();
      assertThat(result.status())
          .as("seed " + seed)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(result.objective().orElse(0))
          .as("seed " + seed)
          .isCloseTo(optimum.orElse(0), within(1e-4 + 2e-8 * optimum.orElse(0)));
    }
  }

  @Test
  void routesThatAreNoRoutesNeverEnter() {
    Pricer junk =
        new Pricer(
            pricing ->
                List.of(
                    new int[0],
                    new int[] {0, -4, 99},
                    new int[] {0, 1, 2, 1, pricing.vertexCount() - 1}));
    Result result = solve(junk);
    assertThat(result.objective())
        .isEqualTo(solver(Variant.STANDARD).solve(FRACTIONAL).objective());
    assertThat(result.statistics().columns()).containsEntry("plugin-mine", 0L);
    assertThat(result.statistics().steps().get("rejectedRoutes")).isPositive();
    assertThatThrownBy(() -> PluginContract.verify(() -> junk, PROBLEMS))
        .hasMessageContaining("infeasible route");
  }

  @Test
  void aCutThatExcludesAKnownPlanIsAnError() {
    Problem problem = FRACTIONAL;
    Plan plan = solver(Variant.STANDARD).solve(problem).plan().orElseThrow();
    int first =
        problem.customers().stream()
            .map(Customer::id)
            .toList()
            .indexOf(plan.routes().get(0).stops().get(0).id());
    Cuts wrong =
        new Cuts(lp -> List.of(LegSum.builder().add(LegSum.DEPOT, first, 1).build().atMost(0)));
    assertThatThrownBy(() -> solver(Variant.STANDARD.with(wrong)).solve(problem, plan))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("mine gave an invalid cut");
  }

  @Test
  void theContractFindsACutThatOnlyPoorPlansBreak() {
    Cuts wrong =
        new Cuts(
            lp -> {
              LegSum.Builder routes = LegSum.builder();
              IntStream.range(0, 7).forEach(i -> routes.add(LegSum.DEPOT, i, 1));
              return List.of(routes.build().atMost(6));
            });
    assertThatThrownBy(() -> PluginContract.verify(() -> wrong, PROBLEMS.subList(0, 3)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("invalid cut");
  }

  @Test
  void aProofSaysWhoseCutsItTrusts() {
    assertThat(solve(new Cuts(PluginTest::noTwoCycles)).reasons())
        .singleElement()
        .asString()
        .contains("plug-in mine");
  }

  @Test
  void aSumThatSplitsNothingIsAnError() {
    assertThatThrownBy(() -> solve(new Rule(lp -> Optional.of(LegSum.builder().build()))))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("is whole");
  }

  @Test
  void aPluginWithoutEffectFailsTheContract() {
    assertThatThrownBy(
            () ->
                PluginContract.verify(
                    () -> new Rule(lp -> Optional.empty()), PROBLEMS.subList(0, 1)))
        .hasMessageContaining("never chose");
  }

  private static <T> T fail(Object question) {
    throw new InputException("", "broken", "mend it");
  }

  @Test
  void whatAPluginThrowsReachesTheCallerWithItsName() {
    for (Plugin plugin :
        List.of(
            new Pricer(PluginTest::fail), new Cuts(PluginTest::fail), new Rule(PluginTest::fail))) {
      assertThatThrownBy(() -> solve(plugin))
          .isInstanceOf(PluginException.class)
          .hasMessageStartingWith("the plug-in mine threw")
          .hasCauseInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> solve(new Rule(lp -> null)))
        .hasMessage("the plug-in mine returned null");
  }
}
