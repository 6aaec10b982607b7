package dev.colonnade.cli.internal.path;

import dev.colonnade.dp.path.PathProblem;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Line;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads a path problem in either format. */
public final class PathFiles {
  private PathFiles() {}

  public static PathProblem<String> read(Path file) {
    Source source = Source.read(file);
    Line first = source.lines().get(0);
    if (first.text().startsWith("{")) {
      return new GraphJson(JsonValue.parse(source)).read();
    }
    if (!Character.isDigit(first.text().charAt(0))) {
      throw first.error(
          "",
          "a file that begins with " + Line.quote(first.text()) + " is no path problem",
          "give a JSON graph or an OR-Library rcsp file");
    }
    return new Rcsp(source).read();
  }

  /** Whether a file that might hold any kind of problem plainly holds a path problem. */
  public static boolean recognises(Source source) {
    if (source.lines().get(0).text().startsWith("{")) {
      String text = source.text();
      return Stream.of("\"sink\"", "\"vertices\"", "\"arcs\"").allMatch(text::contains)
          && !text.contains("\"commodities\"");
    }
    return Rcsp.fits(source);
  }

  /** The library words a fault as what is wrong, a semicolon, and the cure. */
  static InputException refusal(
      IllegalArgumentException e, BiFunction<String, String, InputException> place) {
    String message = String.valueOf(e.getMessage());
    int split = message.lastIndexOf("; ");
    return split < 0
        ? place.apply(message, "correct it")
        : place.apply(message.substring(0, split), message.substring(split + 2));
  }
}
