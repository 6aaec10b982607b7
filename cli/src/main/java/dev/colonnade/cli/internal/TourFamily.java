package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.TaskOutlines;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.formats.Tsptw;
import java.util.List;
import java.util.Map;

/** The travelling salesman problem with time windows. */
final class TourFamily implements Family {
  private static final int USUAL_WIDTH = 60;

  @Override
  public List<String> formats() {
    return List.of("tsptw");
  }

  @Override
  public boolean recognises(String format, Source source) {
    return Tsptw.recognises(source);
  }

  @Override
  public Job read(String format, Source source, ProblemOptions options) {
    options.allow(format, "--customers", "--objective");
    TourProblem whole = Tsptw.read(source);
    TourProblem problem =
        options
            .customers()
            .map(whole::withFirstStops)
            .orElse(whole)
            .withGoal(options.objective(TourProblem.Goal.values()).orElse(TourProblem.Goal.COST));
    int stops = problem.size() - 1;
    return new PlainJob(
        stops,
        Words.counted(stops, "stop"),
        Map.of("objective", Words.of(problem.goal())),
        problem::check,
        plan -> TaskOutlines.of(problem, plan),
        (solver, initial) ->
            initial.isPresent() ? solver.solve(problem, initial.get()) : solver.solve(problem));
  }

  @Override
  public String generate(String format, GenerateOptions options) {
    options.allow(format, "--width");
    return Tsptw.write(
        TourProblem.generate(options.size(), options.width(USUAL_WIDTH), options.seed()));
  }
}
