package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.Command;
import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.ProblemOptions;
import dev.colonnade.cli.internal.SearchOptions;
import dev.colonnade.cli.internal.Syntax;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** {@code colonnade bench}. */
public final class BenchCommand implements Command {
  private static final double DEFAULT_GRACE_SECONDS = 30;
  private static final String FLEET_FROM_NAME = "--vehicles-from-name";

  @Override
  public String name() {
    return "bench";
  }

  @Override
  public String summary() {
    return "Solve many files, each in its own process, into a table. Run it again to resume.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameters("FILE", "Problem files, and folders of them.");
    syntax.requiredOption("--out", "DIR", "Where results.csv, run.json, plans and logs go.");
    syntax.option("--expected", "FILE", "Compare with the known values in this CSV file.");
    declareForwarded(syntax);
    syntax.flag(FLEET_FROM_NAME, "Allow K vehicles where a name ends in -kK.");
    syntax.option(
        "--grace", "SECONDS", "End a process this long after its time limit. Default: 30.");
    syntax.flag("--retry", "Run again the instances whose row is an error.");
    syntax.flag("--json", "Print the summary as one JSON object.");
    syntax.flag("--quiet", "Show no progress.");
  }

  private static void declareForwarded(Syntax syntax) {
    ProblemOptions.declare(syntax);
    SearchOptions.declare(syntax);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    Job job = Job.of(arguments);
    Path out = arguments.path("--out").orElseThrow();
    List<Instance> instances = Instance.find(arguments.files(), out);
    Optional<KnownValues> known = arguments.path("--expected").map(KnownValues::new);
    PrintStream progress =
        arguments.has("--quiet")
            ? new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)
            : terminal.err();
    Summary summary = new Summary();
    try (BenchFolder folder = new BenchFolder(out)) {
      folder.resume(new RunRecord(job.settings(), job.jvmOptions()), terminal);
      for (int i = 0; i < instances.size(); i++) {
        Instance instance = instances.get(i);
        progress.printf(
            Locale.ROOT, "%9s %-14s", (i + 1) + "/" + instances.size(), folder.label(instance));
        progress.flush();
        Optional<Row> kept =
            folder.rowOf(instance).filter(row -> !(row.failed() && arguments.has("--retry")));
        Optional<Row> result = kept.isPresent() ? kept : job.solve(instance, folder, terminal);
        if (result.isEmpty()) {
          progress.println();
          terminal.tell("interrupted; the same command resumes the run");
          return ExitCode.INTERRUPTED;
        }
        Row row = result.get().set("expected", null).set("verdict", null);
        summary.add(row, row.failed() ? Optional.empty() : known.map(values -> values.judge(row)));
        folder.put(instance, row);
        progress.println(describe(row) + (kept.isPresent() ? " (kept)" : ""));
      }
      if (arguments.has("--json")) {
        terminal.out().print(summary.json(folder.results()));
      } else {
        summary.print(terminal.out(), folder.results());
      }
    }
    return summary.exitCode();
  }

  private static String describe(Row row) {
    return String.format(
        Locale.ROOT,
        " %-10s  best %11s  bound %11s %9s s  %s",
        row.get("status"),
        Figures.brief(row.number("objective")),
        Figures.brief(row.number("lower_bound")),
        row.get("seconds"),
        row.get(row.failed() ? "message" : "verdict"));
  }

  /**
   * How each instance is solved.
   *
   * @param jvmOptions the runner's own, so that the launcher's reach every solve
   * @param settings all that shapes a row, for the record
   * @param patience the seconds after which a process counts as hung
   */
  private record Job(
      List<String> jvmOptions,
      List<String> solveOptions,
      List<String> settings,
      Optional<Integer> vehicles,
      boolean fleetFromName,
      double patience) {

    static Job of(Arguments arguments) {
      // A bad value is refused here, and not once for every row.
      Optional<Integer> vehicles = ProblemOptions.of(arguments).vehicles();
      SearchOptions.builder(arguments);
      double limit = SearchOptions.timeLimit(arguments).orElse(Double.POSITIVE_INFINITY);
      double grace =
          arguments
              .number("--grace", SearchOptions.MOST_SECONDS, "give seconds")
              .orElse(DEFAULT_GRACE_SECONDS);
      boolean fleetFromName = arguments.has(FLEET_FROM_NAME);
      if (fleetFromName && vehicles.isPresent()) {
        throw new InputException(FLEET_FROM_NAME, "--vehicles is given too", "drop one of them");
      }
      List<String> forwarded = arguments.spell(Syntax.optionsOf(BenchCommand::declareForwarded));
      List<String> settings = new ArrayList<>(forwarded);
      settings.addAll(arguments.spell(List.of(FLEET_FROM_NAME)));
      arguments
          .path("--initial")
          .ifPresent(plan -> settings.add("initial sha256 " + Instance.digest(plan)));
      arguments
          .path("--rules")
          .ifPresent(rules -> settings.add("rules sha256 " + Instance.digest(rules)));
      List<String> jvmOptions = ManagementFactory.getRuntimeMXBean().getInputArguments();
      return new Job(jvmOptions, forwarded, settings, vehicles, fleetFromName, limit + grace);
    }

    Optional<Row> solve(Instance instance, BenchFolder folder, Terminal terminal)
        throws IOException, InterruptedException {
      Optional<Integer> named = fleetFromName ? instance.fleetInName() : Optional.empty();
      List<String> options = new ArrayList<>(solveOptions);
      named.ifPresent(count -> options.add("--vehicles=" + count));
      return new ChildRun(instance, folder, terminal.interrupt())
          .run(jvmOptions, options, patience)
          .map(row -> row.set("vehicle_limit", named.or(() -> vehicles).orElse(null)));
    }
  }
}
