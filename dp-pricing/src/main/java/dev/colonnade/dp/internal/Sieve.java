package dev.colonnade.dp.internal;

import java.util.Arrays;

/** Gathers the candidates for one bucket, and keeps those that no other label dominates. */
final class Sieve {
  /** A heuristic stage sifts early, at this many times its bucket size, to learn a cost cap. */
  private static final int EARLY_SIFT = 3;

  private Labels candidates = new Labels();
  private final Front sifted = new Front();
  private long[] order = new long[16];
  private Front front = new Front();
  private int vertex;
  private long outOfReach;
  private int lastDominator;

  /** No candidate of this cost or more will be kept. */
  double costCap;

  /** Starts a bucket; the front holds the vertex's earlier labels in order of cost. */
  void open(Round round, int newVertex, Front newFront, long newOutOfReach) {
    vertex = newVertex;
    front = newFront;
    outOfReach = newOutOfReach;
    lastDominator = -1;
    candidates.clear(round.shape().stride);
    costCap =
        round.stage().plainDominance() && front.labels.size > 0
            ? front.labels.cost[0] - Work.ROUNDING
            : Double.POSITIVE_INFINITY;
  }

  long bytes() {
    return candidates.bytes() + sifted.bytes();
  }

  /** Whether an earlier bucket holds a label that dominates the probe. */
  boolean isDominated(Round round, Label probe) {
    if (round.stage().plainDominance()) {
      return probe.cost >= costCap;
    }
    // Candidates come in runs of similar labels, so the last dominator often serves again.
    long memory = probe.memory | outOfReach;
    if (lastDominator >= 0
        && front.dominates(lastDominator, round.shape(), vertex, probe, memory)) {
      return true;
    }
    int found = front.dominator(round, vertex, probe, memory);
    lastDominator = found < 0 ? lastDominator : found;
    return found >= 0;
  }

  /** Takes the probe as a candidate, and may overwrite it. */
  void add(Round round, Label probe, long parent) {
    candidates.add(probe, parent);
    if (candidates.size / EARLY_SIFT > round.stage().bucketSize()) {
      sift(round, probe);
    }
  }

  /** The undominated candidates in order of cost; the probe is overwritten. */
  Labels sift(Round round, Label probe) {
    if (candidates.size <= 1) {
      return candidates;
    }
    sortByCost();
    sifted.clear(candidates.stride);
    Labels kept = sifted.labels;
    long leastLevel = Long.MAX_VALUE;
    for (int i = 0; i < candidates.size && kept.size < round.stage().bucketSize(); i++) {
      int index = (int) order[i];
      candidates.load(index, probe);
      boolean dominated =
          probe.level >= leastLevel
              && (round.stage().plainDominance()
                  || sifted.dominator(round, vertex, probe, probe.memory | outOfReach) >= 0);
      if (!dominated) {
        kept.add(probe, candidates.parent[index]);
        leastLevel = Math.min(leastLevel, probe.level);
      }
      if (i % 1024 == 1023 && round.stop().requested()) {
        break;
      }
    }
    probe.work += (long) Work.LABEL * candidates.size;
    if (kept.size == round.stage().bucketSize()) {
      costCap = kept.cost[kept.size - 1];
    }
    sifted.labels = candidates;
    candidates = kept;
    return candidates;
  }

  /** Sorts keys that hold the index in place of the cost's last bits, then mends near ties. */
  private void sortByCost() {
    int size = candidates.size;
    double[] cost = candidates.cost;
    if (order.length < size) {
      order = new long[2 * size];
    }
    long indexMask = -1L >>> Long.numberOfLeadingZeros(size);
    for (int i = 0; i < size; i++) {
      long bits = Double.doubleToRawLongBits(cost[i]);
      order[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~indexMask) | i;
    }
    if (size > 24) {
      Arrays.sort(order, 0, size);
    }
    for (int i = 0; i < size; i++) {
      int index = (int) (order[i] & indexMask);
      int slot = i;
      for (; slot > 0 && cost[(int) order[slot - 1]] > cost[index]; slot--) {
        order[slot] = order[slot - 1];
      }
      order[slot] = index;
    }
  }
}
