package dev.colonnade.hybrid.internal.classic;

import dev.colonnade.hybrid.internal.search.Incumbent;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Maximises the Lagrangean function by Polyak's steps towards a level above the best value. One
 * path stands for all vehicles, so plain subgradients zigzag; each is deflected by the direction
 * before it (Camerini, Fratta and Maffioli 1975).
 */
public final class Subgradient implements Baseline {
  /** The level starts this share above the best value, and the search ends at the last. */
  private static final double FIRST_MARGIN = 0.1;

  private static final double LAST_MARGIN = 1e-5;

  /** The margin halves after this many steps, and two for each task, that gain little of it. */
  private static final int PATIENCE = 30;

  private static final double LITTLE = 0.05;
  private static final double DEFLECTION = 1;

  private final LagrangeanDual dual;
  private final Incumbent incumbent;

  public Subgradient(LagrangeanDual dual, Incumbent incumbent) {
    this.dual = dual;
    this.incumbent = incumbent;
  }

  @Override
  public void search(DoublePredicate onNode, Runnable onProof) {
    double[] start = dual.start();
    LagrangeanDual.Value current = dual.at(start).orElse(null);
    if (current == null) {
      return;
    }
    LagrangeanDual.Value best = current;
    double size = 1 + Math.min(incumbent.cost(), Arrays.stream(start).map(Math::abs).sum());
    double margin = FIRST_MARGIN * size;
    double mark = best.bound();
    double[] direction = new double[start.length];
    for (int idle = 0; onNode.test(dual.proven(best)) && margin > LAST_MARGIN * size; idle++) {
      if (best.bound() > mark + LITTLE * margin) {
        margin *= best.bound() > mark + margin / 2 ? 1.5 : 1;
        mark = best.bound();
        idle = 0;
      } else if (idle > PATIENCE + 2 * start.length) {
        margin /= 2;
        current = best;
        Arrays.fill(direction, 0);
        idle = 0;
      }
      current = step(current, direction, best.bound() + margin).orElse(null);
      if (current == null) {
        return;
      }
      best = current.bound() > best.bound() ? current : best;
    }
  }

  /** Nothing at a maximum, or if pricing was cut short. */
  private Optional<LagrangeanDual.Value> step(
      LagrangeanDual.Value from, double[] direction, double level) {
    double[] slope = from.slope();
    double against = dot(slope, direction);
    double kept = against < 0 ? -DEFLECTION * against / dot(direction, direction) : 0;
    Arrays.setAll(direction, i -> slope[i] + kept * direction[i]);
    if (dot(direction, direction) < 1e-6 * dot(slope, slope)) {
      System.arraycopy(slope, 0, direction, 0, slope.length);
    }
    if (dot(direction, direction) == 0) {
      return Optional.empty();
    }
    double length = (level - from.bound()) / dot(direction, direction);
    double[] point = new double[slope.length];
    Arrays.setAll(point, i -> from.point()[i] + length * direction[i]);
    // Far larger multipliers would drown the bound in rounding.
    double largest = 100 * dual.ceiling();
    Arrays.setAll(point, i -> Math.max(-largest, Math.min(largest, point[i])));
    return dual.at(point);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
