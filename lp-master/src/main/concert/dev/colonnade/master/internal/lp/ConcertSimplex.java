package dev.colonnade.master.internal.lp;

import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.network.internal.Stop;
import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import ilog.concert.IloObjective;
import ilog.cplex.CpxException;
import ilog.cplex.IloCplex;
import ilog.cplex.IloCplex.BasisStatus;
import ilog.cplex.IloCplex.CplexStatus;
import ilog.cplex.IloCplex.Param;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A model in IBM's Java API, Concert, with the settings of {@link CplexSimplex}. It is compiled
 * only against a user's cplex.jar. It follows IBM's reference and has never been run.
 */
final class ConcertSimplex implements Simplex {
  private final IloCplex cplex;
  private final IloLPMatrix matrix;
  private final IloObjective costs;
  private final IloCplex.Aborter aborter;
  private final Watch watch;
  private boolean careful;
  private String status = "not solved";
  private int error;

  private interface Query<T> {
    T get() throws IloException;
  }

  private interface Change {
    void apply() throws IloException;
  }

  /** What {@link LpEngines#concert} finds by its name. */
  static final class Factory implements Supplier<LpEngines> {
    @Override
    public LpEngines get() {
      return new LpEngines("concert", probeSizeLimit(), ConcertSimplex::new);
    }
  }

  private ConcertSimplex() {
    try {
      cplex = new IloCplex();
      cplex.setOut(null);
      cplex.setWarning(null);
      cplex.setParam(Param.Threads, 1);
      cplex.setParam(Param.Preprocessing.Presolve, false);
      cplex.setParam(Param.Read.Scale, CplexSimplex.NO_SCALING);
      cplex.setParam(Param.Simplex.Tolerances.Optimality, TOLERANCE);
      cplex.setParam(Param.Simplex.Tolerances.Feasibility, TOLERANCE);
      costs = cplex.addMinimize();
      matrix = cplex.addLPMatrix();
      aborter = new IloCplex.Aborter();
      cplex.use(aborter);
    } catch (IloException e) {
      throw new EngineUnavailableException("CPLEX did not start: " + e.getMessage());
    }
    watch = new Watch(() -> change(aborter::abort));
  }

  /** The Community Edition shows itself only by refusing to solve a problem over its limit. */
  private static int probeSizeLimit() {
    ConcertSimplex probe = new ConcertSimplex();
    try {
      int count = CplexSimplex.COMMUNITY_LIMIT + 1;
      double[] ones = new double[count];
      Arrays.fill(ones, 1);
      probe.addColumns(ones, new Packed(new int[count + 1], new int[0], new double[0]));
      probe.run(Method.PRIMAL, count, Stop.NEVER);
      if (probe.error != 0 && probe.error != CplexSimplex.ERROR_RESTRICTED_VERSION) {
        throw new EngineUnavailableException("CPLEX cannot solve: " + probe.status);
      }
      return probe.error == 0 ? Integer.MAX_VALUE : CplexSimplex.COMMUNITY_LIMIT;
    } finally {
      probe.close();
    }
  }

  @Override
  public void addRows(double[] lower, double[] upper, Packed entries) {
    double[] from = Arrays.stream(lower).map(ConcertSimplex::finite).toArray();
    double[] to = Arrays.stream(upper).map(ConcertSimplex::finite).toArray();
    change(() -> matrix.addRows(from, to, indices(entries), values(entries)));
  }

  @Override
  public void addColumns(double[] amounts, Packed entries) {
    IloNumVar[] added = query(() -> cplex.numVarArray(amounts.length, 0, Double.MAX_VALUE));
    change(() -> matrix.addCols(added, indices(entries), values(entries)));
    change(() -> cplex.setLinearCoefs(costs, amounts, added));
  }

  @Override
  public void removeRows(int[] rows) {
    change(() -> matrix.removeRows(rows));
  }

  @Override
  public void removeColumns(int[] columns) {
    IloNumVar[] removed = variables(columns);
    change(() -> matrix.removeCols(columns));
    // Until it is deleted, a variable lives on in the objective.
    change(() -> cplex.delete(removed));
  }

  @Override
  public void setCosts(int[] columns, double[] amounts) {
    change(() -> cplex.setLinearCoefs(costs, amounts, variables(columns)));
  }

