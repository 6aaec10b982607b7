package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import java.util.List;

/**
 * Local search for rank-1 cuts on four and five rows, with the multiplier vectors that Pecin et al.
 * (2017) show to be the only ones needed. A seed triple is completed greedily; then a move puts the
 * best of all rows in the place of one, or lets two rows trade weights. A price on the gaps between
 * the rows keeps them neighbours.
 */
final class MultiplierSearch {
  private static final int[][] WEIGHTS = {
    {2, 1, 1, 1},
    {1, 1, 1, 1, 1},
    {1, 1, 1, 1, 1},
    {2, 2, 1, 1, 1},
    {3, 1, 1, 1, 1},
    {3, 2, 2, 1, 1},
    {2, 2, 1, 1, 1},
    {3, 3, 2, 2, 1}
  };
  private static final int[] DENOMINATORS = {3, 3, 2, 4, 4, 5, 3, 4};

  /** The violation that one more arc between two of the rows is taken to cost in memory. */
  private static final float GAP_PRICE = 0.001f;

  private static final long WORK_PER_ROW = 80_000;
  private static final long MAX_WORK = 30_000_000;

  /** Where cuts are scarce each is worth more, and the search gets this many times the work. */
  private static final int SCARCITY_FACTOR = 2;

  private static final int MAX_MOVES = 20;
  private static final double MIN_GAIN = 1e-6;

  private final Incidence incidence;
  private final float gapPrice;
  private final Shortlist violated;
  private final SeenSets seen = new SeenSets();

  /** By path: the rows that it visits once. */
  private final int[][] once;

  /** By path: each row that it visits more often, followed by how often. */
  private final int[][] often;

  /** By path: the weights of its visits to the current rows. */
  private final int[] load;

  /** By load: the coefficient under the current denominator. */
  private final int[] quotient;

  private final double[] gain;
  private final float[] spread;
  private int[] rows = {};
  private int[] weights = {};
  private int denominator;
  private double leftSide;
  private long work;
  private int found;

  MultiplierSearch(Incidence incidence, MemoryKind kind, Shortlist violated) {
    this.incidence = incidence;
    this.violated = violated;
    gapPrice = kind == MemoryKind.FULL ? 0 : GAP_PRICE;
    int pathCount = incidence.values.length;
    once = new int[pathCount][];
    often = new int[pathCount][];
    load = new int[pathCount];
    gain = new double[incidence.rowCount()];
    spread = new float[incidence.rowCount()];
    int longest = 0;
    for (int path = 0; path < pathCount; path++) {
      longest = Math.max(longest, incidence.sequence[path].length);
      once[path] = new int[incidence.sequence[path].length];
      often[path] = new int[incidence.sequence[path].length];
    }
    quotient = new int[3 * (longest + 1) + 1];
    transpose();
  }

  private void transpose() {
    int[] onceCount = new int[load.length];
    int[] oftenCount = new int[load.length];
    for (int row = 0; row < gain.length; row++) {
      int[] visits = incidence.paths[row];
      int end = 0;
      while (end < visits.length) {
        int start = end;
        int path = visits[start];
        while (end < visits.length && visits[end] == path) {
          end++;
        }
        if (end - start == 1) {
          once[path][onceCount[path]++] = row;
        } else {
          often[path][oftenCount[path]++] = row;
          often[path][oftenCount[path]++] = end - start;
        }
      }
    }
    for (int path = 0; path < load.length; path++) {
      once[path] = Arrays.copyOf(once[path], onceCount[path]);
      often[path] = Arrays.copyOf(often[path], oftenCount[path]);
    }
  }

  /** Files the violated cuts that the seeds lead to, of which the caller wants so many. */
  void run(List<Combination> seeds, int wanted, Stop stop) {
    long budget = Math.min(MAX_WORK, WORK_PER_ROW * incidence.taskCount());
    for (int i = 0; i < seeds.size() && !stop.requested(); i++) {
      if (work > budget * (found < wanted ? SCARCITY_FACTOR : 1)) {
        return;
      }
      for (int vector = 0; vector < WEIGHTS.length; vector++) {
        if (WEIGHTS[vector].length <= gain.length) {
          start(seeds.get(i).rows(), i, vector);
          descend();
        }
      }
    }
  }

