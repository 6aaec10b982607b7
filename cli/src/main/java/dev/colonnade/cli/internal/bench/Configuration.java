package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.SolveOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One way to solve.
 *
 * @param name empty for the one configuration of {@code bench}
 */
record Configuration(String name, SolveOptions options) {
  /** The options with each file's content in place of its name, so that files may move. */
  List<String> settings() {
    return options.words(Configuration::content);
  }

  /** Equal for two configurations exactly if they read a file as the same problem. */
  String problem() {
    // Without dashes, which a spreadsheet would take for the start of a formula.
    return options.posing().words(Configuration::content).stream()
        .map(word -> word.substring("--".length()))
        .collect(Collectors.joining(" "));
  }

  /** In seconds, and infinite for none. */
  double timeLimit() {
    return options.text("--time-limit").map(Double::valueOf).orElse(Double.POSITIVE_INFINITY);
  }

  private static String content(Path file) {
    return "sha256:" + Instance.digest(file);
  }
}
