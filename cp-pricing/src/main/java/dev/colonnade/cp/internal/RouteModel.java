package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The Choco model of one path, and the decisions that searches take on it.
 *
 * <p>Searches use Choco's trail and propagation engine directly: they go back to arbitrary choice
 * points thousands of times a round, which its search loop does only by a restart. Every path that
 * they report has been propagated in full, so it obeys whatever is posted on the model. All that a
 * round does happens above the root world, which {@link #close} restores.
 */
final class RouteModel {
  private final Work work = new Work();
  private final Items items;
  private final ArcTable table;
  private final Solver solver;
  private final IEnvironment trail;
  private final PropagationEngine engine;
  private final RouteVariables variables;
  private final PathPropagator path;
  private final ResourcePropagator resources;
  private final ReducedCostPropagator cost;

  RouteModel(Graph root) {
    items = new Items(root);
    table = new ArcTable(root, work);
    // Clause learning must stay off: what it learns under one round's duals is false in the next.
    Model model = new Model("route", SettingsBuilder.init().setLCG(false).setWarnUser(false));
    solver = model.getSolver();
    trail = model.getEnvironment();
    engine = solver.getEngine();
    variables = RouteVariables.of(model, root);
    path = new PathPropagator(variables, table, items, work);
    resources = new ResourcePropagator(variables, path, table, work);
    cost = new ReducedCostPropagator(variables, path, resources, table, work);
    model.post(new Constraint("route", path, resources, cost));
  }

  Work work() {
    return work;
  }

  Items items() {
    return items;
  }

  ArcTable table() {
    return table;
  }

  PathPropagator path() {
    return path;
  }

  ResourcePropagator resources() {
    return resources;
  }

  ReducedCostPropagator cost() {
    return cost;
  }

  /** The successor variable of the tip. */
  IntVar next() {
    return variables.successors()[path.tip()];
  }

  /** Starts a round, which must be closed whatever happens; false if there is plainly no path. */
  boolean open(PricingRequest request, @Nullable CompletionBounds bounds, Stop stop) {
    ReducedCosts costs = request.costs();
    work.restart(request.workLimit(), stop);
    work.add(Work.FAILURE + (long) Work.CHECK * costs.graph().vertexCount());
    table.load(costs.graph());
    resources.load();
    CounterStates counters = new CounterStates(costs.graph(), costs.counters(), items, work);
    cost.load(new ReducedCostPropagator.Round(costs, counters, bounds));
    trail.worldPush();
    try {
      solver.propagate();
      return true;
    } catch (ContradictionException e) {
      return failed();
    }
  }

  /** Undoes the round. */
  void close() {
    engine.flush();
    trail.worldPopUntil(0);
    solver.reset();
    cost.load(null);
  }

  /** Opens a choice point, to be passed to {@link #undo}; a failed decision must be undone. */
  int mark() {
    int world = trail.getWorldIndex();
    trail.worldPush();
    return world;
  }

  void undo(int mark) {
    trail.worldPopUntil(mark);
  }

  /** Whether the tip may go on to the head, as far as can be told without the cost of a failure. */
  boolean mayVisit(int head) {
    work.add(2 * Work.CHECK);
    int arc = table.from(path.tip())[head];
    return arc != Graph.NO_ARC && !path.blocks(head) && resources.admits(arc);
  }

  /** Fixes the successor of the tip; false on a contradiction. */
  boolean visit(int head) {
    try {
      next().instantiateTo(head, Cause.Null);
      return propagate();
    } catch (ContradictionException e) {
      return failed();
    }
  }

  /** Fixes the tip's successor to a vertex of the walk, and all of the walk from there on. */
  boolean follow(int[] walk, int from) {
    try {
      int tail = path.tip();
      for (int i = from; i < walk.length; i++) {
        variables.successors()[tail].instantiateTo(walk[i], Cause.Null);
        tail = walk[i];
      }
      return propagate();
    } catch (ContradictionException e) {
      return failed();
    }
  }

  /** Filters the tip's successor; if one value is left, the prefix grows. False if none is. */
  boolean filterNext() {
    try {
      variables.focus().updateLowerBound(path.last(), Cause.Null);
      return propagate();
    } catch (ContradictionException e) {
      return failed();
    }
  }

  /** The prefix, which must have reached the sink. */
  Route solution() {
    int[] vertices = new int[path.last() + 1];
    double[] prefixCosts = new double[vertices.length];
    for (int position = 0; position < vertices.length; position++) {
      vertices[position] = path.vertex(position);
      prefixCosts[position] = cost.prefixCost(position);
    }
    work.add(Work.PROPAGATION + (long) Work.CHECK * vertices.length);
    return new Route(vertices, prefixCosts);
  }

  private boolean propagate() throws ContradictionException {
    work.add(Work.PROPAGATION);
    engine.propagate();
    return true;
  }

  private boolean failed() {
    work.add(Work.FAILURE);
    engine.flush();
    return false;
  }
}
