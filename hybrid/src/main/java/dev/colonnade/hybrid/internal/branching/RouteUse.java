package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;

/** An elementary path is part of the solution: no other arc enters or leaves its tasks. */
public record RouteUse(Path path) implements ArcDecision {
  @Override
  public boolean forbids(int commodity, Graph graph, int tail, int head) {
    if (!path.tasks().contains(graph.task(tail)) && !path.tasks().contains(graph.task(head))) {
      return false;
    }
    for (int i = 1; i < path.length() && commodity == path.commodity(); i++) {
      if (path.vertex(i - 1) == tail && path.vertex(i) == head) {
        return false;
      }
    }
    return true;
  }
}
