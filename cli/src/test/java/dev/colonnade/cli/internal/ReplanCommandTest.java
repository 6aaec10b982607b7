package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplanCommandTest {
  private static final Path PAGE =
      Path.of(System.getProperty("colonnade.root"), "docs", "replanning.md");

  @TempDir Path folder;
  private Path problem;

  @BeforeEach
  void generate() {
    problem = folder.resolve("problem.txt");
    Run.of("generate", "--customers", 12, "--seed", 1, "--output", problem);
  }

  private static String block(String language) throws IOException {
    return Files.readString(PAGE).split("```" + language + "\\R")[1].split("```")[0];
  }

  private Path events(String... events) throws IOException {
    String text = "{\"formatVersion\": 1, \"events\": [\n" + String.join(",\n", events) + "]}";
    return Files.writeString(folder.resolve("events.json"), text.replace("'", "\""));
  }

  private Run replan(Path events, Object... more) {
    Stream<Object> words = Stream.of("replan", problem, "--events", events, "--json", "--quiet");
    return Run.of(Stream.concat(words, Stream.of(more)).toArray());
  }

  @Test
  void theManualsCommandsRun() throws IOException {
    Run run = null;
    for (String line : block("sh").lines().toList()) {
      String[] parts = line.split(" > ");
      run =
          Run.of(
              Stream.of(parts[0].split(" "))
                  .skip(1)
                  .map(word -> word.contains(".") ? folder.resolve(word) : word)
                  .toArray());
      assertThat(run.code()).as(run.err()).isZero();
      if (parts.length > 1) {
        Files.writeString(folder.resolve(parts[1]), run.out());
      }
    }
    assertThat(run.out()).contains("optimal", "Step 5:", "Hindsight:");
    assertThat(run.err().lines()).hasSize(6);
  }

  @Test
  void theManualsEventsGiveADayThatTheCheckerPasses() throws IOException {
    Path events = Files.writeString(folder.resolve("events.json"), block("json"));
    Path day = folder.resolve("day.json");
    Path plan = folder.resolve("plan.json");
    Run run = replan(events, "--final-problem", day, "--output", plan, "--stability", 5);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat((List<?>) run.json().get("steps")).hasSize(6);
    assertThat(Run.of("check", day, plan).code()).isZero();
    assertThat((List<?>) replan(events, "--period", 10).json().get("steps")).hasSizeLessThan(6);
  }

  @Test
  void aCancellationAtTimeZeroGivesTheOptimumWithoutThatCustomer() throws IOException {
    Map<String, Object> day =
        replan(events("{'time': 0, 'type': 'cancel', 'id': '12'}"), "--hindsight").json();
    Map<String, Object> solve = Run.of("solve", problem, "--customers", 11, "--json").json();
    assertThat(day).containsKeys(solve.keySet().toArray(String[]::new));
    assertThat(day).containsEntry("status", "optimal");
    assertThat(day).containsEntry("objective", solve.get("objective"));
    assertThat(((Map<?, ?>) day.get("hindsight")).get("objective")).isEqualTo(day.get("objective"));
  }

  @Test
  void aRefusalKeepsTheLastStateFromWhichTheDayGoesOn() throws IOException {
    Path state = folder.resolve("state.json");
    String first = "{'time': 0, 'type': 'cancel', 'id': 3}";
    String second = "{'time': 40, 'type': 'delay', 'id': 1, 'by': 25}";
    replan(events(first, "{'time': 9, 'type': 'cancel', 'id': '99'}"), "--state", state)
        .assertRefused("events.json, line 3", "cancel 99 at 9", "unknown");
    Map<String, Object> resumed =
        replan(events(first, second), "--state", state, "--resume").json();
    assertThat(resumed.get("routes")).isEqualTo(replan(events(first, second)).json().get("routes"));
    assertThat((List<?>) resumed.get("steps")).hasSize(2);
    replan(events("{'time': 39, 'type': 'cancel', 'id': '4'}"), "--state", state, "--resume")
        .assertRefused("cancel 4 at 39", "in the past");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'time': 0, 'type': 'cancle', 'id': '3'} | cancel",
        "{'type': 'cancel', 'id': '3'} | time",
        "{'time': -1, 'type': 'cancel', 'id': '3'} | in the past",
        "{'time': 0, 'type': 'change', 'id': '3'} | changes nothing",
        "{'time': 0, 'type': 'window', 'id': '3', 'widnow': [0, 1]} | widnow",
        "{'time': 0, 'type': 'delay', 'vehicle': '1', 'duration': -5} | from 0",
        "{'time': 0, 'type': 'new', 'id': 'a', 'x': 1, 'y': 1, 'demand': -1} | negative",
        "{'time': 0, 'type': 'new', 'id': 'a'} | no coordinates",
        "{'time': 0, 'type': 'new', 'id': 'a', 'x': 1, 'y': 1, 'mustServe': true} | taxi"
      })
  void aFaultyEventIsRefusedWithItsLine(String event, String part) throws IOException {
    replan(events(event)).assertRefused("events.json, line 2", part);
  }

  @Test
  void faultyOptionsAreRefusedBeforeAnySolve() throws IOException {
    Run.of("replan", problem).assertRefused("--events");
    replan(events(), "--resume").assertRefused("--state");
    replan(events(), "--state", problem).assertRefused("in use");
    replan(events(), "--period", -1).assertRefused("--period");
  }
}
