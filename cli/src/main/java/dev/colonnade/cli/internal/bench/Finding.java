package dev.colonnade.cli.internal.bench;

/**
 * How a result stands to a known value.
 *
 * @param verdict the word in {@code results.csv}
 * @param reason of a contradiction, and otherwise empty
 */
record Finding(String verdict, String reason) {
  /** Proven, at the known value. */
  static final Finding CONFIRMED = new Finding("confirmed", "");

  /** Neither confirmed nor contradicted. */
  static final Finding CONSISTENT = new Finding("consistent", "");

  /** Better than a value that was never proven. */
  static final Finding IMPROVED = new Finding("improved", "");

  /** No value is known for this name, size and rounding. */
  static final Finding UNLISTED = new Finding("unlisted", "");

  /** Several values differ, and nothing tells which is meant. */
  static final Finding AMBIGUOUS = new Finding("ambiguous", "");

  static Finding contradiction(String reason) {
    return new Finding("contradiction", reason);
  }

  boolean contradicts() {
    return !reason.isEmpty();
  }
}
