package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Simulation;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** {@code colonnade simulate}. */
final class SimulateCommand implements Command {
  private static final int USUAL_RUNS = 1000;

  /** Enough to know a rate to a tenth of a per cent. */
  private static final int MOST_RUNS = 1_000_000;

  @Override
  public String name() {
    return "simulate";
  }

  @Override
  public String summary() {
    return "Show how often a plan fails under seeded random delays.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "The problem.");
    syntax.parameter("PLAN", "The plan, as .json or .sol.");
    ProblemOptions.declare(syntax);
    RobustOptions.declare(syntax);
    syntax.option("--runs", "N", "The number of random days. Default: " + USUAL_RUNS + ".");
    syntax.option("--seed", "N", "The same seed gives the same days. Default: 0.");
    syntax.flag("--json", "Print the result as one JSON object.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    List<Path> files = arguments.files();
    Uncertainty uncertainty =
        RobustOptions.of(arguments)
            .orElseThrow(
                () ->
                    new InputException(
                        "--delay",
                        "there is nothing to simulate",
                        "give --delay or --travel-deviation"));
    int runs = arguments.whole("--runs", 1, MOST_RUNS).map(Long::intValue).orElse(USUAL_RUNS);
    long seed = arguments.whole("--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
    Job job = ProblemOptions.of(arguments).read(files.get(0));
    job.warnings().forEach(terminal::tell);
    Problem problem = RobustOptions.routing(arguments, job);
    Plan plan = job.readPlan(files.get(1));
    Simulation simulation;
    try {
      simulation = Simulation.run(problem, plan, uncertainty, runs, seed);
    } catch (InputException e) {
      throw e.at(files.get(e.field().equals("plan") ? 1 : 0).toString(), 0);
    }
    terminal
        .out()
        .print(
            arguments.has("--json")
                ? json(simulation, uncertainty, seed)
                : text(simulation, uncertainty));
    return ExitCode.OK;
  }

  private static OptionalDouble rate(int failures, Simulation simulation) {
    return OptionalDouble.of((double) failures / simulation.runs());
  }

  private static String text(Simulation simulation, Uncertainty uncertainty) {
    StringBuilder text = new StringBuilder();
    PlanText.line(text, "Against", uncertainty.toString());
    PlanText.line(text, "Fails", share(simulation.failures(), simulation));
    List<Integer> routes = simulation.routeFailures();
    for (int i = 0; i < routes.size(); i++) {
      if (routes.get(i) > 0) {
        PlanText.line(text, "Route " + (i + 1), share(routes.get(i), simulation));
      }
    }
    return text.toString();
  }

  private static String share(int failures, Simulation simulation) {
    return failures
        + " of "
        + Words.counted(simulation.runs(), "day")
        + " ("
        + Figures.percent(rate(failures, simulation))
        + ")";
  }

  private static String json(Simulation simulation, Uncertainty uncertainty, long seed)
      throws IOException {
    OptionalDouble rate = rate(simulation.failures(), simulation);
    return Json.line(
        json -> {
          Json.field(json, "formatVersion", PlanFields.FORMAT_VERSION);
          Json.field(json, "runs", simulation.runs());
          Json.field(json, "seed", seed);
          Json.field(json, "failures", simulation.failures());
          Json.field(json, "failureRate", Figures.significant(rate, Figures.SHORT_DIGITS));
          Json.field(json, "routeFailures", simulation.routeFailures());
          Json.field(json, "robustness", RobustJob.fields(uncertainty));
        });
  }
}
