package dev.colonnade.cli.internal.path;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.dp.path.Arc;
import dev.colonnade.dp.path.PathResult;
import dev.colonnade.dp.path.PathStatus;
import dev.colonnade.dp.path.ResourcePath;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code colonnade path}, as text or as JSON. Both are written piece by piece, as the
 * whole might not fit in memory beside the result.
 */
record PathReport(PathResult<String> result, List<String> resources) {
  private static final int VERSION = 1;
  private static final int CHUNK = 8192;

  /** All that a double holds reliably. */
  private static final int DIGITS = 15;

  int exitCode() {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ExitCode.OK;
      case INFEASIBLE -> ExitCode.INFEASIBLE;
      case UNKNOWN -> ExitCode.UNKNOWN;
      case UNBOUNDED -> ExitCode.UNBOUNDED;
    };
  }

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
      print(out, totals.toString(), path.vertices());
    }
    if (!result.cycle().isEmpty()) {
      print(out, "cycle: ", cycle());
    }
  }

  private static void print(PrintStream out, String lead, List<String> vertices) {
    StringBuilder text = new StringBuilder(lead).append(vertices.get(0));
    for (String vertex : vertices.subList(1, vertices.size())) {
      if (text.append(" -> ").append(vertex).length() > CHUNK) {
        out.print(text);
        text.setLength(0);
      }
    }
    out.println(text);
  }

  /** One object on one line. */
  void printJson(PrintStream out, double seconds) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
      json.writeStartObject();
      json.writeNumberField("formatVersion", VERSION);
      json.writeStringField("status", Words.of(result.status()));
      json.writeObjectField("objective", number(result.objective()));
      json.writeObjectField("lowerBound", number(result.lowerBound()));
      json.writeObjectField("gap", number(gap()));
      json.writeNumberField("seconds", Figures.fixed(seconds, 3));
      write(json, "path", result.path().map(ResourcePath::vertices).orElse(List.of()));
      json.writeArrayFieldStart("paths");
      for (ResourcePath<String> path : result.paths()) {
        write(json, path);
      }
      json.writeEndArray();
      write(json, "cycle", cycle());
      write(json, "reasons", result.reason().stream().toList());
      json.writeObjectFieldStart("stats");
      json.writeNumberField("labels", result.labels());
      json.writeNumberField("dominated", result.dominatedLabels());
      json.writeEndObject();
      json.writeEndObject();
    }
    out.println();
  }

  private void write(JsonGenerator json, ResourcePath<String> path) throws IOException {
    json.writeStartObject();
    json.writeNumberField("cost", number(path.cost()));
    write(json, "path", path.vertices());
    write(json, "arcs", path.arcs().stream().map(Arc::index).toList());
    json.writeObjectFieldStart("resources");
    for (String name : resources) {
      json.writeNumberField(name, number(path.value(name)));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, List<?> items) throws IOException {
    json.writeArrayFieldStart(name);
    for (Object item : items) {
      json.writeObject(item);
    }
    json.writeEndArray();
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
