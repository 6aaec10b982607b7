package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** {@code colonnade solve}. */
final class SolveCommand implements Command {
  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String summary() {
    return "Find a cheapest plan and prove it optimal. Ctrl-C gives the best so far.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "The problem.");
    ProblemOptions.declare(syntax);
    SearchOptions.declare(syntax);
    syntax.repeatableOption(
        "--output", "FILE", "Also write a .json or .sol file; may be repeated.");
    syntax.flag("--json", "Print the result as one JSON object.");
    syntax.flag("--quiet", "Show no progress.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    Path file = arguments.files().get(0);
    ProblemOptions reading = ProblemOptions.of(arguments);
    Solver.Builder solver = SearchOptions.builder(arguments).cancellation(terminal.interrupt());
    Optional<Double> limit = SearchOptions.timeLimit(arguments);
    Optional<Path> initialFile = arguments.path("--initial");
    List<Path> inputs = reading.inputs(file);
    initialFile.ifPresent(inputs::add);
    OutputFiles outputs = new OutputFiles(arguments.paths("--output"), inputs);

    Job job = reading.read(file);
    job.warnings().forEach(terminal::tell);
    Optional<Plan> initial = initialFile.map(path -> readInitial(path, job));
    ProgressTable table =
        new ProgressTable(
            terminal, !arguments.has("--quiet"), Words.stem(file) + ": " + job.summary());
    limit.ifPresent(seconds -> solver.timeLimit(remaining(seconds, terminal)));
    Report report =
        new Supervisor(terminal, table, limit.orElse(Double.POSITIVE_INFINITY))
            .run(listener -> solve(solver.listener(listener).build(), job, initial, file));

    boolean asJson = arguments.has("--json");
    String json = asJson || outputs.needJson() ? report.json(Words.stem(file), job) : "";
    // Printed first, so that a file that fails does not lose the plan.
    terminal.out().print(asJson ? json : report.text(job));
    return outputs.write(job, report.plan(), json, terminal)
        ? ExitCode.of(report.status())
        : ExitCode.BAD_INPUT;
  }

  private static Result solve(Solver solver, Job job, Optional<Plan> initial, Path file) {
    try {
      return job.solve(solver, initial);
    } catch (InputException e) {
      throw e.at(file.toString(), 0);
    }
  }

  /** Checked here, where the message can still name the plan's file. */
  private static Plan readInitial(Path file, Job job) {
    Verdict verdict = job.check(job.readPlan(file));
    if (!verdict.feasible()) {
      String fault = "the initial plan is rejected: " + verdict.violations().get(0);
      throw new InputException("", fault, "'colonnade check' lists all that is to be mended")
          .at(file.toString(), 0);
    }
    return verdict.plan();
  }

  private static Duration remaining(double limit, Terminal terminal) {
    return Duration.ofNanos((long) (1e9 * Math.max(0, limit - terminal.seconds())));
  }
}
