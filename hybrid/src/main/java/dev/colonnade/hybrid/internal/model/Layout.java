package dev.colonnade.hybrid.internal.model;

import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The vertices and arcs that stand for a commodity's network. A graph has no parallel arcs and none
 * from source to sink, so such an arc leads to a vertex of its own, and a free arc on from there.
 * Arc i stands for the commodity's arc i, and the free ones come after those.
 */
final class Layout {
  final Commodity commodity;

  /** By vertex; the vertex of an arc has a blank node. */
  final List<Node> nodes = new ArrayList<>();

  final int[] tails;
  final int[] heads;

  /** By two vertices, the commodity's arc that leads from one to the other. */
  private final Map<Long, Integer> arcOf = new HashMap<>();

  private final int[] ends;
  private final int firstDetour;

  Layout(Commodity commodity) {
    this.commodity = commodity;
    Map<String, Integer> vertexOf = new HashMap<>(Map.of(Node.SOURCE, Graph.SOURCE));
    nodes.add(Node.of(Node.SOURCE));
    Node sink = Node.of(Node.SINK);
    for (Node node : commodity.nodes()) {
      if (node.id().equals(Node.SOURCE)) {
        nodes.set(Graph.SOURCE, node);
      } else if (node.id().equals(Node.SINK)) {
        sink = node;
      } else {
        vertexOf.put(node.id(), nodes.size());
        nodes.add(node);
      }
    }
    firstDetour = nodes.size();
    List<Arc> arcs = commodity.arcs();
    int[] from = new int[2 * arcs.size()];
    int[] to = new int[from.length];
    ends = new int[arcs.size()];
    int count = arcs.size();
    // The sink's number is known only once the detours are, so -1 stands in for it.
    for (int i = 0; i < arcs.size(); i++) {
      from[i] = Objects.requireNonNull(vertexOf.get(arcs.get(i).from()));
      to[i] = vertexOf.getOrDefault(arcs.get(i).to(), -1);
      ends[i] = to[i];
      if ((from[i] == Graph.SOURCE && to[i] < 0) || arcOf.containsKey(key(from[i], to[i]))) {
        to[count] = to[i];
        from[count++] = nodes.size();
        to[i] = nodes.size();
        nodes.add(Node.of(""));
      }
      arcOf.put(key(from[i], to[i]), i);
    }
    nodes.add(sink);
    tails = Arrays.copyOf(from, count);
    heads = Arrays.stream(to, 0, count).map(this::numbered).toArray();
  }

  /** The odd factor spreads the keys of a dense graph over a hash table, and keeps them apart. */
  private static long key(int tail, int head) {
    return (((long) tail << Integer.SIZE) + head) * 0x9E3779B97F4A7C15L;
  }

  private int numbered(int vertex) {
    return vertex < 0 ? sink() : vertex;
  }

  int sink() {
    return nodes.size() - 1;
  }

  /** Whether the vertex stands for an arc. A path that repeats it repeats that arc's ends. */
  boolean isDetour(int vertex) {
    return vertex >= firstDetour && vertex < sink();
  }

  /** The commodity's arcs along a path. */
  List<Integer> arcs(Path path) {
    List<Integer> arcs = new ArrayList<>();
    for (int i = 1; i < path.length(); i++) {
      if (!isDetour(path.vertex(i - 1))) {
        int head = path.vertex(i) == sink() ? -1 : path.vertex(i);
        arcs.add(Objects.requireNonNull(arcOf.get(key(path.vertex(i - 1), head))));
      }
    }
    return arcs;
  }

  /** The vertices along some of the commodity's arcs, which lead from source to sink. */
  int[] vertices(List<Integer> arcs) {
    IntStream.Builder vertices = IntStream.builder().add(Graph.SOURCE);
    for (int arc : arcs) {
      vertices.add(heads[arc]);
      if (isDetour(heads[arc])) {
        vertices.add(numbered(ends[arc]));
      }
    }
    return vertices.build().toArray();
  }
}
