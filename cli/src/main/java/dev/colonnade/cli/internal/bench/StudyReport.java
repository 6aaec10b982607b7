package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.page.Page;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes {@code report.html}. The page gets the runs themselves and does its own statistics, so
 * that a reader can change how they are counted.
 */
final class StudyReport {
  private static final List<String> NUMBERS =
      List.of(
          "objective",
          "lower_bound",
          "root_bound",
          "seconds",
          "cpu_seconds",
          "peak_memory_mb",
          "nodes",
          "repeat");
  private static final List<String> TEXTS =
      List.of("status", "seed", "verdict", "message", "host", "runner");

  /** The prefixes of the columns whose rest is a name that the solver chose. */
  private static final List<String> GROUPS = List.of("seconds_", "columns_", "cuts_");

  private StudyReport() {}

  static void write(Study study, List<Row> rows, List<String> contradictions, RunFiles files)
      throws IOException {
    List<String> names = study.configurations().stream().map(Configuration::name).toList();
    Map<List<String>, Integer> instances = new HashMap<>();
    Map<List<String>, Integer> problems = new HashMap<>();
    List<Row> firsts = new ArrayList<>();
    List<Map<String, Object>> runs = new ArrayList<>();
    boolean fleetGiven =
        study.configurations().stream().anyMatch(c -> c.options().text("--vehicles").isPresent());
    for (Row row : rows) {
      List<String> key =
          List.of(
              row.get("instance"), row.get("sha256"), fleetGiven ? "" : row.get("vehicle_limit"));
      if (instances.putIfAbsent(key, instances.size()) == null) {
        firsts.add(row);
      }
      problems.putIfAbsent(row.problem(), problems.size());
      Map<String, Object> run = run(row, files);
      run.put("configuration", names.indexOf(row.get("configuration")));
      run.put("instance", instances.getOrDefault(key, 0));
      run.put("problem", problems.getOrDefault(row.problem(), 0));
      runs.add(run);
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("formatVersion", 1);
    data.put("record", ChildRun.readIfWhole(files.record()));
    data.put("contradictions", contradictions);
    data.put("configurations", study.configurations().stream().map(StudyReport::describe).toList());
    data.put("seedsVary", !study.seeds().isEmpty());
    data.put("instances", distinctNames(firsts));
    data.put("runs", runs);
    Page page = new Page(study.title()).library("d3", "dist/d3.min.js").data("study", data);
    page.style(StudyReport.class, "report.css").body(StudyReport.class, "report.html");
    for (String script : List.of("statistics", "tables", "figures", "charts", "report")) {
      page.script(StudyReport.class, script + ".js");
    }
    AtomicFiles.write(files.report(), page.html());
  }

  private static Map<String, Object> describe(Configuration configuration) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", configuration.name());
    fields.put(
        "options", configuration.options().words(file -> String.valueOf(file.getFileName())));
    if (Double.isFinite(configuration.timeLimit())) {
      fields.put("timeLimit", BigDecimal.valueOf(configuration.timeLimit()));
    }
    return fields;
  }

  private static Map<String, Object> run(Row row, RunFiles files) {
    Map<String, Object> run = new LinkedHashMap<>();
    for (String column : row.cells().keySet()) {
      if (NUMBERS.contains(column) || GROUPS.stream().anyMatch(column::startsWith)) {
        CsvTable.number(row, column).ifPresent(number -> run.put(column, number));
      } else if (TEXTS.contains(column) && !row.get(column).isEmpty()) {
        run.put(column, row.get(column));
      }
    }
    if (row.fleetFirst()) {
      run.put("fleetFirst", true);
    }
    Map<String, Object> result = ChildRun.readIfWhole(files.plan(row.get("label"), ".json"));
    if (result.get("stats") instanceof Map<?, ?> stats
        && stats.get("trace") instanceof List<?> trace) {
      run.put("trace", trace.stream().map(StudyReport::point).toList());
    }
    return run;
  }

  /** {@link Json#read} gives a null in a list as text. */
  private static List<?> point(Object point) {
    List<?> values = point instanceof List<?> list ? list : List.of();
    return values.stream().map(value -> value instanceof BigDecimal ? value : null).toList();
  }

  /** Each instance's name, with its fleet, folder or digest where the name alone is shared. */
  private static List<String> distinctNames(List<Row> firsts) {
    Map<String, List<Row>> namesakes =
        firsts.stream().collect(Collectors.groupingBy(row -> row.get("instance")));
    List<String> names = new ArrayList<>();
    for (Row row : firsts) {
      List<Row> alike = namesakes.getOrDefault(row.get("instance"), List.of());
      Set<String> digests = alike.stream().map(r -> r.get("sha256")).collect(Collectors.toSet());
      long folders = alike.stream().map(StudyReport::folder).distinct().count();
      String name = row.get("instance");
      if (digests.size() > 1) {
        name += " (" + (folders == digests.size() ? folder(row) : row.get("sha256")) + ")";
      }
      names.add(alike.size() > digests.size() ? name + " K=" + row.get("vehicle_limit") : name);
    }
    return names;
  }

  private static String folder(Row row) {
    return String.valueOf(Path.of(row.get("file")).resolveSibling("").getFileName());
  }
}
