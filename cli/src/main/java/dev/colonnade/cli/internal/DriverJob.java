package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.cli.internal.output.TaskOutlines;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.drivers.DriverChecker;
import dev.colonnade.instances.drivers.DriverProblem;
import dev.colonnade.instances.drivers.Duties;
import dev.colonnade.instances.drivers.Piece;
import dev.colonnade.instances.internal.formats.DriverJson;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Schedule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Bus drivers. In the text of a duty, a bar stands for a break. */
final class DriverJob extends ScheduleJob<Duties> {
  private final DriverProblem problem;

  private DriverJob(DriverProblem problem) {
    super(problem, new DriverJson());
    this.problem = problem;
  }

  static Job of(Source source, ProblemOptions options) {
    DriverProblem read = new DriverJson().readProblem(source);
    List<String> tasks = read.pieces().stream().map(Piece::id).toList();
    DriverProblem ruled = read.withRules(rules(read.rules(), tasks, options));
    return new DriverJob(options.vehicles().map(ruled::withMaxDuties).orElse(ruled));
  }

  @Override
  public int size() {
    return problem.pieces().size();
  }

  @Override
  public String summary() {
    return Words.counted(size(), "piece")
        + ", "
        + Words.counted(problem.dutyTypes().size(), "duty type");
  }

  @Override
  Checked<Duties> judge(Duties solution) {
    return DriverChecker.check(problem, solution);
  }

  @Override
  List<Plan.Route> routes(Duties solution) {
    return solution.duties().stream().map(Duties.Duty::asRoute).toList();
  }

  @Override
  Schedule schedule(Duties solution) {
    return problem.schedule(solution);
  }

  @Override
  Outline outlineOf(Optional<Duties> solution) {
    return TaskOutlines.of(solution.orElse(new Duties(List.of())));
  }

  @Override
  String label() {
    return "Duty";
  }

  @Override
  List<String> lines(Duties solution) {
    return solution.duties().stream()
        .map(
            duty ->
                duty.spells().stream()
                    .map(spell -> spell.stream().map(Piece::id).collect(Collectors.joining(" ")))
                    .collect(Collectors.joining(" | ")))
        .toList();
  }
}
