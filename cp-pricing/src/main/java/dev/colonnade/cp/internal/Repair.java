package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Turns any sequence of vertices into a solution of the model that keeps what it can of it. */
final class Repair {
  private final RouteModel model;
  private final Graph graph;
  private final SplittableRandom random;

  /** The choice point before each step taken. */
  private final int[] marks;

  private int steps;

  Repair(RouteModel model, Graph graph, SplittableRandom random) {
    this.model = model;
    this.graph = graph;
    this.random = random;
    marks = new int[graph.vertexCount()];
  }

  /**
   * Visits the walk's vertices in order, skipping those that do not fit. If the sink cannot follow,
   * delivers what is on board or goes on at random, and from a dead end goes back to the last
   * vertex that the sink can follow.
   */
  @Nullable Route of(int[] walk) {
    int mark = model.mark();
    steps = 0;
    for (int vertex : walk) {
      if (vertex != graph.sink()) {
        step(vertex);
      }
    }
    boolean moving = true;
    while (moving && !finish()) {
      moving = deliver() || stepAtRandom();
    }
    while (!finish() && steps > 0) {
      model.undo(marks[--steps]);
    }
    Route route = model.path().isComplete() ? model.solution() : null;
    model.undo(mark);
    return route;
  }

  private boolean finish() {
    return model.path().isComplete() || step(graph.sink());
  }

  private boolean deliver() {
    int tip = model.path().tip();
    if (graph.coupling().requests().isEmpty()) {
      return false;
    }
    for (int arc = graph.firstOut(tip); arc < graph.firstOut(tip + 1); arc++) {
      if (graph.coupling().isDelivery(graph.task(graph.head(arc))) && step(graph.head(arc))) {
        return true;
      }
    }
    return false;
  }

  private boolean stepAtRandom() {
    int first = graph.firstOut(model.path().tip());
    int count = graph.firstOut(model.path().tip() + 1) - first;
    int offset = count == 0 ? 0 : random.nextInt(count);
    for (int i = 0; i < count; i++) {
      if (step(graph.head(first + (offset + i) % count))) {
        return true;
      }
    }
    return false;
  }

  private boolean step(int head) {
    if (!model.mayVisit(head)) {
      return false;
    }
    int mark = model.mark();
    if (!model.visit(head)) {
      model.undo(mark);
      return false;
    }
    marks[steps++] = mark;
    return true;
  }
}
