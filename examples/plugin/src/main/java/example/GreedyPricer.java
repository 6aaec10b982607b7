package example;

import dev.colonnade.hybrid.plugin.PricerPlugin;
import dev.colonnade.hybrid.plugin.PricingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** From each first customer, always takes the cheapest arc, and proposes every prefix. */
public final class GreedyPricer implements PricerPlugin {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public List<int[]> price(PricingProblem graph) {
    List<int[]> routes = new ArrayList<>();
    for (int first : graph.successors(0)) {
      int[] route = new int[graph.vertexCount()];
      BitSet visited = new BitSet();
      long[] levels = graph.start();
      int next = graph.extend(levels, 0, first).isPresent() ? first : -1;
      for (int at = 1; next >= 0; at++) {
        levels = graph.extend(levels, route[at - 1], next).orElseThrow();
        visited.set(graph.customer(next));
        route[at] = next;
        route[at + 1] = graph.vertexCount() - 1;
        int[] closed = Arrays.copyOf(route, at + 2);
        if (graph.isFeasible(closed)) {
          routes.add(closed);
        }
        next = cheapest(graph, next, levels, visited);
      }
    }
    return routes;
  }

  /** The best vertex of a new customer, or -1. */
  private static int cheapest(PricingProblem graph, int tail, long[] levels, BitSet visited) {
    int best = -1;
    for (int head : graph.successors(tail)) {
      if (head < graph.vertexCount() - 1
          && !visited.get(graph.customer(head))
          && graph.extend(levels, tail, head).isPresent()
          && (best < 0 || graph.reducedCost(tail, head) < graph.reducedCost(tail, best))) {
        best = head;
      }
    }
    return best;
  }
}
