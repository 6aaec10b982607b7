package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.internal.Clock;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root", ".."));

  @TempDir Path folder;

  /** Saves the page's files, and runs its commands, whose comments give the optima. */
  @ParameterizedTest
  @ValueSource(strings = {"spreadsheets", "json"})
  void theManualHolds(String page) throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/" + page + ".md")).replace("\r", "");
    Matcher file = Pattern.compile("`([\\w.]+)`:\n\n```\\w+\n([^`]*)```").matcher(manual);
    while (file.find()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    List<String> commands = manual.lines().filter(line -> line.startsWith("colonnade ")).toList();
    assertThat(commands).hasSizeGreaterThan(3);
    for (String command : commands) {
      String[] parts = command.split(" +# ", -1);
      boolean solves = parts.length > 1;
      Run run = run(parts[0].substring("colonnade ".length()) + (solves ? " --json --quiet" : ""));
      assertThat(run.code()).as(command + run.err()).isZero();
      if (solves) {
        assertThat(run.err()).isEmpty();
        assertThat(optimum(run)).as(command).isCloseTo(Double.valueOf(parts[1]), within(0.005));
      }
    }
  }

  /** A word with an extension is a file: of the checkout if it names a folder, else of the test. */
  private Run run(String words) {
    return Run.of(
        Stream.of(words.split(" "))
            .map(w -> !w.matches(".*\\.[a-z]+") ? w : (w.contains("/") ? ROOT : folder).resolve(w))
            .toArray());
  }

  private static double optimum(Run run) throws IOException {
    assertThat(run.json()).containsEntry("status", "optimal");
    return Double.parseDouble(String.valueOf(run.json().get("objective")));
  }

  @Test
  void convertLosesNothingInSilenceAndOverwritesNoInput() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "id,x,y,penalty,note\nhub,0,0\nshop,3,4,7,x\n");
    Files.writeString(folder.resolve("b.csv"), "id,x,y\nhub,0,0\nshop,3,4\n");
    Files.writeString(folder.resolve("f.json"), "id,count\nvan,1\n");
    Run refused = run("convert a.csv a.vrp");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("\"note\" is not used", "cannot hold optional customers");
    assertThat(folder.resolve("a.vrp")).doesNotExist();
    assertThat(run("convert b.csv b.vrp --rounding round").err())
        .contains("numbers the stops anew");
    run("convert b.csv b.csv").assertRefused("would be overwritten");
    run("convert b.csv f.json --fleet f.json").assertRefused("would be overwritten");
    run("solve b.csv --fleet f.json --output f.json").assertRefused("would be overwritten");
    run("solve b.vrp --capacity 3").assertRefused("--capacity", "does not apply");
  }

  @Test
  void r101HasItsOptimumInEveryForm() throws IOException {
    Problem r101 = ProblemFiles.read(Needs.benchmarks().resolve("solomon/R101.txt"));
    List<Place> places = new ArrayList<>(r101.depots());
    places.addAll(r101.customers());
    String csv = stops(places, Double::toString);
    Files.writeString(folder.resolve("clean.csv"), csv);
    String european = csv.replace(',', ';').replace('.', ',').replace("\n", "\r\n;;\r\n");
    Files.writeString(
        folder.resolve("saved.csv"), "Tournée\r\n" + european, Charset.forName("windows-1252"));
    Files.writeString(
        folder.resolve("wide.csv"),
        csv.toUpperCase(Locale.ROOT).replace(",", " \t"),
        StandardCharsets.UTF_16);
    Files.writeString(folder.resolve("clock.csv"), stops(places, Clock::text));
    Files.writeString(folder.resolve("fleet.csv"), "count,capacity\n25,200\n");
    Files.writeString(folder.resolve("roads.csv"), matrix(r101, places, 1, "\n"));
    Files.writeString(
        folder.resolve("osrm.json"),
        "{\"distances\": [[%s]], \"durations\": [[%s]]}"
            .formatted(matrix(r101, places, 1000, "],["), matrix(r101, places, 60, "],[")));
    assertThat(run("convert clean.csv book.xlsx --fleet fleet.csv").code()).isZero();
    String fleet = " --vehicles 25 --capacity 200";
    for (String form :
        List.of(
            "clean.csv" + fleet,
            "saved.csv" + fleet,
            "wide.csv --fleet fleet.csv",
            "clock.csv --speed 60" + fleet,
            "clean.csv --matrix roads.csv" + fleet,
            "clock.csv --matrix osrm.json" + fleet,
            "book.xlsx")) {
      assertThat(optimum(run("solve --json --rounding trunc1 " + form))).as(form).isEqualTo(1637.7);
    }
    assertThat(run("convert clean.csv trip.json --rounding trunc1" + fleet).code()).isZero();
    assertThat(optimum(run("solve --json trip.json"))).isEqualTo(1637.7);
  }

  private static String stops(List<Place> places, DoubleFunction<String> time) {
    StringBuilder csv = new StringBuilder("id,x,y,ready,due,demand,service\n");
    for (Place p : places) {
      csv.append(
          p.id()
              + ","
              + p.x()
              + ","
              + p.y()
              + ","
              + time.apply(p.ready())
              + ","
              + time.apply(p.due()));
      csv.append(p instanceof Customer c ? "," + c.demand() + "," + c.service() + "\n" : "\n");
    }
    return csv.toString();
  }

  private static String matrix(Problem problem, List<Place> places, int unit, String between) {
    Problem exact = problem.withRounding(Rounding.EXACT);
    StringJoiner rows = new StringJoiner(between);
    for (Place from : places) {
      rows.add(
          String.join(
              ",", places.stream().map(to -> "" + unit * exact.distance(from, to)).toList()));
    }
    return rows.toString();
  }

  static Stream<List<String>> aSmallHeapRefusesWhatIsPastALimit() {
    return Stream.of(
        List.of("{\"a\": [", "{},", "JSON values"),
        List.of("{\"a\": ", "[", "nested more than 64"),
        List.of("id,x,y\n", "1,2,3,4,5,6,7,8,9\n", "cells that fit"),
        List.of("", "1\n", "lines"));
  }

  @ParameterizedTest
  @MethodSource
  void aSmallHeapRefusesWhatIsPastALimit(List<String> parts) throws Exception {
    String text = parts.get(0) + parts.get(1).repeat(1_700_000 / parts.get(1).length());
    Path file = Files.writeString(folder.resolve("huge"), text);
    List<String> small = List.of("-Xmx64m", "-XX:TieredStopAtLevel=1");
    try (Spawned process = Spawned.colonnade(folder, small, "solve", file)) {
      process.finish().assertRefused(parts.get(2));
    }
  }

  @Test
  void tooManyStopsAreRefusedAtTheFirstOneTooMany() throws IOException {
    Files.writeString(folder.resolve("many.csv"), "x,y\n" + "1,2\n".repeat(10_002));
    run("solve many.csv").assertRefused("line 10003", "more than 10000 customers");
  }
}
