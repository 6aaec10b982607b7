package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The path keeps its graph's {@link Coupling}: a delivery follows its pickup, nothing is on board
 * at the sink, the cargo fits, and some timetable keeps the limits on rides and duration. On a
 * prefix it also sees that each open request can still be delivered.
 */
final class CouplingPropagator extends Propagator<IntVar> {
  private final RouteVariables variables;
  private final PathPropagator path;
  private final ArcTable table;
  private final Work work;
  private final PrefixTimetable timetable;
  private final int dimensions;

  /** By position: the requests on board, and those of them whose ride is limited. */
  private final int[] open;

  private final int[] timed;

  /**
   * By position, then dimension: the sum of the changes so far, and the greatest load so far if
   * nothing were brought for later tasks.
   */
  private final long[] taken;

  private final long[] peak;

  /** The states hold up to this position. */
  private final IStateInt known;

  CouplingPropagator(RouteVariables variables, PathPropagator path, ArcTable table, Work work) {
    super(variables.scope(), PropagatorPriority.BINARY, false);
    this.variables = variables;
    this.path = path;
    this.table = table;
    this.work = work;
    timetable = new PrefixTimetable(table);
    dimensions = table.graph().coupling().cargo().size();
    open = new int[table.graph().vertexCount()];
    timed = new int[open.length];
    taken = new long[open.length * dimensions];
    peak = new long[taken.length];
    known = model.getEnvironment().makeInt(0);
  }

  /** Whether an arc out of the tip, to an item not yet used, may lead on to a feasible path. */
  boolean admits(int arc) {
    return extend(path.last(), arc);
  }

  /** Writes the state after the arc into the next position, which must be beyond those known. */
  private boolean extend(int position, int arc) {
    Graph graph = table.graph();
    Coupling coupling = graph.coupling();
    int task = graph.task(graph.head(arc));
    open[position + 1] = open[position];
    timed[position + 1] = timed[position];
    if (coupling.request(task) != Coupling.NO_REQUEST) {
      Coupling.Request request = coupling.requests().get(coupling.request(task));
      int step = task == request.pickup() ? 1 : -1;
      if (step < 0 && path.position(request.pickup()) > position) {
        return false;
      }
      open[position + 1] += step;
      timed[position + 1] += request.longest() < Coupling.UNLIMITED ? step : 0;
    }
    if (graph.head(arc) == graph.sink() && open[position] > 0) {
      return false;
    }
    for (int d = 0; d < dimensions; d++) {
      Coupling.Cargo cargo = coupling.cargo().get(d);
      int from = position * dimensions + d;
      int to = from + dimensions;
      taken[to] = taken[from] + (task == Graph.NO_TASK ? 0 : cargo.change()[task]);
      peak[to] =
          Math.max(peak[from] + (task == Graph.NO_TASK ? 0 : cargo.brought()[task]), taken[to]);
      if (peak[to] > cargo.capacity()) {
        return false;
      }
    }
    work.add((long) Work.CHECK * (2 + position));
    return timetable.load(path, position, arc);
  }

  /** No timetable of a path that goes on along the arc costs less; infinite if there is none. */
  double leastCostVia(int arc) {
    work.add(2L * Work.CHECK * (1 + path.last()));
    return timetable.load(path, path.last(), arc)
        ? timetable.leastCost()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether the timetables of a completion depend on the prefix through the tip's level alone. That
   * level is the one which the windows give, since no limit on a span delays the end of a prefix.
   */
  boolean isSettled() {
    Coupling coupling = table.graph().coupling();
    return timed[path.last()] == 0
        && !coupling.isPriced()
        && coupling.timing().longest() == Coupling.UNLIMITED;
  }

  /** How many levels {@link #readLevels} writes. */
  int levelCount() {
    return 2 * dimensions;
  }

  /** Writes the state of the cargo at the tip, in which less leaves more room. */
  void readLevels(long[] into, int offset) {
    System.arraycopy(taken, path.last() * dimensions, into, offset, dimensions);
    System.arraycopy(peak, path.last() * dimensions, into, offset + dimensions, dimensions);
  }

  /** Sets the bit of each request on board at the tip. */
  void readOpenRequests(long[] into, int offset) {
    Graph graph = table.graph();
    for (int position = 1; position <= path.last(); position++) {
      int request = graph.coupling().request(graph.task(path.vertex(position)));
      if (request != Coupling.NO_REQUEST) {
        into[offset + (request >> 6)] ^= 1L << request;
      }
    }
  }

  @Override
  public int getPropagationConditions(int index) {
    return variables.followerEvents(index);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    int last = path.last();
    for (int position = known.get(); position < last; position++) {
      if (!extend(position, path.arcInto(position + 1))) {
        fails();
      }
    }
    known.set(last);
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

  @Override
  public ESat isEntailed() {
    return path.isComplete() && known.get() == path.last() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
