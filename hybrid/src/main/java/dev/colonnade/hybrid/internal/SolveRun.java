package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.rules.Interruption;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Incumbent;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Verdict;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.Workers;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve, from a problem of any family to a checked answer and its bound. Bounds are kept as
 * values of the network, and become the user's only where they are shown.
 */
public final class SolveRun<A> {
  /** Labels may take this share of the heap. */
  private static final double LABEL_MEMORY = 0.3;

  /** With no time limit, the work that the heuristic gets once a proof is out of reach. */
  private static final long LAST_WORK = 5_000_000_000L;

  private final Settings settings;
  private final Tuning tuning;
  private final Limits limits;
  private final Ledger ledger = new Ledger();
  private final Subject<A> subject;
  private final CostScale scale;
  private final long memory = (long) (LABEL_MEMORY * (double) Runtime.getRuntime().maxMemory());
  private @Nullable A best;
  private @Nullable Plan plan;
  private double objective = Double.POSITIVE_INFINITY;
  private double value = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private long nodes;
  private long openNodes;

  private SolveRun(Settings settings, Tuning tuning, Supplier<Subject<A>> translation) {
    this.settings = settings;
    this.tuning = tuning;
    limits = new Limits(settings);
    subject = translation.get();
    scale = CostScale.of(subject.network());
    ledger.countColumns("dp", 0);
    ledger.countColumns("cp", 0);
  }

  public static Outcome solve(Settings settings, Problem problem, @Nullable Plan initial) {
    return solve(settings, Tuning.DEFAULT, problem, initial);
  }

  /** Solves with other thresholds than the default ones. */
  public static Outcome solve(
      Settings settings, Tuning tuning, Problem problem, @Nullable Plan initial) {
    Plan checked = null;
    if (initial != null) {
      Verdict verdict = Checker.check(problem, initial);
      requireFeasible(verdict.violations());
      checked = verdict.plan();
    }
    return run(settings, tuning, () -> new RoutingSubject(problem), checked).outcome();
  }

  /** Refuses an initial plan in which a checker has found these violations. */
  public static void requireFeasible(List<String> violations) {
    if (!violations.isEmpty()) {
      throw new InputException(
          "initial plan",
          "it is not feasible: " + String.join("; ", violations),
          "mend the plan, or solve without it");
    }
  }

  /**
   * Solves a problem of any family.
   *
   * @param translation runs once the clock has started
   * @param initial a checked answer
   */
  public static <A> Solved<A> run(
      Settings settings, Tuning tuning, Supplier<Subject<A>> translation, @Nullable A initial) {
    try (Workers workers = new Workers(settings.threads())) {
      // Loading a native library takes about as long as building the network.
      workers.start(() -> EngineChoice.preload(settings.lp()));
      return new SolveRun<>(settings, tuning, translation).search(workers, initial);
    }
  }

  private Solved<A> search(Workers workers, @Nullable A initial) {
    requireFitPricing();
    if (initial == null && subject.isObstructed()) {
      bound = Double.POSITIVE_INFINITY;
      return finish(EngineChoice.of(settings.lp(), subject.network()).name());
    }
    // After an interruption, the bound is the one last observed.
    return finish(
        Interruption.guard(subject.network(), limits, () -> searchTree(workers, initial))
            .orElseGet(() -> EngineChoice.of(settings.lp(), subject.network()).name()));
  }

  /** Returns the name of the LP engine. */
  private String searchTree(Workers workers, @Nullable A initial) {
    Network network = Search.prepare(subject.network(), scale);
    Incumbent incumbent = new Incumbent(network, this::accept);
    if (initial != null) {
      start(initial, network, incumbent);
    }
    incumbent.offer(List.of());
    Context context =
        new Context(network, settings, tuning, limits, workers, memory, incumbent, ledger);
    String lp;
    try (Search search =
        Search.open(
            subject, context, () -> EngineChoice.of(settings.lp(), network), this::observe)) {
      lp = search.engines().name();
      if (best == null && failsWithoutOpaqueRules()) {
        bound = Double.POSITIVE_INFINITY;
      } else {
        complete(search.tree(), search.primal(), incumbent);
      }
    }
    return lp;
  }

