package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Figures;
import dev.colonnade.instances.InputException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A published value of one instance.
 *
 * @param value the cost of a known plan, or empty if there is said to be no plan
 * @param routes of that plan
 * @param proven whether the value is optimal, and not just the best known
 * @param rule how distances are rounded
 * @param objective what is minimised
 */
record KnownValue(
    String set,
    String instance,
    double customers,
    Optional<BigDecimal> value,
    Optional<Integer> routes,
    boolean proven,
    String rule,
    String objective) {

  /** Sums of rounded distances are exact, but for floating point. */
  private static final double GRID_TOLERANCE = 1e-4;

  /** Papers that print two decimals of an unrounded cost differ by up to this. */
  private static final double PRINTED_TOLERANCE = 0.02;

  static KnownValue of(Row line) {
    String proven = line.get("proven").toLowerCase(Locale.ROOT);
    if (!proven.equals("yes") && !proven.equals("no")) {
      throw new InputException("proven", "'" + proven + "' is not known", "write yes or no");
    }
    return new KnownValue(
        line.get("set"),
        line.get("instance"),
        required(line, "customers").doubleValue(),
        line.get("value").equals("infeasible")
            ? Optional.empty()
            : Optional.of(required(line, "value")),
        CsvTable.number(line, "vehicles").map(BigDecimal::intValue),
        proven.equals("yes"),
        line.get("distance_rule"),
        line.get("objective"));
  }

  private static BigDecimal required(Row line, String column) {
    return CsvTable.number(line, column)
        .orElseThrow(() -> new InputException(column, "the field is empty", "give a number"));
  }

  /** Whether {@link #routes} is part of the problem: the exact number of crews. */
  boolean fixesRoutes() {
    return objective.equals("transition-cost") && routes.isPresent();
  }

  String text() {
    return value.map(BigDecimal::toPlainString).orElse("infeasible");
  }

  /**
   * Whether this is about the row's problem. Costs from a matrix are taken as not rounded again.
   */
  boolean describes(Row row) {
    OptionalDouble size = OptionalDouble.of(customers);
    return instance.equalsIgnoreCase(row.get("instance"))
        && (row.number("customers").equals(size) || row.number("requests").equals(size))
        && objective.equals("vehicles-then-distance") == row.fleetFirst()
        && (!fixesRoutes() || row.get("vehicle_limit").equals(routes.orElseThrow().toString()))
        && (rule.isEmpty() || rule.equals("matrix") || rule.equals(row.get("rounding")));
  }

  /** Compares a row that this {@link #describes}. */
  Finding judge(Row row) {
    OptionalDouble limit = row.number("vehicle_limit");
    OptionalDouble cost = row.number("objective");
    boolean infeasible = row.is("infeasible");
    if (value.isEmpty()) {
      // Vehicles beyond those of the claim can make a plan possible.
      boolean binds =
          limit.isEmpty() || (routes.isPresent() && limit.getAsDouble() <= routes.get());
      if (cost.isPresent() && binds) {
        return proven
            ? Finding.contradiction("a plan for a problem proven infeasible")
            : Finding.IMPROVED;
      }
      return infeasible ? Finding.CONFIRMED : Finding.CONSISTENT;
    }
    double known = value.get().doubleValue();
    double tolerance = tolerance(value.get());
    // With fewer vehicles than the known plan uses, the optimum may be dearer, or not exist.
    boolean allowed =
        limit.isEmpty() || (routes.isPresent() && limit.getAsDouble() >= routes.get());
    boolean optimal = row.is("optimal");
    double claimed = row.claim();
    if (allowed && infeasible) {
      return Finding.contradiction("called infeasible, but a plan of cost " + text() + " is known");
    }
    if (row.fleetFirst() && routes.isPresent() && cost.isPresent()) {
      double more = row.number("routes").orElseThrow() - routes.get();
      String fleets = row.get("routes") + " vehicles against the known " + routes.get();
      if (more > 0) {
        return optimal
            ? Finding.contradiction("called optimal with " + fleets)
            : Finding.CONSISTENT;
      }
      if (more < 0) {
        return proven ? Finding.contradiction("a plan with " + fleets) : Finding.IMPROVED;
      }
    }
    if (allowed && claimed > known + tolerance) {
      return Finding.contradiction(
          "the bound " + Figures.brief(claimed) + " is above the known " + text());
    }
    if (cost.isPresent() && cost.getAsDouble() < known - tolerance) {
      String plan =
          "a plan of cost " + Figures.brief(cost) + " on " + row.get("routes") + " routes";
      String other = text() + routes.map(count -> " on " + count).orElse("");
      return proven ? Finding.contradiction(plan + " beats the proven " + other) : Finding.IMPROVED;
    }
    return optimal && claimed <= known + tolerance ? Finding.CONFIRMED : Finding.CONSISTENT;
  }

  /** Never less than the rounding of the last printed digit. */
  private double tolerance(BigDecimal known) {
    if (rule.equals("trunc1") || rule.equals("round")) {
      return GRID_TOLERANCE;
    }
    double lastDigit = known.ulp().doubleValue();
    return Math.max(lastDigit / 2, Math.min(2 * lastDigit, PRINTED_TOLERANCE));
  }
}
