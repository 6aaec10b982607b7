package dev.colonnade.cli.internal.path;

import dev.colonnade.cli.internal.Words;
import dev.colonnade.dp.path.PathProblem;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The OR-Library format of Beasley and Christofides: the counts of vertices, arcs and resources;
 * the lower limits; the upper limits; each vertex's uses; then each arc's ends, cost and uses.
 * Numbers may wrap over lines, but an arc ends its line.
 */
final class Rcsp {
  private final Source source;
  private final Iterator<Line> lines;
  private Line line;
  private Iterator<String> fields;

  Rcsp(Source source) {
    this.source = source;
    lines = source.lines().iterator();
    line = lines.next();
    fields = line.fields().iterator();
  }

  /** Whether the file holds just as many numbers as its first line announces. */
  static boolean fits(Source source) {
    Line first = source.lines().get(0);
    List<String> head = first.fields();
    if (head.size() != 3 || !head.stream().allMatch(field -> field.matches("\\d{1,8}"))) {
      return false;
    }
    long[] counts = head.stream().mapToLong(Long::parseLong).toArray();
    long expected = 3 + (2 + counts[0]) * counts[2] + counts[1] * (3 + counts[2]);
    return source.lines().stream().mapToLong(each -> each.fields().size()).sum() == expected;
  }

  PathProblem<String> read() {
    int vertices = count("vertices", 2);
    int arcs = count("arcs", 0);
    int resources = count("resources", 0);
    String sink = String.valueOf(vertices);
    PathProblem.Builder<String> builder = PathProblem.between("1", sink).elementary();
    try {
      double[] lower = numbers("lower limits", resources);
      for (int r = 0; r < resources; r++) {
        String name = String.valueOf(r + 1);
        builder.resourceWithoutWaiting(name).window(sink, name, lower[r], number("upper limits"));
      }
      List<double[]> atVertex = new ArrayList<>();
      for (int v = 1; v <= vertices && resources > 0; v++) {
        atVertex.add(numbers("uses of vertex " + v, resources));
      }
      for (int arc = 1; arc <= arcs; arc++) {
        readArc(builder, "arc " + arc, vertices, resources, atVertex);
      }
    } catch (IllegalArgumentException e) {
      throw PathFiles.refusal(e, (fault, cure) -> line.error("", fault, cure));
    }
    if (fields.hasNext() || lines.hasNext()) {
      throw (fields.hasNext() ? line : lines.next())
          .error("", "text follows the last arc", "correct the counts in the first line");
    }
    try {
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw PathFiles.refusal(e, (fault, cure) -> source.error(0, "", fault, cure));
    }
  }

  private void readArc(
      PathProblem.Builder<String> builder,
      String name,
      int vertices,
      int resources,
      List<double[]> atVertex) {
    int from = vertex(name, vertices);
    Line start = line;
    int to = vertex(name, vertices);
    double cost = number(name);
    double[] uses = numbers(name, resources);
    if (fields.hasNext()) {
      throw start.error(
          name,
          "expected " + (3 + resources) + " numbers and found " + start.fields().size(),
          "give from, to, cost and " + Words.counted(resources, "use"));
    }
    for (int r = 0; r < resources; r++) {
      uses[r] = sum(sum(uses[r], atVertex.get(to - 1)[r]), from == 1 ? atVertex.get(0)[r] : 0);
    }
    builder.arc(String.valueOf(from), String.valueOf(to), cost, uses);
  }

  /** In decimals, which keeps the data exact. */
  private static double sum(double a, double b) {
    return b == 0 || Double.isInfinite(a)
        ? a
        : BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
  }

  private int vertex(String field, int vertices) {
    String token = token(field);
    int vertex = line.whole(field, token);
    if (vertex < 1 || vertex > vertices) {
      throw line.error(
          field, "the vertex " + vertex + " is unknown", "give a number from 1 to " + vertices);
    }
    return vertex;
  }

  private int count(String field, int least) {
    String token = token(field);
    int count = line.whole(field, token);
    if (count < least) {
      throw line.error(field, count + " is too few", "give " + least + " or more");
    }
    return count;
  }

  /** The array grows as numbers come, since a faulty count may be huge. */
  private double[] numbers(String field, int count) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int i = 0; i < count; i++) {
      numbers.add(number(field));
    }
    return numbers.build().toArray();
  }

  private double number(String field) {
    String token = token(field);
    return line.decimal(field, token);
  }

  private String token(String field) {
    if (!fields.hasNext()) {
      if (!lines.hasNext()) {
        throw line.error(
            field,
            "the file ends too soon",
            "check the counts in the first line, and that the file is not cut off");
      }
      line = lines.next();
      fields = line.fields().iterator();
    }
    return fields.next();
  }
}
