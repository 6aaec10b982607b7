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

/**
 * Each gauge shows the load with which the path leaves its task, or 0 if the task is off the path.
 */
final class LoadPropagator extends Propagator<IntVar> {
  private static final long OFF_PREFIX = Long.MIN_VALUE;

  private final PathVariables path;
  private final Amounts amounts;
  private final boolean brings;
  private final boolean falls;
  private final List<Gauge> gauges;
  private final int[] tasks;
  private final long[] loads;

  /** The load after one task. */
  record Gauge(int task, BoolVar visited, IntVar load) {}

  /**
   * By task, in the unit of the gauges: what is on board for it from the start, and what it adds.
   */
  record Amounts(int[] brought, int[] changes) {}

  LoadPropagator(PathVariables path, Amounts amounts, List<Gauge> gauges) {
    super(scope(path, gauges), PropagatorPriority.LINEAR, false);
    this.path = path;
    this.amounts = amounts;
    brings = Arrays.stream(amounts.brought).anyMatch(amount -> amount > 0);
    falls = Arrays.stream(amounts.changes).anyMatch(amount -> amount < 0);
    this.gauges = gauges;
    tasks = new int[amounts.changes.length];
    loads = new long[tasks.length];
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
    Arrays.fill(loads, OFF_PREFIX);
    long sum = 0;
    for (int stop = 0; stop < count; stop++) {
      sum += amounts.changes[tasks[stop]];
      loads[tasks[stop]] = sum;
    }
    long later = 0;
    for (int stop = count - 1; stop >= 0; stop--) {
      loads[tasks[stop]] += later;
      later += amounts.brought[tasks[stop]];
    }
    for (Gauge gauge : gauges) {
      int least = falls ? 0 : clamped(sum + amounts.changes[gauge.task()]);
      if (loads[gauge.task()] != OFF_PREFIX) {
        int load = clamped(loads[gauge.task()]);
        gauge.load().updateLowerBound(load, this);
        if (!brings || path.isComplete()) {
          gauge.load().updateUpperBound(load, this);
        }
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
