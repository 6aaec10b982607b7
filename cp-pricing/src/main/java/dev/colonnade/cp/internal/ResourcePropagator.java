package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The path keeps the windows of every resource, lazy or not, at vertices and on arcs. Levels are
 * longs, which no Choco domain holds, so they are kept here: the least at each position of the
 * prefix. Only single arcs are tested, so no triangle inequality is needed.
 */
final class ResourcePropagator extends Propagator<IntVar> {
  private final RouteVariables variables;
  private final PathPropagator path;
  private final ArcTable table;
  private final Work work;
  private final int resourceCount;
  private final long[] levels;

  /** Levels hold up to this position. */
  private final IStateInt known;

  ResourcePropagator(RouteVariables variables, PathPropagator path, ArcTable table, Work work) {
    super(variables.scope(), PropagatorPriority.BINARY, false);
    this.variables = variables;
    this.path = path;
    this.table = table;
    this.work = work;
    resourceCount = table.graph().resourceCount();
    levels = new long[table.graph().vertexCount() * resourceCount];
    known = model.getEnvironment().makeInt(0);
  }

  /** Starts a round on the table's graph. */
  void load() {
    for (int resource = 0; resource < resourceCount; resource++) {
      levels[resource] = table.graph().lower(resource, Graph.SOURCE);
    }
  }

  long level(int resource, int position) {
    return levels[position * resourceCount + resource];
  }

  /** Whether an arc out of the tip keeps every window. */
  boolean admits(int arc) {
    return extend(path.last(), arc);
  }

  /** Writes the levels after the arc into the next position, which must be beyond those known. */
  private boolean extend(int position, int arc) {
    Graph graph = table.graph();
    int from = position * resourceCount;
    for (int resource = 0; resource < resourceCount; resource++) {
      long level = graph.extend(resource, arc, levels[from + resource]);
      if (level > Graph.MAX_LEVEL) {
        return false;
      }
      levels[from + resourceCount + resource] = level;
    }
    return true;
  }

  @Override
  public int getPropagationConditions(int index) {
    return variables.followerEvents(index);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    catchUp();
    if (path.isInFocus()) {
      IntVar successor = vars[path.tip()];
      int[] arcTo = table.from(path.tip());
      work.add((long) Work.VALUE * successor.getDomainSize());
      for (int head = successor.getLB(); head < arcTo.length; head = successor.nextValue(head)) {
        if (arcTo[head] == Graph.NO_ARC || !admits(arcTo[head])) {
          successor.removeValue(head, this);
        }
      }
    }
  }

  /** Brings the levels up to the tip; whoever reads them during propagation calls this first. */
  void catchUp() throws ContradictionException {
    int last = path.last();
    for (int position = known.get(); position < last; position++) {
      if (!extend(position, path.arcInto(position + 1))) {
        fails();
      }
    }
    known.set(last);
  }

  @Override
  public ESat isEntailed() {
    return path.isComplete() && known.get() == path.last() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
