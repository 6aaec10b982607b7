package dev.colonnade.master.internal.lp;

import com.sun.jna.Pointer;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A silent, single-threaded HiGHS instance, for an LP or a MIP. */
final class HighsModel implements AutoCloseable {
  private final Pointer highs;
  private Stop stop = Stop.NEVER;

  /** Held here because JNA frees a callback's native stub with its object. */
  private HighsApi.@Nullable Listener listener;

  HighsModel() {
    highs = HighsApi.create();
    set("output_flag", false);
    set("threads", 1);
  }

  static void check(int status, String action) {
    if (status == HighsApi.ERROR) {
      throw new LpException("HiGHS refused: " + action);
    }
  }

  Pointer pointer() {
    return highs;
  }

  void set(String option, boolean value) {
    check(HighsApi.setBoolOptionValue(highs, option, value ? 1 : 0), option);
  }

  void set(String option, int value) {
    check(HighsApi.setIntOptionValue(highs, option, value), option);
  }

  void set(String option, double value) {
    check(HighsApi.setDoubleOptionValue(highs, option, value), option);
  }

  void set(String option, String value) {
    check(HighsApi.setStringOptionValue(highs, option, value), option);
  }

  /** A figure of the last run, or zero if that run left none. */
  int info(String name) {
    int[] value = new int[1];
    return HighsApi.getIntInfoValue(highs, name, value) == 0 ? Math.max(0, value[0]) : 0;
  }

  void addRows(double[] lower, double[] upper, Packed entries) {
    check(
        HighsApi.addRows(
            highs,
            lower.length,
            lower,
            upper,
            entries.size(),
            entries.starts(),
            entries.indices(),
            entries.values()),
        "new rows");
  }

  void addColumns(double[] costs, double upperBound, Packed entries) {
    double[] upper = new double[costs.length];
    Arrays.fill(upper, upperBound);
    check(
        HighsApi.addCols(
            highs,
            costs.length,
            costs,
            new double[costs.length],
            upper,
            entries.size(),
            entries.starts(),
            entries.indices(),
            entries.values()),
        "new columns");
  }

  /** Runs, asking the stop at each callback of the given type. Returns a model status or ERROR. */
  int run(int callback, Stop watched) {
    stop = watched;
    if (!watched.equals(Stop.NEVER)) {
      if (listener == null) {
        listener =
            (type, message, progress, reply, user) -> reply.setInt(0, Watch.struck(stop) ? 1 : 0);
        check(HighsApi.setCallback(highs, listener, null), "a callback");
      }
      check(HighsApi.startCallback(highs, callback), "a callback");
    } else if (listener != null) {
      check(HighsApi.stopCallback(highs, callback), "a callback");
    }
    return HighsApi.run(highs) == HighsApi.ERROR ? HighsApi.ERROR : HighsApi.getModelStatus(highs);
  }

  double[] values() {
    double[] values = new double[HighsApi.getNumCol(highs)];
    check(HighsApi.getSolution(highs, values, null, null, null), "the solution");
    return values;
  }

  @Override
  public void close() {
    HighsApi.destroy(highs);
  }
}
