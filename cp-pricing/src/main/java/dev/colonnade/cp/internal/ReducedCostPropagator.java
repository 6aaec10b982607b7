package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/**
 * The path's reduced cost, counters included, is below a cutoff. A successor of the tip is removed
 * when the prefix, the arc and the completion bound at its head reach the cutoff. Costs stay in
 * doubles, outside Choco's 32-bit domains, so that nothing is lost to scaling. A timetable is paid
 * for at the sink; before that, only a lower bound on its cost counts.
 */
final class ReducedCostPropagator extends Propagator<IntVar> {
  private final RouteVariables variables;
  private final PathPropagator path;
  private final ResourcePropagator resources;
  private final @Nullable CouplingPropagator coupling;
  private final ArcTable table;
  private final Work work;
  private final IntPredicate isUsed;

  /** The reduced cost of the prefix up to each position, with the charges at that position. */
  private final double[] prefixCosts;

  /** Costs hold up to this position. */
  private final IStateInt known;

  private final double[] boundsByHead;
  private @Nullable Round round;
  private double cutoff;

  /** What changes with the duals. */
  record Round(ReducedCosts costs, CounterStates counters, @Nullable CompletionBounds bounds) {}

  ReducedCostPropagator(
      RouteVariables variables,
      PathPropagator path,
      ResourcePropagator resources,
      @Nullable CouplingPropagator coupling,
      ArcTable table,
      Work work) {
    super(variables.scope(), PropagatorPriority.TERNARY, false);
    this.variables = variables;
    this.path = path;
    this.resources = resources;
    this.coupling = coupling;
    this.table = table;
    this.work = work;
    isUsed = path::performs;
    prefixCosts = new double[table.graph().vertexCount()];
    boundsByHead = new double[prefixCosts.length];
    known = model.getEnvironment().makeInt(0);
  }

  /** Starts a round, with no cutoff; null ends one and lets go of its bounds. */
  void load(@Nullable Round next) {
    round = next;
    cutoff = Double.POSITIVE_INFINITY;
  }

  /** Applies from the next propagation on. What an earlier cutoff removed stays removed. */
  void setCutoff(double value) {
    cutoff = value;
  }

  double cutoff() {
    return cutoff;
  }

  double prefixCost(int position) {
    return prefixCosts[position];
  }

  /** The least reduced cost of a path over a successor that the latest filtering left. */
  double boundVia(int head) {
    return boundsByHead[head];
  }

  CounterStates counters() {
    return round().counters();
  }

  private Round round() {
    if (round == null) {
      throw new IllegalStateException("no round is open");
    }
    return round;
  }

  @Override
  public int getPropagationConditions(int index) {
    return variables.followerEvents(index);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    Round current = round();
    int last = path.last();
    for (int position = known.get(); position < last; position++) {
      prefixCosts[position + 1] =
          prefixCosts[position]
              + current.costs().arc(path.arcInto(position + 1))
              + current.counters().step(position, path.vertex(position), path.vertex(position + 1));
    }
    if (path.isComplete() && known.get() < last && prefixCosts[last] < cutoff) {
      prefixCosts[last] += timetableCost(current.costs());
    }
    known.set(last);
    if (path.isComplete() && prefixCosts[last] >= cutoff) {
      fails();
    }
    if (path.isInFocus() && current.bounds() != null) {
      resources.catchUp();
      filter(current.costs(), current.bounds());
    }
  }

  private double timetableCost(ReducedCosts costs) {
    if (!isPriced(costs)) {
      return 0;
    }
    int[] vertices = new int[path.last() + 1];
    Arrays.setAll(vertices, path::vertex);
    work.add((long) Work.VERDICT * vertices.length);
    return costs.duals().costWeight() * costs.graph().coupling().cost(costs.graph(), vertices);
  }

  private static boolean isPriced(ReducedCosts costs) {
    return costs.graph().coupling().isPriced() && costs.duals().costWeight() > 0;
  }

  private void filter(ReducedCosts costs, CompletionBounds bounds) throws ContradictionException {
    Graph graph = table.graph();
    IntVar successor = vars[path.tip()];
    int[] arcTo = table.from(path.tip());
    double prefixCost = prefixCosts[path.last()];
    long level = resources.level(Graph.MAIN, path.last());
    work.add((long) (Work.VALUE + Work.BOUND) * successor.getDomainSize());
    for (int head = successor.getLB(); head < arcTo.length; head = successor.nextValue(head)) {
      // The other propagators rank higher, so only feasible arcs are left. The charge at the
      // head stays out: the completion bound counts the head's weight towards later charges.
      int arc = arcTo[head];
      double bound = prefixCost + costs.arc(arc);
      if (head != graph.sink()) {
        bound += bounds.afterPrefix(head, graph.extend(Graph.MAIN, arc, level), isUsed);
      }
      if (coupling != null && bound < cutoff && isPriced(costs)) {
        bound += costs.duals().costWeight() * coupling.leastCostVia(arc);
      }
      boundsByHead[head] = bound;
      if (bound >= cutoff) {
        successor.removeValue(head, this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    if (!path.isComplete() || known.get() < path.last()) {
      return ESat.UNDEFINED;
    }
    return ESat.eval(prefixCosts[path.last()] < cutoff);
  }
}
