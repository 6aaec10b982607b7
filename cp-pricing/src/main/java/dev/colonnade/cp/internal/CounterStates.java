package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Charge;
import java.util.Arrays;
import java.util.List;

/**
 * The states of one round's counters at each position of a prefix. Few are above zero at once, so a
 * position lists only those, each as an entry: the counter's index and its state in one int.
 */
final class CounterStates {
  private static final int[] NONE = {};
  private static final int RADIX = Counter.MAX_THRESHOLD;

  private final Work work;
  private final Counter[] counters;
  private final double[] prices;

  /** For each item, the counters that weigh it, as entries with the weight for a state. */
  private final int[][] weights;

  /** The entries of position p are from {@code starts[p]} up to {@code starts[p + 1]}. */
  private final int[] starts;

  private int[] entries = new int[64];

  /** States by counter; all zero between calls. */
  private final int[] scratch;

  private final Graph graph;
  private final Items items;

  CounterStates(Graph graph, List<Charge> charges, Items items, Work work) {
    this.graph = graph;
    this.items = items;
    this.work = work;
    counters = new Counter[charges.size()];
    prices = new double[counters.length];
    scratch = new int[counters.length];
    starts = new int[graph.vertexCount() + 1];
    weights = new int[graph.vertexCount()][];
    Arrays.fill(weights, NONE);
    for (int index = 0; index < counters.length; index++) {
      counters[index] = (Counter) charges.get(index).tally();
      prices[index] = charges.get(index).price();
      register(index);
    }
  }

  private void register(int index) {
    int[] tasks = counters[index].tasks().toArray();
    work.add(3L * Work.CHECK * tasks.length);
    // One visit never reaches a threshold, so a counter of revisits charges no elementary path.
    if (tasks.length < 2) {
      return;
    }
    for (int task : tasks) {
      int item = items.ofTask(task);
      if (item >= 0) {
        int count = weights[item].length;
        weights[item] = Arrays.copyOf(weights[item], count + 1);
        weights[item][count] = index * RADIX + counters[index].weight(task);
      }
    }
  }

  /** Sets the states after a position, whose vertex is the tail; returns the charge at the head. */
  double step(int position, int tail, int head) {
    int from = starts[position];
    int to = starts[position + 1];
    int[] added = weights[items.ofVertex(head)];
    if (entries.length < 2 * to - from + added.length) {
      entries = Arrays.copyOf(entries, 2 * (2 * to - from + added.length));
    }
    work.add((long) Work.CHECK * (to - from + added.length));
    for (int i = from; i < to; i++) {
      int index = entries[i] / RADIX;
      if (counters[index].memory().keeps(graph.task(tail), graph.task(head))) {
        scratch[index] = entries[i] % RADIX;
      }
    }
    double charge = 0;
    for (int entry : added) {
      int index = entry / RADIX;
      scratch[index] += entry % RADIX;
      if (scratch[index] >= counters[index].threshold()) {
        scratch[index] -= counters[index].refund();
        charge += prices[index];
      }
    }
    starts[position + 2] = collect(added, 0, added.length, collect(entries, from, to, to));
    return charge;
  }

  /** Moves the listed counters' states from the scratch to the entries; returns the new end. */
  private int collect(int[] listed, int from, int to, int end) {
    int next = end;
    for (int i = from; i < to; i++) {
      int index = listed[i] / RADIX;
      if (scratch[index] > 0) {
        entries[next++] = index * RADIX + scratch[index];
        scratch[index] = 0;
      }
    }
    return next;
  }

  /** The charge for a step from the tip, which is at the position, without taking it. */
  double peek(int position, int tail, int head) {
    boolean free = starts[position] == starts[position + 1];
    return free || weights[items.ofVertex(head)].length == 0 ? 0 : step(position, tail, head);
  }

  /** The states at a position, for {@link #handicap}. */
  int[] snapshot(int position) {
    int from = starts[position];
    int to = starts[position + 1];
    return from == to ? NONE : Arrays.copyOfRange(entries, from, to);
  }

  /** The most that any completion pays more after the snapshot than after the position. */
  double handicap(int[] snapshot, int position) {
    if (snapshot.length == 0) {
      return 0;
    }
    int from = starts[position];
    int to = starts[position + 1];
    work.add(2L * Work.SCAN * (to - from + snapshot.length));
    for (int i = from; i < to; i++) {
      scratch[entries[i] / RADIX] = entries[i] % RADIX;
    }
    double sum = 0;
    for (int entry : snapshot) {
      if (entry % RADIX > scratch[entry / RADIX]) {
        sum += prices[entry / RADIX];
      }
    }
    for (int i = from; i < to; i++) {
      scratch[entries[i] / RADIX] = 0;
    }
    return sum;
  }
}
