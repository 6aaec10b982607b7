package dev.colonnade.hybrid.internal.model;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.network.internal.Cover;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Resource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/**
 * Makes the graph of one commodity. It has those of the model's resources that can bind. An acyclic
 * graph orders its labels by the depth of their vertex, and any other by its first resource.
 */
final class ModelGraph {
  private final Layout layout;
  private final Topology topology;
  private final List<Level> levels = new ArrayList<>();

  /** A resource, with its windows by vertex and its uses by arc. */
  private record Level(String name, long[] lower, long[] upper, IntToLongFunction use) {}

  ModelGraph(Layout layout, List<String> resources) {
    this.layout = layout;
    topology = new Topology(layout.nodes.size(), layout.tails, layout.heads);
    if (topology.isAcyclic()) {
      long[] depths = Arrays.stream(topology.depths()).asLongStream().toArray();
      levels.add(new Level("depth", depths, depths, arc -> 1));
    }
    List<Arc> arcs = layout.commodity.arcs();
    for (int r = 0; r < resources.size(); r++) {
      int resource = r;
      add(resources.get(r), arc -> arc < arcs.size() ? arcs.get(arc).use(resource) : 0);
    }
    if (levels.isEmpty()) {
      limit("arcs", layout.sink(), arc -> 1);
    }
  }

  private void add(String name, IntToLongFunction use) {
    long[] lower = new long[layout.nodes.size()];
    long[] upper = new long[lower.length];
    for (int vertex = 0; vertex < lower.length; vertex++) {
      Node.Window window = layout.nodes.get(vertex).windows().get(name);
      lower[vertex] = window == null ? 0 : window.min();
      upper[vertex] = window == null ? Long.MAX_VALUE : window.max();
    }
    long[] mostInto = new long[lower.length];
    for (int arc = 0; arc < layout.heads.length; arc++) {
      mostInto[layout.heads[arc]] = Math.max(mostInto[layout.heads[arc]], use.applyAsLong(arc));
    }
    long highest = Arrays.stream(lower).max().orElse(0);
    for (long most : mostInto) {
      highest += most;
      if (highest > Graph.MAX_LEVEL) {
        throw new InputException(
            "resources", "the uses of " + name + " are too large to sum", "use a larger unit");
      }
    }
    if (Arrays.stream(upper).min().orElse(highest) < highest) {
      // Levels only grow, so the sink's limit holds at every vertex.
      long cap = Math.min(highest, upper[layout.sink()]);
      Arrays.setAll(upper, vertex -> Math.min(upper[vertex], cap));
      levels.add(new Level(name, lower, upper, use));
    }
  }

  /** Adds a resource that only has a limit for the whole path. */
  void limit(String name, long most, IntToLongFunction useOfArc) {
    long[] upper = new long[layout.nodes.size()];
    Arrays.fill(upper, most);
    levels.add(new Level(name, new long[upper.length], upper, useOfArc));
  }

  /**
   * The graph. Paths are elementary in their tasks, so a node that has none and might be visited
   * twice gets one without demand, which is added to the covers.
   */
  Graph build(Map<String, Integer> taskOf, List<Cover> covers) {
    GraphBuilder graph =
        Graph.builder(
            layout.nodes.size(),
            levels.stream().map(level -> new Resource(level.name, false)).toList());
    for (int vertex = 0; vertex <= layout.sink(); vertex++) {
      String task = layout.nodes.get(vertex).task().orElse(null);
      if (task != null) {
        graph.task(vertex, Objects.requireNonNull(taskOf.get(task)));
      } else if (topology.mayRepeat(vertex) && !layout.isDetour(vertex)) {
        graph.task(vertex, covers.size());
        covers.add(Cover.FREE);
      }
      for (int r = 0; r < levels.size(); r++) {
        graph.window(r, vertex, levels.get(r).lower[vertex], levels.get(r).upper[vertex]);
      }
    }
    List<Arc> arcs = layout.commodity.arcs();
    long[] uses = new long[levels.size()];
    for (int arc = 0; arc < layout.tails.length; arc++) {
      for (int r = 0; r < uses.length; r++) {
        uses[r] = levels.get(r).use.applyAsLong(arc);
      }
      double cost = arc < arcs.size() ? arcs.get(arc).cost() : 0;
      if (layout.tails[arc] == Graph.SOURCE) {
        cost = sum(cost, layout.commodity.fixedCost());
      }
      graph.arc(layout.tails[arc], layout.heads[arc], cost, uses);
    }
    return graph.build();
  }

  /** Adds in decimals, so that the costs keep their step. */
  private static double sum(double first, double second) {
    return first == 0 || second == 0
        ? first + second
        : BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue();
  }
}
