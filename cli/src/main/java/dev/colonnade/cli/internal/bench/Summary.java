package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Words;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The rows of the tasks that one call of the runner was given. */
final class Summary {
  private final Study study;
  private final List<Row> rows;
  private final RunFiles files;
  private final List<String> contradictions;

  /** Also notes each row's verdict in it. */
  Summary(Study study, List<Row> rows, Optional<KnownValues> known, RunFiles files) {
    this.study = study;
    this.rows = rows;
    this.files = files;
    contradictions = new ArrayList<>(Agreement.breaches(rows));
    for (Row row : rows) {
      row.set("expected", null).set("verdict", null);
      known
          .filter(values -> !row.failed())
          .map(values -> values.judge(row))
          .filter(Finding::contradicts)
          .ifPresent(found -> contradictions.add(row.get("label") + ": " + found.reason()));
    }
  }

  List<String> contradictions() {
    return contradictions;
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

  void print(PrintStream out) {
    contradictions.forEach(text -> out.println("CONTRADICTION " + text));
    errors().forEach(text -> out.println("ERROR " + text));
    String noun = study.compares() ? "run" : "instance";
    out.println(Words.counted(rows.size(), noun) + ": " + spell(tally(rows, "status")));
    if (!tally(rows, "verdict").isEmpty()) {
      out.println("Against the known values: " + spell(tally(rows, "verdict")));
    }
    if (study.compares()) {
      byConfiguration()
          .forEach(
              (name, own) ->
                  out.println(
                      name + ": " + spell(tally(own, "status")) + "; " + total(own) + " s"));
      out.println("Report: " + files.report());
    } else {
      out.println("Seconds: " + total(rows) + " in all, geometric mean " + geometricMean());
    }
    out.println("Results: " + files.results());
  }

  String json() throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", 1);
    fields.put("contradictions", contradictions);
    fields.put("errors", errors());
    fields.put(study.compares() ? "runs" : "instances", rows.size());
    fields.put("statuses", tally(rows, "status"));
    fields.put("verdicts", tally(rows, "verdict"));
    fields.put("seconds", total(rows));
    if (study.compares()) {
      Map<String, Object> statuses = new LinkedHashMap<>();
      byConfiguration().forEach((name, own) -> statuses.put(name, tally(own, "status")));
      fields.put("configurations", statuses);
      fields.put("report", files.report().toString());
    } else {
      fields.put("geometricMeanSeconds", geometricMean());
    }
    fields.put("results", files.results().toString());
    return Json.indented(fields);
  }

  private Map<String, List<Row>> byConfiguration() {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    for (Configuration each : study.configurations()) {
      groups.put(
          each.name(),
          rows.stream().filter(row -> row.get("configuration").equals(each.name())).toList());
    }
    return groups;
  }

  private List<String> errors() {
    return rows.stream()
        .filter(Row::failed)
        .map(row -> row.get("label") + ": " + row.get("message"))
        .toList();
  }

  private static Map<String, Integer> tally(List<Row> rows, String column) {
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

  private static BigDecimal total(List<Row> rows) {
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
