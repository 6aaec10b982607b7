package dev.colonnade.master.internal.lp;

import dev.colonnade.master.internal.lp.LpEngine.Column;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses columns at least cost by HiGHS's branch and cut, on one thread and reproducibly. */
public final class BinaryProgram {
  private static final int INTEGER = 1;

  // With thousands of columns, strong branching and a large pool of cuts cost more than they save.
  private static final int STRONG_BRANCHINGS = 0;
  private static final int POOLED_CUTS = 1;

  /** How far a rounded solution may miss a row's bounds: HiGHS's own tolerance for MIPs. */
  private static final double ROW_TOLERANCE = 1e-6;

  /**
   * How a search ended.
   *
   * @param chosen the columns, in increasing order, of the best solution found below the cutoff
   * @param proven whether the search finished, so that no other solution below the cutoff is better
   */
  public record Outcome(Optional<int[]> chosen, boolean proven) {}

  private BinaryProgram() {}

  /**
   * Looks for the cheapest 0/1 solution that costs less than the cutoff, which may be infinite.
   * Unlike an engine's rows, these may have two different finite bounds.
   */
  public static Outcome solve(
      List<Column> columns,
      double[] rowLower,
      double[] rowUpper,
      double cutoff,
      int nodeLimit,
      Stop stop) {
    if (rowLower.length != rowUpper.length) {
      throw new IllegalArgumentException("each row needs a lower and an upper bound");
    }
    Packed entries = Packed.ofColumns(columns, rowLower.length);
    if (columns.isEmpty()) {
      int[] none = {};
      boolean solves = cutoff > 0 && keepsRows(none, entries, rowLower, rowUpper);
      return new Outcome(solves ? Optional.of(none) : Optional.empty(), true);
    }
    if (Watch.struck(stop)) {
      return new Outcome(Optional.empty(), false);
    }
    double[] costs = columns.stream().mapToDouble(c -> Packed.requireFinite(c.cost())).toArray();
    HighsApi.require();
    try (HighsModel model = new HighsModel()) {
      configure(model, cutoff, nodeLimit, stop);
      load(model, costs, entries, rowLower, rowUpper);
      boolean proven = isProof(model.run(HighsApi.CALLBACK_MIP_INTERRUPT, stop));
      if (model.info("primal_solution_status") != HighsApi.SOLUTION_FEASIBLE) {
        boolean optimal = HighsApi.getModelStatus(model.pointer()) == HighsApi.MODEL_OPTIMAL;
        return new Outcome(Optional.empty(), proven && !optimal);
      }
      double[] values = model.values();
      int[] chosen = IntStream.range(0, values.length).filter(j -> values[j] > 0.5).toArray();
      if (!keepsRows(chosen, entries, rowLower, rowUpper)) {
        return new Outcome(Optional.empty(), false);
      }
      // HiGHS prunes by the cutoff, but still reports a dearer solution that it came across.
      boolean below = Arrays.stream(chosen).mapToDouble(j -> costs[j]).sum() < cutoff;
      return new Outcome(below ? Optional.of(chosen) : Optional.empty(), proven);
    }
  }

  private static void configure(HighsModel model, double cutoff, int nodeLimit, Stop stop) {
    model.set("mip_rel_gap", 0.0);
    model.set("mip_abs_gap", 0.0);
    model.set("objective_bound", cutoff);
    model.set("mip_max_nodes", nodeLimit);
    // Some phases of the search make no callbacks, but do read the clock.
    model.set("time_limit", Math.max(0, stop.secondsLeft()));
    // On set partitioning, presolve can take many times as long as the search, and ignores a
    // cancellation meanwhile. So do the heuristics that solve a smaller MIP, which presolve it.
    model.set("presolve", "off");
    model.set("mip_heuristic_run_rins", false);
    model.set("mip_heuristic_run_rens", false);
    model.set("mip_heuristic_run_root_reduced_cost", false);
    model.set("mip_heuristic_run_feasibility_jump", false);
    model.set("mip_detect_symmetry", false);
    model.set("mip_pscost_minreliable", STRONG_BRANCHINGS);
    model.set("mip_pool_soft_limit", POOLED_CUTS);
  }

  private static void load(
      HighsModel model, double[] costs, Packed entries, double[] lower, double[] upper) {
    model.addRows(lower, upper, new Packed(new int[lower.length + 1], new int[0], new double[0]));
    model.addColumns(costs, 1, entries);
    int[] types = new int[costs.length];
    Arrays.fill(types, INTEGER);
    HighsModel.check(
        HighsApi.changeColsIntegralityByRange(model.pointer(), 0, types.length - 1, types),
        "integer columns");
  }

  private static boolean isProof(int status) {
    return switch (status) {
      // Binary columns cannot be unbounded.
      case HighsApi.MODEL_OPTIMAL,
          HighsApi.MODEL_INFEASIBLE,
          HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE ->
          true;
      case HighsApi.MODEL_SOLUTION_LIMIT, HighsApi.MODEL_TIME_LIMIT, HighsApi.MODEL_INTERRUPT ->
          false;
      default -> throw new LpException("HiGHS failed on a binary program, with status " + status);
    };
  }

  private static boolean keepsRows(int[] chosen, Packed entries, double[] lower, double[] upper) {
    double[] activities = new double[lower.length];
    for (int column : chosen) {
      for (int k = entries.starts()[column]; k < entries.starts()[column + 1]; k++) {
        activities[entries.indices()[k]] += entries.values()[k];
      }
    }
    for (int i = 0; i < lower.length; i++) {
      if (activities[i] < lower[i] - ROW_TOLERANCE || activities[i] > upper[i] + ROW_TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
