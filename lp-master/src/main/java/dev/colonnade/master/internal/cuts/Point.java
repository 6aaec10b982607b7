package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Tally;
import java.util.List;

/** A solution of the master LP: the paths with a positive value, and those values. */
public record Point(List<Path> paths, double[] values) {
  /** The tally summed over the paths, each weighted by its value. */
  public double sum(Tally tally) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * tally.count(paths.get(i));
    }
    return sum;
  }
}
