package dev.colonnade.dp.path;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.Network;
import com.google.common.graph.ValueGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Starts {@link PathProblem}s from Guava's graphs. An undirected edge becomes an arc each way. Only
 * this class needs Guava, which its callers bring themselves.
 */
public final class GuavaGraphs {
  private GuavaGraphs() {}

  /** A builder with the graph's nodes and edges, to which the resources are still to be added. */
  public static <N, E> PathProblem.Builder<N> between(
      ValueGraph<N, E> graph,
      N source,
      N sink,
      ToDoubleFunction<? super E> cost,
      Function<? super E, double[]> uses) {
    PathProblem.Builder<N> builder = start(graph.nodes(), source, sink);
    for (EndpointPair<N> ends : graph.edges()) {
      E value = graph.edgeValue(ends).orElseThrow();
      add(builder, ends, cost.applyAsDouble(value), uses.apply(value));
    }
    return builder;
  }

  /** The same for a network, which may have parallel edges. */
  public static <N, E> PathProblem.Builder<N> between(
      Network<N, E> network,
      N source,
      N sink,
      ToDoubleFunction<? super E> cost,
      Function<? super E, double[]> uses) {
    PathProblem.Builder<N> builder = start(network.nodes(), source, sink);
    for (E edge : network.edges()) {
      add(builder, network.incidentNodes(edge), cost.applyAsDouble(edge), uses.apply(edge));
    }
    return builder;
  }

  /** The edges of a path, in a problem whose arcs all came from this network as it is now. */
  public static <N, E> List<E> edges(Network<N, E> network, ResourcePath<N> path) {
    List<E> byArc = new ArrayList<>();
    for (E edge : network.edges()) {
      byArc.addAll(Collections.nCopies(bothWays(network.incidentNodes(edge)) ? 2 : 1, edge));
    }
    return path.arcs().stream().map(arc -> byArc.get(arc.index())).toList();
  }

  private static <N> PathProblem.Builder<N> start(Set<N> nodes, N source, N sink) {
    for (N end : List.of(source, sink)) {
      PathProblem.require(nodes.contains(end), "the graph has no node " + end);
    }
    PathProblem.Builder<N> builder = PathProblem.between(source, sink);
    nodes.forEach(builder::vertex);
    return builder;
  }

  private static <N> void add(
      PathProblem.Builder<N> builder, EndpointPair<N> ends, double cost, double[] uses) {
    builder.arc(ends.nodeU(), ends.nodeV(), cost, uses);
    if (bothWays(ends)) {
      builder.arc(ends.nodeV(), ends.nodeU(), cost, uses);
    }
  }

  private static boolean bothWays(EndpointPair<?> ends) {
    return !ends.isOrdered() && !ends.nodeU().equals(ends.nodeV());
  }
}
