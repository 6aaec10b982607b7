package dev.colonnade.dp.path.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Bounds from moving the sink's upper limits into the cost (Irnich and Desaulniers 2005, section
 * 4.2). For multipliers m that are not negative, a feasible completion from a vertex costs at least
 * the shortest distance under cost + m * use, plus m * (value so far - limit). Subgradient steps
 * choose m. Every rounding lowers the bound, so any m is valid.
 */
final class Lagrangean {
  private static final int MOST_STEPS = 60;

  /** Steps without a better bound before the step length is halved. */
  private static final int PATIENCE = 3;

  private static final double SHORTEST_STEP = 0.01;

  /** Until a path is known, steps aim this share above the bound. */
  private static final double AMBITION = 0.5;

  /** The largest cost in the finer units that keep a fractional m * use from rounding to 0. */
  private static final long RESOLUTION = 1L << 36;

  /** Far above the relative error of a sum of products in doubles. */
  private static final double MARGIN = 1e-12;

  private final Model model;
  private final Digraph graph;
  private final int[] relaxed;
  private final long finer;
  private double[] multipliers;
  private long[] distance;

  /** Starts with no multipliers. The graph has no negative cycle, and a path to the sink. */
  Lagrangean(Model model, StateSpace space) {
    this.model = model;
    graph = space.graph;
    relaxed =
        IntStream.range(0, space.resources.count)
            .filter(r -> space.resources.grows(r) && limit(r) != Scale.NONE)
            .toArray();
    long largest = Arrays.stream(model.cost).map(Math::abs).max().orElse(0);
    finer = Math.max(1, RESOLUTION / Math.max(1, largest));
    multipliers = new double[relaxed.length];
    distance = new long[0];
  }

  private long limit(int r) {
    return model.resources.get(r).upper()[model.graph.sink];
  }

  /** Raises the bound at the root, and hands each shortest path on the way to {@code paths}. */
  void ascend(Label root, Harvest harvest, Consumer<int[]> paths, Limits limits) {
    double[] trial = new double[relaxed.length];
    double best = Double.NEGATIVE_INFINITY;
    double length = 2;
    int stalled = 0;
    for (int step = 0; step < MOST_STEPS && length > SHORTEST_STEP; step++) {
      Distances distances = Distances.of(graph, weights(trial), limits);
      if (distances == null) {
        return;
      }
      int[] path = distances.path();
      paths.accept(path);
      double value = distances.value[graph.source] + penalty(trial, root.state);
      if (value > best) {
        best = value;
        multipliers = trial.clone();
        distance = distances.value;
      } else if (++stalled % PATIENCE == 0) {
        length /= 2;
      }
      double target =
          harvest.cutoff() == Scale.NONE
              ? best + AMBITION * Math.max(Math.abs(best), (double) RESOLUTION)
              : (double) harvest.cutoff() * finer;
      if (bound(root) >= harvest.cutoff() || !move(trial, path, root, length * (target - value))) {
        return;
      }
    }
  }

  /** A step along the subgradient, with each resource measured in shares of its limit. */
  private boolean move(double[] trial, int[] path, Label root, double rise) {
    double[] excess = new double[relaxed.length];
    double norm = 0;
    for (int i = 0; i < relaxed.length; i++) {
      double used = (double) root.state[relaxed[i]];
      for (int arc : path) {
        used += (double) model.resources.get(relaxed[i]).use()[arc];
      }
      excess[i] = (used - (double) limit(relaxed[i])) / unit(i);
      excess[i] = trial[i] == 0 ? Math.max(0, excess[i]) : excess[i];
      norm += excess[i] * excess[i];
    }
    for (int i = 0; i < relaxed.length && norm > 0; i++) {
      trial[i] = Math.max(0, trial[i] + rise * excess[i] / norm / unit(i));
    }
    return norm > 0;
  }

  private double unit(int i) {
    return (double) Math.max(1, limit(relaxed[i]));
  }

  private long[] weights(double[] trial) {
    double[] tolls = new double[model.cost.length];
    for (int i = 0; i < relaxed.length; i++) {
      long[] use = model.resources.get(relaxed[i]).use();
      for (int arc = 0; arc < tolls.length && trial[i] > 0; arc++) {
        tolls[arc] += trial[i] * (double) use[arc];
      }
    }
    long[] weights = new long[tolls.length];
    long highest = Scale.RANGE / graph.size;
    for (int arc = 0; arc < tolls.length; arc++) {
      weights[arc] =
          model.cost[arc] * finer + Math.min(highest, (long) (tolls[arc] * (1 - MARGIN)));
    }
    return weights;
  }

  /** At most 0, as no label's value exceeds the limit. */
  private double penalty(double[] trial, long[] state) {
    double penalty = 0;
    for (int i = 0; i < relaxed.length; i++) {
      penalty += trial[i] * (double) (state[relaxed[i]] - limit(relaxed[i]));
    }
    return penalty * (1 + MARGIN);
  }

  /** No feasible completion of the label costs less in all. */
  long bound(Label label) {
    double penalty = Math.floor(penalty(multipliers, label.state));
    if (distance.length == 0 || !(penalty >= (double) -Scale.RANGE)) {
      return -Scale.NONE;
    }
    long rest = Math.max(-Scale.RANGE, distance[label.vertex] + (long) penalty);
    return label.cost - Math.floorDiv(-Math.min(rest, Scale.RANGE - 1), finer);
  }
}
