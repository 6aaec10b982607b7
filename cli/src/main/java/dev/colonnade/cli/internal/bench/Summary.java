package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Words;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The rows of the instances that one call of the runner was given. */
final class Summary {
  private final List<Row> rows = new ArrayList<>();
  private final List<String> contradictions = new ArrayList<>();

  void add(Row row, Optional<Finding> finding) {
    rows.add(row);
    finding
        .filter(Finding::contradicts)
        .ifPresent(found -> contradictions.add(row.get("label") + ": " + found.reason()));
  }

  int exitCode() {
    if (!contradictions.isEmpty()) {
      return ExitCode.CONTRADICTION;
    }
    List<Row> failed = rows.stream().filter(Row::failed).toList();
    if (failed.isEmpty()) {
      return ExitCode.OK;
    }
    String refused = Integer.toString(ExitCode.BAD_INPUT);
    return failed.stream().allMatch(row -> row.get("exit_code").equals(refused))
        ? ExitCode.BAD_INPUT
        : ExitCode.FAILURE;
  }

  void print(PrintStream out, Path results) {
    contradictions.forEach(text -> out.println("CONTRADICTION " + text));
    errors().forEach(text -> out.println("ERROR " + text));
    out.println(Words.counted(rows.size(), "instance") + ": " + spell(tally("status")));
    if (!tally("verdict").isEmpty()) {
      out.println("Against the known values: " + spell(tally("verdict")));
    }
    out.println("Seconds: " + total() + " in all, geometric mean " + geometricMean());
    out.println("Results: " + results);
  }

  String json(Path results) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", 1);
    fields.put("instances", rows.size());
    fields.put("statuses", tally("status"));
    fields.put("verdicts", tally("verdict"));
    fields.put("contradictions", contradictions);
    fields.put("errors", errors());
    fields.put("seconds", total());
    fields.put("geometricMeanSeconds", geometricMean());
    fields.put("results", results.toString());
    return Json.indented(fields);
  }

  private List<String> errors() {
    return rows.stream()
        .filter(Row::failed)
        .map(row -> row.get("label") + ": " + row.get("message"))
        .toList();
  }

  private Map<String, Integer> tally(String column) {
    Map<String, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(row.get(column), 1, Integer::sum));
    counts.remove("");
    return counts;
  }

  private static String spell(Map<String, Integer> counts) {
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((word, count) -> text.add(count + " " + word));
    return text.toString();
  }

  private BigDecimal total() {
    return Figures.fixed(
        rows.stream().mapToDouble(row -> row.number("seconds").orElse(0)).sum(), 2);
  }

  /** Without the errors, whose early end would flatter it. */
  private BigDecimal geometricMean() {
    OptionalDouble meanLog =
        rows.stream()
            .filter(row -> !row.failed())
            .flatMapToDouble(row -> row.number("seconds").stream())
            .filter(seconds -> seconds > 0)
            .map(Math::log)
            .average();
    return Figures.fixed(meanLog.isPresent() ? Math.exp(meanLog.getAsDouble()) : 0, 3);
  }
}
