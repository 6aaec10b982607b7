package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.cli.internal.output.TaskOutlines;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.internal.formats.PairingJson;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.pairings.Leg;
import dev.colonnade.instances.pairings.PairingChecker;
import dev.colonnade.instances.pairings.PairingProblem;
import dev.colonnade.instances.pairings.Pairings;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Schedule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Airline pairings. In the text of one, a bar stands for a rest and brackets for a deadhead. */
final class PairingJob extends ScheduleJob<Pairings> {
  private final PairingProblem problem;

  private PairingJob(PairingProblem problem) {
    super(problem, new PairingJson());
    this.problem = problem;
  }

  static Job of(Source source, ProblemOptions options) {
    PairingProblem read = new PairingJson().readProblem(source);
    List<String> tasks = read.legs().stream().map(Leg::id).toList();
    PairingProblem ruled = read.withRules(rules(read.rules(), tasks, options));
    return new PairingJob(ruled);
  }

  @Override
  public int size() {
    return problem.legs().size();
  }

  @Override
  public String summary() {
    return Words.counted(size(), "leg") + ", " + Words.counted(problem.bases().size(), "base");
  }

  @Override
  Checked<Pairings> judge(Pairings solution) {
    return PairingChecker.check(problem, solution);
  }

  @Override
  List<Plan.Route> routes(Pairings solution) {
    return solution.pairings().stream().map(Pairings.Pairing::asRoute).toList();
  }

  @Override
  Schedule schedule(Pairings solution) {
    return problem.schedule(solution);
  }

  @Override
  Outline outlineOf(Optional<Pairings> solution) {
    return TaskOutlines.of(solution.orElse(new Pairings(List.of())));
  }

  @Override
  String label() {
    return "Pairing";
  }

  @Override
  List<String> lines(Pairings solution) {
    return solution.pairings().stream()
        .map(
            pairing ->
                pairing.duties().stream()
                    .map(duty -> line(duty, pairing.deadheads()))
                    .collect(Collectors.joining(" | ")))
        .toList();
  }

  private static String line(List<Leg> duty, List<String> deadheads) {
    return duty.stream()
        .map(leg -> deadheads.contains(leg.id()) ? "[" + leg.id() + "]" : leg.id())
        .collect(Collectors.joining(" "));
  }
}
