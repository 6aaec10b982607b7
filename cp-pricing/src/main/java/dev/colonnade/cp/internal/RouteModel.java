package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Rules;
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
 * they report has been propagated in full, and has passed the opaque rules. All that a round does
 * happens above the root world, which {@link #close} restores.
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
  private final @Nullable CouplingPropagator coupling;
  private final ReducedCostPropagator cost;
  private final Rules rules;
  private final @Nullable AutomataPropagator automata;
  private final @Nullable OpaqueRules opaque;
  private int commodity;
  private long nodes;

  RouteModel(Graph root, Rules rules) {
    this.rules = rules;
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
    coupling =
        root.coupling().isEmpty() ? null : new CouplingPropagator(variables, path, table, work);
    cost = new ReducedCostPropagator(variables, path, resources, coupling, table, work);
    model.post(new Constraint("route", path, resources, cost));
    if (coupling != null) {
      model.post(new Constraint("coupling", coupling));
    }
    automata = rules.automata().isEmpty() ? null : new AutomataPropagator(this, rules.automata());
    if (automata != null) {
      model.post(new Constraint("automata", automata));
    }
    opaque = rules.opaque().isEmpty() ? null : new OpaqueRules(this, rules.opaque());
  }

  /**
   * Whether the model can serve another round under the rules. A rule's own constraints may keep
   * state that a reset does not reach, so a model that has any serves only one.
   */
  boolean isReusableFor(Rules wanted) {
    return !hasPostedRules() && rules.equals(wanted);
  }

  boolean hasPostedRules() {
    return opaque != null && opaque.havePosted();
  }

  /** How often an opaque rule has refused a path or a prefix. */
  long refusals() {
    return opaque == null ? 0 : opaque.refusals();
  }

  @Nullable AutomataPropagator automata() {
    return automata;
  }

  @Nullable CouplingPropagator coupling() {
    return coupling;
  }

  RouteVariables variables() {
    return variables;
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
    commodity = costs.commodity();
    if (automata != null) {
      automata.load();
    }
    CounterStates counters = new CounterStates(costs.graph(), costs.counters(), items, work);
    cost.load(new ReducedCostPropagator.Round(costs, counters, bounds));
    trail.worldPush();
    try {
      solver.propagate();
    } catch (ContradictionException e) {
      return failed();
    } catch (RuntimeException e) {
      throw opaque == null ? e : opaque.explain(e);
    }
    return opaque == null || opaque.allow(commodity);
  }

  /** Undoes the round. */
  void close() {
    engine.flush();
    trail.worldPopUntil(0);
    if (!hasPostedRules()) {
      solver.reset();
    }
    cost.load(null);
  }

  /** Opens a choice point, to be passed to {@link #undo}; a failed decision must be undone. */
  int mark() {
    nodes++;
    int world = trail.getWorldIndex();
    trail.worldPush();
    return world;
  }

  /** The choice points opened so far. */
  long nodes() {
    return nodes;
  }

  void undo(int mark) {
    trail.worldPopUntil(mark);
  }

  /** Whether the tip may go on to the head, as far as can be told without the cost of a failure. */
  boolean mayVisit(int head) {
    work.add(2 * Work.CHECK);
    int arc = table.from(path.tip())[head];
    return arc != Graph.NO_ARC
        && !rulesOut(head)
        && resources.admits(arc)
        && (coupling == null || coupling.admits(arc));
  }

  /** Whether the prefix has used the head's item, or an automaton cannot take it next. */
  boolean rulesOut(int head) {
    return path.blocks(head) || (automata != null && !automata.admits(head));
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
    if (opaque == null) {
      engine.propagate();
      return true;
    }
    int before = path.last();
    try {
      engine.propagate();
    } catch (RuntimeException e) {
      throw opaque.explain(e);
    }
    return path.last() == before || opaque.allow(commodity);
  }

  private boolean failed() {
    work.add(Work.FAILURE);
    engine.flush();
    return false;
  }
}
