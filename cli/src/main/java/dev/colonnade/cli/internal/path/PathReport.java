package dev.colonnade.cli.internal.path;

import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.dp.path.Arc;
import dev.colonnade.dp.path.PathResult;
import dev.colonnade.dp.path.PathStatus;
import dev.colonnade.dp.path.ResourcePath;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of {@code colonnade path}, as text or as JSON. */
record PathReport(PathResult<String> result, List<String> resources) {
  private static final int VERSION = 1;

  /** All that a double holds reliably. */
  private static final int DIGITS = 15;

  private static final int UNBOUNDED_EXIT = 6;

  int exitCode() {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ExitCode.OK;
      case INFEASIBLE -> ExitCode.INFEASIBLE;
      case UNKNOWN -> ExitCode.UNKNOWN;
      case UNBOUNDED -> UNBOUNDED_EXIT;
    };
  }

  /** Path by path, as the whole text might not fit in memory beside the result. */
  void print(PrintStream out) {
    out.println(Words.of(result.status()) + result.reason().map(why -> ": " + why).orElse(""));
    if (result.status() != PathStatus.OPTIMAL && result.lowerBound().isPresent()) {
      out.println("lower bound " + plain(result.lowerBound().getAsDouble()));
    }
    for (ResourcePath<String> path : result.paths()) {
      StringJoiner totals = new StringJoiner(", ", "", ": ").add("cost " + plain(path.cost()));
      for (String name : resources) {
        String label = name.matches("\\d+") ? "resource " + name + " =" : name;
        totals.add(label + " " + plain(path.value(name)));
      }
      out.println(totals + String.join(" -> ", path.vertices()));
    }
    if (!result.cycle().isEmpty()) {
      out.println("cycle: " + String.join(" -> ", cycle()));
    }
  }

  String json(double seconds) throws IOException {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("formatVersion", VERSION);
    json.put("status", Words.of(result.status()));
    json.put("objective", number(result.objective()));
    json.put("lowerBound", number(result.lowerBound()));
    json.put("gap", number(gap()));
    json.put("seconds", Figures.fixed(seconds, 3));
    json.put("path", result.path().map(ResourcePath::vertices).orElse(List.of()));
    json.put("paths", result.paths().stream().map(this::fields).toList());
    json.put("cycle", cycle());
    json.put("reasons", result.reason().stream().toList());
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("labels", result.labels());
    stats.put("dominated", result.dominatedLabels());
    json.put("stats", stats);
    return Json.indented(json);
  }

  private Map<String, Object> fields(ResourcePath<String> path) {
    Map<String, Object> values = new LinkedHashMap<>();
    resources.forEach(name -> values.put(name, number(path.value(name))));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("cost", number(path.cost()));
    fields.put("path", path.vertices());
    fields.put("arcs", path.arcs().stream().map(Arc::index).toList());
    fields.put("resources", values);
    return fields;
  }

  /** Its vertices, with the first again at the end. */
  private List<String> cycle() {
    return Stream.concat(
            result.cycle().stream().limit(1).map(Arc::from), result.cycle().stream().map(Arc::to))
        .toList();
  }

  private OptionalDouble gap() {
    if (result.objective().isEmpty() || result.lowerBound().isEmpty()) {
      return OptionalDouble.empty();
    }
    double cost = result.objective().getAsDouble();
    double excess = cost - result.lowerBound().getAsDouble();
    if (excess > 0 && cost == 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(excess > 0 ? excess / Math.abs(cost) : 0);
  }

  private static @Nullable BigDecimal number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : null;
  }

  private static BigDecimal number(double value) {
    BigDecimal number = BigDecimal.valueOf(value);
    return (value == Math.rint(value) ? number : number.round(new MathContext(DIGITS)))
        .stripTrailingZeros();
  }

  private static String plain(double value) {
    return number(value).toPlainString();
  }
}
