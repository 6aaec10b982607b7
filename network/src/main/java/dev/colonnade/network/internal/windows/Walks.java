package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * The state-space relaxation of the tours, swept in one direction: ng walks that keep the windows
 * and have as many arcs as a tour, under costs less a reward for each visit. Each cell, which is a
 * place and a vertex, holds the labels that no other dominates, cheapest first. Backward levels are
 * negated, so that less is better in both directions.
 *
 * <p>A cell with too many labels has its dearest ones merged into one that dominates them all. That
 * relaxes further, so the bounds stay valid within any limit on memory.
 */
final class Walks {
  /** Of a label, with the room that growing the arrays takes. */
  static final int LABEL_BYTES = 50;

  private static final int WORK_PER_STOP_CHECK = 100_000;

  private final TourSpace space;
  private final Neighbours neighbours;
  private final boolean backward;
  private final int sink;

  /** By place and vertex: the cell's first label. It ends where the next vertex's begins. */
  private final int[][] cells;

  private double[] cost = new double[256];
  private long[] level = new long[256];
  private int[] memory = new int[256];

  private int end;
  private long work;

  Walks(TourSpace space, Neighbours neighbours, boolean backward) {
    this.space = space;
    this.neighbours = neighbours;
    this.backward = backward;
    sink = space.graph().sink();
    cells = new int[sink + 1][sink + 2];
  }

  /** The elementary steps of all sweeps. */
  long work() {
    return work;
  }

  /** Returns false if it was stopped, which leaves nothing to be read. */
  boolean sweep(double[] prices, int labelsPerCell, Stop stop) {
    Graph graph = space.graph();
    int origin = backward ? sink : Graph.SOURCE;
    Arrays.fill(cells[origin], 0, origin + 1, 0);
    Arrays.fill(cells[origin], origin + 1, sink + 2, 1);
    set(0, 0, opening(origin), 0);
    end = 1;
    long nextCheck = work;
    for (int step = 1; step <= sink; step++) {
      int place = backward ? sink - step : step;
      int[] before = cells[backward ? place + 1 : place - 1];
      for (int vertex = 0; vertex <= sink; vertex++) {
        if (work >= nextCheck) {
          nextCheck = work + WORK_PER_STOP_CHECK;
          if (stop.requested()) {
            return false;
          }
        }
        int first = end;
        cells[place][vertex] = first;
        int from = backward ? graph.firstOut(vertex) : graph.firstIn(vertex);
        int to = backward ? graph.firstOut(vertex + 1) : graph.firstIn(vertex + 1);
        work += to - from;
        for (int i = from; i < to; i++) {
          int arc = backward ? i : graph.inArc(i);
          int other = backward ? graph.head(arc) : graph.tail(arc);
          if (before[other] < before[other + 1] && space.allows(arc, place + (backward ? 1 : 0))) {
            extend(before, other, vertex, graph.use(Graph.MAIN, arc), prices[arc], first);
          }
        }
        merge(first + labelsPerCell - 1);
      }
      cells[place][sink + 1] = end;
    }
    return true;
  }

  private void extend(int[] before, int from, int to, long use, double price, int first) {
    long opens = opening(to);
    long closes = closing(to);
    int barred = neighbours.bit(from, to);
    int own = neighbours.bit(to, from);
    for (int label = before[from]; label < before[from + 1]; label++) {
      long reached = Math.max(opens, level[label] + use);
      if (reached <= closes && (memory[label] & barred) == 0) {
        int kept = own != 0 && canReturn(to, from, reached) ? own : 0;
        for (int bits = memory[label]; bits != 0; bits &= bits - 1) {
          int member = neighbours.member(from, Integer.numberOfTrailingZeros(bits));
          int bit = neighbours.bit(to, member);
          kept |= bit != 0 && canReturn(to, member, reached) ? bit : 0;
        }
        insert(first, cost[label] + price, reached, kept);
      }
    }
    work += 4L * (before[from + 1] - before[from]);
  }

  /** A vertex that is out of reach need not be remembered, and then more labels are dominated. */
  private boolean canReturn(int from, int to, long at) {
    Elimination tests = space.tests();
    long use = backward ? tests.leastUse(to - 1, from - 1) : tests.leastUse(from - 1, to - 1);
    return at + use <= closing(to);
  }

  private void insert(int first, double newCost, long newLevel, int newMemory) {
    int at = first;
    for (; at < end && cost[at] <= newCost; at++) {
      if (level[at] <= newLevel && (memory[at] & ~newMemory) == 0) {
        work += at - first;
        return;
      }
    }
    work += 2L * (end - first);
    if (end == cost.length) {
      cost = Arrays.copyOf(cost, end + end / 2);
      level = Arrays.copyOf(level, cost.length);
      memory = Arrays.copyOf(memory, cost.length);
    }
    while (at > first && cost[at - 1] == newCost) {
      at--;
    }
    int kept = at;
    for (int label = at; label < end; label++) {
      if (newLevel > level[label] || (newMemory & ~memory[label]) != 0) {
        set(kept++, cost[label], level[label], memory[label]);
      }
    }
    for (int label = kept; label > at; label--) {
      set(label, cost[label - 1], level[label - 1], memory[label - 1]);
    }
    set(at, newCost, newLevel, newMemory);
    end = kept + 1;
  }

  private void merge(int last) {
    for (; end - 1 > last; end--) {
      level[last] = Math.min(level[last], level[end - 1]);
      memory[last] &= memory[end - 1];
    }
  }

  private void set(int label, double newCost, long newLevel, int newMemory) {
    cost[label] = newCost;
    level[label] = newLevel;
    memory[label] = newMemory;
  }

  private long opening(int vertex) {
    Graph graph = space.graph();
    return backward ? -graph.upper(Graph.MAIN, vertex) : graph.lower(Graph.MAIN, vertex);
  }

  private long closing(int vertex) {
    Graph graph = space.graph();
    return backward ? -graph.lower(Graph.MAIN, vertex) : graph.upper(Graph.MAIN, vertex);
  }

  /** The least cost in a cell, or infinity. */
  double least(int place, int vertex) {
    int first = cells[place][vertex];
    return first < cells[place][vertex + 1] ? cost[first] : Double.POSITIVE_INFINITY;
  }

  /** Of a backward sweep: the least cost to the sink, from a level and past no vertex served. */
  double completion(int place, int vertex, long at, int served) {
    for (int label = cells[place][vertex]; label < cells[place][vertex + 1]; label++) {
      if (at <= -level[label] && (memory[label] & served) == 0) {
        return cost[label];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Of a forward sweep: whether a walk can take the arc into a place at a cost within the limit.
   */
  boolean passes(int arc, int place, double price, Walks rest, double limit) {
    Graph graph = space.graph();
    int tail = graph.tail(arc);
    int head = graph.head(arc);
    double room = limit - price;
    double best = rest.least(place, head);
    int[] cell = cells[place - 1];
    for (int label = cell[tail]; label < cell[tail + 1] && cost[label] + best <= room; label++) {
      long reached = graph.extend(Graph.MAIN, arc, level[label]);
      if (reached <= Graph.MAX_LEVEL && (memory[label] & neighbours.bit(tail, head)) == 0) {
        int served = neighbours.carry(memory[label], tail, head);
        double onward = rest.completion(place, head, reached, served);
        if (onward < Double.POSITIVE_INFINITY && cost[label] + onward <= room) {
          return true;
        }
      }
    }
    return false;
  }
}
