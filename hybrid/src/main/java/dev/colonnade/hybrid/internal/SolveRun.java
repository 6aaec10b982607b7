package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.clash.Clash;
import dev.colonnade.hybrid.internal.clash.DirectClash;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Incumbent;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.windows.WindowTightening;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve, from the problem to a checked plan and its bound. */
public final class SolveRun {
  /** Labels may take this share of the heap. */
  private static final double LABEL_MEMORY = 0.3;

  /** With no time limit, the work that the heuristic gets once a proof is out of reach. */
  private static final long LAST_WORK = 5_000_000_000L;

  private final Settings settings;
  private final Problem problem;
  private final Limits limits;
  private final Ledger ledger = new Ledger();
  private final Translation translation;
  private final CostScale scale;
  private final long memory = (long) (LABEL_MEMORY * (double) Runtime.getRuntime().maxMemory());
  private @Nullable Plan plan;
  private double bound = Double.NEGATIVE_INFINITY;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private long nodes;
  private long openNodes;

  private SolveRun(Settings settings, Problem problem) {
    this.settings = settings;
    this.problem = problem;
    limits = new Limits(settings);
    translation = Translation.of(problem);
    scale = CostScale.of(translation.network());
    ledger.countColumns("dp", 0);
    ledger.countColumns("cp", 0);
  }

  public static Outcome solve(Settings settings, Problem problem, @Nullable Plan initial) {
    return solve(settings, Tuning.DEFAULT, problem, initial);
  }

  /** Solves with other thresholds than the default ones. */
  public static Outcome solve(
      Settings settings, Tuning tuning, Problem problem, @Nullable Plan initial) {
    if (initial != null) {
      List<String> violations = Checker.check(problem, initial).violations();
      if (!violations.isEmpty()) {
        throw new InputException(
            "initial plan",
            "it is not feasible: " + String.join("; ", violations),
            "mend the plan, or solve without it");
      }
    }
    try (Workers workers = new Workers(settings.threads())) {
      // Loading a native library takes about as long as building the network.
      workers.start(() -> EngineChoice.preload(settings.lp()));
      return new SolveRun(settings, problem).run(tuning, workers, initial);
    }
  }

  private Outcome run(Tuning tuning, Workers workers, @Nullable Plan initial) {
    requireFitPricing();
    if (initial == null
        && (!translation.obstacles().isEmpty()
            || DirectClash.exists(problem, problem.customers()))) {
      bound = Double.POSITIVE_INFINITY;
      String lp = EngineChoice.of(settings.lp(), translation.network()).name();
      return outcome(lp, explain(tuning));
    }
    Network network =
        scale.apply(
            translation
                .network()
                .withGraphs(k -> WindowTightening.tighten(translation.network().graph(k))));
    Incumbent incumbent = new Incumbent(network, this::accept);
    if (initial != null) {
      start(initial, network, incumbent);
    }
    incumbent.offer(List.of());
    Context context =
        new Context(network, settings, tuning, limits, workers, memory, incumbent, ledger);
    Primal primal = new Primal(context);
    try {
      LpEngines engines = EngineChoice.of(settings.lp(), network);
      try (Tree tree = new Tree(context, engines, primal, this::observe)) {
        if (incumbent.solution().isEmpty() && failsWithoutOpaqueRules(tuning)) {
          primal.dismiss();
          bound = Double.POSITIVE_INFINITY;
          return outcome(engines.name(), explain(tuning));
        }
        tree.search();
        if (tree.openNodes() == 0 && tree.lowerBound() < incumbent.cost()) {
          tree.release();
          primal.persist(
              () -> observe(tree), settings.timeLimit() == null ? LAST_WORK : Long.MAX_VALUE);
        }
        if (tree.lowerBound() < incumbent.cost()) {
          primal.collectIfStopped();
        }
        observe(tree);
        ledger.count("work", ledger.work());
        rootBound = tree.rootBound() / scale.factor();
        if (plan != null && tree.lowerBound() >= incumbent.cost()) {
          bound = plan.cost();
        }
      }
      primal.dismiss();
      return outcome(
          engines.name(), bound == Double.POSITIVE_INFINITY ? explain(tuning) : List.of());
    } finally {
      primal.dismiss();
    }
  }

  /** Opaque rules take dominance from enumeration, so a clash among the others is sought first. */
  private boolean failsWithoutOpaqueRules(Tuning tuning) {
    Network network = translation.network();
    if (plan != null || network.graph(0).rules().opaque().isEmpty()) {
      return false;
    }
    Network relaxed =
        network.withGraphs(
            k -> network.graph(k).with(new Rules(network.graph(k).rules().automata(), List.of())));
    return new FeasibilityProbe(settings, tuning, limits, memory).ask(relaxed, 1)
        == Probe.Answer.INFEASIBLE;
  }

  private void requireFitPricing() {
    List<PathRule> opaque = translation.network().graph(0).rules().opaque();
    if (settings.pricing() == Pricing.DP && !opaque.isEmpty()) {
      throw new InputException(
          "pricing",
          "the labels of dp cannot hold the rule " + opaque.get(0).name(),
          "use the strategy hybrid (--pricing hybrid), or cp");
    }
  }

  /** Why there is no plan, once that is proven. */
  private List<String> explain(Tuning tuning) {
    if (problem.rules().isEmpty() || !translation.obstacles().isEmpty()) {
      return translation.explainSearch();
    }
    report();
    Clash clash = Clash.within(problem, new FeasibilityProbe(settings, tuning, limits, memory));
    return clash.rules().isEmpty()
        ? Translation.of(problem.withRules(List.of())).explainSearch()
        : clash.reasons();
  }

  /**
   * The checker allows a little rounding that the network may not, so the plan is kept either way.
   */
  private void start(Plan initial, Network network, Incumbent incumbent) {
    plan = Checker.check(problem, initial).plan();
    List<Path> paths = translation.toPaths(plan);
    if (paths.stream().allMatch(path -> network.graph(path.commodity()).isLegal(path))) {
      incumbent.offer(
          paths.stream().map(path -> path.on(network.graph(path.commodity()))).toList());
    }
  }

  private void accept(List<Path> solution) {
    Network unscaled = translation.network();
    Plan found =
        translation.toPlan(
            solution.stream().map(path -> path.on(unscaled.graph(path.commodity()))).toList());
    if (plan == null || found.cost() < plan.cost()) {
      plan = found;
    }
    report();
  }

  private void observe(Tree tree) {
    bound = Math.max(bound, tree.lowerBound() / scale.factor());
    nodes = tree.nodes();
    openNodes = tree.openNodes();
    report();
  }

  private void report() {
    double objective = objective();
    bound = Math.min(bound, objective);
    if (settings.gap() > 0
        && plan != null
        && objective - bound <= settings.gap() * Math.abs(objective)) {
      limits.strike();
    }
    settings
        .progress()
        .accept(new Snapshot(limits.elapsed(), nodes, openNodes, bound, objective, plan));
  }

  private double objective() {
    return plan == null ? Double.POSITIVE_INFINITY : plan.cost();
  }

  private Outcome outcome(String lp, List<String> reasons) {
    boolean proven = bound >= objective();
    Status status =
        plan == null
            ? (proven ? Status.INFEASIBLE : Status.UNKNOWN)
            : proven ? Status.OPTIMAL : Status.FEASIBLE;
    return new Outcome(
        status,
        plan,
        objective(),
        bound,
        limits.elapsed(),
        reasons,
        lp,
        nodes,
        Math.min(rootBound, bound),
        ledger.columns(),
        ledger.cuts(),
        ledger.steps(),
        ledger.phases());
  }
}
