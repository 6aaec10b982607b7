package dev.colonnade.master.internal.lp;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A CPLEX problem in an environment of its own, since limits belong to the environment. */
final class CplexSimplex implements Simplex {
  static final int COMMUNITY_LIMIT = 1000;
  private static final double INFINITY = 1e20;

  private static final int PARAM_OPTIMALITY_TOLERANCE = 1014;
  private static final int PARAM_FEASIBILITY_TOLERANCE = 1016;
  private static final int PARAM_ITERATION_LIMIT = 1020;
  private static final int PARAM_PRESOLVE = 1030;
  private static final int PARAM_SCALING = 1034;
  private static final int PARAM_THREADS = 1067;
  private static final int PARAM_NUMERICAL_EMPHASIS = 1083;
  static final int NO_SCALING = -1;
  static final int EQUILIBRATION = 0;

  private static final int STATUS_OPTIMAL = 1;
  private static final int STATUS_INFEASIBLE = 3;
  private static final int STATUS_OPTIMAL_WHILE_SCALED = 5;
  private static final int STATUS_ITERATION_LIMIT = 10;
  private static final int STATUS_TERMINATED = 13;
  static final int ERROR_RESTRICTED_VERSION = 1016;

  private static final int AT_LOWER = 0;
  private static final int BASIC = 1;

  private final CplexLibrary library;
  private final Pointer environment;
  private final Pointer problem;
  private final Memory terminate = new Memory(Integer.BYTES);
  private final Watch watch = new Watch(() -> terminate.setInt(0, 1));
  private boolean careful;
  private int error;

  CplexSimplex(CplexLibrary library) {
    this.library = library;
    int[] status = new int[1];
    Pointer opened = library.create("CPXopenCPLEX", (Object) status);
    if (opened == null) {
      throw new EngineUnavailableException("CPLEX did not start: " + library.describe(status[0]));
    }
    environment = opened;
    Pointer created = library.create("CPXcreateprob", environment, status, "master");
    if (created == null) {
      library.call("CPXcloseCPLEX", new PointerByReference(environment));
      throw new LpException(library.describe(status[0]));
    }
    problem = created;
    terminate.clear();
    check(library.call("CPXsetterminate", environment, terminate));
    set(PARAM_THREADS, 1);
    set(PARAM_PRESOLVE, 0);
    set(PARAM_SCALING, NO_SCALING);
    check(library.call("CPXsetdblparam", environment, PARAM_OPTIMALITY_TOLERANCE, TOLERANCE));
    check(library.call("CPXsetdblparam", environment, PARAM_FEASIBILITY_TOLERANCE, TOLERANCE));
  }

  /** The Community Edition shows itself only by refusing to solve a problem over its limit. */
  static int probeSizeLimit(CplexLibrary library) {
    CplexSimplex probe = new CplexSimplex(library);
    try {
      int count = COMMUNITY_LIMIT + 1;
      probe.require("CPXnewcols", count, null, null, null, null, null);
      int error = probe.call("CPXprimopt");
      if (error != 0 && error != ERROR_RESTRICTED_VERSION) {
        throw new EngineUnavailableException("CPLEX cannot solve: " + library.describe(error));
      }
      return error == 0 ? Integer.MAX_VALUE : COMMUNITY_LIMIT;
    } finally {
      probe.close();
    }
  }

  @Override
  public void addRows(double[] lower, double[] upper, Packed entries) {
    double[] sides = new double[lower.length];
    byte[] senses = new byte[lower.length];
    for (int i = 0; i < lower.length; i++) {
      sides[i] = side(lower[i], upper[i]);
      senses[i] = sense(lower[i], upper[i]);
    }
    require(
        "CPXaddrows",
        0,
        lower.length,
        entries.size(),
        sides,
        senses,
        entries.starts(),
        entries.indices(),
        entries.values(),
        null,
        null);
  }

  @Override
  public void addColumns(double[] costs, Packed entries) {
    require(
        "CPXaddcols",
        costs.length,
        entries.size(),
        costs,
        entries.starts(),
        entries.indices(),
        entries.values(),
        null,
        null,
        null);
  }

  @Override
  public void removeRows(int[] rows) {
    require("CPXdelsetrows", (Object) mask(rows, rowCount()));
  }

  @Override
  public void removeColumns(int[] columns) {
    require("CPXdelsetcols", (Object) mask(columns, columnCount()));
  }

  @Override
  public void setCosts(int[] columns, double[] costs) {
    require("CPXchgobj", columns.length, columns, costs);
  }

