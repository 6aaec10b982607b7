package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.TaskOutlines;
import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.CrewOrlib;
import dev.colonnade.instances.internal.formats.Source;
import java.util.List;
import java.util.Map;

/** Crew scheduling in the files of the OR-Library. */
final class CrewFamily implements Family {
  @Override
  public List<String> formats() {
    return List.of("crew-orlib");
  }

  @Override
  public boolean recognises(String format, Source source) {
    return CrewOrlib.recognises(source);
  }

  @Override
  public Job read(String format, Source source, ProblemOptions options) {
    options.allow(format, "--customers", "--vehicles");
    CrewProblem whole = CrewOrlib.read(source, options.vehicles().orElse(0));
    if (options.vehicles().isEmpty()) {
      throw new InputException(
          "--vehicles",
          "a crew file does not say how many crews there are",
          "give the exact number, as in --vehicles 27");
    }
    CrewProblem problem = options.customers().map(whole::withFirstTasks).orElse(whole);
    return new PlainJob(
        problem.size(),
        Words.counted(problem.size(), "task") + ", " + Words.counted(problem.crews(), "crew"),
        Map.of("crews", problem.crews()),
        problem::check,
        plan -> TaskOutlines.of(problem, plan),
        (solver, initial) ->
            initial.isPresent() ? solver.solve(problem, initial.get()) : solver.solve(problem));
  }

  @Override
  public String generate(String format, GenerateOptions options) {
    options.allow(format);
    return CrewOrlib.write(CrewProblem.generate(options.size(), options.seed()));
  }
}
