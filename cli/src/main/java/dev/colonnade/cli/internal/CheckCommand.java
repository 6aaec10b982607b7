package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** {@code colonnade check}. */
final class CheckCommand implements Command {
  /** The seconds for a bound, unless a time limit is given. */
  private static final int USUAL_LIMIT = 60;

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
    RobustOptions.declare(syntax);
    syntax.flag("--json", "Print the verdict as one JSON object.");
    syntax.flag(
        "--bound",
        "Also solve, to tell how far the plan can be from the optimum. The options below steer that; the time limit is "
            + USUAL_LIMIT
            + " s unless given.");

    SearchOptions.declareSteering(syntax);
    syntax.flag("--quiet", "Show no progress.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    List<Path> files = arguments.files();
    Optional<Solving> solving = solving(arguments, terminal);
    Job job =
        RobustOptions.apply(arguments, ProblemOptions.of(arguments).read(files.get(0)), false);
    job.warnings().forEach(terminal::tell);
    Verdict verdict = job.check(job.readPlan(files.get(1)));
    boolean asJson = arguments.has("--json");
    if (!asJson) {
      print(verdict, job, terminal.out());
      terminal.out().flush();
    }
    Optional<Appraisal> appraisal = Optional.empty();
    if (solving.isPresent()) {
      Optional<Plan> initial = verdict.feasible() ? Optional.of(verdict.plan()) : Optional.empty();
      Report report = solving.get().run(files.get(0), job, initial);
      appraisal = Optional.of(new Appraisal(verdict, report, job.fewestFirst()));
    }
    terminal
        .out()
        .print(asJson ? json(verdict, job, appraisal) : appraisal.map(Appraisal::text).orElse(""));
    return isValid(verdict) ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  private static Optional<Solving> solving(Arguments arguments, Terminal terminal) {
    if (arguments.has("--bound")) {
      return Optional.of(new Solving(arguments, terminal, USUAL_LIMIT));
    }
    for (String option : Syntax.optionsOf(SearchOptions::declareSteering)) {
      if (arguments.has(option)) {
        throw new InputException(
            option, "it steers the search for a bound", "add --bound, or leave it out");
      }
    }
    return Optional.empty();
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

  private static String json(Verdict verdict, Job job, Optional<Appraisal> appraisal)
      throws IOException {
    OptionalDouble cost = OptionalDouble.of(verdict.plan().cost());
    return Json.line(
        json -> {
          Json.field(json, "formatVersion", PlanFields.FORMAT_VERSION);
          Json.field(json, "valid", isValid(verdict));
          Json.field(json, "feasible", verdict.feasible());
          Json.field(json, "objective", Figures.significant(cost, Figures.FULL_DIGITS));
          Json.field(json, "violations", verdict.violations());
          Json.field(json, "misstatements", verdict.misstatements());
          if (appraisal.isPresent()) {
            Json.field(json, "bound", appraisal.get().json());
          }
          job.writeFields(json, verdict.plan());
        });
  }
}
