package dev.colonnade.dp.internal.coupled;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * The limits of a heuristic stage: only so many labels go on from each vertex in each slice of the
 * main resource. Labels rank by cost, with half the dual of each open request counted as earned.
 */
final class Beam {
  private static final int SLICES = 48;

  /** This many times the width may wait in a cell, since some will turn out to be dominated. */
  private static final int SURPLUS = 2;

  private final Way way;
  private final int width;
  private final long sliceWidth;

  /** By request. */
  private final double[] handicaps;

  /** By cell, which is a vertex and a slice: the least ranks queued, in order. */
  private final double[][] leastRanks;

  private final int[] extended;

  Beam(Way way, Prices prices, int width) {
    this.way = way;
    this.width = width;
    long span = way.upper(Graph.MAIN, way.goal) - way.lower(Graph.MAIN, way.origin);
    sliceWidth = Math.max(0, span) / SLICES + 1;
    handicaps = new double[way.longest.length];
    Arrays.setAll(handicaps, r -> (prices.pickupDual(r) - prices.deliveryDual(r)) / 2);
    leastRanks = new double[way.graph.vertexCount() * SLICES][];
    extended = new int[leastRanks.length];
  }

  int slice(long level) {
    return (int)
        Math.max(0, Math.min(SLICES - 1, (level - way.lower(Graph.MAIN, way.origin)) / sliceWidth));
  }

  private int cell(int vertex, long level) {
    return vertex * SLICES + slice(level);
  }

  double rank(Partial label) {
    double rank = label.cost;
    for (int request : label.state.open) {
      rank += handicaps[request];
    }
    return rank;
  }

  boolean hasRoom(Partial label) {
    return extended[cell(label.state.vertex, label.level)] < width;
  }

  void extended(Partial label) {
    extended[cell(label.state.vertex, label.level)]++;
  }

  /** Notes a label that is queued, and returns its rank. */
  double queued(Partial label) {
    int cell = cell(label.state.vertex, label.level);
    if (leastRanks[cell] == null) {
      leastRanks[cell] = new double[SURPLUS * width];
      Arrays.fill(leastRanks[cell], Double.POSITIVE_INFINITY);
    }
    double[] ranks = leastRanks[cell];
    double rank = rank(label);
    int slot = ranks.length;
    for (; slot > 0 && ranks[slot - 1] > rank; slot--) {
      ranks[Math.min(slot, ranks.length - 1)] = ranks[slot - 1];
    }
    if (slot < ranks.length) {
      ranks[slot] = rank;
    }
    return rank;
  }

  /** Whether a label of this rank after an arc would find no room; that spares making its state. */
  boolean outranks(Partial label, int arc, double rankAfterArc) {
    int vertex = way.end(arc);
    long arrival =
        Math.max(label.level + way.graph.use(Graph.MAIN, arc), way.lower(Graph.MAIN, vertex));
    double[] ranks = leastRanks[cell(vertex, arrival)];
    if (ranks == null || label.curve != null) {
      return false;
    }
    double opened = way.opens[vertex] == Coupling.NO_REQUEST ? 0 : handicaps[way.opens[vertex]];
    double closed = way.closes[vertex] == Coupling.NO_REQUEST ? 0 : handicaps[way.closes[vertex]];
    return rankAfterArc + opened - closed >= ranks[ranks.length - 1];
  }
}
