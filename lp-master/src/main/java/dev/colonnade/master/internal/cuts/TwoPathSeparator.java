package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.windows.SingleTour;
import dev.colonnade.network.internal.windows.SingleTour.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Separates 2-path cuts: two paths enter a set that no vehicle can serve alone (Kohl et al. 1999).
 * Sets with an inflow under 2 are enumerated depth first from every node of the support graph.
 *
 * <p>A solution with an inflow of 1 serves the set in a row, over arcs between its tasks, and that
 * is what {@link SingleTour} rules out. A verdict does not carry over to larger sets, since a
 * detour may be quicker than an arc. Verdicts are kept between rounds, so use it on one thread at a
 * time.
 */
public final class TwoPathSeparator implements Separator {
  private static final int MAX_SET_TASKS = 40;
  private static final int MAX_SETS_PER_SEED = 150;
  private static final long MAX_WORK_PER_TEST = 200_000;

  /** For the tour tests of a round, shared evenly among the seeds. */
  private static final long MAX_WORK = 20_000_000;

  private static final int MAX_CACHED = 100_000;
  private static final double TOLERANCE = 1e-6;

  private final Network network;
  private final List<SingleTour> tours = new ArrayList<>();
  private final Map<TaskSet, Boolean> needsTwo = new HashMap<>();

  public TwoPathSeparator(Network network) {
    this.network = network;
  }

  @Override
  public List<Cut> separate(Point point, int maxCuts, Stop stop) {
    if (tours.isEmpty()) {
      for (Commodity commodity : network.commodities()) {
        if (commodity.maxVehicles() > 0) {
          tours.add(new SingleTour(commodity.graph()));
        }
      }
    }
    if (needsTwo.size() > MAX_CACHED) {
      needsTwo.clear();
    }
    return new Round(new SupportGraph(point, network.taskCount()).shrunk(), stop)
        .run()
        .best(maxCuts);
  }

  private final class Round {
    private final SupportGraph graph;
    private final Stop stop;
    private final GrowingSet set;
    private final SeenSets seen = new SeenSets();
    private final InflowCuts cuts = new InflowCuts();
    private int setsLeft;
    private long workLeft;

    Round(SupportGraph graph, Stop stop) {
      this.graph = graph;
      this.stop = stop;
      set = new GrowingSet(graph);
    }

    InflowCuts run() {
      for (int seed = 0; seed < graph.nodeCount() && !stop.requested(); seed++) {
        setsLeft = MAX_SETS_PER_SEED;
        workLeft += MAX_WORK / graph.nodeCount();
        set.clear();
        if (fits(seed)) {
          explore(seed);
        }
      }
      return cuts;
    }

    /** Visits the set with one more node, and the sets that grow from it. */
    private void explore(int node) {
      set.add(node);
      setsLeft--;
      seen.add(set.hash());
      int next = closest(false);
      if (next >= 0 && set.rise(next) < TOLERANCE) {
        // A node that adds no inflow all but always makes the set harder to serve.
        if (!seen.contains(set.hash() + SeenSets.key(next))) {
          explore(next);
        }
      } else if (set.taskCount() > 1 && needsTwoPaths(set.tasks())) {
        cuts.offer(set.tasks(), 2, set.inflow());
      } else {
        for (next = closest(true);
            next >= 0 && setsLeft > 0 && workLeft > 0;
            next = closest(true)) {
          explore(next);
        }
      }
      set.remove(node);
    }

    /** The neighbour that fits and adds the least inflow, or -1. */
    private int closest(boolean unseenOnly) {
      int best = -1;
      for (int i = 0; i < set.nearCount(); i++) {
        int node = set.near(i);
        if (set.borders(node)
            && (best < 0 || set.rise(node) < set.rise(best))
            && fits(node)
            && !(unseenOnly && seen.contains(set.hash() + SeenSets.key(node)))) {
          best = node;
        }
      }
      return best;
    }

    private boolean fits(int node) {
      return set.inflow() + set.rise(node) <= 2 - InflowCuts.MIN_VIOLATION
          && set.taskCount() + graph.tasks[node].length <= MAX_SET_TASKS;
    }

    private boolean needsTwoPaths(TaskSet tasks) {
      Boolean known = needsTwo.get(tasks);
      if (known != null || workLeft <= 0) {
        return known != null && known;
      }
      boolean proven = true;
      for (int k = 0; proven && k < tours.size(); k++) {
        SingleTour tour = tours.get(k);
        long before = tour.work();
        proven = tour.decide(tasks, MAX_WORK_PER_TEST, stop) == Verdict.NO;
        workLeft -= tour.work() - before;
      }
      if (!stop.requested()) {
        needsTwo.put(tasks, proven);
      }
      return proven;
    }
  }
}