  private void complete(Tree tree, Primal primal, Incumbent incumbent) {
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
    if (tree.lowerBound() >= incumbent.cost()) {
      bound = value;
    }
  }

  /** Opaque rules take dominance from enumeration, so a clash among the others is sought first. */
  private boolean failsWithoutOpaqueRules() {
    Network network = subject.network();
    if (opaqueRules().isEmpty()) {
      return false;
    }
    Network relaxed =
        network.withGraphs(
            k -> network.graph(k).with(new Rules(network.graph(k).rules().automata(), List.of())));
    return probe().ask(relaxed, 1) == Probe.Answer.INFEASIBLE;
  }

  private FeasibilityProbe probe() {
    return new FeasibilityProbe(settings, tuning, limits, memory);
  }

  private List<PathRule> opaqueRules() {
    return subject.network().commodities().stream()
        .flatMap(commodity -> commodity.graph().rules().opaque().stream())
        .filter(rule -> !rule.isHeldByLabels())
        .toList();
  }

  private void requireFitPricing() {
    if (settings.pricing() == Pricing.DP && !opaqueRules().isEmpty()) {
      throw new InputException(
          "pricing",
          "the labels of dp cannot hold the rule " + opaqueRules().get(0).name(),
          "use the strategy hybrid (--pricing hybrid), or cp");
    }
  }

  /**
   * The checker allows a little rounding that the network may not, so the answer is kept either
   * way.
   */
  private void start(A initial, Network network, Incumbent incumbent) {
    keep(initial);
    subject
        .paths(initial)
        .filter(paths -> paths.stream().allMatch(p -> network.graph(p.commodity()).isLegal(p)))
        .ifPresent(paths -> incumbent.offer(on(network, paths)));
  }

  private static List<Path> on(Network network, List<Path> paths) {
    return paths.stream().map(path -> path.on(network.graph(path.commodity()))).toList();
  }

  private void accept(List<Path> solution) {
    keep(subject.answer(on(subject.network(), solution)));
    report();
  }

  private void keep(A answer) {
    double offered = subject.value(answer);
    if (!Double.isFinite(offered)) {
      throw new IllegalStateException("an answer has the value " + offered);
    }
    if (offered < value) {
      best = answer;
      value = offered;
      plan = subject.plan(answer);
      objective = plan.cost();
    }
  }

  private void observe(Tree tree) {
    bound = Math.max(bound, tree.lowerBound() / scale.factor());
    nodes = tree.nodes();
    openNodes = tree.openNodes();
    report();
  }

  private void report() {
    bound = Math.min(bound, value);

    double shown = shown(bound);
    if (settings.gap() > 0
        && plan != null
        && objective - shown <= settings.gap() * Math.abs(objective)) {
      limits.strike();
    }
    settings
        .progress()
        .accept(new Snapshot(limits.elapsed(), nodes, openNodes, shown, objective, plan));
  }

  private double shown(double searchBound) {
    return searchBound >= value
        ? objective
        : Math.min(objective, subject.userBound(searchBound, best));
  }

  private Solved<A> finish(String lp) {
    boolean proven = bound >= value;
    List<String> reasons = List.of();
    if (proven && best == null) {
      report();
      reasons = subject.explain(probe());
    }
    Status status =
        best == null
            ? (proven ? Status.INFEASIBLE : Status.UNKNOWN)
            : proven ? Status.OPTIMAL : Status.FEASIBLE;
    Outcome outcome =
        new Outcome(
            status,
            plan,
            objective,
            shown(bound),
            limits.elapsed(),
            reasons,
            lp,
            nodes,
            shown(Math.min(rootBound, bound)),
            ledger.columns(),
            ledger.cuts(),
            ledger.steps(),
            ledger.phases());
    return new Solved<>(outcome, best);
  }
}
