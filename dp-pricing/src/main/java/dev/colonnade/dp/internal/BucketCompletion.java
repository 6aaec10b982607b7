package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The labels of both directions for all paths whose reduced cost is below a gap, and their uses.
 */
final class BucketCompletion implements Completion {
  private final ReducedCosts costs;
  private final Sweep forward;
  private final Sweep backward;
  private final Round round;
  private final double gap;
  private final Workers workers;

  BucketCompletion(
      ReducedCosts costs, Sweep forward, Sweep backward, Round round, double gap, Workers workers) {
    this.costs = costs;
    this.forward = forward;
    this.backward = backward;
    this.round = round;
    this.gap = gap;
    this.workers = workers;
  }

  @Override
  public long work() {
    return forward.work() + backward.work();
  }

  @Override
  public Optional<Graph> fixArcs() {
    return ArcFixing.narrow(forward, backward, round, gap, workers);
  }

  @Override
  public CompletionBounds bounds() {
    Shape shape = round.shape();
    Label probe = new Label(shape);
    Arrays.fill(probe.rest, 0, shape.memoryAt, -Graph.MAX_LEVEL);
    return (vertex, level, isUsed) -> {
      probe.level = level;
      shape.remember(vertex, isUsed, probe);
      return backward.buckets[vertex].join(shape, vertex, probe, Double.POSITIVE_INFINITY, false)
          - Work.ROUNDING * Long.SIZE;
    };
  }

  @Override
  public Enumeration enumerate(
      Graph graph, List<InnerFlow> marked, double share, Enumeration.Limits limits) {
    return new Enumerator(costs, graph, marked, backward, round, share * gap).run(limits, workers);
  }
}
