package dev.colonnade.cli.internal;

import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** {@code colonnade check}. */
final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public String summary() {
    return "Test a plan from any solver against a problem, and work out its cost.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "The problem.");
    syntax.parameter("PLAN", "The plan, as .json or .sol.");
    ProblemOptions.declare(syntax);
    syntax.flag("--json", "Print the verdict as one JSON object.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    List<Path> files = arguments.files();
    Job job = ProblemOptions.of(arguments).read(files.get(0));
    job.warnings().forEach(terminal::tell);
    Verdict verdict = job.check(job.readPlan(files.get(1)));
    if (arguments.has("--json")) {
      terminal.out().print(json(verdict, job));
    } else {
      print(verdict, job, terminal.out());
    }
    return isValid(verdict) ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  private static boolean isValid(Verdict verdict) {
    return verdict.feasible() && verdict.misstatements().isEmpty();
  }

  private static void print(Verdict verdict, Job job, PrintStream out) {
    String finding = verdict.feasible() ? "feasible, but misstates its figures" : "infeasible";
    out.println(
        "The plan is "
            + (isValid(verdict) ? "feasible" : finding)
            + ": cost "
            + Figures.brief(verdict.plan().cost())
            + ", "
            + Words.counted(verdict.plan().routes().size(), "route")
            + ", rounding "
            + job.rounding());
    verdict.violations().forEach(violation -> out.println("Violation: " + violation));
    verdict.misstatements().forEach(misstatement -> out.println("Misstated: " + misstatement));
  }

  private static String json(Verdict verdict, Job job) throws IOException {
    OptionalDouble cost = OptionalDouble.of(verdict.plan().cost());
    return Json.line(
        json -> {
          Json.field(json, "formatVersion", PlanFields.FORMAT_VERSION);
          Json.field(json, "valid", isValid(verdict));
          Json.field(json, "feasible", verdict.feasible());
          Json.field(json, "objective", Figures.significant(cost, Figures.FULL_DIGITS));
          Json.field(json, "violations", verdict.violations());
          Json.field(json, "misstatements", verdict.misstatements());
          job.writeFields(json, verdict.plan());
        });
  }
}
