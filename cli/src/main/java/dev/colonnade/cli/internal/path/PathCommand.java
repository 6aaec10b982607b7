package dev.colonnade.cli.internal.path;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.Command;
import dev.colonnade.cli.internal.SearchOptions;
import dev.colonnade.cli.internal.Syntax;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.dp.path.PathProblem;
import dev.colonnade.dp.path.PathResult;
import dev.colonnade.dp.path.PathSolver;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code colonnade path}. */
public final class PathCommand implements Command {
  @Override
  public String name() {
    return "path";
  }

  @Override
  public String summary() {
    return "Find a cheapest path that keeps its resources within their windows.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "A JSON graph or an OR-Library rcsp file.");
    syntax.option("--best", "K", "Find the K cheapest paths. Default: 1.");
    syntax.option("--pareto", "NAME,...", "Find the Pareto set in cost and these resources.");
    syntax.option(
        "--method", "NAME", "label-setting, label-correcting, lagrangean. Default: label-setting.");
    syntax.option("--time-limit", "SECONDS", "Stop this long after the process began.");
    syntax.option("--label-limit", "N", "Stop after N labels.");
    syntax.flag("--json", "Print the result as one JSON object.");
    syntax.flag("--quiet", "As for solve; this command shows no progress.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    if (arguments.has("--best") && arguments.has("--pareto")) {
      throw new InputException("--pareto", "it does not go with --best", "give one of the two");
    }
    int count = arguments.count("--best", 1).orElse(1);
    Optional<Double> limit = SearchOptions.timeLimit(arguments);
    PathSolver.Builder solver =
        PathSolver.builder().cancellation(terminal.interrupt()::isCancelled);
    arguments.choice("--method", PathSolver.Method.values()).ifPresent(solver::method);
    arguments.whole("--label-limit", 1, Long.MAX_VALUE).ifPresent(solver::labelLimit);

    PathProblem<String> problem = PathFiles.read(arguments.files().get(0));
    Optional<List<String>> criteria =
        arguments.text("--pareto").map(names -> criteria(names, problem.resources()));
    limit
        .map(seconds -> Duration.ofNanos((long) (1e9 * Math.max(0, seconds - terminal.seconds()))))
        .ifPresent(solver::timeLimit);
    PathResult<String> result =
        criteria.isPresent()
            ? solver.build().pareto(problem, criteria.get())
            : solver.build().best(problem, count);

    PathReport report = new PathReport(result, problem.resources());
    if (arguments.has("--json")) {
      report.printJson(terminal.out(), terminal.seconds());
    } else {
      report.print(terminal.out());
    }
    return report.exitCode();
  }

  private static List<String> criteria(String names, List<String> resources) {
    List<String> criteria = Stream.of(names.split(",", -1)).map(String::strip).toList();
    for (String name : criteria) {
      if (!resources.contains(name)) {
        throw new InputException(
            "--pareto",
            "the resource " + Line.quote(name) + " is unknown",
            Names.suggest("resource", name, resources));
      }
    }
    return criteria;
  }
}
