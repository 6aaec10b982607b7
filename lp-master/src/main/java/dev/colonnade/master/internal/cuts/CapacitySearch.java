package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * One round of search for violated capacity cuts on a shrunk support graph, after Lysgaard et al.
 * (2004): the whole set and the components, greedy growth from every node, and tabu search from the
 * best sets of each growth. Every set met is also tried as its complement.
 */
final class CapacitySearch {
  /** Nodes scanned in a round, shared evenly among the seeds. */
  private static final long MAX_WORK = 12_000_000;

  /** Growth takes the node of least added inflow, less each of these times its share of a load. */
  private static final double[] DEMAND_REWARDS = {1e-4, 1};

  /** Tabu search starts from sets whose shortfall is at most this. */
  private static final double MAX_START_SHORTFALL = 0.8;

  /** In tabu search, lacking a whole capacity of demand counts as this much inflow. */
  private static final double LACK_PRICE = 1.5;

  private static final int TABU_MOVES = 32;
  private static final int TABU_TENURE = 7;

  private final SupportGraph graph;
  private final Demands demands;
  private final InflowCuts cuts;
  private final GrowingSet set;
  private final long[] demand;
  private final long total;

  /** No set with more load is violated, because the paths are too light to bring so little flow. */
  private final double maxLoad;

  private final SeenSets grown = new SeenSets();
  private final SeenSets started = new SeenSets();
  private final SeenSets offered = new SeenSets();
  private final int[] order;
  private final int[] frozenUntil;

  /** By paths needed: the most promising start of the current growth, and its shortfall. */
  private final int[] startLength;

  private final double[] startShortfall;

  /** By paths needed: the inflow to beat for a cut from the current seed. */
  private final double[] toBeat;

  private long load;
  private long work;

  CapacitySearch(SupportGraph graph, Demands demands, long heaviest, InflowCuts cuts) {
    this.graph = graph;
    this.demands = demands;
    this.cuts = cuts;
    set = new GrowingSet(graph);
    demand = new long[graph.nodeCount()];
    for (int node = 0; node < demand.length; node++) {
      for (int task : graph.tasks[node]) {
        demand[node] += demands.demand()[task];
      }
    }
    total = demands.total();
    maxLoad = heaviest / Math.max(0, 1 - (double) heaviest / demands.capacity());
    order = new int[demand.length];
    frozenUntil = new int[demand.length];
    startLength = new int[demands.paths(total) + 2];
    startShortfall = new double[startLength.length];
    toBeat = new double[startLength.length];
  }

  void run(Stop stop) {
    tryComponents();
    for (int seed = 0; seed < demand.length && !stop.requested(); seed++) {
      forgetBest();
      for (int rule = 0; rule < DEMAND_REWARDS.length; rule++) {
        long turn = (long) seed * DEMAND_REWARDS.length + rule + 1;
        long allowed = MAX_WORK * turn / ((long) demand.length * DEMAND_REWARDS.length);
        grow(seed, DEMAND_REWARDS[rule] / demands.capacity(), (work + allowed) / 2);
        for (int paths = 2; paths < startLength.length && work < allowed; paths++) {
          if (startShortfall[paths] < MAX_START_SHORTFALL) {
            rebuild(startLength[paths]);
            improve(paths);
          }
        }
      }
    }
  }

  /** Tries the whole set and what lies near it, then each component. */
  private void tryComponents() {
    for (int node = 0; node < order.length; node++) {
      order[node] = node;
    }
    forgetBest();
    for (int paths = demands.paths(total);
        paths >= Math.max(2, demands.paths(total) - 1);
        paths--) {
      rebuild(order.length);
      check();
      improve(paths);
    }
    boolean[] done = new boolean[demand.length];
    for (int first = 0; first < done.length; first++) {
      if (!done[first]) {
        rebuild(0);
        flip(first);
        for (int i = 0; i < set.nearCount(); i++) {
          done[set.near(i)] = true;
          if (!set.contains(set.near(i))) {
            flip(set.near(i));
          }
        }
        forgetBest();
        check();
      }
    }
  }

