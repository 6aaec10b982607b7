package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.InputException;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle type on its way to a graph.
 *
 * @param rides null where the problem has no request
 */
record Fleet(Legs legs, @Nullable Rides rides, Couplings couplings) {
  /**
   * Less than the tables and a graph under construction take, so no problem that fits is refused.
   */
  private static final long BYTES_PER_PAIR = 16;

  private static final long BYTES_PER_ARC = 120;

  /**
   * The graph, without rules or coupling.
   *
   * @param dimensions time is the first, if it is among them
   * @param routeCost is paid for each route on top of its own cost
   */
  Graph graph(
      Layout layout, List<Dimension> dimensions, SequenceRules sequences, double routeCost) {
    List<Resource> resources = new ArrayList<>();
    for (Dimension dimension : dimensions) {
      // A limit on stops is there because it binds, so labels hold it from the start.
      resources.add(
          new Resource(
              dimension.name(), !resources.isEmpty() && !(dimension instanceof StopCount)));
    }
    int sink = layout.sink();
    GraphBuilder graph = Graph.builder(sink + 1, resources);
    long[] uses = new long[dimensions.size()];
    long[][] lower = new long[uses.length][sink + 1];
    long[][] upper = new long[uses.length][sink + 1];
    for (int vertex = 0; vertex <= sink; vertex++) {
      int stop = layout.stop(vertex);
      for (int r = 0; r < uses.length; r++) {
        lower[r][vertex] = dimensions.get(r).lower(legs, stop);
        upper[r][vertex] = dimensions.get(r).upper(legs, stop);
      }
      if (!legs.isEnd(stop)) {
        graph.task(vertex, stop - 1);
        if (dimensions.get(Graph.MAIN) instanceof Time time) {
          long from = rides == null ? lower[Graph.MAIN][vertex] : rides.lower(stop);
          long to = rides == null ? upper[Graph.MAIN][vertex] : rides.upper(stop);
          lower[Graph.MAIN][vertex] = Math.max(from, time.opening(layout.window(vertex)));
          upper[Graph.MAIN][vertex] = Math.min(to, time.closing(layout.window(vertex)));
        }
      }
      for (int r = 0; r < uses.length; r++) {
        graph.window(r, vertex, lower[r][vertex], upper[r][vertex]);
      }
    }
    long arcs = 0;
    for (int tail = 0; tail < sink; tail++) {
      int from = layout.stop(tail);
      double surcharge = tail == Graph.SOURCE ? routeCost : couplings.surcharge(from);
      for (int head = 1; head <= sink; head++) {
        int to = layout.stop(head);
        // The builder would drop an arc that no level can pass, but only after storing it.
        boolean passable = legs.exists(from, to) && sequences.allow(from, to);
        for (int r = 0; r < uses.length && passable; r++) {
          uses[r] = dimensions.get(r).use(legs, from, to);
          passable = lower[r][tail] + uses[r] <= upper[r][head];
        }
        if (passable && (rides == null || rides.allow(from, to))) {
          graph.arc(tail, head, legs.cost(from, to, surcharge), uses);
          arcs++;
        }
      }
      requireMemory(legs.sink() - 1, arcs);
    }
    return graph.build();
  }

  static void requireMemory(long customers, long arcs) {
    long available = Runtime.getRuntime().maxMemory();
    if (customers * customers * BYTES_PER_PAIR + arcs * BYTES_PER_ARC > available) {
      throw new InputException(
          "customers",
          customers + " customers do not fit in " + (available >> 20) + " MB of memory",
          "give Java a larger heap (-Xmx), or solve for fewer customers");
    }
  }
}
