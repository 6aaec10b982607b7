package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Memory;
import dev.colonnade.network.internal.TaskSet;
import java.util.Arrays;

/**
 * Gives a rank-1 cut a small memory that keeps its coefficients in the paths of a point (Pecin et
 * al. 2017). Path by path, it remembers the cheapest stretches between visits to the cut's tasks,
 * where what is remembered already is free. An item of memory is a task, or an arc in both
 * directions.
 */
final class MemorySearch {
  /** A path is given up if each new item would keep less than this share of the violation. */
  private static final double MIN_ITEM_SHARE = 0.02;

  /** The share of the violation that may be given up in all. */
  private static final double MAX_LOSS_SHARE = 0.15;

  /** More than all the items of a path, so that its coefficient comes before its memory. */
  private static final long COUNT_REWARD = 1L << 24;

  /** The cost of a stretch over a vertex without a task, which only full memory keeps. */
  private static final long UNKEEPABLE = 1L << 44;

  /** A visit is its position, shifted by this, plus its weight. */
  private static final int WEIGHT_BITS = 3;

  private static final int WEIGHT_MASK = (1 << WEIGHT_BITS) - 1;

  private final Incidence incidence;
  private final MemoryKind kind;
  private final int taskCount;

  /** By item: the number of the last cut that remembered it. */
  private final int[] rememberedBy;

  /** By path. */
  private final int[][] visits;

  private final int[] visitCount;
  private final int[] load;

  /** By number of visits: the best reward less cost, and where its last run of visits starts. */
  private final long[] best;

  private final int[] runStart;
  private final long[] stretchCost;
  private int[] items = new int[64];
  private int itemCount;
  private int cutNumber;

  /**
   * A cut with its tasks and memory chosen.
   *
   * @param tasks one for each row of the combination
   * @param items its memory, beyond its own tasks and the arcs among them
   * @param violation the point breaks it by at least this
   * @param density the share of the point's paths that have a coefficient
   */
  record Fitted(
      Combination combination, int[] tasks, int[] items, double violation, double density) {}

  MemorySearch(Incidence incidence, MemoryKind kind) {
    this.incidence = incidence;
    this.kind = kind;
    taskCount = incidence.taskCount();
    rememberedBy = new int[kind == MemoryKind.ARCS ? taskCount * taskCount : taskCount];
    visits = new int[incidence.values.length][];
    visitCount = new int[visits.length];
    load = new int[visits.length];
    int longest = 0;
    for (int path = 0; path < visits.length; path++) {
      visits[path] = new int[incidence.sequence[path].length];
      longest = Math.max(longest, visits[path].length);
    }
    best = new long[longest + 1];
    runStart = new int[longest + 1];
    stretchCost = new long[longest + 1];
  }

  Fitted fit(Combination combination) {
    int[] tasks = incidence.closestTasks(combination.rows());
    collectVisits(tasks, combination.weights());
    int denominator = combination.denominator();
    double violation = combination.violation();
    double lowest = Math.max(Combination.MIN_VIOLATION, (1 - MAX_LOSS_SHARE) * violation);
    int nonZeros = 0;
    // Paths that need all their visits go first, since they leave no choice.
    for (int pass = 0; pass < 2; pass++) {
      for (int path = 0; path < visits.length; path++) {
        if (load[path] < denominator || (load[path] == denominator) != (pass == 0)) {
          continue;
        }
        int full = load[path] / denominator;
        int count = full;
        if (kind != MemoryKind.FULL) {
          long outcome = plan(path, denominator);
          count = (int) ((outcome + COUNT_REWARD - 1) / COUNT_REWARD);
          long cost = count * COUNT_REWARD - outcome;
          double worth = incidence.values[path] * count;
          if (worth < MIN_ITEM_SHARE * combination.violation() * cost
              && violation - worth >= lowest) {
            count = 0;
          } else if (cost > 0) {
            rememberPlan(path);
          }
        }
        violation -= incidence.values[path] * (full - count);
        nonZeros += count > 0 ? 1 : 0;
      }
    }
    double density = (double) nonZeros / visits.length;
    return new Fitted(combination, tasks, Arrays.copyOf(items, itemCount), violation, density);
  }

