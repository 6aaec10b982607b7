package dev.colonnade.master.internal.lp;

import static dev.colonnade.master.internal.lp.HighsModel.check;

import com.sun.jna.Pointer;
import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/** A HiGHS model, solved by simplex. */
final class HighsSimplex implements Simplex {
  private static final int DUAL_STRATEGY = 1;
  private static final int PRIMAL_STRATEGY = 4;
  private static final int NO_SCALING = 0;
  private static final int EQUILIBRATION = 2;

  private static final int BASIC = 1;

  /** Leaves the choice of bound to HiGHS. */
  private static final int NONBASIC = 4;

  private final HighsModel model = new HighsModel();
  private final Pointer highs = model.pointer();
  private boolean careful;

  HighsSimplex() {
    model.set("solver", "simplex");
    model.set("presolve", "off");
    model.set("simplex_scale_strategy", NO_SCALING);
    model.set("primal_feasibility_tolerance", TOLERANCE);
    model.set("dual_feasibility_tolerance", TOLERANCE);
  }

  @Override
  public void addRows(double[] lower, double[] upper, Packed entries) {
    model.addRows(lower, upper, entries);
  }

  @Override
  public void addColumns(double[] costs, Packed entries) {
    model.addColumns(costs, Double.POSITIVE_INFINITY, entries);
  }

  @Override
  public void removeRows(int[] rows) {
    check(HighsApi.deleteRowsBySet(highs, rows.length, rows), "removing rows");
  }

  @Override
  public void removeColumns(int[] columns) {
    check(HighsApi.deleteColsBySet(highs, columns.length, columns), "removing columns");
  }

  @Override
  public void setCosts(int[] columns, double[] costs) {
    check(HighsApi.changeColsCostBySet(highs, columns.length, columns, costs), "new costs");
  }

  @Override
  public void setFixed(int[] columns, boolean fixed) {
    double[] lower = new double[columns.length];
    double[] upper = new double[columns.length];
    Arrays.fill(upper, fixed ? 0 : Double.POSITIVE_INFINITY);
    check(HighsApi.changeColsBoundsBySet(highs, columns.length, columns, lower, upper), "bounds");
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    check(HighsApi.changeRowBounds(highs, row, lower, upper), "a row's bounds");
  }

  @Override
  public Basis basis() {
    int[] columns = new int[HighsApi.getNumCol(highs)];
    int[] rows = new int[HighsApi.getNumRow(highs)];
    Arrays.fill(rows, BASIC);
    check(HighsApi.getBasis(highs, columns, rows), "the basis");
    return new Basis(basic(columns), basic(rows));
  }

  @Override
  public void setBasis(Basis basis) {
    check(HighsApi.setBasis(highs, statuses(basis.columns()), statuses(basis.rows())), "a basis");
  }

  @Override
  public boolean hasEntries() {
    return HighsApi.getNumNz(highs) > 0;
  }

  @Override
  public void setCareful(boolean wanted) {
    if (careful != wanted) {
      careful = wanted;
      model.set("simplex_scale_strategy", careful ? EQUILIBRATION : NO_SCALING);
    }
  }

  @Override
  public Verdict run(Method method, int pivotLimit, Stop stop) {
    model.set("simplex_strategy", method == Method.PRIMAL ? PRIMAL_STRATEGY : DUAL_STRATEGY);
    model.set("simplex_iteration_limit", pivotLimit);
    return switch (model.run(HighsApi.CALLBACK_SIMPLEX_INTERRUPT, stop)) {
      case HighsApi.MODEL_OPTIMAL -> meetsTolerances() ? Verdict.OPTIMAL : Verdict.TROUBLE;
      case HighsApi.MODEL_INFEASIBLE -> Verdict.INFEASIBLE;
      case HighsApi.MODEL_ITERATION_LIMIT, HighsApi.MODEL_INTERRUPT -> Verdict.LIMIT;
      default -> Verdict.TROUBLE;
    };
  }

  @Override
  public String status() {
    return "model status " + HighsApi.getModelStatus(highs);
  }

  @Override
  public int pivots() {
    return model.info("simplex_iteration_count");
  }

  @Override
  public double objective() {
    return HighsApi.getObjectiveValue(highs);
  }

  @Override
  public double[] values() {
    return model.values();
  }

  @Override
  public double[] duals() {
    double[] duals = new double[HighsApi.getNumRow(highs)];
    check(HighsApi.getSolution(highs, null, null, null, duals), "the duals");
    return duals;
  }

  @Override
  public void close() {
    model.close();
  }

  private boolean meetsTolerances() {
    return model.info("primal_solution_status") == HighsApi.SOLUTION_FEASIBLE
        && model.info("dual_solution_status") == HighsApi.SOLUTION_FEASIBLE;
  }

  private static boolean[] basic(int[] statuses) {
    boolean[] basic = new boolean[statuses.length];
    for (int k = 0; k < basic.length; k++) {
      basic[k] = statuses[k] == BASIC;
    }
    return basic;
  }

  private static int[] statuses(boolean[] basic) {
    int[] statuses = new int[basic.length];
    for (int k = 0; k < basic.length; k++) {
      statuses[k] = basic[k] ? BASIC : NONBASIC;
    }
    return statuses;
  }
}
