package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The master's duals as pricers need them. The arrays are never changed.
 *
 * @param costWeight the factor on real costs: 1, or 0 while only feasibility counts
 * @param tasks what a path earns for each visit to a task
 * @param vehicles what a path of each commodity earns once
 * @param charges the links, cuts and branching rows whose duals are not zero
 */
public record Duals(double costWeight, double[] tasks, double[] vehicles, List<Charge> charges) {
  /** Puts the charges that can earn first, so that a sum over the others can stop early. */
  public Duals {
    List<Charge> ordered = new ArrayList<>(charges);
    ordered.sort(
        Comparator.comparingDouble(
            charge -> charge.canEarn() ? Double.NEGATIVE_INFINITY : -charge.price()));
    charges = Collections.unmodifiableList(ordered);
  }

  /** The reduced cost of a path, by the definition. */
  public double reducedCost(Path path) {
    return reducedCost(path, Double.POSITIVE_INFINITY);
  }

  /** The reduced cost of a path if it is below the cap, else some value from the cap on. */
  public double reducedCost(Path path, double cap) {
    double sum = costWeight * path.cost() - vehicles[path.commodity()];
    for (int i = 1; i < path.length(); i++) {
      if (path.task(i) != Graph.NO_TASK) {
        sum -= tasks[path.task(i)];
      }
    }
    for (Charge charge : charges) {
      if (sum >= cap && !charge.canEarn()) {
        break;
      }
      sum += charge.price() * charge.tally().count(path);
    }
    return sum;
  }
}
