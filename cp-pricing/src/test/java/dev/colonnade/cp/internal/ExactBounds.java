package dev.colonnade.cp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Charge;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The tightest completion bounds that the contract allows, by brute force. */
record ExactBounds(ReducedCosts costs) implements CompletionBounds {
  @Override
  public double toSink(int vertex, long level, IntPredicate isUsed) {
    int task = costs.graph().task(vertex);
    assertThat(task != Graph.NO_TASK && isUsed.test(task)).isFalse();
    return least(new int[] {vertex}, level, isUsed);
  }

  private double least(int[] walk, long level, IntPredicate isUsed) {
    Graph graph = costs.graph();
    int tip = walk[walk.length - 1];
    double least = tip == graph.sink() ? charges(walk) : Double.POSITIVE_INFINITY;
    for (int arc = graph.firstOut(tip); arc < graph.firstOut(tip + 1); arc++) {
      int head = graph.head(arc);
      int task = graph.task(head);
      long next = graph.extend(Graph.MAIN, arc, level);
      boolean open = next <= Graph.MAX_LEVEL && (task == Graph.NO_TASK || !isUsed.test(task));
      for (int vertex : walk) {
        open &= vertex != head && (task == Graph.NO_TASK || graph.task(vertex) != task);
      }
      if (open) {
        int[] longer = Arrays.copyOf(walk, walk.length + 1);
        longer[walk.length] = head;
        least = Math.min(least, costs.arc(arc) + least(longer, next, isUsed));
      }
    }
    return least;
  }

  private double charges(int[] walk) {
    double sum = 0;
    for (Charge charge : costs.counters()) {
      Counter counter = (Counter) charge.tally();
      int state = 0;
      int previous = Graph.NO_TASK;
      for (int vertex : walk) {
        int task = costs.graph().task(vertex);
        state = (counter.memory().keeps(previous, task) ? state : 0) + counter.weight(task);
        if (state >= counter.threshold()) {
          state -= counter.refund();
          sum += charge.price();
        }
        previous = task;
      }
    }
    return sum;
  }
}
