package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.network.internal.Graph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The least that each task takes of one resource, of which a path has a fixed span. */
final class LeastUse {
  private final long span;
  private final long[] byTask;

  private LeastUse(long span, long[] byTask) {
    this.span = span;
    this.byTask = byTask;
  }

  /**
   * One for each resource with a span.
   *
   * @param end gives the vertex whose task is charged with an arc's use
   */
  static List<LeastUse> of(Graph graph, int taskCount, IntUnaryOperator end) {
    List<LeastUse> uses = new ArrayList<>();
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      long span = graph.upper(resource, graph.sink()) - graph.lower(resource, Graph.SOURCE);
      if (span <= 0) {
        continue;
      }
      long[] least = new long[taskCount];
      Arrays.fill(least, span);
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        int task = graph.task(end.applyAsInt(arc));
        if (task != Graph.NO_TASK) {
          least[task] = Math.min(least[task], graph.use(resource, arc));
        }
      }
      uses.add(new LeastUse(span, least));
    }
    return uses;
  }

  /** The share of the span that these tasks take together. */
  double fill(int... tasks) {
    return Arrays.stream(tasks).mapToDouble(task -> (double) byTask[task]).sum() / (double) span;
  }

  /** No fewer paths cover all tasks. */
  int paths() {
    BigInteger roundedUp = BigInteger.valueOf(span - 1);
    for (long use : byTask) {
      roundedUp = roundedUp.add(BigInteger.valueOf(use));
    }
    return roundedUp.divide(BigInteger.valueOf(span)).intValueExact();
  }
}
