package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * The successors lead from the source to the sink along arcs of the round's graph, and use no item
 * twice. Keeps the prefix, which is the chain of fixed successors from the source; its last vertex
 * is the tip. Runs before the propagators that read the prefix.
 */
final class PathPropagator extends Propagator<IntVar> {
  private final RouteVariables variables;
  private final ArcTable table;
  private final Items items;
  private final Work work;
  private final int sink;

  /** Only this is trailed: entries up to it are never overwritten while they count. */
  private final IStateInt last;

  private final int[] vertices;
  private final int[] arcs;

  /** Where each item was last put; true only if the prefix has it there. */
  private final int[] positions;

  PathPropagator(RouteVariables variables, ArcTable table, Items items, Work work) {
    super(variables.scope(), PropagatorPriority.UNARY, false);
    this.variables = variables;
    this.table = table;
    this.items = items;
    this.work = work;
    sink = table.graph().sink();
    last = model.getEnvironment().makeInt(0);
    vertices = new int[sink + 1];
    arcs = new int[sink + 1];
    positions = new int[sink + 1];
  }

  /** The tip's position; the source is at 0. */
  int last() {
    return last.get();
  }

  int tip() {
    return vertices[last.get()];
  }

  int vertex(int position) {
    return vertices[position];
  }

  int arcInto(int position) {
    return arcs[position];
  }

  boolean isComplete() {
    return tip() == sink;
  }

  /** Whether the tip's successor is to be filtered. */
  boolean isInFocus() {
    return variables.focus().getLB() == last.get() && !isComplete();
  }

  /** Whether the prefix has used the vertex's item. */
  boolean blocks(int vertex) {
    int item = items.ofVertex(vertex);
    int position = positions[item];
    return position <= last.get() && items.ofVertex(vertices[position]) == item;
  }

  /** Where the prefix performs a task; beyond every position if it does not. */
  int position(int task) {
    return performs(task) ? positions[items.ofTask(task)] : Integer.MAX_VALUE;
  }

  boolean performs(int task) {
    int item = items.ofTask(task);
    return item >= 0 && blocks(item);
  }

  @Override
  public int getPropagationConditions(int index) {
    if (index < sink) {
      return IntEventType.instantiation();
    }
    return index == sink ? IntEventType.VOID.getMask() : IntEventType.boundAndInst();
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    advance();
    if (isInFocus()) {
      filter();
      advance();
    }
    if (isComplete()) {
      variables.length().instantiateTo(last.get(), this);
    } else {
      variables.length().updateLowerBound(last.get(), this);
    }
  }

  private void advance() throws ContradictionException {
    for (int tip = tip(); tip != sink && vars[tip].isInstantiated(); tip = tip()) {
      int head = vars[tip].getValue();
      int arc = table.from(tip)[head];
      if (arc == Graph.NO_ARC || blocks(head)) {
        fails();
      }
      int position = last.add(1);
      vertices[position] = head;
      arcs[position] = arc;
      positions[items.ofVertex(head)] = position;
      work.add(Work.STEP);
    }
  }

  private void filter() throws ContradictionException {
    IntVar successor = vars[tip()];
    int[] arcTo = table.from(tip());
    work.add((long) Work.VALUE * successor.getDomainSize());
    for (int head = successor.getLB(); head <= sink; head = successor.nextValue(head)) {
      if (arcTo[head] == Graph.NO_ARC || blocks(head)) {
        successor.removeValue(head, this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isComplete() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
