package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.cli.internal.output.TaskOutlines;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.internal.formats.ModelJson;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.instances.schedule.ScheduleChecker;
import dev.colonnade.instances.schedule.Task;
import java.util.List;
import java.util.Optional;

/** A unified model. */
final class ModelJob extends ScheduleJob<Schedule> {
  private final Model problem;

  private ModelJob(Model problem) {
    super(problem, new ModelJson());
    this.problem = problem;
  }

  static Job of(Source source, ProblemOptions options) {
    Model read = new ModelJson().readProblem(source);
    List<String> tasks = read.tasks().stream().map(Task::id).toList();
    Model ruled = read.withRules(rules(read.rules(), tasks, options));
    return new ModelJob(ruled);
  }

  @Override
  public int size() {
    return problem.tasks().size();
  }

  @Override
  public String summary() {
    return Words.counted(size(), "task")
        + ", "
        + Words.counted(problem.commodities().size(), "network");
  }

  @Override
  Checked<Schedule> judge(Schedule solution) {
    return new ScheduleChecker(problem).check(solution);
  }

  @Override
  List<Plan.Route> routes(Schedule solution) {
    return solution.asPlan().routes();
  }

  @Override
  Schedule schedule(Schedule solution) {
    return solution;
  }

  @Override
  Outline outlineOf(Optional<Schedule> solution) {
    return TaskOutlines.of(solution.orElse(new Schedule(List.of())));
  }

  @Override
  String label() {
    return "Path";
  }

  @Override
  List<String> lines(Schedule solution) {
    return solution.paths().stream().map(path -> String.join(" ", path.tasks())).toList();
  }
}
