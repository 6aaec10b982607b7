package dev.colonnade.dp.path.internal;

import dev.colonnade.network.internal.Stop;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shortest path problem with resource constraints, with all that can be worked out without its
 * costs. Nothing changes its arrays.
 */
public final class Model {
  /** Without the arcs that no path takes. */
  final Digraph graph;

  final Components components;
  final List<Resource> resources;
  final Structure structure;

  /** By resource: whether it is a sum of uses that are not negative. */
  final boolean[] growing;

  /** By resource and vertex: the largest value from which the sink may be in reach. */
  final long[][] latest;

  final long[] cost;
  final @Nullable Transfer costTransfer;

  /** The costs are by arc; {@code costTransfer}, if there is one, takes their place. */
  public Model(
      Digraph graph,
      long[] cost,
      @Nullable Transfer costTransfer,
      List<Resource> resources,
      Structure structure) {
    this.graph = structure.narrow(graph);
    this.cost = cost;
    this.costTransfer = costTransfer;
    this.resources = resources;
    this.structure = structure;
    components = new Components(this.graph);
    growing = new boolean[resources.size()];
    latest = new long[resources.size()][];
    for (int r = 0; r < latest.length; r++) {
      Resource resource = resources.get(r);
      growing[r] = resource.transfer() == null && noneNegative(resource.use());
      latest[r] = growing[r] ? latest(this.graph, resource) : resource.upper();
    }
  }

  private Model(Model other, long[] cost) {
    graph = other.graph;
    components = other.components;
    resources = other.resources;
    structure = other.structure;
    growing = other.growing;
    latest = other.latest;
    this.cost = cost;
    costTransfer = null;
  }

  /** The same problem under other costs, as for the next round of pricing. */
  public Model withCosts(long[] cost) {
    return new Model(this, cost);
  }

  private static long[] latest(Digraph graph, Resource resource) {
    long[] floor = negated(resource.upper());
    return negated(Distances.settle(graph, resource.use(), floor, Limits.of(Stop.NEVER)).value);
  }

  private static long[] negated(long[] values) {
    return Arrays.stream(values).map(value -> -value).toArray();
  }

  static boolean noneNegative(long[] values) {
    for (long value : values) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }
}
