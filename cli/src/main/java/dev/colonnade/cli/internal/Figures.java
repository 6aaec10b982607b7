package dev.colonnade.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Numbers for output: free of floating-point noise and exponents, and the same in every locale. */
public final class Figures {
  /** All that a double holds reliably; for costs that a program will read. */
  static final int FULL_DIGITS = 15;

  /** What a linear programme holds reliably, and all that a person wants to read. */
  static final int SHORT_DIGITS = 10;

  private Figures() {}

  /** The value to so many significant digits, or null for none. */
  static @Nullable BigDecimal significant(OptionalDouble value, int digits) {
    return value.isEmpty()
        ? null
        : BigDecimal.valueOf(value.getAsDouble())
            .round(new MathContext(digits))
            .stripTrailingZeros();
  }

  /** The value for a person to read, or a dash for none. */
  public static String brief(OptionalDouble value) {
    BigDecimal rounded = significant(value, SHORT_DIGITS);
    return rounded == null ? "-" : rounded.toPlainString();
  }

  public static String brief(double value) {
    return brief(OptionalDouble.of(value));
  }

  public static BigDecimal fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** A share in per cent for a claim of "at most", and so rounded up. */
  public static String ceilingPercent(double share) {
    return new BigDecimal(brief(100 * share))
            .setScale(2, RoundingMode.CEILING)
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** A gap in per cent. One that is not zero never shows as zero. */
  static String percent(OptionalDouble gap) {
    if (gap.isEmpty()) {
      return "-";
    }
    double percent = 100 * gap.getAsDouble();
    return percent > 0 && percent < 0.01 ? "<0.01%" : fixed(percent, 2) + "%";
  }
}
