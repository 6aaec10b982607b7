package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.Stop;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A resumable search for good solutions of a network, driven by one thread at a time. The same seed
 * and the same calls give the same results, unless a stop strikes.
 *
 * <p>An episode is one descent of simulated annealing, or several where its budget is more than one
 * descent can use. Descents start from nothing until a few different solutions are known, and then
 * mostly from crossings of those, until they stagnate. A budget below one descent reheats the best
 * solution. Where vehicles are dear, {@link FleetReduction} takes some of the turns. Every resource
 * is enforced, lazy or not. All that it hands out keeps the rules, and the exceptions of opaque
 * rules pass through.
 */
public final class RuinAndRecreate {
  // First temperatures, in typical arc costs.
  private static final double FRESH_HEAT = 2;
  private static final double REHEAT = 2;
  private static final double CROSSING_HEAT = 0.5;
  private static final double GIVEN_HEAT = 0.2;

  /** The factor on them with requests or several fleets, whose plans take longer to settle. */
  private static final double RICH_HEAT = 0.5;

  /** The work of a descent, over the square of the number of tasks. */
  private static final double DESCENT_WORK = 800;

  /** Beyond this many jobs, few long descents do better than many crossings. */
  private static final double LARGE = 120;

  /** Calls of opaque rules take most of the work, so descents with them are this much longer. */
  private static final double OPAQUE_STRETCH = 5;

  /** Likewise for requests, timed costs and a choice of fleets. */
  private static final double PAIR_STRETCH = 4;

  private static final double PRICE_STRETCH = 3;
  private static final double FLEET_STRETCH = 2.5;

  private static final double LEAST_DESCENT_WORK = 100_000;

  /** The descents from nothing that come before any crossing, and their share afterwards. */
  private static final int FOUNDERS = 10;

  private static final double FRESH_CHANCE = 0.05;

  /** After so many descents that did not improve on its best, the population is founded anew. */
  private static final int PATIENCE = 80;

  private static final int MOST_EXTRA_VEHICLES = 2;

  /** Sums of the same costs in another order differ by far less than this share. */
  private static final double ROUNDING = 1e-11;

  private final Network network;
  private final long seed;
  private final EliteRoutes elite;
  private final Watch watch = new Watch();
  private @Nullable Search search;
  private @Nullable List<Path> start;
  private List<Path> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private boolean bestIsOffered;
  private int descents;

  /** The annealer has asked the opaque rules, so its solutions are checked without them. */
  private record Search(
      Terrain terrain,
      Dice dice,
      Annealer annealer,
      FleetReduction reduction,
      Population population,
      Network transparent) {}

  /** Whether the search can work on a network. */
  public static boolean handles(Network network) {
    Pairs pairs = new Pairs(network);
    for (Commodity commodity : network.commodities()) {
      if (!pairs.holdIn(commodity.graph().coupling())) {
        return false;
      }
    }
    return network.isPlain();
  }

  /** Takes no time: the tables are built by the first episode, on its thread. */
  public RuinAndRecreate(Network network, long seed) {
    this.network = network;
    this.seed = seed;
    elite = new EliteRoutes(network);
  }

  /**
   * Runs one episode.
   *
   * @param work the budget, in units of about a nanosecond; one greedy plan is built unless a stop
   *     strikes
   * @param onImprovement gets solutions that beat all that were found or offered before
   */
  public void run(long work, Stop stop, Consumer<List<Path>> onImprovement) {
    if (stop.requested()) {
      return;
    }
    if (network.taskCount() == 0 || network.commodities().isEmpty()) {
      if (keep(List.of(), network)) {
        onImprovement.accept(List.of());
      }
      return;
    }
    watch.follow(stop);
    Search current;
    try {
      current = search();
    } catch (Watch.Stopped stopped) {
      return;
    }
    Consumer<List<Path>> onSolution =
        solution -> {
          if (keep(solution, current.transparent)) {
            onImprovement.accept(solution);
          }
        };
    if (bestIsOffered) {
      current.population.add(best);
      bestIsOffered = false;
    }
    double usual = descentWork(current.terrain);
    long count = Math.max(1, (long) (work / usual));
    for (long i = 0; i < count && !stop.requested(); i++) {
      if (current.reduction.takesTurn(best)) {
        List<Path> lean = current.reduction.search(best, work / count, stop, onSolution);
        start = lean.isEmpty() ? start : lean;
        continue;
      }
      List<Path> found = descend(current, work / count, work < usual, stop, onSolution);
      if (!found.isEmpty()) {
        current.population.add(found);
      }
      if (current.population.idleTime() > PATIENCE) {
        current.population.clear();
        descents = 0;
      }
    }
  }

