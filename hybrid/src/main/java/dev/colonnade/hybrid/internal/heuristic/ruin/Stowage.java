package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Coupling;
import java.util.Arrays;

/** The cargo along one route, in every dimension. */
final class Stowage {
  private Coupling.Cargo[] cargo = {};

  /** By dimension, then position: the cargo brought for the tasks so far. */
  private final long[][] brought;

  /** What is on board beyond that at the source, and its peak so far. */
  private final long[][] gain;

  private final long[][] peak;

  Stowage(int dimensions, int positions) {
    brought = new long[dimensions][positions];
    gain = new long[dimensions][positions];
    peak = new long[dimensions][positions];
  }

  void begin(Fleet fleet) {
    cargo = fleet.cargo;
  }

  /** Serves a task at a position, which becomes the last; whether all fits up to there. */
  boolean serve(int task, int position) {
    for (int d = 0; d < cargo.length; d++) {
      long unloaded = cargo[d].brought()[task];
      brought[d][position] = brought[d][position - 1] + unloaded;
      gain[d][position] = gain[d][position - 1] + cargo[d].change()[task] - unloaded;
      peak[d][position] = Math.max(peak[d][position - 1], gain[d][position]);
      if (brought[d][position] + peak[d][position] > cargo[d].capacity()) {
        return false;
      }
    }
    return true;
  }

  /** Whether what a task takes on can ride along a gap of a route of this size. */
  boolean carries(int task, int gap, int size) {
    for (int d = 0; d < cargo.length; d++) {
      if (brought[d][size] + gain[d][gap] + cargo[d].change()[task] > cargo[d].capacity()) {
        return false;
      }
    }
    return true;
  }

  /** The first gap, from a given one on, from which what a task takes on can ride to the sink. */
  int firstGap(int task, int from, int size) {
    int gap = size;
    while (gap >= from && carries(task, gap, size)) {
      gap--;
    }
    return gap + 1;
  }

  /** The last gap of a range that a task's cargo can reach from the source, or one below it. */
  int lastGap(int task, int from, int to, int size) {
    int gap = to;
    for (int d = 0; d < cargo.length; d++) {
      long room = cargo[d].capacity() - brought[d][size] - cargo[d].brought()[task];
      while (gap >= from && peak[d][gap] > room) {
        gap--;
      }
    }
    return gap;
  }

  void grow(int positions) {
    for (int d = 0; d < brought.length; d++) {
      brought[d] = Arrays.copyOf(brought[d], positions);
      gain[d] = Arrays.copyOf(gain[d], positions);
      peak[d] = Arrays.copyOf(peak[d], positions);
    }
  }
}
