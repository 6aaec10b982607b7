package dev.colonnade.cli.internal;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.PlanFiles;
import dev.colonnade.instances.Problem;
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
    Problem problem = ProblemOptions.of(arguments).read(files.get(0));
    Verdict verdict = Checker.check(problem, PlanFiles.read(files.get(1), problem));
    if (arguments.has("--json")) {
      terminal.out().print(json(verdict));
    } else {
      print(verdict, problem, terminal.out());
    }
    return isValid(verdict) ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  private static boolean isValid(Verdict verdict) {
    return verdict.feasible() && verdict.misstatements().isEmpty();
  }

  private static void print(Verdict verdict, Problem problem, PrintStream out) {
    String finding = verdict.feasible() ? "feasible, but misstates its figures" : "infeasible";
    out.println(
        "The plan is "
            + (isValid(verdict) ? "feasible" : finding)
            + ": cost "
            + Figures.brief(verdict.plan().cost())
            + ", "
            + Words.counted(verdict.plan().routes().size(), "route")
            + ", rounding "
            + Words.of(problem.rounding()));
    verdict.violations().forEach(violation -> out.println("Violation: " + violation));
    verdict.misstatements().forEach(misstatement -> out.println("Misstated: " + misstatement));
  }

  private static String json(Verdict verdict) throws IOException {
    OptionalDouble cost = OptionalDouble.of(verdict.plan().cost());
    return Json.line(
        json -> {
          Json.field(json, "formatVersion", PlanFields.FORMAT_VERSION);
          Json.field(json, "valid", isValid(verdict));
          Json.field(json, "feasible", verdict.feasible());
          Json.field(json, "objective", Figures.significant(cost, Figures.FULL_DIGITS));
          Json.field(json, "violations", verdict.violations());
          Json.field(json, "misstatements", verdict.misstatements());
          PlanFields.write(json, verdict.plan());
        });
  }
}