  /** Takes note of a solution from elsewhere. Paths that are no solution are ignored. */
  public void offer(List<Path> solution) {
    bestIsOffered |= keep(List.copyOf(solution), network);
  }

  /**
   * Lets the next episode start from these routes, at a low temperature. They may overlap, repeat
   * tasks, be infeasible or leave tasks out; earlier routes have the first claim to a task.
   */
  public void startFrom(List<Path> routes) {
    start = List.copyOf(routes);
  }

  /** Up to so many distinct legal routes of solutions within 2% of the best, best first. */
  public List<Path> eliteRoutes(int max) {
    return elite.best(max);
  }

  /** Whether a cost is less than another by more than rounding. */
  static boolean isBelow(double cost, double other) {
    return cost + ROUNDING * Math.abs(cost) < other;
  }

  private static double descentWork(Terrain terrain) {
    double tasks = terrain.taskCount;
    double excess = Math.max(1, (terrain.pairs.exist ? tasks / 2 : tasks) / LARGE);
    return Math.max(LEAST_DESCENT_WORK, DESCENT_WORK * tasks * tasks * excess * excess)
        * Math.max(
            Math.max(
                terrain.hasOpaque ? OPAQUE_STRETCH : 1, terrain.pairs.exist ? PAIR_STRETCH : 1),
            Math.max(
                terrain.isPriced ? PRICE_STRETCH : 1,
                terrain.realFleets.length > 1 ? FLEET_STRETCH : 1));
  }

  private Search search() {
    if (search == null) {
      Terrain terrain = new Terrain(network, watch);
      Dice dice = new Dice(seed);
      Annealer annealer =
          new Annealer(network, terrain, dice, elite, watch, new AbsencePrices(terrain, false));
      search =
          new Search(
              terrain,
              dice,
              annealer,
              new FleetReduction(
                  terrain,
                  dice,
                  () ->
                      new Annealer(
                          network, terrain, dice, elite, watch, new AbsencePrices(terrain, true)),
                  descentWork(terrain)),
              new Population(terrain, dice),
              terrain.hasOpaque ? withoutOpaqueRules() : network);
    }
    return search;
  }

  private Network withoutOpaqueRules() {
    return network.withGraphs(
        k -> {
          Graph graph = network.graph(k);
          watch.pass(graph.arcCount());
          return graph.with(new Rules(graph.rules().automata(), List.of()));
        });
  }

  private List<Path> descend(
      Search current, long work, boolean isShort, Stop stop, Consumer<List<Path>> onSolution) {
    List<Path> routes = List.of();
    double heat = FRESH_HEAT;
    if (start != null) {
      routes = start;
      heat = GIVEN_HEAT;
      start = null;
    } else if (isShort) {
      routes = best;
      heat = REHEAT;
    } else if (descents++ >= FOUNDERS
        && current.population.size() > 1
        && !current.dice.chance(FRESH_CHANCE)) {
      routes = current.population.cross();
      heat = CROSSING_HEAT;
    }
    // No fleet is of use that alone costs more than the best solution.
    double fixedLimit =
        !current.terrain.hasDearVehicles
            ? Double.POSITIVE_INFINITY
            : Math.max(bestCost, current.terrain.fixedCost(best)) + current.terrain.dearestLeg;
    boolean isRich = current.terrain.pairs.exist || current.terrain.realFleets.length > 1;
    return current.annealer.anneal(
        routes,
        fixedFloor(current),
        fixedLimit,
        isRich ? RICH_HEAT * heat : heat,
        work,
        stop,
        onSolution);
  }

  /**
   * A dear route through optional jobs pays only once it is good, and no move is large enough to
   * open it again. So descents hold on to as many vehicles as the best solution has, or a few more.
   */
  private double fixedFloor(Search current) {
    Terrain terrain = current.terrain;
    if (!terrain.hasDearVehicles || !terrain.hasPenalties()) {
      return 0;
    }
    Fleet fleet = terrain.realFleets[current.dice.below(terrain.realFleets.length)];
    return terrain.fixedCost(best) + fleet.fixedCost * current.dice.below(MOST_EXTRA_VEHICLES + 1);
  }

  /** Whether the paths are a solution, and the new best. */
  private boolean keep(List<Path> paths, Network judge) {
    if (!judge.isSolution(paths)) {
      return false;
    }
    elite.add(paths);
    double cost = Path.totalCost(paths);
    if (!isBelow(cost, bestCost)) {
      return false;
    }
    best = paths;
    bestCost = cost;
    return true;
  }
}
