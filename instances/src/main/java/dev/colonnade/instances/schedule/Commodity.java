package dev.colonnade.instances.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Vehicles or crews of one kind, and the network through which each takes a path.
 *
 * @param maxPaths if empty, the sum of the tasks' demands, or {@code minPaths} if that is more
 * @param fixedCost what each path costs besides its arcs
 * @param links by linking constraint, what each path adds to it besides its arcs
 */
public record Commodity(
    String id,
    int minPaths,
    OptionalInt maxPaths,
    double fixedCost,
    Map<String, Integer> links,
    List<Node> nodes,
    List<Arc> arcs) {

  public Commodity {
    links = Model.sorted(links);
    nodes = List.copyOf(nodes);
    arcs = List.copyOf(arcs);
  }

  /** Collects a commodity for {@link Model.Builder#commodity}. Not thread-safe. */
  public static final class Builder {
    private final Map<String, Integer> links = new TreeMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private int minPaths;
    private OptionalInt maxPaths = OptionalInt.empty();
    private double fixedCost;

    Builder() {}

    /** The fewest paths in a schedule. Default: 0. */
    public Builder minPaths(int count) {
      minPaths = count;
      return this;
    }

    /** The most paths in a schedule. Default: the sum of the tasks' demands. */
    public Builder maxPaths(int count) {
      maxPaths = OptionalInt.of(count);
      return this;
    }

    /** What each path costs besides its arcs. Default: 0. */
    public Builder fixedCost(double cost) {
      fixedCost = cost;
      return this;
    }

    /** What each path adds to a linking constraint besides its arcs. */
    public Builder link(String link, int coefficient) {
      links.put(link, coefficient);
      return this;
    }

    /** Adds a node, or gives the source or the sink its windows. */
    public Builder node(Node node) {
      nodes.add(node);
      return this;
    }

    /** Adds an arc. Arcs are numbered from 0, in the order in which they are added. */
    public Builder arc(Arc arc) {
      arcs.add(arc);
      return this;
    }

    /** Adds {@link Arc#of} these. */
    public Builder arc(String from, String to, double cost, long... uses) {
      return arc(Arc.of(from, to, cost, uses));
    }

    Commodity build(String id) {
      return new Commodity(id, minPaths, maxPaths, fixedCost, links, nodes, arcs);
    }
  }
}