  Cut toCut(Fitted fitted) {
    Combination combination = fitted.combination();
    int[] tasks = fitted.tasks().clone();
    Arrays.sort(tasks);
    int[] weights = new int[tasks.length];
    for (int i = 0; i < tasks.length; i++) {
      weights[Arrays.binarySearch(tasks, fitted.tasks()[i])] = combination.weights()[i];
    }
    Memory memory = memory(TaskSet.of(tasks), fitted.items());
    return new Cut(
        Counter.rankOne(tasks, weights, combination.denominator(), memory),
        Combination.limit(weights, combination.denominator()));
  }

  private Memory memory(TaskSet own, int[] extra) {
    if (kind != MemoryKind.ARCS) {
      return kind == MemoryKind.FULL ? Memory.FULL : Memory.of(own.union(TaskSet.of(extra)));
    }
    long[] pairs = new long[2 * extra.length];
    for (int i = 0; i < extra.length; i++) {
      pairs[2 * i] = Memory.pair(extra[i] / taskCount, extra[i] % taskCount);
      pairs[2 * i + 1] = Memory.pair(extra[i] % taskCount, extra[i] / taskCount);
    }
    return Memory.of(own, pairs);
  }

  private void collectVisits(int[] tasks, int[] weights) {
    cutNumber++;
    itemCount = 0;
    Arrays.fill(visitCount, 0);
    Arrays.fill(load, 0);
    for (int i = 0; i < tasks.length; i++) {
      for (int other : tasks) {
        rememberedBy[item(tasks[i], other)] = cutNumber;
      }
      int[] paths = incidence.visitPaths[tasks[i]];
      for (int v = 0; v < paths.length; v++) {
        int visit = incidence.visitPositions[tasks[i]][v] << WEIGHT_BITS | weights[i];
        int[] sorted = visits[paths[v]];
        int at = visitCount[paths[v]]++;
        for (; at > 0 && sorted[at - 1] > visit; at--) {
          sorted[at] = sorted[at - 1];
        }
        sorted[at] = visit;
        load[paths[v]] += weights[i];
      }
    }
  }

  /** The item that keeps an arc, given that the arc before it is kept. */
  private int item(int from, int to) {
    return kind == MemoryKind.ARCS ? Math.min(from, to) * taskCount + Math.max(from, to) : to;
  }

  /** Splits a path's visits into runs that keep the state; returns their reward less their cost. */
  private long plan(int path, int denominator) {
    int[] own = visits[path];
    for (int end = 1; end <= visitCount[path]; end++) {
      if (end > 1) {
        stretchCost[end - 1] = cost(incidence.sequence[path], own[end - 2], own[end - 1]);
      }
      best[end] = -1;
      long run = 0;
      int state = 0;
      for (int start = end - 1; start >= 0 && run > -UNKEEPABLE / 2; start--) {
        state += own[start] & WEIGHT_MASK;
        if (state >= denominator) {
          state -= denominator;
          run += COUNT_REWARD;
        }
        if (best[start] + run > best[end]) {
          best[end] = best[start] + run;
          runStart[end] = start;
        }
        run -= stretchCost[start];
      }
    }
    return best[visitCount[path]];
  }

  private long cost(int[] walk, int fromVisit, int toVisit) {
    int cost = 0;
    for (int i = fromVisit >> WEIGHT_BITS; i < toVisit >> WEIGHT_BITS; i++) {
      if (walk[i + 1] == Graph.NO_TASK) {
        return UNKEEPABLE;
      }
      cost += rememberedBy[item(walk[i], walk[i + 1])] == cutNumber ? 0 : 1;
    }
    return cost;
  }

  private void rememberPlan(int path) {
    int[] walk = incidence.sequence[path];
    int[] own = visits[path];
    for (int end = visitCount[path]; end > 0; end = runStart[end]) {
      for (int i = own[runStart[end]] >> WEIGHT_BITS; i < own[end - 1] >> WEIGHT_BITS; i++) {
        int item = item(walk[i], walk[i + 1]);
        if (rememberedBy[item] != cutNumber) {
          rememberedBy[item] = cutNumber;
          if (itemCount == items.length) {
            items = Arrays.copyOf(items, 2 * itemCount);
          }
          items[itemCount++] = item;
        }
      }
    }
  }
}
