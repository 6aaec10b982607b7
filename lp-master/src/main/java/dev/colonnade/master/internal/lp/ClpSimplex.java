package dev.colonnade.master.internal.lp;

import com.sun.jna.Pointer;
import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * A CLP model. CLP builds its working copy anew for each solve, so costs and bounds may be written
 * straight into its arrays.
 */
final class ClpSimplex implements Simplex {
  private static final int NO_SCALING = 0;
  private static final int AUTOMATIC_SCALING = 3;
  private static final int ALWAYS_PERTURB = 50;
  private static final int PERTURB_WHEN_STALLED = 100;

  // The low bits of an entry in the status array, which has the columns first and then the rows.
  private static final int STATUS_BITS = 7;
  private static final byte BASIC = 1;
  private static final byte AT_UPPER = 2;
  private static final byte AT_LOWER = 3;

  private static final int STATUS_OPTIMAL = 0;
  private static final int STATUS_INFEASIBLE = 1;
  private static final int STATUS_LIMIT = 3;

  private static final double INFINITY = Double.MAX_VALUE;

  private final Pointer model;
  private final Watch watch;
  private boolean careful;

  ClpSimplex() {
    Pointer created = ClpApi.newModel();
    model = created;
    // CLP's own handler of Ctrl-C stops a solve in the same way.
    watch = new Watch(() -> ClpApi.setMaximumIterations(created, 0));
    ClpApi.setLogLevel(model, 0);
    ClpApi.loadProblem(
        model, 0, 0, new int[1], new int[1], new double[1], null, null, null, null, null);
    ClpApi.setPrimalTolerance(model, TOLERANCE);
    ClpApi.setDualTolerance(model, TOLERANCE);
    // A master's entries are small integers: scaling costs time and saves no pivots.
    ClpApi.scaling(model, NO_SCALING);
  }

  @Override
  public void addRows(double[] lower, double[] upper, Packed entries) {
    ClpApi.addRows(
        model,
        entries.count(),
        lower,
        upper,
        entries.starts(),
        entries.indices(),
        entries.values());
  }

  @Override
  public void addColumns(double[] costs, Packed entries) {
    double[] upper = new double[costs.length];
    Arrays.fill(upper, INFINITY);
    ClpApi.addColumns(
        model,
        costs.length,
        new double[costs.length],
        upper,
        costs,
        entries.starts(),
        entries.indices(),
        entries.values());
  }

  @Override
  public void removeRows(int[] rows) {
    ClpApi.deleteRows(model, rows.length, rows);
  }

  @Override
  public void removeColumns(int[] columns) {
    ClpApi.deleteColumns(model, columns.length, columns);
  }

  @Override
  public void setCosts(int[] columns, double[] costs) {
    Pointer array = ClpApi.objective(model);
    double[] all = array.getDoubleArray(0, ClpApi.numberColumns(model));
    for (int k = 0; k < columns.length; k++) {
      all[columns[k]] = costs[k];
    }
    array.write(0, all, 0, all.length);
  }

  @Override
  public void setFixed(int[] columns, boolean fixed) {
    Pointer array = ClpApi.columnUpper(model);
    double[] all = array.getDoubleArray(0, ClpApi.numberColumns(model));
    for (int column : columns) {
      all[column] = fixed ? 0 : INFINITY;
    }
    array.write(0, all, 0, all.length);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    ClpApi.rowLower(model).setDouble((long) row * Double.BYTES, Math.max(lower, -INFINITY));
    ClpApi.rowUpper(model).setDouble((long) row * Double.BYTES, Math.min(upper, INFINITY));
  }

  @Override
  public Basis basis() {
    boolean[] columns = new boolean[ClpApi.numberColumns(model)];
    boolean[] rows = new boolean[ClpApi.numberRows(model)];
    byte[] statuses = ClpApi.statusArray(model).getByteArray(0, columns.length + rows.length);
    for (int j = 0; j < columns.length; j++) {
      columns[j] = (statuses[j] & STATUS_BITS) == BASIC;
    }
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (statuses[columns.length + i] & STATUS_BITS) == BASIC;
    }
    return new Basis(columns, rows);
  }

  @Override
  public void setBasis(Basis basis) {
    int columnCount = basis.columns().length;
    double[] lower = ClpApi.rowLower(model).getDoubleArray(0, basis.rows().length);
    byte[] statuses = new byte[columnCount + lower.length];
    for (int j = 0; j < columnCount; j++) {
      statuses[j] = basis.columns()[j] ? BASIC : AT_LOWER;
    }
    for (int i = 0; i < lower.length; i++) {
      byte bound = lower[i] > -INFINITY ? AT_LOWER : AT_UPPER;
      statuses[columnCount + i] = basis.rows()[i] ? BASIC : bound;
    }
    ClpApi.copyinStatus(model, statuses);
  }

  @Override
  public boolean hasEntries() {
    return ClpApi.getNumElements(model) > 0;
  }

  @Override
  public void setCareful(boolean wanted) {
    if (careful != wanted) {
      careful = wanted;
      ClpApi.scaling(model, careful ? AUTOMATIC_SCALING : NO_SCALING);
    }
  }

  @Override
  public Verdict run(Method method, int pivotLimit, Stop stop) {
    ClpApi.setNumberIterations(model, 0);
    ClpApi.setMaximumIterations(model, pivotLimit);
    ClpApi.setPerturbation(model, careful ? PERTURB_WHEN_STALLED : ALWAYS_PERTURB);
    watch.begin(stop);
    try {
      if (method == Method.PRIMAL) {
        ClpApi.primal(model, 0);
      } else {
        ClpApi.dual(model, 0);
      }
      if (careful && ClpApi.status(model) == STATUS_OPTIMAL && ClpApi.secondaryStatus(model) != 0) {
        // Optimal only when scaled: the last pivots are made on the LP as it is.
        setCareful(false);
        ClpApi.primal(model, 0);
      }
    } finally {
      watch.end();
    }
    // A secondary status qualifies a verdict: "probably infeasible", "optimal only when scaled".
    boolean plain = ClpApi.secondaryStatus(model) == 0;
    return switch (ClpApi.status(model)) {
      case STATUS_OPTIMAL -> plain ? Verdict.OPTIMAL : Verdict.TROUBLE;
      case STATUS_INFEASIBLE -> plain ? Verdict.INFEASIBLE : Verdict.TROUBLE;
      case STATUS_LIMIT -> Verdict.LIMIT;
      default -> Verdict.TROUBLE;
    };
  }

  @Override
  public String status() {
    return "status " + ClpApi.status(model) + ", secondary " + ClpApi.secondaryStatus(model);
  }

  @Override
  public int pivots() {
    return ClpApi.numberIterations(model);
  }

  @Override
  public double objective() {
    return ClpApi.objectiveValue(model);
  }

  @Override
  public double[] values() {
    return ClpApi.primalColumnSolution(model).getDoubleArray(0, ClpApi.numberColumns(model));
  }

  @Override
  public double[] duals() {
    return ClpApi.dualRowSolution(model).getDoubleArray(0, ClpApi.numberRows(model));
  }

  @Override
  public void close() {
    ClpApi.deleteModel(model);
  }
}
