package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.network.internal.windows.VertexHeap;
import java.util.Arrays;

/**
 * A cheapest flow in which some nodes each send one unit, by successive shortest paths under node
 * potentials. Costs are whole and not negative.
 */
final class MinCostFlow {
  private static final int NONE = -1;

  /** By node: the units that it still takes. */
  private final int[] demand;

  private final long[] potential;
  private final int[] first;

  /** By arc; an odd arc is the reverse of the one before it. */
  private int[] next = new int[16];

  private int[] head = new int[16];
  private int[] room = new int[16];
  private long[] cost = new long[16];
  private int arcs;

  MinCostFlow(int nodes) {
    demand = new int[nodes];
    potential = new long[nodes];
    first = new int[nodes];
    Arrays.fill(first, NONE);
  }

  void demand(int node, int units) {
    demand[node] = units;
  }

  /** All arcs are added before the first unit is sent. */
  void arc(int from, int to, int capacity, long price) {
    link(from, to, capacity, price);
    link(to, from, 0, -price);
  }

  private void link(int from, int to, int capacity, long price) {
    if (arcs == next.length) {
      next = Arrays.copyOf(next, arcs + arcs / 2);
      head = Arrays.copyOf(head, next.length);
      room = Arrays.copyOf(room, next.length);
      cost = Arrays.copyOf(cost, next.length);
    }
    next[arcs] = first[from];
    head[arcs] = to;
    room[arcs] = capacity;
    cost[arcs] = price;
    first[from] = arcs++;
  }

  /** Sends a unit to a node that takes one; false if none can be reached. */
  boolean send(int source) {
    VertexHeap heap = new VertexHeap(first.length);
    int[] via = new int[first.length];
    heap.offer(source, 0);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      if (demand[node] > 0) {
        for (int other = 0; other < potential.length; other++) {
          potential[other] += Math.min(0, heap.key(other) - heap.key(node));
        }
        demand[node]--;
        for (int at = node; at != source; at = head[via[at] ^ 1]) {
          room[via[at]]--;
          room[via[at] ^ 1]++;
        }
        return true;
      }
      long base = heap.key(node) + potential[node];
      for (int arc = first[node]; arc != NONE; arc = next[arc]) {
        long distance = base + cost[arc] - potential[head[arc]];
        if (room[arc] > 0 && distance < heap.key(head[arc])) {
          heap.offer(head[arc], distance);
          via[head[arc]] = arc;
        }
      }
    }
    return false;
  }

  /** Where a node that has sent one unit, and passes on none, sends it. */
  int successor(int node) {
    int arc = first[node];
    while (arc % 2 == 1 || room[arc ^ 1] == 0) {
      arc = next[arc];
    }
    return head[arc];
  }

  long cost() {
    long sum = 0;
    for (int arc = 0; arc < arcs; arc += 2) {
      sum += room[arc + 1] * cost[arc];
    }
    return sum;
  }

  /**
   * Once every demand is met, a flow that uses an idle arc costs more by at least its cost plus the
   * potential of its tail less that of its head.
   */
  long potential(int node) {
    return potential[node];
  }
}
