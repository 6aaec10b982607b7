package dev.colonnade.master.internal;

import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Tally;
import dev.colonnade.network.internal.pricing.Charge;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The rows of the master, in order: one for each task, the most and then the fewest vehicles of
 * each commodity, the links, the required flows, the cuts. It turns paths into columns and row
 * duals into prices.
 */
final class Rows {
  /** Smaller duals are noise, and each one dropped saves labeling a counter. */
  private static final double NEGLIGIBLE = 1e-9;

  final Network network;
  final List<InnerFlow> required;
  final List<Cut> cuts;
  final int tasks;
  final int firstLink;
  final int firstRequired;
  final int firstCut;

  /** By task. A delivery's row would repeat its pickup's, so it stays empty and slack. */
  private final int[] pickupOf;

  Rows(Network network, List<InnerFlow> required, List<Cut> cuts) {
    this.network = network;
    this.required = required;
    this.cuts = new ArrayList<>(cuts);
    pickupOf = new int[network.taskCount()];
    Arrays.fill(pickupOf, Graph.NO_TASK);
    for (Commodity commodity : network.commodities()) {
      commodity.graph().coupling().requests().forEach(r -> pickupOf[r.delivery()] = r.pickup());
    }
    tasks = network.taskCount();
    firstLink = tasks + 2 * network.commodities().size();
    firstRequired = firstLink + network.links().size();
    firstCut = firstRequired + required.size();
  }

  int count() {
    return firstCut + cuts.size();
  }

  int mostVehicles(int commodity) {
    return tasks + 2 * commodity;
  }

  int fewestVehicles(int commodity) {
    return mostVehicles(commodity) + 1;
  }

  private boolean isImplied(int row) {
    return row < tasks && pickupOf[row] != Graph.NO_TASK;
  }

  private boolean isEquation(int row) {
    return row < tasks && network.covers().get(row).exact();
  }

  boolean isAtLeast(int row) {
    if (row < firstLink) {
      return row < tasks ? !isEquation(row) : (row - tasks) % 2 == 1;
    }
    return row < firstRequired ? network.links().get(row - firstLink).atLeast() : row < firstCut;
  }

  double rightSide(int row) {
    if (row >= firstCut) {
      return cuts.get(row - firstCut).limit();
    }
    if (row >= firstLink) {
      return row < firstRequired ? (double) network.links().get(row - firstLink).limit() : 1;
    }
    if (row < tasks) {
      return network.covers().get(row).count();
    }
    Commodity commodity = network.commodities().get((row - tasks) / 2);
    return isAtLeast(row) ? commodity.minVehicles() : commodity.maxVehicles();
  }

  double lower(int row) {
    if (isImplied(row)) {
      return 0;
    }
    return row < tasks || isAtLeast(row) ? rightSide(row) : Double.NEGATIVE_INFINITY;
  }

  double upper(int row) {
    return isImplied(row) || isAtLeast(row) ? Double.POSITIVE_INFINITY : rightSide(row);
  }

  Tally tally(int row) {
    if (row < firstRequired) {
      return network.links().get(row - firstLink).weights();
    }
    return row < firstCut ? required.get(row - firstRequired) : cuts.get(row - firstCut).tally();
  }

  LpEngine.Column column(Path path, double cost) {
    int[] rows = new int[path.length() + 2 + count() - firstLink];
    double[] values = new double[rows.length];
    int size = 0;
    for (int task : path.tasks().toArray()) {
      if (!isImplied(task)) {
        rows[size] = task;
        values[size++] = path.isElementary() ? 1 : 1 + Counter.revisits(task).count(path);
      }
    }
    for (int side = 0; side < 2; side++) {
      rows[size] = mostVehicles(path.commodity()) + side;
      values[size++] = 1;
    }
    for (int row = firstLink, end = count(); row < end; row++) {
      int count = tally(row).count(path);
      if (count != 0) {
        rows[size] = row;
        values[size++] = count;
      }
    }
    return new LpEngine.Column(cost, Arrays.copyOf(rows, size), Arrays.copyOf(values, size));
  }

  /** Gives each dual the sign that its row allows, so that bounds hold whatever the LP's error. */
  double[] clean(double[] duals) {
    for (int row = 0; row < duals.length; row++) {
      if (isEquation(row)) {
        duals[row] = isImplied(row) ? 0 : duals[row];
        continue;
      }
      boolean idle = row < firstLink && isAtLeast(row) && rightSide(row) == 0;
      if (idle || (isAtLeast(row) ? duals[row] : -duals[row]) < NEGLIGIBLE) {
        duals[row] = 0;
      }
    }
    return duals;
  }

  Duals prices(double[] duals, double costWeight) {
    double[] vehicles = new double[network.commodities().size()];
    Arrays.setAll(vehicles, k -> duals[mostVehicles(k)] + duals[fewestVehicles(k)]);
    List<Charge> charges = new ArrayList<>();
    for (int row = firstLink; row < duals.length; row++) {
      if (duals[row] != 0) {
        charges.add(new Charge(tally(row), -duals[row]));
      }
    }
    return new Duals(costWeight, Arrays.copyOf(duals, tasks), vehicles, charges);
  }

  /** The inverse of {@link #prices}, as far as these rows have the tallies. */
  double[] duals(Duals prices) {
    double[] duals = Arrays.copyOf(prices.tasks(), count());
    for (int k = 0; k < prices.vehicles().length; k++) {
      duals[prices.vehicles()[k] < 0 ? mostVehicles(k) : fewestVehicles(k)] = prices.vehicles()[k];
    }
    IdentityHashMap<Tally, Double> charges = new IdentityHashMap<>();
    prices.charges().forEach(charge -> charges.merge(charge.tally(), charge.price(), Double::sum));
    for (int row = firstLink; row < duals.length; row++) {
      duals[row] = -charges.getOrDefault(tally(row), 0.0);
    }
    return clean(duals);
  }

  double dualValue(double[] duals) {
    double sum = 0;
    for (int row = 0; row < duals.length; row++) {
      sum += duals[row] * rightSide(row);
    }
    return sum;
  }
}
