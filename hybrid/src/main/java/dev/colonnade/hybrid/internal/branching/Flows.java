package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The flows of an LP point on the arcs, and the splits on them that make branching complete for any
 * network. A fractional flow is split by rows. Costs and rows are sums over arcs, so whole flows
 * that legal paths add up to are a solution. Under resources and rules there may be no such paths,
 * and the flows are then shut out: some arc carries less, or else the total is more.
 */
final class Flows {
  private final Network network;
  private final Map<Arc, Double> flows = new LinkedHashMap<>();

  /** An arc of a commodity; as a decision, no path takes it. */
  record Arc(int commodity, int tail, int head) implements ArcDecision {
    @Override
    public boolean forbids(int other, Graph graph, int from, int to) {
      return other == commodity && from == tail && to == head;
    }
  }

  Flows(Network network, Point point) {
    this.network = network;
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      for (int at = 1; at < path.length(); at++) {
        flows.merge(
            new Arc(path.commodity(), path.vertex(at - 1), path.vertex(at)),
            point.values()[i],
            Double::sum);
      }
    }
  }

  /** A split for each fractional flow. */
  List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    flows.forEach(
        (arc, flow) -> {
          long floor = flow.longValue();
          if (Candidate.isFractional(flow - (double) floor)) {
            candidates.add(split("flow", arc, floor, flow - (double) floor));
          }
        });
    return candidates;
  }

  private Candidate split(String kind, Arc arc, long floor, double value) {
    Candidate rows = RowDecision.split(kind, weights(arc), floor, value);
    return floor == 0 ? new Candidate(kind, arc, rows.up(), value) : rows;
  }

  private ArcWeights weights(Arc arc) {
    return ArcWeights.builder(network.commodities().size())
        .arc(arc.commodity, arc.tail, arc.head, 1)
        .build();
  }

  /** Whole flows, in parts that share no vertex but source and sink, so that no path spans two. */
  List<Map<Arc, Integer>> parts() {
    int[][] parents = new int[network.commodities().size()][];
    for (int k = 0; k < parents.length; k++) {
      parents[k] = new int[network.graph(k).vertexCount()];
      Arrays.setAll(parents[k], vertex -> vertex);
    }
    List<Arc> used = flows.keySet().stream().filter(arc -> whole(arc) > 0).toList();
    for (Arc arc : used) {
      int[] parent = parents[arc.commodity];
      if (arc.tail != Graph.SOURCE && arc.head != parent.length - 1) {
        parent[root(parent, arc.head)] = root(parent, arc.tail);
      }
    }
    Map<List<Integer>, Map<Arc, Integer>> parts = new LinkedHashMap<>();
    for (Arc arc : used) {
      int root = root(parents[arc.commodity], arc.tail == Graph.SOURCE ? arc.head : arc.tail);
      parts
          .computeIfAbsent(List.of(arc.commodity, root), key -> new LinkedHashMap<>())
          .put(arc, whole(arc));
    }
    return List.copyOf(parts.values());
  }

  private int whole(Arc arc) {
    return (int) Math.round(flows.getOrDefault(arc, 0.0));
  }

  private static int root(int[] parent, int vertex) {
    int root = vertex;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /**
   * The next step in shutting out a part that no legal paths add up to. One side leaves the point
   * in, but bounds another arc from below; when all are bounded, one side is left, with more flow
   * at the part's vertices. Flows are finite, so the tree is too.
   */
  List<Decision> shutOut(Map<Arc, Integer> part) {
    BitSet vertices = new BitSet();
    int commodity = 0;
    long total = 0;
    for (Map.Entry<Arc, Integer> entry : part.entrySet()) {
      Arc arc = entry.getKey();
      if (!network.links().contains(new Link(weights(arc), entry.getValue(), true))) {
        Candidate split = split("flow", arc, entry.getValue() - 1L, 0.5);
        return List.of(split.down(), split.up());
      }
      commodity = arc.commodity;
      vertices.set(arc.head);
      total += entry.getValue();
    }
    Graph graph = network.graph(commodity);
    vertices.clear(graph.sink());
    ArcWeights.Builder touching = ArcWeights.builder(network.commodities().size());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (vertices.get(graph.tail(arc)) || vertices.get(graph.head(arc))) {
        touching.arc(commodity, graph.tail(arc), graph.head(arc), 1);
      }
    }
    return List.of(new RowDecision(new Link(touching.build(), total + 1, true)));
  }
}
