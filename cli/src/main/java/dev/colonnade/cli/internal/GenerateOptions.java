package dev.colonnade.cli.internal;

import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import java.util.List;
import java.util.Optional;

/** The options that say what to generate. */
final class GenerateOptions {
  private static final int DEFAULT_SIZE = 25;

  /** Those that only some formats have. */
  private static final List<String> SPECIAL = List.of("--kind", "--layout", "--depots", "--width");

  private final Arguments arguments;

  GenerateOptions(Arguments arguments) {
    this.arguments = arguments;
  }

  static void declare(Syntax syntax) {
    syntax.choice(
        "--kind", "NAME", Words.list(Generator.Kind.values()), ". Default: that of the format.");
    syntax.choice("--layout", "NAME", Words.list(Generator.Layout.values()), ". Default: mixed.");
    syntax.option(
        "--customers", "N", "The customers, trips or other tasks. Default: " + DEFAULT_SIZE + ".");
    syntax.option("--depots", "N", "The depots or bases, where the format has several.");
    syntax.option("--width", "N", "The greatest width of a window in a tsptw file.");
    syntax.option("--seed", "N", "Default: 0.");
  }

  /** Refuses the special options other than these. */
  void allow(String format, String... options) {
    for (String option : SPECIAL) {
      if (arguments.has(option) && !List.of(options).contains(option)) {
        throw new InputException(option, "it does not apply to " + format, "leave it out");
      }
    }
  }

  int size() {
    return arguments.count("--customers", 0).orElse(DEFAULT_SIZE);
  }

  long seed() {
    return arguments.whole("--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
  }

  Optional<Generator.Kind> kind() {
    return arguments.choice("--kind", Generator.Kind.values());
  }

  Generator.Layout layout() {
    return arguments.choice("--layout", Generator.Layout.values()).orElse(Generator.Layout.MIXED);
  }

  int depots(int usual) {
    return arguments.count("--depots", 1).orElse(usual);
  }

  int width(int usual) {
    return arguments.count("--width", 0).orElse(usual);
  }
}
