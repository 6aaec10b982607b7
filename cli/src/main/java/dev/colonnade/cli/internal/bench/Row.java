package dev.colonnade.cli.internal.bench;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One line of {@code results.csv}: text by column, where a missing cell is empty. */
final class Row {
  /** The status of a process that gave no result. */
  static final String ERROR = "error";

  /** The columns that every file has; one {@code seconds_PHASE} for each phase follows. */
  static final List<String> COLUMNS =
      List.of(
          "instance",
          "status",
          "objective",
          "lower_bound",
          "seconds",
          "cpu_seconds",
          "peak_memory_mb",
          "nodes",
          "root_bound",
          "gap",
          "routes",
          "customers",
          "vehicle_limit",
          "rounding",
          "lp",
          "expected",
          "verdict",
          "exit_code",
          "message",
          "file",
          "sha256",
          "label");

  private final Map<String, String> cells = new LinkedHashMap<>();

  String get(String column) {
    return cells.getOrDefault(column, "");
  }

  OptionalDouble number(String column) {
    String text = get(column);
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }

  Row set(String column, @Nullable Object value) {
    cells.put(
        column, value instanceof BigDecimal n ? n.toPlainString() : Objects.toString(value, ""));
    return this;
  }

  Map<String, String> cells() {
    return Collections.unmodifiableMap(cells);
  }

  boolean isOf(Instance instance) {
    return get("instance").equals(instance.name()) && get("sha256").equals(instance.digest());
  }

  boolean failed() {
    return get("status").equals(ERROR);
  }
}
