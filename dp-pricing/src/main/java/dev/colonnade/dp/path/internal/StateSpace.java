package dev.colonnade.dp.path.internal;

import org.jspecify.annotations.Nullable;

/** Makes and compares labels, under all the resources and rules of a model. */
final class StateSpace {
  final Digraph graph;
  final Resources resources;
  final ShortCycles cycles;

  private final Model model;
  private final Components components;
  private final Visits visits;
  private final ForbiddenPaths forbidden;
  private final long[] scratch;

  StateSpace(Model model, Goal goal) {
    this.model = model;
    Structure structure = model.structure;
    graph = model.graph;
    components = model.components;
    resources = new Resources(model, goal);
    // Where a cycle never pays, the label at its start dominates the one at its end.
    boolean cyclesLose =
        structure.elementary()
            && goal.dominators() == 1
            && structure.forbidden().isEmpty()
            && structure.pairings().isEmpty()
            && model.costTransfer == null
            && Model.noneNegative(model.cost)
            && resources.allowShortcuts();
    visits = new Visits(structure, graph, components, resources, !cyclesLose);
    forbidden = new ForbiddenPaths(structure.forbidden());
    cycles = new ShortCycles(structure.elementary() ? 0 : structure.cycleFree());
    scratch = new long[visits.end];
  }

  /** The length of a label's state. */
  int width() {
    return visits.end;
  }

  /** The path of the source alone, if it is feasible. */
  @Nullable Label root() {
    long[] state = new long[visits.end];
    if (!resources.start(graph.source, state)) {
      return null;
    }
    resources.hold(graph.source, state, false);
    visits.enter(new long[visits.end], graph.source, graph.source, state);
    return new Label(
        null, -1, graph.source, 0, state, forbidden.next(ForbiddenPaths.START, graph.source));
  }

  /** The label one arc on, if it is feasible. */
  @Nullable Label extend(Label label, int arc) {
    int head = graph.head[arc];
    if (!visits.allows(label.state, label.vertex, head)
        || !cycles.allows(label, head)
        || !resources.extend(label.state, arc, head, scratch)) {
      return null;
    }
    int match = forbidden.next(label.match, head);
    long step = match == ForbiddenPaths.REFUSED ? Scale.NONE : cost(arc, label.state);
    if (step == Scale.NONE) {
      return null;
    }
    boolean bottomless = label.cost == Label.BOTTOMLESS;
    resources.hold(head, scratch, bottomless);
    visits.enter(label.state, label.vertex, head, scratch);
    long cost = bottomless ? Label.BOTTOMLESS : Scale.checked(label.cost + step);
    return new Label(label, arc, head, cost, scratch.clone(), match);
  }

  private long cost(int arc, long[] state) {
    Transfer transfer = model.costTransfer;
    return transfer == null ? model.cost[arc] : transfer.step().apply(arc, state);
  }

  /** Whether the label is a whole path. */
  boolean ends(Label label) {
    return label.vertex == graph.sink && visits.closed(label.state);
  }

  /** Dominance at one vertex, in all but cost and short cycles. */
  boolean dominates(Label a, Label b) {
    return resources.dominates(a.state, b.state)
        && visits.dominates(a.state, b.state)
        && forbidden.dominates(a.match, b.match);
  }

  /**
   * Makes the cost bottomless if the label dominates an ancestor and is cheaper. It can then take
   * the same cycle again, save as much, and lose no way on. This does not yet make the problem
   * unbounded: the label must still reach the sink. Returns the ancestors looked at.
   */
  int findEndlessCycle(Label label) {
    int seen = 0;
    for (Label past = label.parent; past != null; past = past.parent, seen++) {
      if (components.of[past.vertex] != components.of[label.vertex]
          || resources.spentSince(past, label)) {
        break;
      }
      if (past.vertex == label.vertex && label.cost < past.cost && repeats(past, label)) {
        resources.hold(label.vertex, label.state, true);
        label.cost = Label.BOTTOMLESS;
        label.cycle = label.depth - past.depth;
        break;
      }
    }
    return seen;
  }

  private boolean repeats(Label past, Label label) {
    return cycles.dominates(label, past) && dominates(held(label), held(past));
  }

  private Label held(Label label) {
    long[] state = label.state.clone();
    resources.hold(label.vertex, state, true);
    return new Label(null, label.arc, label.vertex, label.cost, state, label.match);
  }

  /** The label's path with its true cost and values, none of them held at a cap. */
  Trace trace(Label label) {
    int[] arcs = label.arcs(label.depth);
    long[][] values = new long[arcs.length + 1][resources.count];
    boolean feasible = resources.start(graph.source, values[0]);
    long cost = 0;
    for (int i = 0; i < arcs.length; i++) {
      feasible &= resources.extend(values[i], arcs[i], graph.head[arcs[i]], values[i + 1]);
      cost = Scale.checked(cost + cost(arcs[i], values[i]));
    }
    if (!feasible || (cost != label.cost && label.cost != Label.BOTTOMLESS)) {
      throw new IllegalStateException(
          "a path differs when retraced; an extension function must depend on its inputs alone");
    }
    return new Trace(arcs, cost, values);
  }
}
