package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/**
 * Ties the variables that rules have asked for to the path: see {@link PathVariables}. A task whose
 * deadline the prefix has passed is not visited, which is how rules learn of the windows.
 */
final class ChannelPropagator extends Propagator<IntVar> {
  private final RouteModel route;
  private final List<Watched> watched;
  private final IntVar[] successors;
  private final boolean closesSuccessors;
  private final long[] deadlines;
  private final int[] positionOfItem;

  /** The variables of one task. */
  record Watched(int task, BoolVar visited, @Nullable IntVar position) {}

  /** Successors off the path are fixed only if some rule can see them. */
  ChannelPropagator(
      IntVar[] scope, RouteModel route, List<Watched> watched, boolean closesSuccessors) {
    super(scope, PropagatorPriority.LINEAR, false);
    this.route = route;
    this.watched = watched;
    this.closesSuccessors = closesSuccessors;
    successors = route.variables().successors();
    deadlines = route.items().deadlines(route.table().graph());
    positionOfItem = new int[deadlines.length];
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    PathPropagator path = route.path();
    route.resources().catchUp();
    Arrays.fill(positionOfItem, 0);
    int count = 0;
    for (int position = 1; position <= path.last(); position++) {
      int vertex = path.vertex(position);
      if (route.table().graph().task(vertex) != Graph.NO_TASK) {
        positionOfItem[route.items().ofVertex(vertex)] = ++count;
      }
    }
    long level = route.resources().level(Graph.MAIN, path.last());
    for (Watched one : watched) {
      int item = route.items().ofTask(one.task());
      int position = item < 0 ? 0 : positionOfItem[item];
      if (position > 0 || item < 0 || path.isComplete() || deadlines[item] < level) {
        fix(one, position);
      } else {
        narrow(one, item, count);
      }
    }
    if (closesSuccessors && path.isComplete()) {
      closeSuccessors(path);
    }
    route.work().add(Work.PROPAGATION + 4L * Work.VALUE * watched.size());
  }

  private void fix(Watched one, int position) throws ContradictionException {
    one.visited().instantiateTo(position > 0 ? 1 : 0, this);
    if (one.position() != null) {
      one.position().instantiateTo(position, this);
    }
  }

  /** For a task that may yet follow a prefix of so many tasks. */
  private void narrow(Watched one, int item, int count) throws ContradictionException {
    IntVar position = one.position();
    if (position != null) {
      position.removeInterval(1, count, this);
      if (position.getLB() > 0 || one.visited().getLB() == 1) {
        one.visited().setToTrue(this);
        position.updateLowerBound(count + 1, this);
      } else if (position.getUB() == 0 || one.visited().getUB() == 0) {
        fix(one, 0);
      }
    }
    if (route.path().isInFocus()) {
      if (one.visited().getLB() == 1) {
        route.next().removeValue(successors.length, this);
      } else if (one.visited().getUB() == 0) {
        route.next().removeValue(item, this);
      }
    }
  }

  private void closeSuccessors(PathPropagator path) throws ContradictionException {
    boolean[] onPath = new boolean[successors.length];
    for (int position = 0; position < path.last(); position++) {
      onPath[path.vertex(position)] = true;
    }
    for (int vertex = 0; vertex < onPath.length; vertex++) {
      if (!onPath[vertex]) {
        successors[vertex].instantiateTo(vertex, this);
      }
    }
    route.work().add(2L * Work.VALUE * onPath.length);
  }

  @Override
  public ESat isEntailed() {
    return route.path().isComplete() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
