package dev.colonnade.master.internal.lp;

import dev.colonnade.master.internal.lp.Simplex.Verdict;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all engines share: arguments are checked before native code sees them, a troubled solve is
 * tried again by safer means, and infeasibility counts only when both simplex methods find it.
 */
final class CheckedEngine implements LpEngine {
  /** Up to this many rows times columns, a solve ends too soon to be worth interrupting. */
  private static final int UNWATCHED_CELLS = 10_000;

  /** A run is taken to cycle after this many pivots for each row and column. */
  private static final int CYCLING_PIVOTS = 200;

  /** Both methods from the current basis, then both carefully from the slack basis. */
  private static final int ATTEMPTS = 4;

  private static final int WARM_ATTEMPTS = 2;

  private record Optimum(double[] values, double[] duals) {}

  private final Rim rim = new Rim();
  private final String name;
  private final int sizeLimit;
  private @Nullable Simplex simplex;
  private @Nullable Optimum optimum;
  private int pivots;
  private double objective;

  CheckedEngine(Simplex simplex, String name, int sizeLimit) {
    this.simplex = simplex;
    this.name = name;
    this.sizeLimit = sizeLimit;
  }

  @Override
  public int sizeLimit() {
    return sizeLimit;
  }

  @Override
  public int rowCount() {
    return rim.rowCount();
  }

  @Override
  public int columnCount() {
    return rim.columnCount();
  }

