package dev.colonnade.hybrid.internal.classic;

import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Ledger;
import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Pricer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Maximises the Lagrangean function by cutting planes within a trust region (Kallehauge, Larsen and
 * Madsen 2006). The LP is the dual of that model: a column for each plane, and two for the box
 * around each multiplier. The box grows after a step that gains what the model promised, and
 * shrinks after one that loses.
 */
public final class CuttingPlanes implements Baseline {
  /** The box's first and least radius, as shares of the mean multiplier. */
  private static final double FIRST_RADIUS = 0.1;

  private static final double LEAST_RADIUS = 0.01;
  private static final double SHRINK = 1.1;

  /**
   * A step moves the centre if it gains the first share of the promise, and grows the box too at
   * the second.
   */
  private static final double SERIOUS = 0.01;

  private static final double FULL = 0.9;
  private static final double TOLERANCE = 1e-9;
  private static final int MOST_PLANES = 5000;

  private final LagrangeanDual dual;
  private final Context context;
  private final LpEngines engines;
  private final int tasks;
  private final List<Path> planes = new ArrayList<>();
  private final Set<Path> present = new HashSet<>();

  public CuttingPlanes(LagrangeanDual dual, Context context, LpEngines engines) {
    this.dual = dual;
    this.context = context;
    this.engines = engines;
    tasks = context.network().taskCount();
  }

  @Override
  public void search(DoublePredicate onNode, Runnable onProof) {
    Optional<LagrangeanDual.Value> first = dual.at(dual.start());
    if (first.isPresent() && onNode.test(dual.proven(first.get()))) {
      try (LpEngine lp = engines.open()) {
        addRows(lp);
        add(lp, first.get().paths());
        ascend(lp, first.get(), onNode);
      }
    }
  }

  private void ascend(LpEngine lp, LagrangeanDual.Value first, DoublePredicate onNode) {
    LagrangeanDual.Value centre = first;
    double unit = 1 + Arrays.stream(first.point()).map(Math::abs).average().orElse(0);
    double radius = FIRST_RADIUS * unit;
    while (solve(lp, centre.point(), radius)) {
      double promise = lp.objective() - centre.bound();
      double[] point = Arrays.copyOf(lp.duals(), tasks);
      Arrays.setAll(point, task -> dual.isImplied(task) ? 0 : point[task]);
      offerSolution(lp.values());
      LagrangeanDual.Value trial = dual.at(point).orElse(null);
      if (trial == null
          || !onNode.test(dual.proven(trial))
          || promise <= TOLERANCE * (unit + Math.abs(centre.bound())) - Pricer.NEGATIVE * tasks) {
        return;
      }
      double share = (trial.bound() - centre.bound()) / promise;
      if (!add(lp, trial.paths()) && share < SERIOUS) {
        return;
      }
      centre = share >= SERIOUS ? trial : centre;
      radius =
          share >= FULL
              ? 2 * radius
              : share < 0 ? Math.max(LEAST_RADIUS * unit, radius / SHRINK) : radius;
    }
  }

  private void addRows(LpEngine lp) {
    List<LpEngine.Row> rows = new ArrayList<>();
    List<LpEngine.Column> box = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      double cover = dual.isImplied(task) ? 0 : 1;
      rows.add(new LpEngine.Row(cover, cover, new int[0], new double[0]));
      box.add(new LpEngine.Column(0, new int[] {task}, new double[] {1}));
      box.add(new LpEngine.Column(0, new int[] {task}, new double[] {-1}));
    }
    for (Commodity commodity : context.network().commodities()) {
      rows.add(
          new LpEngine.Row(
              Double.NEGATIVE_INFINITY, commodity.maxVehicles(), new int[0], new double[0]));
    }
    lp.addRows(rows);
    lp.addColumns(box);
  }

  /** False if stopped. */
  private boolean solve(LpEngine lp, double[] centre, double radius) {
    double[] costs = new double[2 * tasks];
    Arrays.setAll(costs, j -> radius + (j % 2 == 0 ? centre[j / 2] : -centre[j / 2]));
    lp.setCosts(IntStream.range(0, costs.length).toArray(), costs);
    context.ledger().count("lpSolves", 1);
    return context
            .ledger()
            .timed(
                Ledger.Phase.MASTER,
                () -> lp.solve(LpEngine.Method.PRIMAL, Integer.MAX_VALUE, context.stop()))
        == LpEngine.Outcome.OPTIMAL;
  }

  private void offerSolution(double[] values) {
    context
        .incumbent()
        .offer(
            IntStream.range(0, planes.size())
                .filter(j -> values[2 * tasks + j] > 0.5)
                .mapToObj(planes::get)
                .toList());
  }

  /** Returns whether any plane is new. */
  private boolean add(LpEngine lp, List<Path> paths) {
    if (lp.columnCount() + paths.size() > Math.min(lp.sizeLimit(), 2 * tasks + MOST_PLANES)) {
      dropSlackPlanes(lp);
    }
    List<LpEngine.Column> columns = new ArrayList<>();
    for (Path path : paths) {
      if (lp.columnCount() + columns.size() < lp.sizeLimit() && present.add(path)) {
        planes.add(path);
        columns.add(column(path));
      }
    }
    lp.addColumns(columns);
    context.ledger().countColumns("dp", columns.size());
    return !columns.isEmpty();
  }

  /** Drops the older half of the planes that are not basic. */
  private void dropSlackPlanes(LpEngine lp) {
    boolean[] basic = lp.basis().columns();
    int[] slack = IntStream.range(2 * tasks, basic.length).filter(j -> !basic[j]).toArray();
    int[] gone = Arrays.copyOf(slack, slack.length / 2);
    Arrays.stream(gone).forEach(j -> present.remove(planes.get(j - 2 * tasks)));
    planes.removeIf(path -> !present.contains(path));
    lp.removeColumns(gone);
  }

  private LpEngine.Column column(Path path) {
    double[] dense = new double[tasks + context.network().commodities().size()];
    for (int i = 1; i < path.length() - 1; i++) {
      dense[path.task(i)] += dual.isImplied(path.task(i)) ? 0 : 1;
    }
    dense[tasks + path.commodity()] = 1;
    int[] rows = IntStream.range(0, dense.length).filter(row -> dense[row] != 0).toArray();
    return new LpEngine.Column(
        path.cost(), rows, Arrays.stream(rows).mapToDouble(row -> dense[row]).toArray());
  }
}
