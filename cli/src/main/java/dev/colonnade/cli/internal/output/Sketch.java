package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.output.Outline.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * Positions for places that have only distances. Each axis runs between two places far apart, and
 * the law of cosines puts the others along it; the second axis does so with what the first leaves
 * unexplained. Distances in a plane are met exactly, and only a few rows of the matrix are read.
 */
final class Sketch {
  /** From one place to another by number; infinite where there is no road. */
  interface Distances {
    double between(int from, int to);
  }

  private Sketch() {}

  /** The first {@code depots} ids are depots. Empty if a missing road leaves a place in doubt. */
  static List<Site> of(List<String> ids, int depots, Distances distances) {
    Distances squared =
        (a, b) -> a == b ? 0 : square(Math.min(distances.between(a, b), distances.between(b, a)));
    // A depot may stand for "anywhere", at no distance from all, and so spans no axis if others
    // can.
    int first = ids.size() - depots >= 3 ? depots : 0;
    double[] x = axis(first, ids.size(), squared);
    double[] y =
        axis(first, ids.size(), (a, b) -> Math.max(0, squared.between(a, b) - square(x[a] - x[b])));
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      if (!Double.isFinite(x[i] + y[i])) {
        return List.of();
      }
      sites.add(new Site(ids.get(i), i < depots, x[i], y[i]));
    }
    return sites;
  }

  private static double[] axis(int first, int size, Distances squared) {
    int one = farthest(first, first, size, squared);
    int other = farthest(one, first, size, squared);
    double span = squared.between(one, other);
    double[] along = new double[size];
    for (int i = 0; i < size && span > 0; i++) {
      along[i] =
          (squared.between(one, i) + span - squared.between(other, i)) / (2 * Math.sqrt(span));
    }
    return along;
  }

  private static int farthest(int from, int first, int size, Distances squared) {
    int farthest = from;
    for (int i = first; i < size; i++) {
      if (squared.between(from, i) > squared.between(from, farthest)) {
        farthest = i;
      }
    }
    return farthest;
  }

  private static double square(double value) {
    return value * value;
  }
}
