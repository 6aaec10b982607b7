package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Supplement;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The options that complete a spreadsheet to a problem. */
public final class SheetOptions {
  private static final double LARGEST = 1e13;

  private final Arguments arguments;

  private enum Mark {
    POINT,
    COMMA
  }

  /** Refuses a faulty value at once. */
  SheetOptions(Arguments arguments) {
    this.arguments = arguments;
    supplement(warning -> {});
  }

  static void declare(Syntax syntax) {
    syntax.option(
        "--capacity", "Q", "For a spreadsheet: what a vehicle holds; 200/15 for two dimensions.");
    syntax.option("--speed", "KMH", "For a spreadsheet or VROOM: the distance in an hour.");
    syntax.option("--fleet", "FILE", "A spreadsheet of vehicle types.");
    syntax.option("--matrix", "FILE", "A spreadsheet of distances, or a saved OSRM table reply.");
    syntax.option("--times", "FILE", "A spreadsheet of travel times.");
    syntax.option("--sheet", "NAME", "The sheet of a workbook that holds the stops.");
    syntax.option("--encoding", "NAME", "Of CSV that is not Unicode. Default: windows-1252.");
    syntax.option("--decimal", "MARK", "point, comma: the decimal mark, where 1,250 is in doubt.");
  }

  /** The files that these options name. */
  List<Path> files() {
    return Stream.of("--fleet", "--matrix", "--times")
        .flatMap(option -> arguments.path(option).stream())
        .toList();
  }

  Supplement supplement(Consumer<String> warnings) {
    Supplement supplement = new Supplement();
    supplement.capacity =
        arguments.text("--capacity").map(SheetOptions::capacity).orElse(List.of());
    supplement.speed = arguments.number("--speed", LARGEST, "give a number such as 40");
    supplement.fleet = arguments.path("--fleet");
    supplement.matrix = arguments.path("--matrix");
    supplement.times = arguments.path("--times");
    supplement.sheet = arguments.text("--sheet");
    supplement.encoding = arguments.text("--encoding").map(SheetOptions::charset);
    supplement.decimal =
        arguments.choice("--decimal", Mark.values()).map(mark -> mark == Mark.POINT ? '.' : ',');
    supplement.warnings = warnings;
    return supplement;
  }

  private static List<Double> capacity(String text) {
    List<Double> limits = new ArrayList<>();
    for (String part : text.split("/", -1)) {
      if (!part.matches("\\d{1,13}(\\.\\d+)?")) {
        throw new InputException(
            "--capacity",
            "'" + text + "' is no capacity",
            "give a number such as 200 or 7.5, or 200/15 for two dimensions");
      }
      limits.add(Double.valueOf(part));
    }
    return limits;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding",
          "'" + name + "' is not known",
          "give a name such as windows-1250 or Shift_JIS");
    }
  }
}
