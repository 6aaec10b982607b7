package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Holds the runs on one problem against each other. Every plan has passed the checker, so a proof
 * or a bound that rules out another run's plan is false.
 */
final class Agreement {
  /** Relative. Ten times the slack within which the solver calls a plan optimal. */
  private static final double TOLERANCE = 1e-7;

  private Agreement() {}

  /** A sentence for each run whose claim another's plan refutes. */
  static List<String> breaches(List<Row> rows) {
    Map<List<String>, List<Row>> problems = new LinkedHashMap<>();
    rows.forEach(row -> problems.computeIfAbsent(row.problem(), key -> new ArrayList<>()).add(row));
    List<String> breaches = new ArrayList<>();
    for (List<Row> runs : problems.values()) {
      best(runs).ifPresent(best -> runs.forEach(run -> breach(run, best).ifPresent(breaches::add)));
    }
    return breaches;
  }

  private static Optional<Row> best(List<Row> runs) {
    return runs.stream()
        .filter(row -> row.number("objective").isPresent())
        .min(
            Comparator.comparingDouble(Agreement::rankedRoutes)
                .thenComparingDouble(row -> row.number("objective").orElseThrow()));
  }

  private static double rankedRoutes(Row row) {
    return row.fleetFirst() ? row.number("routes").orElse(0) : 0;
  }

  private static Optional<String> breach(Row run, Row best) {
    double cost = best.number("objective").orElseThrow();
    String claim;
    if (run.is("infeasible")) {
      claim = "proves that there is no plan";
    } else if (run.is("optimal") && rankedRoutes(run) > rankedRoutes(best)) {
      claim =
          "proves that " + run.get("routes") + " vehicles are needed, not " + best.get("routes");
    } else if (run.claim() <= cost + TOLERANCE * Math.max(1, Math.abs(cost))) {
      return Optional.empty();
    } else {
      claim =
          (run.is("optimal") ? "proves the optimum " : "has the bound ")
              + Figures.brief(run.claim());
    }
    String refutation = best.is("optimal") ? " proves the optimum " : " has a plan of cost ";
    return Optional.of(
        run.get("label")
            + " "
            + claim
            + ", but "
            + best.get("label")
            + refutation
            + Figures.brief(cost));
  }
}
