package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Extension;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.hybrid.internal.variants.Combinations;
import dev.colonnade.hybrid.internal.variants.Departures;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Verdict;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Solves a routing problem by a {@link Variant}. */
public final class VariantSolve implements Subject<Plan> {
  private final RoutingSubject routing;
  private final Departures departures;

  private VariantSolve(RoutingSubject routing, Departures departures) {
    this.routing = routing;
    this.departures = departures;
  }

  /**
   * Solves, from an initial plan if there is one.
   *
   * @param known solutions to hold the cuts of plug-ins against, besides those that turn up
   */
  public static Outcome solve(
      Settings settings,
      Tuning tuning,
      Variant variant,
      Problem problem,
      @Nullable Plan initial,
      List<List<Path>> known) {
    Plan checked = null;
    if (initial != null) {
      Verdict verdict = Checker.check(problem, initial);
      SolveRun.requireFeasible(verdict.violations());
      checked = verdict.plan();
    }
    if (variant.method() != Variant.Method.BRANCH_CUT_PRICE) {
      return new BaselineRun(settings, variant, problem).solve(checked);
    }
    Departures departures = new Departures(variant, problem);
    known.forEach(departures::know);
    Supplier<Subject<Plan>> subject =
        () -> {
          RoutingSubject routing = new RoutingSubject(problem);
          Combinations.require(variant, settings.pricing(), routing.network());
          return new VariantSolve(routing, departures);
        };
    return SolveRun.run(settings, tuning, subject, checked)
        .outcome()
        .withReasons(departures.caveats());
  }

  @Override
  public Tree tree(Context context, LpEngines engines, Primal primal, Consumer<Tree> onProgress) {
    Extension extension = departures.extension(context, CostScale.of(network()).factor());
    return routing.tree(
        context.with(departures.tuning(context.tuning()), extension), engines, primal, onProgress);
  }

  @Override
  public Network network() {
    return routing.network();
  }

  @Override
  public boolean isObstructed() {
    return routing.isObstructed();
  }

  @Override
  public List<String> explain(Probe probe) {
    return routing.explain(probe);
  }

  @Override
  public Plan answer(List<Path> solution) {
    departures.know(solution);
    return routing.answer(solution);
  }

  @Override
  public Optional<List<Path>> paths(Plan plan) {
    return routing.paths(plan);
  }

  @Override
  public Plan plan(Plan answer) {
    return answer;
  }

  @Override
  public double value(Plan answer) {
    return routing.value(answer);
  }

  @Override
  public double userBound(double bound, @Nullable Plan best) {
    return routing.userBound(bound, best);
  }
}
