package dev.colonnade.master.internal.lp;

import com.sun.jna.Pointer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of Clp_C_Interface.h in use, without the prefix {@code Clp_}. */
final class ClpApi {
  private static final Optional<String> FAILURE =
      EmbeddedLibrary.CLP.bind(ClpApi.class, Host.current());

  private ClpApi() {}

  static void require() {
    if (FAILURE.isPresent()) {
      throw new EngineUnavailableException(FAILURE.get());
    }
  }

  static native Pointer newModel();

  static native void deleteModel(Pointer model);

  static native void loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] indices,
      double[] values,
      double @Nullable [] lower,
      double @Nullable [] upper,
      double @Nullable [] costs,
      double @Nullable [] rowLower,
      double @Nullable [] rowUpper);

  static native void addRows(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      int[] starts,
      int[] columns,
      double[] values);

  static native void addColumns(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      double[] costs,
      int[] starts,
      int[] rows,
      double[] values);

  static native void deleteRows(Pointer model, int count, int[] rows);

  static native void deleteColumns(Pointer model, int count, int[] columns);

  static native int numberRows(Pointer model);

  static native int numberColumns(Pointer model);

  static native int getNumElements(Pointer model);

  static native Pointer objective(Pointer model);

  static native Pointer columnUpper(Pointer model);

  static native Pointer rowLower(Pointer model);

  static native Pointer rowUpper(Pointer model);

  static native Pointer statusArray(Pointer model);

  static native void copyinStatus(Pointer model, byte[] statuses);

  static native void setLogLevel(Pointer model, int level);

  static native void scaling(Pointer model, int mode);

  static native void setPerturbation(Pointer model, int mode);

  static native void setPrimalTolerance(Pointer model, double tolerance);

  static native void setDualTolerance(Pointer model, double tolerance);

  static native void setMaximumIterations(Pointer model, int pivots);

  static native void setNumberIterations(Pointer model, int pivots);

  static native int primal(Pointer model, int valuesPass);

  static native int dual(Pointer model, int valuesPass);

  static native int status(Pointer model);

  static native int secondaryStatus(Pointer model);

  static native int numberIterations(Pointer model);

  static native double objectiveValue(Pointer model);

  static native Pointer primalColumnSolution(Pointer model);

  static native Pointer dualRowSolution(Pointer model);
}