  private void start(int[] seed, int rotation, int vector) {
    weights = WEIGHTS[vector];
    denominator = DENOMINATORS[vector];
    for (int sum = 0; sum < quotient.length; sum++) {
      quotient[sum] = sum / denominator;
    }
    Arrays.fill(load, 0);
    leftSide = 0;
    rows = new int[weights.length];
    Arrays.fill(rows, -1);
    for (int slot = 0; slot < rows.length; slot++) {
      rows[slot] = slot < seed.length ? seed[(slot + rotation) % seed.length] : bestRow(slot);
      shift(rows[slot], weights[slot]);
    }
  }

  private void descend() {
    int slot = rows.length - 1;
    for (int move = 0; move < MAX_MOVES; move++) {
      if (!seen.add(hash())) {
        return;
      }
      // The slot that moved last already holds its best row, unless weights were traded.
      boolean moved = false;
      for (int tried = slot < 0 ? 0 : 1; tried < rows.length && !moved; tried++) {
        slot = (slot + 1) % rows.length;
        moved = replace(slot);
      }
      if (!moved) {
        if (!tradeWeights()) {
          break;
        }
        slot = -1;
      }
    }
    double violation = leftSide - Combination.limit(weights, denominator);
    if (violation >= Combination.MIN_VIOLATION && seen.add(~hash())) {
      double promise = violation;
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < i; j++) {
          promise -= gapPrice * incidence.gaps[rows[i]][rows[j]];
        }
      }
      violated.offer(new Combination(rows, weights, denominator, violation, promise));
      found++;
    }
  }

  private long hash() {
    long hash = SeenSets.key(-1L - denominator);
    for (int slot = 0; slot < rows.length; slot++) {
      hash += SeenSets.key(4L * rows[slot] + weights[slot]);
    }
    return hash;
  }

  private boolean replace(int slot) {
    int old = rows[slot];
    shift(old, -weights[slot]);
    rows[slot] = bestRow(slot);
    shift(rows[slot], weights[slot]);
    return rows[slot] != old;
  }

  private boolean tradeWeights() {
    double before = leftSide;
    for (int heavy = 0; heavy < rows.length; heavy++) {
      for (int light = heavy + 1; light < rows.length; light++) {
        if (weights[heavy] != weights[light]) {
          trade(heavy, light);
          if (leftSide > before + MIN_GAIN) {
            return true;
          }
          trade(heavy, light);
        }
      }
    }
    return false;
  }

  private void trade(int heavy, int light) {
    int row = rows[heavy];
    shift(row, weights[light] - weights[heavy]);
    shift(rows[light], weights[heavy] - weights[light]);
    rows[heavy] = rows[light];
    rows[light] = row;
  }

  private void shift(int row, int weight) {
    double change = 0;
    for (int path : incidence.paths[row]) {
      int before = load[path];
      load[path] = before + weight;
      change += incidence.values[path] * (quotient[before + weight] - quotient[before]);
    }
    leftSide += change;
    work += incidence.paths[row].length;
  }

  /** The best row for a slot whose weight is not in the loads; its own row wins a tie. */
  private int bestRow(int slot) {
    measureGains(weights[slot]);
    Arrays.fill(spread, 0);
    for (int other = 0; other < rows.length; other++) {
      if (other != slot && rows[other] >= 0) {
        gain[rows[other]] = Double.NEGATIVE_INFINITY;
        float[] gaps = incidence.gaps[rows[other]];
        for (int row = 0; row < spread.length; row++) {
          spread[row] += gaps[row];
        }
      }
    }
    int best = rows[slot];
    double toBeat = best < 0 ? -Double.MAX_VALUE : gain[best] - gapPrice * spread[best] + MIN_GAIN;
    for (int row = 0; row < gain.length; row++) {
      double net = gain[row] - gapPrice * spread[row];
      if (net > toBeat) {
        toBeat = net;
        best = row;
      }
    }
    work += 2L * gain.length + load.length;
    return best;
  }

  /** Sets each row's gain to what it would add to the left side with this weight. */
  private void measureGains(int weight) {
    Arrays.fill(gain, 0);
    for (int path = 0; path < load.length; path++) {
      int sum = load[path];
      double value = incidence.values[path];
      if (quotient[sum + weight] > quotient[sum]) {
        for (int row : once[path]) {
          gain[row] += value;
        }
        work += once[path].length;
      }
      int[] repeats = often[path];
      for (int i = 0; i < repeats.length; i += 2) {
        int more = (sum + weight * repeats[i + 1]) / denominator - quotient[sum];
        gain[repeats[i]] += more * value;
        work += 2;
      }
    }
  }
}
