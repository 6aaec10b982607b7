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
  private final Arcs[] out;

  /** By node: the reverses of the arcs into it that have ever carried flow, which are few. */
  private final Arcs[] back;

  /** By node, in the current search: the node before it, and the arc's index there. */
  private final int[] previous;

  private final int[] via;

  /** The arcs out of one node. A reverse arc's twin is the index of its arc, and vice versa. */
  private static final class Arcs {
    int[] head = {};
    int[] room = {};
    int[] twin = {};
    long[] cost = {};
    int size;

    int add(int to, int capacity, long price, int other) {
      if (size == head.length) {
        head = Arrays.copyOf(head, size + size / 2 + 2);
        room = Arrays.copyOf(room, head.length);
        twin = Arrays.copyOf(twin, head.length);
        cost = Arrays.copyOf(cost, head.length);
      }
      head[size] = to;
      room[size] = capacity;
      twin[size] = other;
      cost[size] = price;
      return size++;
    }
  }

  MinCostFlow(int nodes) {
    demand = new int[nodes];
    potential = new long[nodes];
    previous = new int[nodes];
    via = new int[nodes];
    out = new Arcs[nodes];
    back = new Arcs[nodes];
    Arrays.setAll(out, node -> new Arcs());
    Arrays.setAll(back, node -> new Arcs());
  }

  void demand(int node, int units) {
    demand[node] = units;
  }

  /** All arcs are added before the first unit is sent. */
  void arc(int from, int to, int capacity, long price) {
    out[from].add(to, capacity, price, NONE);
  }

  /** Sends a unit to a node that takes one; false if none can be reached. */
  boolean send(int source) {
    VertexHeap heap = new VertexHeap(demand.length);
    heap.offer(source, 0);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      int target = demand[node] > 0 ? node : relax(node, back[node], heap);
      target = target == NONE ? relax(node, out[node], heap) : target;
      if (target != NONE) {
        for (int other = 0; other < potential.length; other++) {
          potential[other] += Math.min(0, heap.key(other) - heap.key(target));
        }
        augment(source, target);
        return true;
      }
    }
    return false;
  }

  /** Returns a node that takes a unit and is no further than this one, if it meets any. */
  private int relax(int node, Arcs arcs, VertexHeap heap) {
    long reached = heap.key(node);
    long base = reached + potential[node];
    for (int arc = 0; arc < arcs.size; arc++) {
      int head = arcs.head[arc];
      long distance = base + arcs.cost[arc] - potential[head];
      if (distance < heap.key(head) && arcs.room[arc] > 0) {
        heap.offer(head, distance);
        previous[head] = node;
        via[head] = arcs == out[node] ? arc : ~arc;
        if (distance == reached && demand[head] > 0) {
          return head;
        }
      }
    }
    return NONE;
  }

  private void augment(int source, int target) {
    demand[target]--;
    for (int at = target; at != source; at = previous[at]) {
      boolean forward = via[at] >= 0;
      Arcs arcs = forward ? out[previous[at]] : back[previous[at]];
      Arcs twins = forward ? back[at] : out[at];
      int arc = forward ? via[at] : ~via[at];
      if (arcs.twin[arc] == NONE) {
        arcs.twin[arc] = twins.add(previous[at], 0, -arcs.cost[arc], arc);
      }
      arcs.room[arc]--;
      twins.room[arcs.twin[arc]]++;
    }
  }

  /** Where a node that has sent one unit, and passes on none, sends it. */
  int successor(int node) {
    Arcs arcs = out[node];
    int arc = 0;
    while (arcs.twin[arc] == NONE || back[arcs.head[arc]].room[arcs.twin[arc]] == 0) {
      arc++;
    }
    return arcs.head[arc];
  }

  long cost() {
    long sum = 0;
    for (Arcs arcs : back) {
      for (int arc = 0; arc < arcs.size; arc++) {
        sum -= arcs.room[arc] * arcs.cost[arc];
      }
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
