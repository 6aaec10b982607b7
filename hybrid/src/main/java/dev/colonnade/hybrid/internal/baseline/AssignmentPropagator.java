package dev.colonnade.hybrid.internal.baseline;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Bounds the cost by the cheapest assignment of a next customer to each customer, directly or by
 * way of the depots, and removes the arcs whose reduced cost closes the gap (Focacci, Lodi and
 * Milano 1999). Prices and matches carry over between calls, so most calls augment only once.
 */
final class AssignmentPropagator extends Propagator<IntVar> {
  private static final long FAR = 1L << 40;
  private static final int NONE = -1;

  private final Routes routes;
  private final IntVar total;
  private final int count;
  private final int[][] arcs;
  private final long[][] costs;
  private final long[] rowPrices;
  private final long[] columnPrices;
  private final int[] rowOfColumn;

  /** By customer, the cheapest drive from and to a depot that is left. */
  private final long[] out;

  private final long[] home;

  AssignmentPropagator(Routes routes, IntVar total) {
    super(
        Stream.of(routes.next, routes.previous, new IntVar[] {total})
            .flatMap(Arrays::stream)
            .toArray(IntVar[]::new),
        PropagatorPriority.VERY_SLOW,
        false);
    this.routes = routes;
    this.total = total;
    count = routes.next.length;
    arcs = new int[routes.data.nodes()][routes.data.nodes()];
    for (int i = 0; i < arcs.length; i++) {
      for (int j = 0; j < arcs.length; j++) {
        arcs[i][j] = routes.data.cost(i, j);
      }
    }
    costs = new long[count][count];
    rowPrices = new long[count];
    columnPrices = new long[count];
    rowOfColumn = new int[count];
    out = new long[count];
    home = new long[count];
    Arrays.fill(rowOfColumn, NONE);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    readCosts();
    boolean[] matched = keepTightMatches();
    for (int row = 0; row < count; row++) {
      if (!matched[row]) {
        augment(row);
      }
    }
    long bound = Arrays.stream(rowPrices).sum() + Arrays.stream(columnPrices).sum();
    if (bound > total.getUB()) {
      fails();
    }
    total.updateLowerBound((int) bound, this);
    for (int row = 0; row < count; row++) {
      IntVar next = routes.next[row];
      for (int head = next.getLB(); head < arcs.length; head = next.nextValue(head)) {
        if (bound + reducedCost(row, head) > total.getUB()) {
          next.removeValue(head, this);
        }
      }
    }
  }

  /** What a successor adds to the latest bound at the least. */
  long reducedCost(int customer, int head) {
    long onwards = head < count ? -columnPrices[head] : FAR;
    for (int first = 0; head >= count && first < count; first++) {
      onwards = Math.min(onwards, out[first] - columnPrices[first]);
    }
    return arcs[customer][head] + onwards - rowPrices[customer];
  }

  private void readCosts() {
    Arrays.fill(out, FAR);
    Arrays.fill(home, FAR);
    for (int i = 0; i < count; i++) {
      for (int depot = count; depot < arcs.length; depot++) {
        out[i] = Math.min(out[i], routes.previous[i].contains(depot) ? arcs[depot][i] : FAR);
        home[i] = Math.min(home[i], routes.next[i].contains(depot) ? arcs[i][depot] : FAR);
      }
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        costs[i][j] = Math.min(FAR, home[i] + out[j]);
      }
      IntVar next = routes.next[i];
      for (int j = next.getLB(); j < count; j = next.nextValue(j)) {
        costs[i][j] = Math.min(costs[i][j], arcs[i][j]);
      }
    }
  }

  /** Makes the prices feasible again; returns the rows whose match is still tight. */
  private boolean[] keepTightMatches() {
    // Only differences matter, and column prices would otherwise fall without end.
    long highest = Arrays.stream(columnPrices).max().orElse(0);
    Arrays.setAll(columnPrices, j -> Math.max(-routes.data.mostCost(), columnPrices[j] - highest));
    for (int i = 0; i < count; i++) {
      rowPrices[i] = Long.MAX_VALUE;
      for (int j = 0; j < count; j++) {
        rowPrices[i] = Math.min(rowPrices[i], costs[i][j] - columnPrices[j]);
      }
    }
    boolean[] matched = new boolean[count];
    for (int j = 0; j < count; j++) {
      int i = rowOfColumn[j];
      if (i != NONE && costs[i][j] == rowPrices[i] + columnPrices[j]) {
        matched[i] = true;
      } else {
        rowOfColumn[j] = NONE;
      }
    }
    return matched;
  }

  /** Matches a row along a shortest path in reduced costs. */
  private void augment(int root) {
    long[] distance = new long[count];
    int[] reachedFrom = new int[count];
    boolean[] settled = new boolean[count];
    Arrays.fill(distance, Long.MAX_VALUE);
    int column = NONE;
    for (int row = root; row != NONE; row = rowOfColumn[column]) {
      long base = column == NONE ? 0 : distance[column];
      int nearest = NONE;
      for (int j = 0; j < count; j++) {
        long through = base + costs[row][j] - rowPrices[row] - columnPrices[j];
        if (!settled[j] && through < distance[j]) {
          distance[j] = through;
          reachedFrom[j] = column;
        }
        if (!settled[j] && (nearest == NONE || distance[j] < distance[nearest])) {
          nearest = j;
        }
      }
      column = nearest;
      settled[column] = true;
    }
    rowPrices[root] += distance[column];
    for (int j = 0; j < count; j++) {
      if (settled[j] && j != column) {
        rowPrices[rowOfColumn[j]] += distance[column] - distance[j];
        columnPrices[j] -= distance[column] - distance[j];
      }
    }
    for (; column != NONE; column = reachedFrom[column]) {
      rowOfColumn[column] = reachedFrom[column] == NONE ? root : rowOfColumn[reachedFrom[column]];
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
