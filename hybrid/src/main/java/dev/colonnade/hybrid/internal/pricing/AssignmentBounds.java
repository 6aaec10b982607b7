package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Completion bounds from an assignment relaxation (Rousseau, Gendreau and Pesant 2004): each vertex
 * gets a successor, which is itself if the path leaves it out.
 *
 * <p>The duals have {@code out[i] + in[j] <= cost(i, j)} and {@code out[j] + in[j] <= 0}. So the
 * rest of a path costs at least its first vertex's {@code out}, the sink's {@code in}, and both for
 * every vertex that it may still visit. Counters only ever charge, and are left out.
 */
public final class AssignmentBounds implements CompletionBounds {
  private final Graph graph;

  /** By vertex. The sink takes the source's place among the heads. */
  private final double[] out;

  private final double[] in;

  private AssignmentBounds(Graph graph) {
    this.graph = graph;
    out = new double[graph.sink()];
    in = new double[graph.sink()];
  }

  /** A {@link CompletionBounds.Source}. */
  public static Optional<CompletionBounds> of(PricingRequest request, Stop stop) {
    Graph graph = request.costs().graph();
    int size = graph.sink();
    double[][] costs = new double[size][size];
    for (int tail = 0; tail < size; tail++) {
      Arrays.fill(costs[tail], Double.POSITIVE_INFINITY);
      costs[tail][tail] = 0;
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        costs[tail][graph.head(arc) % size] = request.costs().arc(arc);
      }
    }
    AssignmentBounds bounds = new AssignmentBounds(graph);
    int[] tailOf = new int[size + 1];
    Arrays.fill(tailOf, -1);
    for (int tail = 0; tail < size; tail++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      bounds.augment(costs, tailOf, tail);
    }
    return Optional.of(bounds);
  }

  /** One step of the Hungarian method. The loops make a perfect assignment, so it always ends. */
  private void augment(double[][] costs, int[] tailOf, int start) {
    int size = costs.length;
    double[] distance = new double[size];
    int[] previous = new int[size];
    boolean[] reached = new boolean[size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int head = size;
    tailOf[head] = start;
    while (tailOf[head] >= 0) {
      int tail = tailOf[head];
      int nearest = -1;
      for (int j = 0; j < size; j++) {
        if (!reached[j]) {
          double slack = costs[tail][j] - out[tail] - in[j];
          if (slack < distance[j]) {
            distance[j] = slack;
            previous[j] = head;
          }
          nearest = nearest < 0 || distance[j] < distance[nearest] ? j : nearest;
        }
      }
      double step = distance[nearest];
      out[start] += step;
      for (int j = 0; j < size; j++) {
        if (reached[j]) {
          out[tailOf[j]] += step;
          in[j] -= step;
        } else {
          distance[j] -= step;
        }
      }
      reached[nearest] = true;
      head = nearest;
    }
    for (; head != size; head = previous[head]) {
      tailOf[head] = tailOf[previous[head]];
    }
  }

  @Override
  public double toSink(int vertex, long level, IntPredicate isUsed) {
    if (vertex == graph.sink()) {
      return 0;
    }
    double bound = out[vertex] + in[0];
    for (int other = 1; other < out.length; other++) {
      int task = graph.task(other);
      if (other != vertex
          && graph.upper(Graph.MAIN, other) >= level
          && (task == Graph.NO_TASK || !isUsed.test(task))) {
        bound += Math.min(0, out[other] + in[other]);
      }
    }
    return bound;
  }
}