  /** Grows a set one node at a time, through sets that no growth has met. */
  private void grow(int seed, double demandReward, long allowed) {
    Arrays.fill(startShortfall, Double.POSITIVE_INFINITY);
    rebuild(0);
    int length = 0;
    int next = seed;
    while (next >= 0) {
      flip(next);
      order[length++] = next;
      grown.add(set.hash());
      check();
      int needed = demands.paths(load);
      for (int paths = needed; paths <= Math.min(needed + 1, demands.paths(total)); paths++) {
        double shortfall = set.inflow() + lack(load, paths) - paths;
        if (shortfall < startShortfall[paths]) {
          startShortfall[paths] = shortfall;
          startLength[paths] = length;
        }
      }
      next = load < maxLoad && work < allowed ? bestNeighbour(demandReward) : -1;
    }
  }

  private int bestNeighbour(double demandReward) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < set.nearCount(); i++) {
      int node = set.near(i);
      if (set.borders(node)) {
        double rise = set.rise(node) - demandReward * demand[node];
        if (rise < least && !grown.contains(set.hash() + SeenSets.key(node))) {
          least = rise;
          best = node;
        }
      }
    }
    work += set.nearCount();
    return best;
  }

  /** Adds and drops nodes in search of the least inflow among sets that need so many paths. */
  private void improve(int paths) {
    if (!started.add(set.hash() + SeenSets.key(-1L - paths))) {
      return;
    }
    Arrays.fill(frozenUntil, 0);
    for (int move = 0; move < TABU_MOVES; move++) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < set.nearCount(); i++) {
        int node = set.near(i);
        if (frozenUntil[node] <= move) {
          double change =
              set.contains(node)
                  ? lack(load - demand[node], paths) - set.rise(node)
                  : lack(load + demand[node], paths) + set.rise(node);
          if (change < least) {
            least = change;
            best = node;
          }
        }
      }
      work += 2L * set.nearCount();
      if (best < 0) {
        return;
      }
      flip(best);
      frozenUntil[best] = move + 1 + TABU_TENURE;
      check();
    }
  }

  /** The penalty for a load that fewer paths could carry. */
  private double lack(long amount, int paths) {
    long missing = (paths - 1) * demands.capacity() + 1 - amount;
    return missing <= 0 ? 0 : LACK_PRICE * missing / demands.capacity();
  }

  private void check() {
    if (isBest(load, set.inflow(), set.hash())) {
      cuts.offer(set.tasks(), demands.paths(load), set.inflow());
    }
    if (isBest(total - load, set.outsideInflow(), -1 - set.hash())) {
      cuts.offer(set.outsideTasks(), demands.paths(total - load), set.outsideInflow());
    }
  }

  /** Whether a set is new, and violated more than any from this seed that needs as many paths. */
  private boolean isBest(long amount, double inflow, long hash) {
    int paths = demands.paths(amount);
    if (paths < 2 || inflow >= toBeat[paths] || !offered.add(hash)) {
      return false;
    }
    toBeat[paths] = inflow;
    work += demand.length;
    return true;
  }

  private void forgetBest() {
    for (int paths = 0; paths < toBeat.length; paths++) {
      toBeat[paths] = paths - InflowCuts.MIN_VIOLATION;
    }
  }

  /** Makes the set the first nodes of the order. */
  private void rebuild(int length) {
    set.clear();
    load = 0;
    for (int i = 0; i < length; i++) {
      flip(order[i]);
    }
  }

  private void flip(int node) {
    if (set.contains(node)) {
      set.remove(node);
      load -= demand[node];
    } else {
      set.add(node);
      load += demand[node];
    }
    work += graph.neighbours[node].length;
  }
}
