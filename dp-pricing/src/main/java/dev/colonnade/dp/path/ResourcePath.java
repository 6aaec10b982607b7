package dev.colonnade.dp.path;

import java.util.List;
import java.util.stream.Stream;

/** A feasible path from the source to the sink. */
public final class ResourcePath<V> {
  private final List<Arc<V>> arcs;
  private final double cost;
  private final List<String> resources;
  private final double[][] values;

  ResourcePath(List<Arc<V>> arcs, double cost, List<String> resources, double[][] values) {
    this.arcs = arcs;
    this.cost = cost;
    this.resources = resources;
    this.values = values;
  }

  public double cost() {
    return cost;
  }

  public List<Arc<V>> arcs() {
    return arcs;
  }

  /** From the source to the sink, both included. */
  public List<V> vertices() {
    return Stream.concat(Stream.of(arcs.get(0).from()), arcs.stream().map(Arc::to)).toList();
  }

  /** The value of a resource at the sink. */
  public double value(String resource) {
    return value(resource, arcs.size());
  }

  /** The value of a resource, after any waiting, at a position in {@link #vertices()}. */
  public double value(String resource, int position) {
    return values[PathProblem.indexOf(resource, resources)][position];
  }

  @Override
  public String toString() {
    return vertices() + " at cost " + cost;
  }
}
