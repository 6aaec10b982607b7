package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreate;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.IntegerMaster;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs ruin and recreate in episodes on a second thread. An episode is collected once the search
 * has counted as much work as it was given, never when it happens to end, so the course of a solve
 * does not depend on timing.
 */
public final class Primal {
  /** The work of the first episode, which the search waits for, for each task. */
  private static final long FIRST_WORK = Long.getLong("first", 300) * 1000;

  /** No episode is longer than this, for each task. */
  private static final long MOST_WORK = 10_000_000;

  /** Up to this much work for each task the episodes run back to back; then they pause. */
  private static final long EAGER_WORK = Long.getLong("eager", 20) * 1_000_000;

  /** The search's work between the starts of two episodes, in episodes, once they pause. */
  private static final int PAUSED_PERIOD = Integer.getInteger("period", 6);

  private static final int FIRST_COLUMNS = 200;
  private static final int MIP_COLUMNS = 2500;
  private static final int MIP_NODES = 30;

  private final Context context;
  private final @Nullable RuinAndRecreate search;
  private final AtomicReference<List<Path>> found = new AtomicReference<>(List.of());
  private final AtomicBoolean dismissed = new AtomicBoolean();
  private final long tasks;
  private Workers.@Nullable Job running;
  private long budget;
  private long spent;
  private long collectAt;
  private long startAt;
  private int episodes;
  private List<Path> guide = List.of();
  private List<Path> elite = List.of();

  /** Starts the first episode, unless heuristics are off. */
  public Primal(Context context) {
    this.context = context;
    tasks = context.network().taskCount();
    search =
        context.settings().heuristics()
            ? new RuinAndRecreate(context.network(), context.settings().seed())
            : null;
    budget = Math.min(FIRST_WORK * Math.min(tasks, 300), 10_000 * tasks * tasks);
    start();
  }

  private void start() {
    RuinAndRecreate heuristic = search;
    if (heuristic == null) {
      return;
    }
    context.incumbent().solution().ifPresent(heuristic::offer);
    if (!guide.isEmpty() && episodes++ % 2 == 0) {
      heuristic.startFrom(guide);
    }
    long work = budget;
    running =
        context
            .workers()
            .start(
                () ->
                    heuristic.run(
                        work, () -> dismissed.get() || context.stop().requested(), found::set));
    spent += work;
    boolean eager = spent < EAGER_WORK * tasks || guide.isEmpty();
    long period = context.workers().isParallel() ? work : 2 * work;
    collectAt = context.ledger().work() + period;
    startAt = context.ledger().work() + (eager ? period : PAUSED_PERIOD * period);
    budget = Math.min(2 * budget, MOST_WORK * tasks);
  }

  private void collect() {
    Workers.Job job = running;
    if (job == null || search == null) {
      return;
    }
    running = null;
    context
        .ledger()
        .timed(
            Ledger.Phase.HEURISTICS,
            () -> {
              job.join();
              return true;
            });
    offer(found.get(), "heuristicPlans");
    elite = search.eliteRoutes(MIP_COLUMNS / 2);
  }

  private boolean offer(List<Path> solution, String step) {
    boolean better = context.incumbent().offer(solution);
    context.ledger().count(step, better ? 1 : 0);
    return better;
  }

  /** Waits for the first episode, and gives the routes to start the master with. */
  public List<Path> firstColumns() {
    collect();
    start();
    List<Path> columns = new ArrayList<>(context.incumbent().solution().orElse(List.of()));
    context.ledger().countColumns("heuristic", columns.size());
    columns.addAll(
        elite.stream()
            .limit(FIRST_COLUMNS)
            .filter(path -> context.network().graph(path.commodity()).isLegal(path))
            .toList());
    return columns;
  }

  /** Collects an episode that is due, and starts the next if that is due too. */
  public void poll() {
    if (context.ledger().work() >= collectAt) {
      collect();
    }
    if (running == null && context.ledger().work() >= startAt) {
      start();
    }
  }

  /** Lets later episodes start from the routes of a solved LP. */
  public void guide(Point point) {
    guide =
        IntStream.range(0, point.values().length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -point.values()[i]))
            .map(point.paths()::get)
            .toList();
    poll();
  }

  /**
   * Solves a MIP over the best routes of the heuristic and the master; returns whether it gained.
   */
  public boolean recombine(Node node, List<Path> columns) {
    Duals duals = node.duals();
    if (duals == null || Boolean.getBoolean("nomip")) {
      return false;
    }
    Network network = context.network();
    double gap = context.incumbent().cutoff() - node.bound();
    Map<Path, Double> costs = new LinkedHashMap<>();
    for (Path path : Stream.concat(columns.stream(), elite.stream()).toList()) {
      double cost = duals.reducedCost(path, gap);
      if (cost < gap && network.graph(path.commodity()).isLegal(path)) {
        costs.put(path, cost);
      }
    }
    List<Path> paths =
        costs.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(MIP_COLUMNS)
            .map(Map.Entry::getKey)
            .toList();
    Optional<List<Path>> solution =
        IntegerMaster.choose(
                network, paths, context.incumbent().cutoff(), MIP_NODES, context.stop())
            .solution();
    context.ledger().count("poolMips", 1);
    return solution.isPresent() && offer(solution.get(), "poolMipPlans");
  }

  /** Goes on alone for some work, for a search that can prove nothing more. */
  public void persist(Runnable onEpisode, long work) {
    for (long end = spent + Math.min(work, Long.MAX_VALUE - spent);
        search != null && spent < end && !context.stop().requested();
        start()) {
      collect();
      onEpisode.run();
    }
  }

  /** Takes what a stopped episode has found. That hangs on timing, so only a limit allows it. */
  public void collectIfStopped() {
    if (context.stop().requested()) {
      collect();
    }
  }

  /** Ends the running episode, and drops what it has found. */
  public void dismiss() {
    dismissed.set(true);
    if (running != null) {
      running.join();
    }
  }
}
