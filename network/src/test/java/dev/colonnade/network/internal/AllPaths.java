package dev.colonnade.network.internal;

import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Brute force over the paths of a small graph. */
public final class AllPaths {
  private AllPaths() {}

  /** Every feasible elementary path. */
  public static List<Path> elementary(int commodity, Graph graph) {
    List<Path> paths = new ArrayList<>();
    long[] levels = new long[graph.resourceCount()];
    Arrays.setAll(levels, resource -> graph.lower(resource, Graph.SOURCE));
    extend(commodity, graph, new int[] {Graph.SOURCE}, levels, paths);
    return paths;
  }

  /** The least reduced cost of a feasible elementary path, or 0 if none is negative. */
  public static double leastReducedCost(ReducedCosts costs) {
    return elementary(costs.commodity(), costs.graph()).stream()
        .mapToDouble(costs.duals()::reducedCost)
        .reduce(0, Math::min);
  }

  private static void extend(
      int commodity, Graph graph, int[] prefix, long[] levels, List<Path> paths) {
    int last = prefix[prefix.length - 1];
    if (last == graph.sink()) {
      Path path = new Path(commodity, graph, prefix);
      if (graph.rules().automataAccept(path)
          && path.keepsCoupling(graph)
          && graph.rules().opaqueAllow(path)) {
        paths.add(path);
      }
    }
    for (int arc = graph.firstOut(last); arc < graph.firstOut(last + 1); arc++) {
      int head = graph.head(arc);
      boolean feasible = true;
      for (int vertex : prefix) {
        feasible &=
            vertex != head
                && (graph.task(head) == Graph.NO_TASK || graph.task(vertex) != graph.task(head));
      }
      long[] next = new long[levels.length];
      for (int resource = 0; resource < next.length; resource++) {
        next[resource] = graph.extend(resource, arc, levels[resource]);
        feasible &= next[resource] <= Graph.MAX_LEVEL;
      }
      if (feasible) {
        int[] longer = Arrays.copyOf(prefix, prefix.length + 1);
        longer[prefix.length] = head;
        extend(commodity, graph, longer, next, paths);
      }
    }
  }
}