  @Override
  public void addRows(List<Row> rows) {
    if (rows.isEmpty()) {
      return;
    }
    double[] lower = new double[rows.size()];
    double[] upper = new double[rows.size()];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = rows.get(i).lower();
      upper[i] = rows.get(i).upper();
      requireRowBounds(lower[i], upper[i]);
    }
    simplex().addRows(lower, upper, Packed.ofRows(rows, columnCount()));
    for (Row row : rows) {
      rim.addRow(row.lower(), row.upper());
    }
  }

  @Override
  public void addColumns(List<Column> columns) {
    if (columns.isEmpty()) {
      return;
    }
    double[] costs = new double[columns.size()];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = Packed.requireFinite(columns.get(j).cost());
    }
    simplex().addColumns(costs, Packed.ofColumns(columns, rowCount()));
    for (double cost : costs) {
      rim.addColumn(cost);
    }
  }

  @Override
  public void removeRows(int[] rows) {
    Packed.requireIncreasing(rows, rowCount());
    if (rows.length > 0) {
      simplex().removeRows(rows);
      rim.removeRows(rows);
    }
  }

  @Override
  public void removeColumns(int[] columns) {
    Packed.requireIncreasing(columns, columnCount());
    if (columns.length > 0) {
      simplex().removeColumns(columns);
      rim.removeColumns(columns);
    }
  }

  @Override
  public void setCosts(int[] columns, double[] costs) {
    Packed.requireIncreasing(columns, columnCount());
    if (columns.length != costs.length) {
      throw new IllegalArgumentException(
          costs.length + " costs for " + columns.length + " columns");
    }
    for (double cost : costs) {
      Packed.requireFinite(cost);
    }
    if (columns.length > 0) {
      simplex().setCosts(columns, costs);
    }
    for (int k = 0; k < columns.length; k++) {
      rim.setCost(columns[k], costs[k]);
    }
  }

  @Override
  public void setFixed(int[] columns, boolean fixed) {
    Packed.requireIncreasing(columns, columnCount());
    if (columns.length > 0) {
      simplex().setFixed(columns, fixed);
    }
    for (int column : columns) {
      rim.setFixed(column, fixed);
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    Objects.checkIndex(row, rowCount());
    requireRowBounds(lower, upper);
    simplex().setRowBounds(row, lower, upper);
    rim.setRowBounds(row, lower, upper);
  }

  @Override
  public Basis basis() {
    return simplex().hasEntries() ? simplex().basis() : slackBasis(columnCount(), rowCount());
  }

  @Override
  public void setBasis(Basis basis) {
    if (basis.columns().length != columnCount() || basis.rows().length != rowCount()) {
      throw new IllegalArgumentException("the basis is for an LP of another size");
    }
    if (simplex().hasEntries()) {
      simplex().setBasis(basis);
    }
  }

  @Override
  public Outcome solve(Method method, int pivotLimit, Stop stop) {
    if (Math.max(rowCount(), columnCount()) > sizeLimit) {
      throw new LpException(
          "this edition of " + name + " solves at most " + sizeLimit + " rows and columns");
    }
    optimum = null;
    pivots = 0;
    if (!simplex().hasEntries()) {
      return solveWithoutEntries();
    }
    try {
      return solveWithRetries(method, pivotLimit, stop);
    } finally {
      simplex().setCareful(false);
    }
  }

  private Outcome solveWithoutEntries() {
    objective = 0;
    if (!rim.isFeasibleAtZero()) {
      return Outcome.INFEASIBLE;
    }
    if (rim.hasFreeNegativeCost()) {
      throw new LpException("the LP is unbounded");
    }
    optimum = new Optimum(new double[columnCount()], new double[rowCount()]);
    return Outcome.OPTIMAL;
  }

  private Outcome solveWithRetries(Method first, int pivotLimit, Stop stop) {
    Simplex model = simplex();
    Stop watched = (long) rowCount() * columnCount() > UNWATCHED_CELLS ? stop : Stop.NEVER;
    long cycling = (long) CYCLING_PIVOTS * (rowCount() + columnCount());
    Method method = first;
    Method foundInfeasible = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (Watch.struck(stop)) {
        return Outcome.LIMIT;
      }
      if (attempt >= WARM_ATTEMPTS) {
        model.setCareful(true);
        model.setBasis(slackBasis(columnCount(), rowCount()));
      }
      int left = Math.max(0, pivotLimit - pivots);
      Verdict verdict = model.run(method, (int) Math.min(left, cycling), watched);
      pivots += model.pivots();
      objective = model.objective();
      if (verdict == Verdict.OPTIMAL) {
        optimum = new Optimum(model.values(), model.duals());
        return Outcome.OPTIMAL;
      }
      if (verdict == Verdict.INFEASIBLE) {
        if (foundInfeasible != null && foundInfeasible != method) {
          return Outcome.INFEASIBLE;
        }
        foundInfeasible = method;
      }
      if (Watch.struck(stop) || (verdict == Verdict.LIMIT && left <= cycling)) {
        return Outcome.LIMIT;
      }
      method = method == Method.PRIMAL ? Method.DUAL : Method.PRIMAL;
    }
    throw new LpException(
        String.format(
            "%s failed on an LP of %d rows and %d columns, unbounded or ill-conditioned (%s)",
            name, rowCount(), columnCount(), model.status()));
  }

  @Override
  public int pivots() {
    return pivots;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double[] values() {
    return optimum().values().clone();
  }

  @Override
  public double[] duals() {
    return optimum().duals().clone();
  }

  @Override
  public void close() {
    Simplex model = simplex;
    simplex = null;
    if (model != null) {
      model.close();
    }
  }

  static Basis slackBasis(int columnCount, int rowCount) {
    boolean[] rows = new boolean[rowCount];
    Arrays.fill(rows, true);
    return new Basis(new boolean[columnCount], rows);
  }

  private Simplex simplex() {
    if (simplex == null) {
      throw new IllegalStateException("the engine is closed");
    }
    return simplex;
  }

  private Optimum optimum() {
    if (optimum == null) {
      throw new IllegalStateException("the last solve was not optimal");
    }
    return optimum;
  }

  private static void requireRowBounds(double lower, double upper) {
    boolean equation = lower == upper && Double.isFinite(lower);
    boolean oneSided = lower < upper && Double.isInfinite(lower) != Double.isInfinite(upper);
    if (!equation && !oneSided) {
      throw new IllegalArgumentException(
          "a row needs equal bounds or exactly one infinite bound, not " + lower + " and " + upper);
    }
  }
}
