package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Duals laid on the graph of one commodity. A path's reduced cost is the sum of its arcs' reduced
 * costs plus the charges of the counters.
 */
public final class ReducedCosts {
  private final int commodity;
  private final Graph graph;
  private final Duals duals;
  private final double[] arcs;
  private final List<Charge> counters = new ArrayList<>();

  /** Folds every dual but the counters' into the arcs. */
  public ReducedCosts(int commodity, Graph graph, Duals duals) {
    this.commodity = commodity;
    this.graph = graph;
    this.duals = duals;
    double[] half = new double[graph.vertexCount()];
    for (int vertex = 0; vertex < half.length; vertex++) {
      int task = graph.task(vertex);
      half[vertex] = (task == Graph.NO_TASK ? 0 : duals.tasks()[task]) / 2;
    }
    half[Graph.SOURCE] = duals.vehicles()[commodity];
    arcs = new double[graph.arcCount()];
    for (int arc = 0; arc < arcs.length; arc++) {
      arcs[arc] =
          duals.costWeight() * graph.cost(arc) - half[graph.tail(arc)] - half[graph.head(arc)];
    }
    for (Charge charge : duals.charges()) {
      if (charge.tally() instanceof InnerFlow flow) {
        fold(flow.tasks(), charge.price());
      } else if (charge.tally() instanceof ArcWeights weights) {
        weights.fold(commodity, graph, charge.price(), arcs);
      } else {
        counters.add(charge);
      }
    }
  }

  private void fold(TaskSet tasks, double price) {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (tasks.contains(graph.task(vertex))) {
        for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
          if (tasks.contains(graph.task(graph.head(arc)))) {
            arcs[arc] += price;
          }
        }
      }
    }
  }

  public int commodity() {
    return commodity;
  }

  public Graph graph() {
    return graph;
  }

  public Duals duals() {
    return duals;
  }

  /** An arc's reduced cost. A task's dual is earned half on the way in and half on the way out. */
  public double arc(int arc) {
    return arcs[arc];
  }

  /** The charges whose tally is a {@link Counter}, the dearest first. */
  public List<Charge> counters() {
    return Collections.unmodifiableList(counters);
  }

  /** The path along the vertices, source and sink included. */
  public Path path(int[] vertices) {
    return new Path(commodity, graph, vertices);
  }
}
