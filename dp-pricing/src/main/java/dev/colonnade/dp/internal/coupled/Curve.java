package dev.colonnade.dp.internal.coupled;

import java.util.Arrays;

/**
 * What a label's timetable costs beyond its least if its last visit must start by some level:
 * convex, piecewise linear, and falling to 0 at its last corner. Every cost of a timetable is a sum
 * of convex functions of single levels, so this is exact but for the limits on rides and duration.
 */
final class Curve {
  private final double[] levels;
  private final double[] costs;

  /** By how much the least cost exceeds that of the curve from which this one was made. */
  final double rise;

  /**
   * A convex cost of one visit's level: a slope, and a further slope on either side of a window.
   */
  record Term(double slope, double from, double to, double earlyCost, double lateCost) {
    double at(double level) {
      return slope * level
          + earlyCost * Math.max(0, from - level)
          + lateCost * Math.max(0, level - to);
    }
  }

  private Curve(double[] levels, double[] costs, double rise) {
    this.levels = levels;
    this.costs = costs;
    this.rise = rise;
  }

  /** No cost from this level on. */
  static Curve flat(double level) {
    return new Curve(new double[] {level}, new double[1], 0);
  }

  double at(double level) {
    for (int i = 1; i < levels.length; i++) {
      if (level < levels[i]) {
        double share = (level - levels[i - 1]) / (levels[i] - levels[i - 1]);
        return costs[i - 1] + Math.max(0, share) * (costs[i] - costs[i - 1]);
      }
    }
    return 0;
  }

  /** The curve of a next visit, at least a lag later and between two levels. */
  Curve then(double lag, double first, double last, Term term) {
    double[] corners = new double[levels.length + 4];
    for (int i = 0; i < levels.length; i++) {
      corners[i] = levels[i] + lag;
    }
    corners[levels.length] = first;
    corners[levels.length + 1] = last;
    corners[levels.length + 2] = term.from;
    corners[levels.length + 3] = term.to;
    Arrays.sort(corners);
    double[] values = new double[corners.length];
    int size = 0;
    for (int i = 0; i < corners.length; i++) {
      double corner = corners[i];
      if (corner >= first && corner <= last) {
        double value = at(corner - lag) + term.at(corner);
        if (size == 0 || value < values[size - 1]) {
          corners[size] = corner;
          values[size++] = value;
        }
      }
    }
    double least = values[size - 1];
    for (int i = 0; i < size; i++) {
      values[i] -= least;
    }
    return new Curve(Arrays.copyOf(corners, size), Arrays.copyOf(values, size), least);
  }

  /**
   * The most by which this curve is above another; by convexity, that is at a corner of the other.
   */
  double excessOver(Curve other) {
    double most = 0;
    for (int i = 0; i < other.levels.length; i++) {
      most = Math.max(most, at(other.levels[i]) - other.costs[i]);
    }
    return most;
  }

  /** The least sum with a curve of the other direction, whose visit is a lag after this one's. */
  double join(double lag, Curve opposite) {
    double least = Double.POSITIVE_INFINITY;
    double last = Math.max(levels[0], -opposite.levels[0] - lag);
    for (int i = 0; i < levels.length + opposite.levels.length; i++) {
      double corner = i < levels.length ? levels[i] : -opposite.levels[i - levels.length] - lag;
      double level = Math.max(levels[0], Math.min(last, corner));
      least = Math.min(least, at(level) + opposite.at(-level - lag));
    }
    return least;
  }
}
