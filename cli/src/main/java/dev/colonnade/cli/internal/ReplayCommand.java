package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Replay;
import dev.colonnade.hybrid.Variant;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** {@code colonnade replay}. */
final class ReplayCommand implements Command {
  private static final double DEFAULT_SECONDS = 10;

  /** Those that do not fit the problem are left out. */
  private static final String DEFAULT_PRICERS =
      "auto:cycles,setting:2-cycle,correcting:2-cycle,setting:3-cycle,"
          + "bidirectional:ng-8,forward:ng-8,setting:ng-8,correcting:ng-8,"
          + "auto:ng-3,rahmani-b,rahmani-d,rahmani-f,rahmani-h,"
          + "auto:elementary,auto:on-demand,rahmani-a,rahmani-c,rahmani-e,rahmani-g,"
          + "cp:paths,cp:assignment";

  private static final String ROW = "%-24s %-10s %-9s %9s %8s %12s %12s %10s %14s %14s%n";

  private record Entrant(String name, Pricing pricing, Variant variant) {}

  @Override
  public String name() {
    return "replay";
  }

  @Override
  public String summary() {
    return "Give the duals of one run to several pricers, and compare their work.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "A routing problem.");
    ProblemOptions.declare(syntax);
    syntax.option(
        "--pricers",
        "PRICER,...",
        "Each is LABELING, LABELING:RELAXATION, cp or cp:BOUND, in the words of solve. Default: a broad choice.");
    syntax.option("--record", "FILE", "Also write the duals to this file.");
    syntax.option("--duals", "FILE", "Take the duals from this file, in place of a new run.");
    syntax.option(
        "--time-limit", "SECONDS", "For the recording, and for each pricer. Default: 10.");
    syntax.flag("--json", "Print the result as one JSON object.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Path file = arguments.files().get(0);
    List<Entrant> entrants =
        Arrays.stream(arguments.text("--pricers").orElse(DEFAULT_PRICERS).split(",", -1))
            .map(String::strip)
            .distinct()
            .map(ReplayCommand::entrant)
            .toList();
    Duration limit =
        Duration.ofNanos((long) (1e9 * SearchOptions.timeLimit(arguments).orElse(DEFAULT_SECONDS)));
    Replay replay = duals(arguments, file, limit, terminal);
    List<Entrant> fit =
        entrants.stream()
            .filter(each -> fits(each, replay, arguments.has("--pricers"), terminal))
            .toList();
    boolean asJson = arguments.has("--json");
    if (!asJson) {
      terminal
          .out()
          .printf(
              Locale.ROOT,
              ROW,
              "pricer",
              "routes",
              "kind",
              "rounds",
              "seconds",
              "labels",
              "dominated",
              "CP nodes",
              "best",
              "mean best");
    }
    Map<String, Replay.Run> runs = new LinkedHashMap<>();
    for (Entrant entrant : fit) {
      Replay.Run run = replay.run(entrant.pricing, entrant.variant, limit, terminal.interrupt());
      runs.put(entrant.name, run);
      if (!asJson) {
        terminal.out().print(row(entrant.name, run, replay.rounds()));
      }
    }
    List<String> disagreements = replay.disagreements(runs);
    if (asJson) {
      terminal.out().print(json(replay, runs, disagreements));
    }
    disagreements.forEach(terminal::tell);
    if (!disagreements.isEmpty()) {
      return ExitCode.CONTRADICTION;
    }
    return terminal.interrupt().isCancelled() ? ExitCode.INTERRUPTED : ExitCode.OK;
  }

  private static Entrant entrant(String name) {
    String[] words = name.split(":", 2);
    Variant variant = Variant.STANDARD;
    Pricing pricing = words[0].equalsIgnoreCase("cp") ? Pricing.CP : Pricing.DP;
    if (pricing == Pricing.DP) {
      variant = variant.with(Words.parse("--pricers", words[0], Variant.Labels.values()));
      variant =
          words.length == 1
              ? variant
              : variant.with(VariantOptions.relaxation("--pricers", words[1]));
    } else if (words.length > 1) {
      variant = variant.with(Words.parse("--pricers", words[1], Variant.CpBound.values()));
    }
    variant.requireConsistent(pricing);
    return new Entrant(name, pricing, variant);
  }

  private static Replay duals(Arguments arguments, Path file, Duration limit, Terminal terminal)
      throws IOException {
    ProblemOptions reading = ProblemOptions.of(arguments);
    Problem problem = RoutingFamily.problemOf(reading.read(file), file);
    Optional<Path> target = arguments.path("--record");
    if (target.isPresent()) {
      AtomicFiles.requireWritable(target.get());
      for (Path input : List.of(file, reading.rules().orElse(file))) {
        if (Files.exists(target.get()) && Files.isSameFile(target.get(), input)) {
          throw new InputException("--record", input + " is also an input", "choose another name");
        }
      }
    }
    Replay replay =
        arguments
            .path("--duals")
            .map(duals -> Replay.read(duals, problem))
            .orElseGet(() -> record(problem, limit, terminal));
    target.ifPresent(replay::write);
    return replay;
  }

  private static Replay record(Problem problem, Duration limit, Terminal terminal) {
    long start = System.nanoTime();
    Replay replay = Replay.record(problem, limit, terminal.interrupt());
    if (System.nanoTime() - start >= limit.toNanos()) {
      terminal.tell(
          "the recording met the time limit after " + Words.counted(replay.rounds(), "round"));
    }
    return replay;
  }

  /** A run with no time is refused like any other, so that a wrong name costs no waiting. */
  private static boolean fits(Entrant entrant, Replay replay, boolean named, Terminal terminal) {
    try {
      replay.run(entrant.pricing, entrant.variant, Duration.ZERO, terminal.interrupt());
      return true;
    } catch (InputException e) {
      if (named) {
        throw e;
      }
      terminal.tell(entrant.name + " is left out: " + e.fault());
      return false;
    }
  }

  private static String row(String name, Replay.Run run, int rounds) {
    return String.format(
        Locale.ROOT,
        ROW,
        name,
        run.routes(),
        run.exact() ? "exact" : "heuristic",
        run.best().size() + "/" + rounds,
        Figures.fixed(run.time().toNanos() / 1e9, 3),
        run.labels(),
        run.dominated(),
        run.cpNodes(),
        cost(run.best().stream().mapToDouble(Double::doubleValue).min()),
        cost(run.best().stream().mapToDouble(Double::doubleValue).average()));
  }

  private static String cost(OptionalDouble value) {
    return value.isEmpty() ? "-" : Figures.fixed(value.getAsDouble(), 4).toPlainString();
  }

  private static String json(
      Replay replay, Map<String, Replay.Run> runs, List<String> disagreements) throws IOException {
    List<Map<String, Object>> pricers = new ArrayList<>();
    runs.forEach(
        (name, run) -> {
          Map<String, Object> fields = new LinkedHashMap<>();
          fields.put("name", name);
          fields.put("routes", run.routes());
          fields.put("exact", run.exact());
          fields.put("seconds", Figures.fixed(run.time().toNanos() / 1e9, 6));
          fields.put("labels", run.labels());
          fields.put("dominated", run.dominated());
          fields.put("cpNodes", run.cpNodes());
          fields.put(
              "best",
              run.best().stream()
                  .map(best -> Figures.significant(OptionalDouble.of(best), Figures.SHORT_DIGITS))
                  .toList());
          pricers.add(fields);
        });
    return Json.line(
        json -> {
          Json.field(json, "formatVersion", 1);
          Json.field(json, "rounds", replay.rounds());
          Json.field(json, "disagreements", disagreements);
          Json.field(json, "pricers", pricers);
        });
  }
}
