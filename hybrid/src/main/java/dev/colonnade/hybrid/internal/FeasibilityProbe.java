package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.rules.Interruption;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Incumbent;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;

/**
 * Runs the tree up to its first solution. Each probe has limits on nodes and work, all together
 * have another on work, and the limits of the solve hold throughout.
 */
final class FeasibilityProbe implements Probe {
  private static final long MOST_NODES = 200;
  private static final long MOST_WORK = 2_000_000_000L;
  private static final long TOTAL_WORK = 20_000_000_000L;

  /** Up to this size the tree finds a solution before the heuristic's first episode is over. */
  private static final int MOST_TASKS_WITHOUT_HEURISTICS = 12;

  private final Settings settings;
  private final Tuning tuning;
  private final Stop limits;
  private final long memory;
  private long work;

  FeasibilityProbe(Settings settings, Tuning tuning, Stop limits, long memory) {
    this.settings = settings;
    this.tuning = tuning;
    this.limits = limits;
    this.memory = memory;
  }

  @Override
  public boolean isSpent() {
    return work >= TOTAL_WORK || limits.requested();
  }

  @Override
  public Answer ask(Network given) {
    return ask(given, MOST_NODES);
  }

  /** Asks with another limit on nodes. */
  Answer ask(Network given, long nodeLimit) {
    return Interruption.guard(given, limits, () -> search(given, nodeLimit)).orElse(Answer.UNKNOWN);
  }

  private Answer search(Network given, long nodeLimit) {
    Network network = Search.prepare(given, CostScale.of(given));
    Run run = new Run(network);
    try (Workers workers = new Workers(1)) {
      Context context =
          new Context(
              network,
              limited(network, nodeLimit),
              tuning,
              run,
              workers,
              memory,
              run.incumbent,
              run.ledger);
      try (Search search = Search.open(context, LpEngines::embedded, any -> {})) {
        Tree tree = search.tree();
        tree.search();
        if (run.incumbent.solution().isPresent()) {
          return Answer.FEASIBLE;
        }
        return tree.lowerBound() == Double.POSITIVE_INFINITY ? Answer.INFEASIBLE : Answer.UNKNOWN;
      } finally {
        work += run.ledger.work();
      }
    }
  }

  private Settings limited(Network network, long nodeLimit) {
    return new Settings(
        null,
        0,
        nodeLimit,
        1,
        settings.seed(),
        Pricing.HYBRID,
        settings.lp(),
        settings.cuts(),
        network.taskCount() > MOST_TASKS_WITHOUT_HEURISTICS,
        snapshot -> {},
        () -> false);
  }

  /** One probe, which runs on one thread. */
  private final class Run implements Stop {
    private final Ledger ledger = new Ledger();
    private final Incumbent incumbent;

    Run(Network network) {
      incumbent = new Incumbent(network, solution -> {});
    }

    @Override
    public boolean requested() {
      return incumbent.cost() < Double.POSITIVE_INFINITY
          || ledger.work() >= MOST_WORK
          || limits.requested();
    }

    @Override
    public double secondsLeft() {
      return limits.secondsLeft();
    }
  }
}
