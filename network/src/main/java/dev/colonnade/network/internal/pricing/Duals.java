package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.List;

/**
 * The master's duals as pricers need them. The arrays are never changed.
 *
 * @param costWeight the factor on real costs: 1, or 0 while only feasibility counts
 * @param tasks what a path earns for each visit to a task
 * @param vehicles what a path of each commodity earns once
 * @param charges the cuts and branching rows whose duals are not zero
 */
public record Duals(double costWeight, double[] tasks, double[] vehicles, List<Charge> charges) {
  /** The reduced cost of a path, by the definition. */
  public double reducedCost(Path path) {
    double sum = costWeight * path.cost() - vehicles[path.commodity()];
    for (int i = 1; i < path.length(); i++) {
      if (path.task(i) != Graph.NO_TASK) {
        sum -= tasks[path.task(i)];
      }
    }
    for (Charge charge : charges) {
      sum += charge.price() * charge.tally().count(path);
    }
    return sum;
  }
}
