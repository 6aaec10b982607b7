package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Graph;
import java.util.stream.Stream;

/** A lower bound on the number of paths that cover all tasks of a graph. */
final class FleetFloor {
  private FleetFloor() {}

  /** A demand lies on the arcs into its task, and a service time on the arcs out of it. */
  static int of(Graph graph, int taskCount) {
    return Stream.concat(
            LeastUse.of(graph, taskCount, graph::head).stream(),
            LeastUse.of(graph, taskCount, graph::tail).stream())
        .mapToInt(LeastUse::paths)
        .max()
        .orElse(0);
  }
}
