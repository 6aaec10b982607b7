package dev.colonnade.master.internal.lp;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of highs_c_api.h in use, without the prefix {@code Highs_}. Integers have 32 bits. */
final class HighsApi {
  static final int ERROR = -1;

  static final int MODEL_OPTIMAL = 7;
  static final int MODEL_INFEASIBLE = 8;
  static final int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
  static final int MODEL_TIME_LIMIT = 13;
  static final int MODEL_ITERATION_LIMIT = 14;
  static final int MODEL_SOLUTION_LIMIT = 16;
  static final int MODEL_INTERRUPT = 17;

  static final int SOLUTION_FEASIBLE = 2;

  static final int CALLBACK_SIMPLEX_INTERRUPT = 1;
  static final int CALLBACK_MIP_INTERRUPT = 6;

  private static final Optional<String> FAILURE =
      EmbeddedLibrary.HIGHS.bind(HighsApi.class, Host.current());

  /** HighsCCallbackType. The first int of {@code reply} asks for an interrupt. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer progress, Pointer reply, Pointer user);
  }

  private HighsApi() {}

  static void require() {
    if (FAILURE.isPresent()) {
      throw new EngineUnavailableException(FAILURE.get());
    }
  }

  static native Pointer create();

  static native void destroy(Pointer highs);

  static native int setBoolOptionValue(Pointer highs, String name, int value);

  static native int setIntOptionValue(Pointer highs, String name, int value);

  static native int setDoubleOptionValue(Pointer highs, String name, double value);

  static native int setStringOptionValue(Pointer highs, String name, String value);

  static native int getIntInfoValue(Pointer highs, String name, int[] value);

  static native int addRows(
      Pointer highs,
      int count,
      double[] lower,
      double[] upper,
      int size,
      int[] starts,
      int[] columns,
      double[] values);

  static native int addCols(
      Pointer highs,
      int count,
      double[] costs,
      double[] lower,
      double[] upper,
      int size,
      int[] starts,
      int[] rows,
      double[] values);

  static native int deleteRowsBySet(Pointer highs, int count, int[] rows);

  static native int deleteColsBySet(Pointer highs, int count, int[] columns);

  static native int changeColsCostBySet(Pointer highs, int count, int[] columns, double[] costs);

  static native int changeColsBoundsBySet(
      Pointer highs, int count, int[] columns, double[] lower, double[] upper);

  static native int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] types);

  static native int changeRowBounds(Pointer highs, int row, double lower, double upper);

  static native int getNumRow(Pointer highs);

  static native int getNumCol(Pointer highs);

  static native int getNumNz(Pointer highs);

  static native int getBasis(Pointer highs, int[] columns, int[] rows);

  static native int setBasis(Pointer highs, int[] columns, int[] rows);

  static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

  static native int startCallback(Pointer highs, int type);

  static native int stopCallback(Pointer highs, int type);

  static native int run(Pointer highs);

  static native int getModelStatus(Pointer highs);

  static native double getObjectiveValue(Pointer highs);

  static native int getSolution(
      Pointer highs,
      double @Nullable [] values,
      double @Nullable [] reducedCosts,
      double @Nullable [] activities,
      double @Nullable [] duals);
}
