package dev.colonnade.master.internal.lp;

import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.network.internal.Stop;

/**
 * One model in one native library, with no judgement of its own. {@link CheckedEngine} hands it
 * valid, non-empty arguments only and decides what to believe. The changes mean what they mean in
 * {@link LpEngine}.
 */
interface Simplex {
  /** What the library says of a run. */
  enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    LIMIT,
    /** Anything else, including unboundedness and an optimum that misses the tolerances. */
    TROUBLE
  }

  /** The primal and dual feasibility tolerance. */
  double TOLERANCE = 1e-7;

  void addRows(double[] lower, double[] upper, Packed entries);

  void addColumns(double[] costs, Packed entries);

  void removeRows(int[] rows);

  void removeColumns(int[] columns);

  void setCosts(int[] columns, double[] costs);

  void setFixed(int[] columns, boolean fixed);

  void setRowBounds(int row, double lower, double upper);

  Basis basis();

  void setBasis(Basis basis);

  boolean hasEntries();

  /** Switches to slower settings that stand more numerical strain, or back. */
  void setCareful(boolean careful);

  Verdict run(Method method, int pivotLimit, Stop stop);

  /** The library's own status of the last run, for an error message. */
  String status();

  int pivots();

  double objective();

  double[] values();

  double[] duals();

  void close();
}
