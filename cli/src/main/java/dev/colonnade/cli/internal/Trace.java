package dev.colonnade.cli.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The bound and the best cost of a solve over time, in a bounded number of points. */
final class Trace {
  private static final int MOST_POINTS = 64;

  private final List<Point> points = new ArrayList<>();

  private record Point(double seconds, OptionalDouble bound, OptionalDouble cost) {}

  /** Notes a state, unless it is that of the last point. */
  synchronized void add(double seconds, OptionalDouble bound, OptionalDouble cost) {
    Point last =
        points.isEmpty()
            ? new Point(0, OptionalDouble.empty(), OptionalDouble.empty())
            : points.get(points.size() - 1);
    if (!last.bound.equals(bound) || !last.cost.equals(cost)) {
      points.add(new Point(seconds, bound, cost));
      if (points.size() > MOST_POINTS) {
        points.remove(shortestLived());
      }
    }
  }

  /**
   * The inner point that holds for the least time on a logarithmic axis. Without it the earlier,
   * weaker state holds for longer, so a thinned trace never claims a value too soon.
   */
  private int shortestLived() {
    int shortest = 1;
    for (int i = 2; i < points.size() - 1; i++) {
      if (life(i) < life(shortest)) {
        shortest = i;
      }
    }
    return shortest;
  }

  private double life(int index) {
    return points.get(index + 1).seconds / points.get(index).seconds;
  }

  /** For JSON: each point as seconds, lower bound and objective, with null for none. */
  synchronized List<List<@Nullable BigDecimal>> points() {
    List<List<@Nullable BigDecimal>> json = new ArrayList<>();
    for (Point point : points) {
      json.add(
          Arrays.asList(
              Figures.fixed(point.seconds, 3),
              Figures.significant(point.bound, Figures.SHORT_DIGITS),
              Figures.significant(point.cost, Figures.SHORT_DIGITS)));
    }
    return json;
  }
}
