package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the one timetable of a route that keeps its breaks, work limits and coded rules. It is
 * always the same for a route, so that a predicate sees what the plan will show.
 */
final class Scheduler {
  private final Duty duty;
  private final List<ChocoCode> coded = new ArrayList<>();

  Scheduler(Duty duty) {
    this.duty = duty;
    for (Rule rule : duty.problem().rules()) {
      if (rule instanceof Rule.Coded given) {
        if (!(given.code() instanceof ChocoCode code)) {
          throw new InputException(
              "rules",
              "the rule \"" + rule.name() + "\" has code that the solver cannot run",
              "make it with RouteRule.named or Rule.predicate");
        }
        coded.add(code);
      }
    }
  }

  List<ChocoCode> coded() {
    return coded;
  }

  Optional<Timetable> schedule(int[] tasks) {
    return schedule(tasks, Stop.NEVER);
  }

  /** The same, or an {@link Interruption}. */
  Optional<Timetable> schedule(int[] tasks, Stop stop) {
    Timetable plain = new Timetable(duty, tasks, tasks.length, true);
    if (!plain.find()) {
      return Optional.empty();
    }
    return coded.isEmpty() ? Optional.of(plain) : scheduleCoded(tasks, stop);
  }

  private Optional<Timetable> scheduleCoded(int[] tasks, Stop stop) {
    FixedPath path = new FixedPath(duty.taskCount(), tasks);
    CodedModel model = new CodedModel(duty, path, coded);
    model.measures().tieStarts();
    while (model.solve(stop)) {
      Timetable timetable = new Timetable(duty, tasks, tasks.length, true);
      for (Clock clock : model.measures().clocks()) {
        if (path.stopOf(clock.task()) >= 0) {
          clock.narrow(timetable, path.stopOf(clock.task()));
        }
      }
      // Propagation has shown that there is one, unless it lies at the edge of the tolerance.
      if (timetable.find()) {
        return Optional.of(timetable);
      }
    }
    return Optional.empty();
  }
}