  @Override
  public void setFixed(int[] columns, boolean fixed) {
    byte[] sides = new byte[columns.length];
    double[] bounds = new double[columns.length];
    Arrays.fill(sides, (byte) 'U');
    Arrays.fill(bounds, fixed ? 0 : INFINITY);
    require("CPXchgbds", columns.length, columns, sides, bounds);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    require("CPXchgsense", 1, new int[] {row}, new byte[] {sense(lower, upper)});
    require("CPXchgrhs", 1, new int[] {row}, new double[] {side(lower, upper)});
  }

  @Override
  public Basis basis() {
    int[] columns = new int[columnCount()];
    int[] rows = new int[rowCount()];
    return call("CPXgetbase", columns, rows) == 0
        ? new Basis(basic(columns), basic(rows))
        : CheckedEngine.slackBasis(columns.length, rows.length);
  }

  @Override
  public void setBasis(Basis basis) {
    require("CPXcopybase", statuses(basis.columns()), statuses(basis.rows()));
  }

  @Override
  public boolean hasEntries() {
    return call("CPXgetnumnz") > 0;
  }

  @Override
  public void setCareful(boolean wanted) {
    if (careful != wanted) {
      careful = wanted;
      set(PARAM_NUMERICAL_EMPHASIS, careful ? 1 : 0);
      set(PARAM_SCALING, careful ? EQUILIBRATION : NO_SCALING);
    }
  }

  @Override
  public Verdict run(Method method, int pivotLimit, Stop stop) {
    check(library.call("CPXsetlongparam", environment, PARAM_ITERATION_LIMIT, (long) pivotLimit));
    watch.begin(stop);
    try {
      error = call(method == Method.PRIMAL ? "CPXprimopt" : "CPXdualopt");
    } finally {
      watch.end();
      terminate.clear();
    }
    if (error != 0) {
      return Verdict.TROUBLE;
    }
    return switch (call("CPXgetstat")) {
      case STATUS_OPTIMAL -> Verdict.OPTIMAL;
      // Costs near 10^9 have no digits left for the tolerance. No proof rests on it.
      case STATUS_OPTIMAL_WHILE_SCALED -> careful ? Verdict.OPTIMAL : Verdict.TROUBLE;
      case STATUS_INFEASIBLE -> Verdict.INFEASIBLE;
      case STATUS_ITERATION_LIMIT, STATUS_TERMINATED -> Verdict.LIMIT;
      default -> Verdict.TROUBLE;
    };
  }

  @Override
  public String status() {
    return error == 0 ? "status " + call("CPXgetstat") : library.describe(error);
  }

  @Override
  public int pivots() {
    return call("CPXgetitcnt");
  }

  @Override
  public double objective() {
    double[] value = new double[1];
    // A run that is stopped before its first basis has no objective.
    return call("CPXgetobjval", (Object) value) == 0 ? value[0] : 0;
  }

  @Override
  public double[] values() {
    double[] values = new double[columnCount()];
    require("CPXgetx", values, 0, values.length - 1);
    return values;
  }

  @Override
  public double[] duals() {
    double[] duals = new double[rowCount()];
    require("CPXgetpi", duals, 0, duals.length - 1);
    return duals;
  }

  @Override
  public void close() {
    library.call("CPXfreeprob", environment, new PointerByReference(problem));
    library.call("CPXcloseCPLEX", new PointerByReference(environment));
    terminate.close();
  }

  private int rowCount() {
    return call("CPXgetnumrows");
  }

  private int columnCount() {
    return call("CPXgetnumcols");
  }

  private void set(int parameter, int value) {
    check(library.call("CPXsetintparam", environment, parameter, value));
  }

  /** Calls a routine on this problem, which must succeed. */
  private void require(String routine, @Nullable Object... arguments) {
    check(call(routine, arguments));
  }

  private int call(String routine, @Nullable Object... arguments) {
    Object[] all = new Object[arguments.length + 2];
    all[0] = environment;
    all[1] = problem;
    System.arraycopy(arguments, 0, all, 2, arguments.length);
    return library.call(routine, all);
  }

  private void check(int status) {
    if (status != 0) {
      throw new LpException(library.describe(status));
    }
  }

  private static byte sense(double lower, double upper) {
    if (lower == upper) {
      return 'E';
    }
    return (byte) (Double.isFinite(lower) ? 'G' : 'L');
  }

  private static double side(double lower, double upper) {
    return Double.isFinite(lower) ? lower : upper;
  }

  private static int[] mask(int[] indices, int count) {
    int[] mask = new int[count];
    for (int index : indices) {
      mask[index] = 1;
    }
    return mask;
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
      statuses[k] = basic[k] ? BASIC : AT_LOWER;
    }
    return statuses;
  }
}
