package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Restriction;

/** A decision that forbids some arcs. */
interface ArcDecision extends Decision {
  boolean forbids(int commodity, Graph graph, int tail, int head);

  @Override
  default Network narrow(Network network) {
    return network.withGraphs(
        k -> {
          Graph graph = network.graph(k);
          Restriction restriction = graph.restrict();
          for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (forbids(k, graph, graph.tail(arc), graph.head(arc))) {
              restriction.remove(arc);
            }
          }
          return restriction.build();
        });
  }

  @Override
  default boolean allows(Network network, Path path) {
    Graph graph = network.graph(path.commodity());
    for (int i = 1; i < path.length(); i++) {
      if (forbids(path.commodity(), graph, path.vertex(i - 1), path.vertex(i))) {
        return false;
      }
    }
    return true;
  }
}
