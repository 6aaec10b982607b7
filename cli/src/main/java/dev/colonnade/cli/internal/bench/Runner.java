package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.SearchOptions;
import dev.colonnade.cli.internal.SolveOptions;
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
import java.util.Optional;

/** Carries out a study, for both {@code bench} and {@code compare}. */
final class Runner {
  private static final double DEFAULT_GRACE_SECONDS = 30;

  private final Study study;
  private final Arguments arguments;
  private final Terminal terminal;
  private final Optional<KnownValues> known;
  private final Optional<Integer> jobs;

  /** The runner's own, so that the launcher's reach every solve. */
  private final List<String> jvmOptions = ManagementFactory.getRuntimeMXBean().getInputArguments();

  Runner(Study study, Arguments arguments, Terminal terminal) {
    this.study = study;
    this.arguments = arguments;
    this.terminal = terminal;
    known = arguments.path("--expected").map(KnownValues::new);
    jobs = arguments.count("--jobs", 1);
    if (arguments.has("--sbatch") && !arguments.has("--slurm")) {
      throw new InputException("--sbatch", "it needs --slurm", "add that, or drop this");
    }
  }

  static void declare(Syntax syntax) {
    syntax.parameters("FILE", "Problem files, and folders of them.");
    syntax.requiredOption("--out", "DIR", "Where results.csv, run.json, plans and logs go.");
    syntax.option("--expected", "FILE", "Compare with the known values in this CSV file.");
    SolveOptions.declare(syntax);
    syntax.flag(Schedule.FLEET_FROM_NAME, "Allow K vehicles where a name ends in -kK.");
    syntax.option(
        "--grace", "SECONDS", "End a process this long after its time limit. Default: 30.");
    syntax.flag("--retry", "Run again the instances whose row is an error.");
    syntax.option("--jobs", "N", "Run N solves at once. Default: 1, and no limit under Slurm.");
    syntax.flag("--slurm", "Run as a Slurm job array, and wait for it.");
    syntax.repeatableOption("--sbatch", "OPTION", "Pass this on to sbatch; may be repeated.");
    syntax.flag("--json", "Print the summary as one JSON object.");
    syntax.flag("--quiet", "Show no progress.");
  }

  int run() throws IOException, InterruptedException {
    Path out = arguments.path("--out").orElseThrow();
    Schedule schedule =
        new Schedule(
            study,
            Instance.find(arguments.files(), out),
            arguments.has(Schedule.FLEET_FROM_NAME),
            known,
            arguments
                .number("--grace", SearchOptions.MOST_SECONDS, "give seconds")
                .orElse(DEFAULT_GRACE_SECONDS));
    List<String> settings = new ArrayList<>(study.settings());
    settings.addAll(arguments.spell(List.of(Schedule.FLEET_FROM_NAME)));
    if (study.compares()) {
      schedule.checkInput();
    }
    RunRecord record = new RunRecord(settings, jvmOptions);
    try (BenchFolder folder = new BenchFolder(out, record, terminal)) {
      List<Task> tasks = schedule.tasks(folder);
      complete(tasks, folder);
      if (terminal.interrupt().isCancelled()) {
        folder.save();
        terminal.tell("interrupted; the same command resumes the run");
        return ExitCode.INTERRUPTED;
      }
      return conclude(tasks, folder);
    }
  }

  /** Gives every task a row, unless an interrupt comes first. */
  private void complete(List<Task> tasks, BenchFolder folder)
      throws IOException, InterruptedException {
    PrintStream progress =
        arguments.has("--quiet")
            ? new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)
            : terminal.err();
    ProgressLog log = new ProgressLog(progress, tasks, known);
    SlurmArray slurm = new SlurmArray(folder, log, terminal);
    slurm.rejoin(arguments.has("--slurm"));
    if (terminal.interrupt().isCancelled()) {
      return;
    }
    folder.settle();
    List<Task> open = new ArrayList<>();
    for (Task task : tasks) {
      folder
          .rowOf(task)
          .filter(row -> !(row.failed() && arguments.has("--retry")))
          .ifPresentOrElse(row -> log.end(row, true), () -> open.add(task));
    }
    if (arguments.has("--slurm")) {
      slurm.run(open, jvmOptions, jobs, arguments.texts("--sbatch"));
    } else {
      new LocalJobs(jobs.orElse(1), jvmOptions, folder, log, terminal.interrupt()).run(open);
    }
    log.breakOff();
  }

  private int conclude(List<Task> tasks, BenchFolder folder) throws IOException {
    List<Row> rows = tasks.stream().map(task -> folder.rowOf(task).orElseThrow()).toList();
    Summary summary = new Summary(study, rows, known, folder.files());
    folder.order(tasks);
    folder.settle();
    if (study.compares()) {
      StudyReport.write(study, rows, summary.contradictions(), folder.files());
    }
    if (arguments.has("--json")) {
      terminal.out().print(summary.json());
    } else {
      summary.print(terminal.out());
    }
    return summary.exitCode();
  }
}
