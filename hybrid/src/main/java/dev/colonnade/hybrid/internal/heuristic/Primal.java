package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.hybrid.internal.heuristic.ruin.RuinAndRecreate;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the second core looking for solutions: ruin and recreate, and searches of route pools. */
public final class Primal {
  /**
   * The work of the first episode, which the search waits for, and of the longest, for each task.
   */
  private static final long FIRST_WORK = 300_000;

  private static final long MOST_WORK = 3_000_000;

  /**
   * Up to this much work for each task, and more above 100, episodes run back to back; then they
   * pause.
   */
  private static final long EAGER_WORK = 8_000_000;

  /** Requests, timetables and mixed fleets need this many times as much; so does a first plan. */
  private static final long RICH_EAGERNESS = 3;

  /** The search's work during a pause, as a multiple of the episode before it. */
  private static final int PAUSE = 6;

  /** An episode gets this much work done for each unit of the search, which also uses its core. */
  private static final double PACE = 0.8;

  private static final long MOST_POOL_WORK = 10_000_000_000L;

  /** Beyond this many tasks a proof is seldom in reach, and the episodes never pause. */
  private static final int LARGE = 300;

  private static final int ELITE_ROUTES = 200;

  private final Context context;
  private @Nullable RuinAndRecreate ruin;
  private final long tasks;
  private @Nullable Background running;
  private @Nullable Episode poolSearch;
  private boolean runningPool;
  private long budget;
  private long spent;
  private long startedAt;
  private long nextRuin;
  private long nextPool;
  private int guidedEpisodes;
  private List<Path> guide = List.of();
  private List<Path> elite = List.of();

  /** Starts the first episode, unless heuristics are off or the network is not theirs. */
  public Primal(Context context) {
    this(context, 0);
  }

  /** Puts the first episode off until the search has done this much work. */
  public Primal(Context context, long delay) {
    this.context = context;
    tasks = context.network().taskCount();
    budget = Math.min(FIRST_WORK * Math.min(tasks, LARGE), 10_000 * tasks * tasks);
    nextRuin = delay;
    if (delay == 0) {
      startRuin();
    }
  }

  private void startRuin() {
    if (ruin == null
        && context.settings().heuristics()
        && RuinAndRecreate.handles(context.network())) {
      ruin = new RuinAndRecreate(context.network(), context.settings().seed());
    }
    RuinAndRecreate search = ruin;
    if (search == null) {
      nextRuin = Long.MAX_VALUE;
      return;
    }
    context.incumbent().solution().ifPresent(search::offer);
    if (!guide.isEmpty() && guidedEpisodes++ % 2 == 0) {
      search.startFrom(guide);
    }
    runningPool = false;
    start(
        (work, stop, clock, onImprovement) -> {
          clock.accept(work);
          search.run(work, stop, onImprovement);
        },
        budget);
    spent += budget;
    budget = Math.min(2 * budget, MOST_WORK * tasks);
  }

  private void start(Episode episode, long work) {
    startedAt = context.ledger().work();
    running = new Background(episode, work, context.stop(), context.workers());
  }

  private void collect() {
    Background episode = running;
    if (episode == null) {
      return;
    }
    running = null;
    boolean better =
        context.incumbent().offer(context.ledger().timed(Ledger.Phase.HEURISTICS, episode::result));
    context.ledger().count(runningPool ? "poolPlans" : "heuristicPlans", better ? 1 : 0);

    // With one thread the search has stood still meanwhile, and now gets as long again.
    long resume = context.ledger().work() + (context.workers().isParallel() ? 0 : episode.work());
    if (runningPool) {
      nextPool = resume + (better ? 0 : episode.work());
    } else if (ruin != null) {
      elite = ruin.eliteRoutes(ELITE_ROUTES);
      nextRuin = resume + (isEager() ? 0 : PAUSE * episode.work());
    }
  }

  private boolean isEager() {
    Network network = context.network();
    boolean isRich =
        network.commodities().size() > 1
            || (network.commodities().size() == 1 && !network.graph(0).coupling().isEmpty());
    long eagerness = Math.max(isRich ? RICH_EAGERNESS : 1, tasks * tasks / 10_000);
    if (context.incumbent().solution().isEmpty()) {
      eagerness *= RICH_EAGERNESS;
    }
    return spent < EAGER_WORK * tasks * eagerness || tasks > LARGE;
  }

  /** Waits for the first episode, and gives the routes to start the master with. */
  public List<Path> firstColumns() {
    collect();
    List<Path> columns = goodRoutes();
    context.ledger().countColumns("heuristic", columns.size());
    poll();
    return columns;
  }

  /** Collects an episode that is due, and starts the next if that is due too. */
  public void poll() {
    Background episode = running;
    long now = context.ledger().work();
    if (episode != null
        && context
            .ledger()
            .timed(
                Ledger.Phase.HEURISTICS,
                () -> episode.endsWithin((long) (PACE * (double) (now - startedAt))))) {
      collect();
    }
    if (running == null && poolSearch != null && now >= nextPool) {
      runningPool = true;
      start(
          poolSearch, budget + 2 * context.tuning().patience() + Math.min(now / 4, MOST_POOL_WORK));
      context.ledger().count("poolSearches", 1);
      poolSearch = null;
    } else if (running == null && now >= nextRuin) {
      startRuin();
    }
  }

  /** The best solution's routes and those of other good ones. */
  public List<Path> goodRoutes() {
    return Stream.concat(context.incumbent().solution().orElse(List.of()).stream(), elite.stream())
        .distinct()
        .toList();
  }

  /** Has a pool searched next, in place of any that still waits. */
  public void submit(Episode search) {
    poolSearch = search;
    poll();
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

  /** Goes on alone for some work, for a search that can prove nothing more. */
  public void persist(Runnable onEpisode, long work) {
    long start = spent;
    if (ruin == null && running == null) {
      startRuin();
    }
    while (ruin != null && spent - start < work && !context.stop().requested()) {
      collect();
      onEpisode.run();
      startRuin();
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
    if (running != null) {
      running.dismiss();
    }
  }
}
