package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.Figures;
import dev.colonnade.hybrid.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a solve has established.
 *
 * @param fewestFirst whether fewer routes come before a lower cost
 * @param proviso a sentence that limits the claim, or empty
 * @param trace points of seconds, lower bound and objective, with null for none
 */
public record Proof(
    Status status,
    OptionalDouble objective,
    OptionalDouble lowerBound,
    OptionalDouble gap,
    boolean fewestFirst,
    String proviso,
    double seconds,
    List<String> reasons,
    List<List<@Nullable BigDecimal>> trace) {

  /** In plain words, and never more than was proven. */
  public String sentence() {
    return (claim() + " " + proviso).strip();
  }

  private String claim() {
    String rivals = fewestFirst ? "no plan with at most as many routes" : "no plan";
    String bound = rivals + " costs less than " + roundedDown(lowerBound.orElse(0));
    return switch (status) {
      case OPTIMAL ->
          "This plan is proven optimal: "
              + (fewestFirst ? "no plan has fewer routes, and none with as many" : "no plan")
              + " costs less.";
      case FEASIBLE ->
          "This plan keeps every rule, but is not proven optimal. "
              + (lowerBound.isEmpty()
                  ? "The search stopped before it had a lower bound."
                  : "It is proven that " + bound + excess());
      case INFEASIBLE -> "It is proven that no plan keeps all the rules.";
      case UNKNOWN ->
          "The search stopped before it found a plan, or proved that there is none."
              + (lowerBound.isEmpty() || fewestFirst ? "" : " It is proven that " + bound + ".");
    };
  }

  /** To cents, where that leaves enough digits. */
  private static String roundedDown(double bound) {
    BigDecimal exact = new BigDecimal(Figures.brief(bound));
    return (Math.abs(bound) < 1
            ? exact
            : exact.setScale(2, RoundingMode.FLOOR).stripTrailingZeros())
        .toPlainString();
  }

  private String excess() {
    if (fewestFirst) {
      return "; one with fewer routes may exist.";
    }
    return gap.isEmpty()
        ? "."
        : ", so a better one could save at most " + Figures.ceilingPercent(gap.getAsDouble()) + ".";
  }
}
