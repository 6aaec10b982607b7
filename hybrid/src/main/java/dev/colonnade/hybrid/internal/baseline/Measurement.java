package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.hybrid.Status;
import java.util.Locale;

/**
 * One run of the benchmark, as a line of text.
 *
 * @param objective NaN without a plan
 * @param seconds the time of the solve alone, or the limit if it ended without a proof
 */
record Measurement(
    String instance,
    int customers,
    int rules,
    String method,
    Status status,
    double objective,
    double seconds) {

  static Measurement parse(String line) {
    String[] fields = line.strip().split(",", -1);
    return new Measurement(
        fields[0],
        Integer.parseInt(fields[1]),
        Integer.parseInt(fields[2]),
        fields[3],
        Status.valueOf(fields[4]),
        Double.parseDouble(fields[5]),
        Double.parseDouble(fields[6]));
  }

  String line() {
    return String.format(
        Locale.ROOT,
        "%s,%d,%d,%s,%s,%.4f,%.3f\n",
        instance,
        customers,
        rules,
        method,
        status,
        objective,
        seconds);
  }

  boolean isProven() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }

  /** Whether this run has proven what the other's plan or proof refutes. */
  boolean isRefutedBy(Measurement other) {
    return isProven() && !Double.isNaN(other.objective) && !(objective <= other.objective + 1e-3);
  }
}
