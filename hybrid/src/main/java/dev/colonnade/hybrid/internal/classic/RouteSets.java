package dev.colonnade.hybrid.internal.classic;

import static java.util.Objects.requireNonNull;

import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest set of walks with different last customers and a given total weight, exactly one of
 * which extends the partial route if there is one (Kolen et al. 1987, section 2).
 */
final class RouteSets {
  private final LoadRoutes fresh;
  private final @Nullable LoadRoutes extensions;
  private final int[] lasts;

  /** 1 if new routes are counted, and 0 if the fleet cannot bind. */
  private final int step;

  private final int counts;

  /**
   * By last customers considered, then by twice the count plus 1 for the extension, then weight.
   */
  private final double[][][] least;

  /**
   * The chosen walks.
   *
   * @param extension the vertices that follow the partial route
   */
  record Choice(double cost, List<Integer> extension, List<List<Integer>> routes) {}

  /** At most so many vehicles are left for new routes. */
  RouteSets(LoadRoutes fresh, @Nullable LoadRoutes extensions, int[] lasts, int vehicles) {
    this.fresh = fresh;
    this.extensions = extensions;
    this.lasts = lasts;
    step = vehicles < lasts.length ? 1 : 0;
    counts = step * vehicles + 1;
    least = new double[lasts.length + 1][2 * counts][];
  }

  /** Nothing if no set has the weight, or if stopped. */
  Optional<Choice> choose(int total, Stop stop) {
    for (int layer = 0; layer < 2 * counts; layer++) {
      least[0][layer] = new double[total + 1];
      Arrays.fill(least[0][layer], Double.POSITIVE_INFINITY);
    }
    least[0][0][0] = 0;
    for (int i = 0; i < lasts.length; i++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      for (int layer = 0; layer < 2 * counts; layer++) {
        least[i + 1][layer] = least[i][layer].clone();
        if (layer >= 2 * step && (extensions != null || layer % 2 == 0)) {
          add(least[i][layer - 2 * step], fresh.costs(lasts[i]), least[i + 1][layer]);
        }
        if (extensions != null && layer % 2 == 1) {
          add(least[i][layer - 1], extensions.costs(lasts[i]), least[i + 1][layer]);
        }
      }
    }
    double[][] end = least[lasts.length];
    int best = extensions == null ? 0 : 1;
    for (int layer = best; layer < end.length; layer += 2) {
      best = end[layer][total] < end[best][total] ? layer : best;
    }
    return Double.isFinite(end[best][total]) ? Optional.of(trace(best, total)) : Optional.empty();
  }

  private static void add(double[] before, double[] costs, double[] after) {
    for (int weight = 0; weight < costs.length; weight++) {
      double cost = costs[weight];
      for (int sum = weight; sum < after.length && cost < Double.POSITIVE_INFINITY; sum++) {
        after[sum] = Math.min(after[sum], before[sum - weight] + cost);
      }
    }
  }

  private Choice trace(int endLayer, int total) {
    List<List<Integer>> routes = new ArrayList<>();
    List<Integer> extension = List.of();
    int layer = endLayer;
    int sum = total;
    for (int i = lasts.length - 1; i >= 0; i--) {
      double value = least[i + 1][layer][sum];
      if (value == least[i][layer][sum]) {
        continue;
      }
      int weight =
          layer < 2 * step
              ? -1
              : match(least[i][layer - 2 * step], fresh.costs(lasts[i]), sum, value);
      if (weight >= 0) {
        routes.add(fresh.vertices(lasts[i], weight));
        layer -= 2 * step;
      } else {
        LoadRoutes partial = requireNonNull(extensions);
        weight = match(least[i][--layer], partial.costs(lasts[i]), sum, value);
        extension = partial.vertices(lasts[i], weight);
      }
      sum -= weight;
    }
    return new Choice(least[lasts.length][endLayer][total], extension, routes);
  }

  /** The weight of the walk that gave a value, or -1. */
  private static int match(double[] before, double[] costs, int sum, double value) {
    for (int weight = 0; weight < costs.length && weight <= sum; weight++) {
      if (before[sum - weight] + costs[weight] == value) {
        return weight;
      }
    }
    return -1;
  }
}
