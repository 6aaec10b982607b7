package dev.colonnade.cp.internal;

import java.util.Map;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Each variable shows the item that follows its own on the path, {@link Items#end} before the sink,
 * and its own item if that is off the path.
 */
final class FollowerPropagator extends Propagator<IntVar> {
  private final RouteModel route;
  private final Map<Integer, IntVar> followers;
  private final int end;

  /** The variables are by item. */
  FollowerPropagator(RouteModel route, Map<Integer, IntVar> followers) {
    super(new IntVar[] {route.variables().length()}, PropagatorPriority.LINEAR, false);
    this.route = route;
    this.followers = followers;
    end = route.items().end();
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    PathPropagator path = route.path();
    Items items = route.items();
    for (int position = 0; position < path.last(); position++) {
      IntVar follower = followers.get(items.ofVertex(path.vertex(position)));
      if (follower != null) {
        follower.instantiateTo(Math.min(end, items.ofVertex(path.vertex(position + 1))), this);
      }
    }
    if (path.isComplete()) {
      for (Map.Entry<Integer, IntVar> entry : followers.entrySet()) {
        if (!path.blocks(entry.getKey())) {
          entry.getValue().instantiateTo(entry.getKey(), this);
        }
      }
    }
    route.work().add(Work.PROPAGATION + (long) Work.VALUE * (path.last() + followers.size()));
  }

  @Override
  public ESat isEntailed() {
    return route.path().isComplete() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
