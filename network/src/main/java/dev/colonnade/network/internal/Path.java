package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable walk of one commodity from source to sink: a column of the master. Under a
 * relaxation it may repeat tasks. Two paths are equal if commodity and vertices are.
 */
public final class Path {
  private final int commodity;
  private final int[] vertices;
  private final int[] tasks;
  private final TaskSet taskSet;
  private final boolean elementary;
  private final double cost;
  private final int hash;

  /** The walk along the vertices, source and sink included; the graph must have its arcs. */
  public Path(int commodity, Graph graph, int[] vertices) {
    this.commodity = commodity;
    this.vertices = vertices.clone();
    tasks = new int[vertices.length];
    double sum = 0;
    int visits = 0;
    for (int i = 0; i < vertices.length; i++) {
      tasks[i] = graph.task(vertices[i]);
      visits += tasks[i] == Graph.NO_TASK ? 0 : 1;
      if (i > 0) {
        int arc = graph.arc(vertices[i - 1], vertices[i]);
        if (arc == Graph.NO_ARC) {
          throw new IllegalArgumentException(
              "no arc from " + vertices[i - 1] + " to " + vertices[i]);
        }
        sum += graph.cost(arc);
      }
    }
    cost = sum + graph.coupling().cost(graph, vertices);
    taskSet = TaskSet.of(tasks);
    elementary = taskSet.size() == visits;
    hash = 31 * Arrays.hashCode(vertices) + commodity;
  }

  /** The sum of the paths' costs. */
  public static double totalCost(List<Path> paths) {
    return paths.stream().mapToDouble(Path::cost).sum();
  }

  public int commodity() {
    return commodity;
  }

  /** The number of vertices, source and sink included. */
  public int length() {
    return vertices.length;
  }

  public int vertex(int position) {
    return vertices[position];
  }

  /** The same walk with the costs of another graph. */
  public Path on(Graph graph) {
    return new Path(commodity, graph, vertices);
  }

  /** The task performed at a position, or {@link Graph#NO_TASK}. */
  public int task(int position) {
    return tasks[position];
  }

  public TaskSet tasks() {
    return taskSet;
  }

  /** Whether no task is performed twice. */
  public boolean isElementary() {
    return elementary;
  }

  /** Whether the path keeps the coupling of a graph that has its arcs. */
  public boolean keepsCoupling(Graph graph) {
    return graph.coupling().admits(graph, vertices);
  }

  /** The cost of its arcs and of its cheapest timetable. */
  public double cost() {
    return cost;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Path path
        && commodity == path.commodity
        && Arrays.equals(vertices, path.vertices);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return commodity + ":" + Arrays.toString(vertices);
  }
}
