package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What holds for every page. Examples that need a file printed on their page have tests of their
 * own.
 */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:\\./)?colonnade ([^#\n]+?)(?: +# (\\S+))?$");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static String text(Path page) throws IOException {
    return Files.readString(page).replace("\r", "");
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link :
          LINK.matcher(text(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "")).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return text(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = text(ROOT.resolve("README.md"));
    assertThat(pages().stream().skip(1))
        .allMatch(page -> readme.contains("(docs/" + page.getFileName()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"architecture", "extending", "heuristic"})
  void everyClassThatIsNamedExists(String page) throws IOException {
    List<String> named =
        Pattern.compile("`([A-Z][a-z]\\w+)`")
            .matcher(text(ROOT.resolve("docs/" + page + ".md")))
            .results()
            .map(name -> name.group(1) + ".java")
            .toList();
    Set<String> classes = new HashSet<>();
    for (String module :
        List.of("instances", "network", "dp-pricing", "cp-pricing", "lp-master", "hybrid", "cli")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src"))) {
        files.forEach(file -> classes.add(file.getFileName().toString()));
      }
    }
    assertThat(named).isNotEmpty().allMatch(classes::contains);
  }

  /** A comment after a command is a part of its output. */
  @ParameterizedTest
  @CsvSource({"README.md, 1", "docs/tutorial.md, 5", "docs/outputs.md, 1"})
  void theCommandsRunAndPrintWhatTheirCommentsSay(String page, int count, @TempDir Path folder)
      throws IOException {
    List<MatchResult> commands = COMMAND.matcher(text(ROOT.resolve(page))).results().toList();
    assertThat(commands).hasSize(count);
    for (MatchResult command : commands) {
      Run run =
          Run.of(
              Stream.of(command.group(1).split(" +")).map(word -> located(word, folder)).toArray());
      String expected = command.group(2) == null ? "" : command.group(2);
      assertThat(run.code())
          .as(command.group() + run.err())
          .isEqualTo(expected.equals("infeasible") ? 3 : 0);
      assertThat(run.out()).as(command.group()).contains(expected);
    }
  }

  private static Object located(String word, Path folder) {
    return word.contains("/")
        ? ROOT.resolve(word)
        : word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word;
  }
}
