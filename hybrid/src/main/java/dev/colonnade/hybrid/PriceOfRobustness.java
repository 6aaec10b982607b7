package dev.colonnade.hybrid;

import dev.colonnade.instances.internal.Margins;
import java.util.OptionalDouble;

/** The best robust plan beside the best plan of all. Immutable. */
public final class PriceOfRobustness {
  private final Result robust;
  private final Result plain;

  PriceOfRobustness(Result robust, Result plain) {
    this.robust = robust;
    this.plain = plain;
  }

  public Result robust() {
    return robust;
  }

  /** The result when nothing goes wrong. It has a plan whenever the robust one has. */
  public Result plain() {
    return plain;
  }

  /**
   * The robust optimum less the plain one; empty unless both are proven. Where the fewest vehicles
   * come first, a robust plan with more of them can make this negative.
   */
  public OptionalDouble amount() {
    return robust.status() == Status.OPTIMAL && plain.status() == Status.OPTIMAL
        ? OptionalDouble.of(
            Margins.sum(robust.objective().orElseThrow(), -plain.objective().orElseThrow()))
        : OptionalDouble.empty();
  }

  /** The {@link #amount} over the plain optimum, unless that is 0: 0.01 is one per cent. */
  public OptionalDouble share() {
    double base = plain.objective().orElse(0);
    return amount().isPresent() && base > 0
        ? OptionalDouble.of(amount().getAsDouble() / base)
        : OptionalDouble.empty();
  }
}