  @Override
  public void setFixed(int[] columns, boolean fixed) {
    for (IloNumVar variable : variables(columns)) {
      change(() -> variable.setUB(fixed ? 0 : Double.MAX_VALUE));
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    change(() -> matrix.getRange(row).setBounds(finite(lower), finite(upper)));
  }

  @Override
  public Basis basis() {
    try {
      return new Basis(
          basic(cplex.getBasisStatuses(matrix.getNumVars())),
          basic(cplex.getBasisStatuses(matrix.getRanges())));
    } catch (IloException noBasis) {
      return CheckedEngine.slackBasis(query(matrix::getNcols), query(matrix::getNrows));
    }
  }

  @Override
  public void setBasis(Basis basis) {
    BasisStatus[] columns = statuses(basis.columns());
    BasisStatus[] rows = statuses(basis.rows());
    change(() -> cplex.setBasisStatuses(matrix.getNumVars(), columns, matrix.getRanges(), rows));
  }

  @Override
  public boolean hasEntries() {
    return query(matrix::getNNZs) > 0;
  }

  @Override
  public void setCareful(boolean wanted) {
    if (careful != wanted) {
      careful = wanted;
      int scaling = wanted ? CplexSimplex.EQUILIBRATION : CplexSimplex.NO_SCALING;
      change(() -> cplex.setParam(Param.Emphasis.Numerical, wanted));
      change(() -> cplex.setParam(Param.Read.Scale, scaling));
    }
  }

  @Override
  public Verdict run(Method method, int pivotLimit, Stop stop) {
    int algorithm = method == Method.PRIMAL ? IloCplex.Algorithm.Primal : IloCplex.Algorithm.Dual;
    change(() -> cplex.setParam(Param.RootAlgorithm, algorithm));
    change(() -> cplex.setParam(Param.Simplex.Limits.Iterations, pivotLimit));
    watch.begin(stop);
    try {
      cplex.solve();
      CplexStatus ending = cplex.getCplexStatus();
      status = ending.toString();
      error = 0;
      return verdict(ending);
    } catch (IloException e) {
      status = String.valueOf(e.getMessage());
      error = e instanceof CpxException failure ? failure.getStatus() : -1;
      return Verdict.TROUBLE;
    } finally {
      watch.end();
      change(aborter::clear);
    }
  }

  private static Verdict verdict(CplexStatus ending) {
    if (ending.equals(CplexStatus.Optimal)) {
      return Verdict.OPTIMAL;
    }
    if (ending.equals(CplexStatus.Infeasible)) {
      return Verdict.INFEASIBLE;
    }
    boolean stopped = ending.equals(CplexStatus.AbortItLim) || ending.equals(CplexStatus.AbortUser);
    return stopped ? Verdict.LIMIT : Verdict.TROUBLE;
  }

  @Override
  public String status() {
    return status;
  }

  @Override
  public int pivots() {
    return query(cplex::getNiterations);
  }

  @Override
  public double objective() {
    try {
      return cplex.getObjValue();
    } catch (IloException e) {
      if (status.equals(CplexStatus.Optimal.toString())) {
        throw failure(e);
      }
      // A run that is stopped before its first basis has no objective.
      return 0;
    }
  }

  @Override
  public double[] values() {
    return query(() -> cplex.getValues(matrix));
  }

  @Override
  public double[] duals() {
    return query(() -> cplex.getDuals(matrix));
  }

  @Override
  public void close() {
    change(cplex::end);
    change(aborter::end);
  }

  private IloNumVar[] variables(int[] columns) {
    return Arrays.stream(columns)
        .mapToObj(column -> query(() -> matrix.getNumVar(column)))
        .toArray(IloNumVar[]::new);
  }

  /** Concert spells an infinite bound as the largest double. */
  private static double finite(double bound) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
  }

  private static int[][] indices(Packed all) {
    return IntStream.range(0, all.count())
        .mapToObj(k -> Arrays.copyOfRange(all.indices(), all.starts()[k], all.starts()[k + 1]))
        .toArray(int[][]::new);
  }

  private static double[][] values(Packed all) {
    return IntStream.range(0, all.count())
        .mapToObj(k -> Arrays.copyOfRange(all.values(), all.starts()[k], all.starts()[k + 1]))
        .toArray(double[][]::new);
  }

  private static boolean[] basic(BasisStatus[] statuses) {
    boolean[] basic = new boolean[statuses.length];
    for (int k = 0; k < basic.length; k++) {
      basic[k] = statuses[k].equals(BasisStatus.Basic);
    }
    return basic;
  }

  private static BasisStatus[] statuses(boolean[] basic) {
    return IntStream.range(0, basic.length)
        .mapToObj(k -> basic[k] ? BasisStatus.Basic : BasisStatus.AtLower)
        .toArray(BasisStatus[]::new);
  }

  private static <T> T query(Query<T> query) {
    try {
      return query.get();
    } catch (IloException e) {
      throw failure(e);
    }
  }

  private static void change(Change change) {
    try {
      change.apply();
    } catch (IloException e) {
      throw failure(e);
    }
  }

  private static LpException failure(IloException e) {
    return new LpException("CPLEX failed: " + e.getMessage());
  }
}
