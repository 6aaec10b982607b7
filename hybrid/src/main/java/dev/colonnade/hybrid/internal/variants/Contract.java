package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.RouteRelaxation;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.VariantSolve;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.hybrid.plugin.BranchingPlugin;
import dev.colonnade.hybrid.plugin.CutPlugin;
import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.hybrid.plugin.PluginContract;
import dev.colonnade.hybrid.plugin.PluginException;
import dev.colonnade.hybrid.plugin.PricerPlugin;
import dev.colonnade.instances.Problem;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The checks behind {@link PluginContract}. */
public final class Contract {
  private static final int MOST_LISTED_CUSTOMERS = 7;
  private static final int LARGER_CUSTOMERS = 11;

  /** A plain branching rule can take thousands of nodes over routes with cycles. */
  private static final long MOST_NODES = 60;

  private static final double TOLERANCE = 1e-6;

  private final Supplier<? extends Plugin> plugins;
  private final Map<String, Long> effects = new TreeMap<>();

  public Contract(Supplier<? extends Plugin> plugins) {
    this.plugins = plugins;
  }

  /** A problem with loose windows and a tight capacity, whose LP is mostly fractional. */
  public static Problem problem(int seed) {
    Random random = new Random(seed);
    Problem.Builder problem =
        Problem.builder()
            .depot("depot", d -> d.at(50, 50).window(0, 500))
            .vehicles(
                "van", v -> v.count(LARGER_CUSTOMERS).capacity(15 + 5 * (seed % 3)).depot("depot"));
    for (int i = 0; i < (seed % 4 == 3 ? LARGER_CUSTOMERS : MOST_LISTED_CUSTOMERS); i++) {
      int ready = random.nextInt(200);
      problem.customer(
          "c" + i,
          c ->
              c.at(random.nextInt(100), random.nextInt(100))
                  .demand(3 + random.nextInt(7))
                  .window(ready, ready + 80 + random.nextInt(120))
                  .service(10));
    }
    return problem.build();
  }

  public void verify(List<Problem> problems) {
    for (int i = 0; i < problems.size(); i++) {
      try {
        verify(problems.get(i), " on problem " + i);
      } catch (PluginException e) {
        throw new AssertionError("on problem " + i + ", " + e.getMessage(), e);
      }
    }
    Plugin plugin = plugins.get();
    require(
        !(plugin instanceof PricerPlugin) || effects.getOrDefault("columns", 0L) > 0,
        "gave no route of negative reduced cost");
    require(
        !(plugin instanceof CutPlugin) || effects.getOrDefault("cuts", 0L) > 0,
        "gave no violated cut");
    require(
        !(plugin instanceof BranchingPlugin) || effects.getOrDefault("splits", 0L) > 0,
        "never chose a sum to branch on");
  }

  private void verify(Problem problem, String where) {
    Network network = Translation.of(problem).network();
    Variant base =
        Combinations.opaqueRule(network).isPresent()
            ? Variant.STANDARD
            : Variant.STANDARD.with(RouteRelaxation.CYCLES);
    List<List<Path>> known =
        network.taskCount() <= MOST_LISTED_CUSTOMERS && plugins.get() instanceof CutPlugin
            ? AllSolutions.of(network)
            : List.of();
    Outcome without = solve(problem, Variant.STANDARD, List.of());
    Outcome first = solve(problem, base.with(plugins.get()), known);
    Outcome second = solve(problem, base.with(plugins.get()), List.of());
    double slack = TOLERANCE * (1 + (without.plan() == null ? 0 : Math.abs(without.objective())));
    require(
        first.lowerBound() <= without.objective() + slack,
        "leads to the bound "
            + first.lowerBound()
            + where
            + ", whose optimum is "
            + without.objective());
    require(
        first.steps().getOrDefault(GuestPricing.REJECTED, 0L) == 0,
        "proposed an infeasible route" + where);
    require(
        first.steps().equals(second.steps())
            && first.columns().equals(second.columns())
            && first.cuts().equals(second.cuts()),
        "does not answer the same way twice" + where);
    String key = new Guest<>(Guest.nameOf(plugins.get()), plugins.get()).key();
    effects.merge("columns", first.columns().getOrDefault(key, 0L), Long::sum);
    effects.merge("cuts", first.cuts().getOrDefault(key, 0L), Long::sum);
    effects.merge("splits", first.steps().getOrDefault(key + "Branchings", 0L), Long::sum);
  }

  private static Outcome solve(Problem problem, Variant variant, List<List<Path>> known) {
    long nodes = variant.plugins().isEmpty() ? Long.MAX_VALUE : MOST_NODES;
    Settings settings =
        new Settings(
            null,
            0,
            nodes,
            1,
            0,
            Pricing.HYBRID,
            Lp.AUTO,
            Set.of(),
            false,
            snapshot -> {},
            () -> false);
    return VariantSolve.solve(settings, Tuning.DEFAULT, variant, problem, null, known);
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError("the plug-in " + Guest.nameOf(plugins.get()) + " " + fault);
    }
  }
}
