package dev.colonnade.hybrid.internal.baseline;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * No chain of fixed successors leads back to its own head (Caseau and Laburthe 1997). Positions
 * imply this, but notice only once the cycle is closed.
 */
final class ChainPropagator extends Propagator<IntVar> {
  ChainPropagator(IntVar[] next) {
    super(next, PropagatorPriority.LINEAR, false);
  }

  @Override
  public int getPropagationConditions(int index) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    for (int head = 0; head < vars.length; head++) {
      int tail = head;
      for (int steps = 0; tail < vars.length && vars[tail].isInstantiated(); steps++) {
        if (steps == vars.length) {
          fails();
        }
        tail = vars[tail].getValue();
      }
      if (tail < vars.length) {
        vars[tail].removeValue(head, this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
