package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.cp.internal.PathVariables;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Each gauge shows the demand of the path up to its task, or 0 if the task is off the path. */
final class LoadPropagator extends Propagator<IntVar> {
  private final PathVariables path;
  private final int[] demands;
  private final List<Gauge> gauges;
  private final int[] tasks;
  private final long[] loads;

  /** The load after one task. */
  record Gauge(int task, BoolVar visited, IntVar load) {}

  /** Demands are by task, in the unit of the gauges. */
  LoadPropagator(PathVariables path, int[] demands, List<Gauge> gauges) {
    super(scope(path, gauges), PropagatorPriority.LINEAR, false);
    this.path = path;
    this.demands = demands;
    this.gauges = gauges;
    tasks = new int[demands.length];
    loads = new long[demands.length];
  }

  private static IntVar[] scope(PathVariables path, List<Gauge> gauges) {
    return Stream.concat(
            Stream.of(path.progress()),
            gauges.stream().flatMap(gauge -> Stream.of(gauge.visited(), gauge.load())))
        .toArray(IntVar[]::new);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    int count = path.readPrefix(tasks);
    Arrays.fill(loads, -1);
    long sum = 0;
    for (int stop = 0; stop < count; stop++) {
      sum += demands[tasks[stop]];
      loads[tasks[stop]] = sum;
    }
    for (Gauge gauge : gauges) {
      int least = clamped(sum + demands[gauge.task()]);
      if (loads[gauge.task()] >= 0) {
        gauge.load().instantiateTo(clamped(loads[gauge.task()]), this);
      } else if (gauge.visited().getLB() == 1 || gauge.load().getLB() > 0) {
        gauge.visited().setToTrue(this);
        gauge.load().updateLowerBound(least, this);
      } else if (gauge.visited().getUB() == 0 || gauge.load().getUB() < least) {
        gauge.visited().setToFalse(this);
        gauge.load().instantiateTo(0, this);
      }
    }
  }

  /** What is cut short lies beyond every gauge all the same. */
  private static int clamped(long load) {
    return (int) Math.min(load, IntVar.MAX_INT_BOUND + 1L);
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
