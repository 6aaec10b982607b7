package dev.colonnade.master.internal.lp;

import dev.colonnade.network.internal.Stop;
import java.util.List;

/**
 * A minimising LP over non-negative columns that is changed and solved again from its last basis.
 * Rows and columns are numbered in the order added, and close ranks when some are removed. A
 * missing bound is an infinite double. One thread at a time may use an engine; two engines are
 * independent. A failure of the native library is an {@link LpException}.
 */
public interface LpEngine extends AutoCloseable {
  /** How a solve ended. */
  enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** The pivot limit or the stop came first. */
    LIMIT
  }

  /** The primal method suits new columns and costs; the dual one, new rows and bounds. */
  enum Method {
    PRIMAL,
    DUAL
  }

  /** A column with no upper bound; its rows are in increasing order. */
  record Column(double cost, int[] rows, double[] values) {}

  /** A row with equal bounds or one infinite bound; its columns are in increasing order. */
  record Row(double lower, double upper, int[] columns, double[] values) {}

  /** Which columns and which rows' slacks are basic. The other columns are at zero. */
  record Basis(boolean[] columns, boolean[] rows) {}

  /** The most rows, and the most columns, that the engine will solve with. */
  int sizeLimit();

  int rowCount();

  int columnCount();

  /** Adds rows with basic slacks. */
  void addRows(List<Row> rows);

  /** Adds columns at zero. */
  void addColumns(List<Column> columns);

  /** Removes rows, given in increasing order. The next solve copes if that spoils the basis. */
  void removeRows(int[] rows);

  /** Removes columns, given in increasing order. The next solve copes if some were basic. */
  void removeColumns(int[] columns);

  /** Changes the costs of some columns, given in increasing order. */
  void setCosts(int[] columns, double[] costs);

  /** Fixes columns, given in increasing order, at zero, or frees them again. */
  void setFixed(int[] columns, boolean fixed);

  /** Changes a row's bounds, which are equal or of which one is infinite. */
  void setRowBounds(int row, double lower, double upper);

  /** The basis after a solve. */
  Basis basis();

  /** Sets the basis to start from. The next solve copes if it is singular or of the wrong rank. */
  void setBasis(Basis basis);

  /** Solves from the current basis, with feasibility tolerances of 1e-7. */
  Outcome solve(Method method, int pivotLimit, Stop stop);

  /** The pivots of the last solve. */
  int pivots();

  /** The objective where the last solve ended, also at a limit. */
  double objective();

  /** The columns' values after an optimal solve. */
  double[] values();

  /** The rows' duals after an optimal solve: reduced cost is cost minus duals times column. */
  double[] duals();

  @Override
  void close();
}
