package dev.colonnade.instances.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them: no exponent, no trailing zeros, the same in every locale. */
public final class Decimals {
  /** Every decimal of this many digits survives a double; further digits are noise. */
  private static final MathContext RELIABLE = new MathContext(15);

  private static final int LONGEST_PLAIN = 40;

  private Decimals() {}

  /** Text that reads back as the same double. */
  public static String exact(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Text for a message, in which 0.1 + 0.2 is 0.3. */
  public static String brief(double value) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).round(RELIABLE))
        : Double.toString(value);
  }

  private static String plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    String text = stripped.toPlainString();
    return text.length() > LONGEST_PLAIN ? stripped.toString() : text;
  }
}
