package dev.colonnade.hybrid.internal;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.hybrid.internal.baseline.WholeModel;
import dev.colonnade.hybrid.internal.classic.Baseline;
import dev.colonnade.hybrid.internal.classic.CuttingPlanes;
import dev.colonnade.hybrid.internal.classic.Kolen;
import dev.colonnade.hybrid.internal.classic.LagrangeanDual;
import dev.colonnade.hybrid.internal.classic.Subgradient;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Incumbent;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.variants.Combinations;
import dev.colonnade.hybrid.internal.variants.Engines;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One solve by a method other than branch, cut and price. Bounds are values of the network. */
final class BaselineRun {
  private static final double LABEL_MEMORY = 0.3;

  private final Settings settings;
  private final Variant variant;
  private final Problem problem;
  private final Limits limits;
  private final RoutingSubject subject;
  private final Ledger ledger = new Ledger();
  private final long memory = (long) (LABEL_MEMORY * (double) Runtime.getRuntime().maxMemory());
  private @Nullable Plan plan;
  private double value = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private long nodes;
  private String lp = "none";

  BaselineRun(Settings settings, Variant variant, Problem problem) {
    this.settings = settings;
    this.variant = variant;
    this.problem = problem;
    limits = new Limits(settings);
    subject = new RoutingSubject(problem);
    Combinations.require(variant, settings.pricing(), subject.network());
  }

  Outcome solve(@Nullable Plan initial) {
    if (initial != null) {
      keep(initial);
    }
    if (variant.method() == Variant.Method.CHOCO) {
      runChoco();
    } else if (initial == null && subject.isObstructed()) {
      bound = Double.POSITIVE_INFINITY;
    } else {
      try (Workers workers = new Workers(settings.threads())) {
        runOnNetwork(workers);
      }
    }
    return outcome();
  }

  private void runChoco() {
    BooleanSupplier stop = () -> limits.requested() || nodes >= settings.nodeLimit();
    Status status = WholeModel.solve(problem, stop, this::keep, count -> nodes = count).status();
    if (status == Status.OPTIMAL || (status == Status.INFEASIBLE && plan == null)) {
      bound = value;
    }
  }

  private void runOnNetwork(Workers workers) {
    CostScale scale = CostScale.of(subject.network());
    Network network = Search.prepare(subject.network(), scale);
    Incumbent incumbent =
        new Incumbent(network, paths -> keep(subject.answer(on(subject.network(), paths))));
    Context context =
        new Context(network, settings, Tuning.DEFAULT, limits, workers, memory, incumbent, ledger);
    Baseline baseline = baseline(context);
    Optional.ofNullable(plan)
        .flatMap(subject::paths)
        .filter(network::isSolution)
        .ifPresent(paths -> incumbent.offer(on(network, paths)));
    incumbent.offer(List.of());
    // Each method needs an upper bound, for its steps or to prune.
    Primal primal = new Primal(context);
    try {
      primal.firstColumns();
    } finally {
      primal.dismiss();
    }
    baseline.search(
        proven -> {
          double rounded = incumbent.round(proven);
          bound = Math.max(bound, rounded >= incumbent.cost() ? value : rounded / scale.factor());
          if (nodes++ == 0 || !baseline.branches()) {
            rootBound = Math.max(rootBound, proven / scale.factor());
          }
          report();
          return nodes < settings.nodeLimit() && !limits.requested() && bound < value;
        },
        () -> bound = value);
  }

  private Baseline baseline(Context context) {
    if (variant.method() == Variant.Method.KOLEN) {
      return new Kolen(context, problem);
    }
    Network network = context.network();
    List<Labeling> standard = Engines.standard(network, context.workers(), memory);
    LagrangeanDual dual =
        new LagrangeanDual(
            context, Engines.of(Engines.withFixedRelaxation(variant), network, standard, memory));
    if (variant.method() == Variant.Method.SUBGRADIENT) {
      return new Subgradient(dual, context.incumbent());
    }
    LpEngines engines = EngineChoice.of(settings.lp(), network);
    lp = engines.name();
    return new CuttingPlanes(dual, context, engines);
  }

  private static List<Path> on(Network network, List<Path> paths) {
    return paths.stream().map(path -> path.on(network.graph(path.commodity()))).toList();
  }

  private void keep(Plan offered) {
    if (subject.value(offered) < value) {
      plan = offered;
      value = subject.value(offered);
      report();
    }
  }

  private double objective() {
    return plan == null ? Double.POSITIVE_INFINITY : plan.cost();
  }

  private double shown(double searchBound) {
    return searchBound >= value
        ? objective()
        : Math.min(objective(), subject.userBound(searchBound, plan));
  }

  private void report() {
    if (settings.gap() > 0
        && plan != null
        && objective() - shown(bound) <= settings.gap() * Math.abs(objective())) {
      limits.strike();
    }
    settings
        .progress()
        .accept(new Snapshot(limits.elapsed(), nodes, 0, shown(bound), objective(), plan));
  }

  private Outcome outcome() {
    boolean proven = bound >= value;
    List<String> reasons = List.of();
    if (proven && plan == null) {
      reasons = subject.explain(new FeasibilityProbe(settings, Tuning.DEFAULT, limits, memory));
    } else if (!proven && !limits.requested() && nodes < settings.nodeLimit()) {
      reasons = List.of("the method gives a bound, and does not branch to close the gap");
    }
    Status status =
        plan == null
            ? (proven ? Status.INFEASIBLE : Status.UNKNOWN)
            : proven ? Status.OPTIMAL : Status.FEASIBLE;
    return new Outcome(
        status,
        plan,
        objective(),
        shown(bound),
        limits.elapsed(),
        reasons,
        lp,
        nodes,
        shown(rootBound),
        ledger.columns(),
        ledger.cuts(),
        ledger.steps(),
        ledger.phases());
  }
}
