package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Verdict;
import java.io.IOException;
import java.nio.file.Path;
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
    RobustOptions.declare(syntax);
    SearchOptions.declare(syntax);
    VariantOptions.declare(syntax);

    syntax.repeatableOption(
        "--output", "FILE", "Also write a " + OutputFiles.EXTENSIONS + " file; may be repeated.");
    syntax.flag("--skip-unfit", "Leave out an --output that cannot hold this problem's plans.");
    syntax.flag("--json", "Print the result as one JSON object.");
    syntax.flag("--quiet", "Show no progress.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    Path file = arguments.files().get(0);
    ProblemOptions reading = ProblemOptions.of(arguments);
    Solving solving = new Solving(arguments, terminal, Double.POSITIVE_INFINITY);
    Optional<Path> initialFile = arguments.path("--initial");
    List<Path> inputs = reading.inputs(file);
    initialFile.ifPresent(inputs::add);
    OutputFiles outputs = new OutputFiles(arguments.paths("--output"), inputs);

    Job job = RobustOptions.apply(arguments, reading.read(file), true);
    job.warnings().forEach(terminal::tell);
    outputs.fit(job, arguments.has("--skip-unfit"), terminal);
    Report report = solving.run(file, job, initialFile.map(path -> readInitial(path, job)));

    String name = Words.stem(file);
    boolean asJson = arguments.has("--json");
    String json = asJson || outputs.needJson() ? report.json(name, job) : "";
    // Printed first, so that a file that fails does not lose the plan.
    terminal.out().print(asJson ? json : report.text(job));
    OutputFiles.Content content =
        new OutputFiles.Content(name, job, report.plan(), report.proof(job, job.proviso()), json);
    return outputs.write(content, terminal) ? ExitCode.of(report.status()) : ExitCode.BAD_INPUT;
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
}
