package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.solver.variables.impl.BitsetIntVarImpl;
import org.chocosolver.solver.variables.impl.IntervalIntVarImpl;

/**
 * The variables that all propagators share.
 *
 * @param successors the vertex after each vertex but the sink. A vertex's own number stands for
 *     "not visited", as in a sub-circuit; successors off the path are left open, since fixing them
 *     would cost more than finding the path.
 * @param length the number of arcs on the path. Its lower bound is the number fixed from the source
 *     on, and wakes the propagators that follow the path.
 * @param focus its lower bound is the last position whose successor a search has asked to have
 *     filtered. Filtering takes time linear in the graph, and most positions are fixed without it.
 */
record RouteVariables(IntVar[] successors, IntVar length, IntVar focus) {
  static RouteVariables of(Model model, Graph root) {
    IntVar[] successors = new IntVar[root.sink()];
    for (int vertex = 0; vertex < successors.length; vertex++) {
      int first = root.firstOut(vertex);
      int[] values = new int[root.firstOut(vertex + 1) - first + 1];
      for (int i = 1; i < values.length; i++) {
        values[i] = root.head(first + i - 1);
      }
      values[0] = vertex;
      Arrays.sort(values);
      // The model's factory would pick among several classes, and slow every call on a domain.
      successors[vertex] =
          new BitsetIntVarImpl("successor".concat(Integer.toString(vertex)), values, model);
    }
    return new RouteVariables(
        successors,
        new IntervalIntVarImpl("length", 0, root.vertexCount(), model),
        new IntervalIntVarImpl("focus", -1, root.vertexCount(), model));
  }

  /** The successors, then the length, then the focus. */
  IntVar[] scope() {
    IntVar[] scope = Arrays.copyOf(successors, successors.length + 2);
    scope[successors.length] = length;
    scope[successors.length + 1] = focus;
    return scope;
  }

  /** The events at an index of the scope that wake a propagator which follows the path. */
  int followerEvents(int index) {
    return index < successors.length ? IntEventType.VOID.getMask() : IntEventType.boundAndInst();
  }
}
