package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Stop;

/**
 * Enumerates the rank-1 cuts with multipliers 1/2 on one or three rows (Jepsen et al. 2008).
 *
 * <p>Each two visits of a path to one row count once whatever the other rows do. What remains is
 * the value of the paths that visit two or three of the rows an odd number of times: the sum over
 * the three pairs, less twice the value of the paths that are odd on all. Leaving out that last
 * term gives a bound that dismisses most triples in constant time.
 */
final class TripleSearch {
  /** A triple whose left side reaches this may grow into a violated larger cut. */
  private static final double SEED_LEVEL = 0.75;

  /** The violation that one more arc between two of the rows is taken to cost in memory. */
  private static final double GAP_PRICE = 0.003;

  /** Enough for every triple of some hundreds of fractional rows. */
  private static final long MAX_WORK = 100_000_000;

  private static final int[] ONE_HALF = {1};
  private static final int[] THREE_HALVES = {1, 1, 1};

  private final Incidence incidence;
  private final double gapPrice;
  private final Shortlist violated;
  private final Shortlist seeds;

  /** By row: the bit set of the paths that visit it an odd number of times. */
  private final long[][] odd;

  /** By row: the left side of its own cut. */
  private final double[] doubles;

  /** By pair of rows: its part in the bound. */
  private final double[][] share;

  private final long[] both;
  private long work;

  /** A search that files violated cuts, and the triples from which larger cuts should start. */
  TripleSearch(Incidence incidence, MemoryKind kind, Shortlist violated, Shortlist seeds) {
    this.incidence = incidence;
    this.violated = violated;
    this.seeds = seeds;
    gapPrice = kind == MemoryKind.FULL ? 0 : GAP_PRICE;
    int rows = incidence.rowCount();
    both = new long[(incidence.values.length + 63) / 64];
    odd = new long[rows][both.length];
    doubles = new double[rows];
    share = new double[rows][rows];
    for (int row = 0; row < rows; row++) {
      for (int path : incidence.paths[row]) {
        doubles[row] += (odd[row][path >> 6] >>> path & 1) * incidence.values[path];
        odd[row][path >> 6] ^= 1L << path;
      }
      for (int other = 0; other < row; other++) {
        share[row][other] = value(odd[row], odd[other]) + (doubles[row] + doubles[other]) / 2;
        share[other][row] = share[row][other];
      }
    }
  }

  void run(Stop stop) {
    for (int i = 0; i < odd.length && !stop.requested(); i++) {
      if (doubles[i] >= Combination.MIN_VIOLATION) {
        violated.offer(new Combination(new int[] {i}, ONE_HALF, 2, doubles[i], doubles[i]));
      }
      long allowed = MAX_WORK * (i + 1) / odd.length;
      // Each triple is met from its pair of greatest share, the first such pair if there are ties.
      for (int j = i + 1; j < odd.length && work < allowed; j++) {
        if (3 * share[i][j] >= SEED_LEVEL) {
          complete(i, j);
        }
      }
    }
  }

  private void complete(int i, int j) {
    double[] withI = share[i];
    double[] withJ = share[j];
    float[] gapI = incidence.gaps[i];
    float[] gapJ = incidence.gaps[j];
    double pair = withI[j];
    for (int word = 0; word < both.length; word++) {
      both[word] = odd[i][word] & odd[j][word];
    }
    work += odd.length;
    for (int k = 0; k < odd.length; k++) {
      double bound = pair + withI[k] + withJ[k];
      if (bound < SEED_LEVEL
          || k == i
          || k == j
          || (k < j ? withI[k] >= pair : withI[k] > pair)
          || (k < i ? withJ[k] >= pair : withJ[k] > pair)) {
        continue;
      }
      double price = gapPrice * (gapI[j] + gapI[k] + gapJ[k]);
      boolean mayCut =
          bound - 1 >= Combination.MIN_VIOLATION && violated.wants(i, j, k, bound - 1 - price);
      boolean maySeed = (gapI[k] > 0 || gapJ[k] > 0) && seeds.wants(i, j, k, bound - 1 - price);
      if (mayCut || maySeed) {
        double violation = bound - 2 * value(both, odd[k]) - 1;
        double promise = violation - price;
        if (violation >= Combination.MIN_VIOLATION && violated.wants(i, j, k, promise)) {
          violated.offer(new Combination(new int[] {i, j, k}, THREE_HALVES, 2, violation, promise));
        }
        if (maySeed && violation + 1 >= SEED_LEVEL && seeds.wants(i, j, k, promise)) {
          seeds.offer(new Combination(new int[] {i, j, k}, THREE_HALVES, 2, violation, promise));
        }
      }
    }
  }

  /** The value of the paths in both sets. */
  private double value(long[] first, long[] second) {
    double sum = 0;
    for (int word = 0; word < first.length; word++) {
      long bits = first[word] & second[word];
      work += 1 + Long.bitCount(bits);
      for (; bits != 0; bits &= bits - 1) {
        sum += incidence.values[word << 6 | Long.numberOfTrailingZeros(bits)];
      }
    }
    return sum;
  }
}
