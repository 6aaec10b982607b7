package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.plugin.PricingProblem;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One round of pricing as a plug-in sees it.
 *
 * @param scale by which the network's costs exceed the user's
 */
record GraphView(Problem problem, ReducedCosts costs, double scale, Stop stop)
    implements PricingProblem {
  private Graph graph() {
    return costs.graph();
  }

  @Override
  public VehicleType vehicleType() {
    return problem.vehicleTypes().get(costs.commodity());
  }

  @Override
  public int vertexCount() {
    return graph().vertexCount();
  }

  @Override
  public int customer(int vertex) {
    return LpView.stop(graph().task(vertex));
  }

  @Override
  public int[] successors(int vertex) {
    return IntStream.range(graph().firstOut(vertex), graph().firstOut(vertex + 1))
        .map(graph()::head)
        .toArray();
  }

  private boolean hasArc(int tail, int head) {
    return tail >= 0 && tail < vertexCount() && graph().arc(tail, head) != Graph.NO_ARC;
  }

  private int arc(int tail, int head) {
    if (!hasArc(tail, head)) {
      throw new IllegalArgumentException("no arc leads from " + tail + " to " + head);
    }
    return graph().arc(tail, head);
  }

  @Override
  public double reducedCost(int tail, int head) {
    return costs.arc(arc(tail, head)) / scale;
  }

  @Override
  public double reducedCost(int[] route) {
    if (!isWalk(route)) {
      throw new IllegalArgumentException("no walk from end to end: " + Arrays.toString(route));
    }
    return costs.duals().reducedCost(costs.path(route)) / scale;
  }

  @Override
  public long[] start() {
    return IntStream.range(0, graph().resourceCount())
        .mapToLong(r -> graph().lower(r, Graph.SOURCE))
        .toArray();
  }

  @Override
  public Optional<long[]> extend(long[] levels, int tail, int head) {
    int arc = arc(tail, head);
    long[] next = new long[graph().resourceCount()];
    for (int r = 0; r < next.length; r++) {
      next[r] = graph().extend(r, arc, levels[r]);
      if (next[r] > Graph.MAX_LEVEL) {
        return Optional.empty();
      }
    }
    return Optional.of(next);
  }

  private boolean isWalk(int[] route) {
    return route.length > 2
        && route[0] == Graph.SOURCE
        && route[route.length - 1] == graph().sink()
        && IntStream.range(1, route.length).allMatch(i -> hasArc(route[i - 1], route[i]));
  }

  @Override
  public boolean isFeasible(int[] route) {
    return route.length <= vertexCount() && isWalk(route) && graph().isLegal(costs.path(route));
  }

  @Override
  public boolean isStopRequested() {
    return stop.requested();
  }
}
