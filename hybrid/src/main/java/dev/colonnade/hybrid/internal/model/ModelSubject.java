package dev.colonnade.hybrid.internal.model;

import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.Solved;
import dev.colonnade.hybrid.internal.Subject;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.instances.schedule.ScheduleChecker;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem that is stated as a model, as the subject of a solve. */
public final class ModelSubject<S> implements Subject<ModelSubject.Answer<S>> {
  /** The network and the checker sum costs in different orders. */
  private static final double COST_TOLERANCE = 1e-9;

  private final Formulation<S> problem;
  private final ScheduleChecker checker;
  private final ModelTranslation translation;
  private final Obstacles obstacles;

  /** A checked schedule, and what it means to the user. */
  public record Answer<S>(Schedule schedule, S solution) {}

  private ModelSubject(Formulation<S> problem) {
    this.problem = problem;
    Model model = problem.model();
    checker = new ScheduleChecker(model);
    translation = new ModelTranslation(model, checker);
    obstacles = new Obstacles(model, translation);
  }

  /** Solves the problem, from a schedule of its model if one is given. */
  public static <S> Solved<S> solve(
      Settings settings, Tuning tuning, Formulation<S> problem, @Nullable Schedule initial) {
    Answer<S> start = null;
    if (initial != null) {
      Checked<Schedule> checked = new ScheduleChecker(problem.model()).check(initial);
      SolveRun.requireFeasible(checked.violations());
      start = new Answer<>(checked.solution(), problem.interpret(checked.solution()));
    }
    Solved<Answer<S>> solved =
        SolveRun.run(settings, tuning, () -> new ModelSubject<>(problem), start);
    Answer<S> answer = solved.answer();
    return new Solved<>(solved.outcome(), answer == null ? null : answer.solution);
  }

  @Override
  public Network network() {
    return translation.network();
  }

  @Override
  public boolean isObstructed() {
    return !obstacles.direct().isEmpty();
  }

  @Override
  public List<String> explain(Probe probe) {
    return obstacles.explain(probe);
  }

  @Override
  public Answer<S> answer(List<Path> solution) {
    Checked<Schedule> checked =
        checker.check(new Schedule(solution.stream().map(translation::toSchedule).toList()));
    if (!checked.feasible()) {
      throw new IllegalStateException("the checker rejects a solution: " + checked.violations());
    }
    Schedule schedule = checked.solution();
    double size = 1;
    for (Path path : solution) {
      size += translation.magnitude(path);
    }
    if (Math.abs(schedule.cost() - Path.totalCost(solution)) > COST_TOLERANCE * size) {
      throw new IllegalStateException(
          "a solution costs "
              + Path.totalCost(solution)
              + ", but the checker finds "
              + schedule.cost());
    }
    return new Answer<>(schedule, problem.interpret(schedule));
  }

  @Override
  public Optional<List<Path>> paths(Answer<S> answer) {
    return Optional.of(answer.schedule.paths().stream().map(translation::toNetwork).toList());
  }

  @Override
  public Plan plan(Answer<S> answer) {
    return answer.schedule.asPlan();
  }
}
