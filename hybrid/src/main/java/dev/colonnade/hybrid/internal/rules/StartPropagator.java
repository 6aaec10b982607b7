package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.cp.internal.PathVariables;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The path has a timetable, with all breaks and work limits, on which the clocks show their
 * readings; those of tasks off the path show 0. Raises the readings to the earliest starts.
 */
final class StartPropagator extends Propagator<IntVar> {
  private final Duty duty;
  private final PathVariables path;
  private final List<Clock> clocks;
  private final int[] tasks;
  private final int[] stopOfTask;

  StartPropagator(Duty duty, PathVariables path, List<Clock> clocks) {
    super(scope(path, clocks), PropagatorPriority.QUADRATIC, false);
    this.duty = duty;
    this.path = path;
    this.clocks = clocks;
    tasks = new int[duty.taskCount()];
    stopOfTask = new int[duty.taskCount()];
  }

  private static IntVar[] scope(PathVariables path, List<Clock> clocks) {
    return Stream.concat(
            Stream.of(path.progress()),
            clocks.stream().flatMap(clock -> Stream.of(clock.visited(), clock.reading())))
        .distinct()
        .toArray(IntVar[]::new);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    int count = path.readPrefix(tasks);
    Arrays.fill(stopOfTask, -1);
    for (int stop = 0; stop < count; stop++) {
      stopOfTask[tasks[stop]] = stop;
    }
    Timetable timetable = new Timetable(duty, tasks, count, path.isComplete());
    for (Clock clock : clocks) {
      if (stopOfTask[clock.task()] >= 0) {
        clock.narrow(timetable, stopOfTask[clock.task()]);
      }
    }
    if (!timetable.findLeastStarts()) {
      fails();
    }
    double now = count == 0 ? 0 : timetable.leastStart(count - 1);
    for (Clock clock : clocks) {
      int stop = stopOfTask[clock.task()];
      double time =
          stop >= 0
              ? timetable.leastStart(stop)
              : Math.max(now, duty.customer(clock.task()).ready());
      int least = (int) Clock.read(time, clock.unit());
      if (stop >= 0 || clock.visited().getLB() == 1 || clock.reading().getLB() > 0) {
        clock.visited().setToTrue(this);
        clock.reading().updateLowerBound(least, this);
      } else if (clock.visited().getUB() == 0 || clock.reading().getUB() < least) {
        clock.visited().setToFalse(this);
        clock.reading().instantiateTo(0, this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
