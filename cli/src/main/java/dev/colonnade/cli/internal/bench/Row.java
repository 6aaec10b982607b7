package dev.colonnade.cli.internal.bench;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of {@code results.csv}: text by column, where a missing cell is empty. */
final class Row {
  /** The status of a process that gave no result. */
  static final String ERROR = "error";

  /** The columns that every file has; those of phases, column sources and cuts follow. */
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
          "label",
          "configuration",
          "seed",
          "repeat",
          "problem",
          "requests",
          "minimises",
          "host",
          "runner");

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

  Row copy() {
    Row copy = new Row();
    copy.cells.putAll(cells);
    return copy;
  }

  /** What tells this run from all others in a folder. */
  List<String> key() {
    return Stream.of("instance", "sha256", "vehicle_limit", "configuration", "seed", "repeat")
        .map(this::get)
        .toList();
  }

  /** Equal for runs that must have the same optimum. */
  List<String> problem() {
    return Stream.of("sha256", "vehicle_limit", "problem").map(this::get).toList();
  }

  /** Whether fewer vehicles beat any saving in cost. */
  boolean fleetFirst() {
    return get("minimises").equals("vehicles-then-cost");
  }

  /**
   * The cost that the run says no plan can beat; minus infinity if it names none. Where the fleet
   * comes first, only an optimum makes such a claim, and only of plans with as many routes.
   */
  double claim() {
    double none = Double.NEGATIVE_INFINITY;
    double bound = fleetFirst() ? none : number("lower_bound").orElse(none);
    return is("optimal") ? Math.max(bound, number("objective").orElse(bound)) : bound;
  }

  boolean is(String status) {
    return get("status").equals(status);
  }

  boolean failed() {
    return is(ERROR);
  }
}
