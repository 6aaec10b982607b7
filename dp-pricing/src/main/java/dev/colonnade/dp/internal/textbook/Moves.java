package dev.colonnade.dp.internal.textbook;

import dev.colonnade.dp.internal.Work;
import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Charge;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Extends and compares the labels of one round. Each vertex but the two ends has a task. */
final class Moves {
  private final ReducedCosts costs;
  private final Graph graph;
  private final int[] resources;
  private final List<Automaton> automata;
  private final Counter[] counters;
  private final double[] prices;

  /** By task, as bits. */
  private final long[][] neighbours;

  private final int words;

  Moves(ReducedCosts costs, Relaxation relaxation) {
    this.costs = costs;
    graph = costs.graph();
    resources =
        IntStream.range(0, graph.resourceCount())
            .filter(r -> relaxation.enforces(graph.resources().get(r)))
            .toArray();
    automata = graph.rules().automata();
    counters = costs.counters().stream().map(c -> (Counter) c.tally()).toArray(Counter[]::new);
    prices = costs.counters().stream().mapToDouble(Charge::price).toArray();
    words = relaxation.taskCount() / Long.SIZE + 1;
    neighbours = new long[relaxation.taskCount()][words];
    for (int task = 0; task < neighbours.length; task++) {
      for (int other : relaxation.neighbours(task).toArray()) {
        neighbours[task][other / Long.SIZE] |= 1L << other;
      }
    }
  }

  /** Roughly what a label takes, with its slots in lists. */
  long labelBytes() {
    return 160L
        + Long.BYTES * (long) (graph.resourceCount() + words)
        + automata.size()
        + counters.length;
  }

  Prefix root() {
    long[] levels = new long[graph.resourceCount()];
    Arrays.setAll(levels, r -> graph.lower(r, Graph.SOURCE));
    return new Prefix(
        null,
        Graph.SOURCE,
        Graph.NO_TASK,
        levels,
        new long[words],
        new byte[automata.size()],
        new byte[counters.length],
        0);
  }

  /** Null if the memory, a window or an automaton forbids the arc. */
  @Nullable Prefix extend(Prefix label, int arc) {
    int head = graph.head(arc);
    int task = graph.task(head);
    if (label.level() > graph.latest(arc)
        || (task != Graph.NO_TASK && (label.memory[task / Long.SIZE] >>> task & 1) != 0)) {
      return null;
    }
    long[] levels = label.levels.clone();
    for (int r : resources) {
      levels[r] = graph.extend(r, arc, levels[r]);
      if (levels[r] > Graph.MAX_LEVEL) {
        return null;
      }
    }
    byte[] states = automata.isEmpty() ? label.automata : new byte[automata.size()];
    for (int a = 0; a < states.length; a++) {
      states[a] = (byte) automata.get(a).next(label.automata[a], task);
      if (head == graph.sink()
          ? !automata.get(a).accepts(states[a])
          : states[a] == Automaton.DEAD) {
        return null;
      }
    }
    byte[] counts = counters.length == 0 ? label.counters : new byte[counters.length];
    double cost = label.cost + costs.arc(arc) + count(label, task, counts);
    return new Prefix(label, head, task, levels, remember(label, task), states, counts, cost);
  }

  private long[] remember(Prefix label, int task) {
    if (task == Graph.NO_TASK) {
      return label.memory;
    }
    long[] memory = new long[words];
    for (int word = 0; word < words; word++) {
      memory[word] = label.memory[word] & neighbours[task][word];
    }
    memory[task / Long.SIZE] |= 1L << task;
    return memory;
  }

  /** Fills in the counters' states after the task, and returns what they charge for it. */
  private double count(Prefix label, int task, byte[] states) {
    double charge = 0;
    for (int c = 0; c < states.length; c++) {
      Counter counter = counters[c];
      boolean kept = label.counters[c] > 0 && counter.memory().keeps(label.task, task);
      int state = (kept ? label.counters[c] : 0) + counter.weight(task);
      if (state >= counter.threshold()) {
        state -= counter.refund();
        charge += prices[c];
      }
      states[c] = (byte) state;
    }
    return charge;
  }

  /** Whether the first is no dearer and uses no more of any resource. */
  boolean usesNoMore(Prefix a, Prefix b) {
    if (a.cost > b.cost + Work.ROUNDING) {
      return false;
    }
    for (int r : resources) {
      if (a.levels[r] > b.levels[r]) {
        return false;
      }
    }
    return Arrays.equals(a.automata, b.automata);
  }

  /** Dominance at one vertex, in all but short cycles and requests. */
  boolean dominates(Prefix a, Prefix b) {
    if (!usesNoMore(a, b)) {
      return false;
    }
    for (int word = 0; word < words; word++) {
      if ((a.memory[word] & ~b.memory[word]) != 0) {
        return false;
      }
    }
    double cost = a.cost;
    for (int c = 0; c < counters.length; c++) {
      cost += a.counters[c] > b.counters[c] ? prices[c] : 0;
    }
    return cost <= b.cost + Work.ROUNDING;
  }
}
