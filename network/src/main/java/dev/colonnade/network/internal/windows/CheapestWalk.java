package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * Finds a cheapest ng walk of any length that keeps the windows, to steer the rewards. Labels are
 * taken in the order of their levels, so that only cost and memory need comparing; that makes it
 * many times faster than a sweep of {@link Walks}. Its cost is no bound, since very long walks are
 * cut off.
 */
final class CheapestWalk {
  /** Where arcs take no time a walk could go round for ever; it ends at this many tours' length. */
  private static final int LONGEST = 2;

  private static final int LABELS_PER_STOP_CHECK = 256;

  /** Of a label, with the room that growing the arrays takes. */
  private static final int LABEL_BYTES = 128;

  private static final int MOST_LABELS = 1 << 21;

  private final TourSpace space;
  private final Neighbours neighbours;
  private final int maxLabels;

  /** By vertex: the labels that may yet dominate a new one, cheapest first. */
  private final int[][] fronts;

  private final int[] frontSize;

  private double[] cost = new double[256];
  private long[] level = new long[256];
  private int[] memory = new int[256];
  private int[] vertex = new int[256];
  private int[] parent = new int[256];
  private int[] length = new int[256];
  private int[] heap = new int[256];
  private boolean[] beaten = new boolean[256];
  private int labels;
  private int waiting;
  private int cheapest;
  private long work;

  CheapestWalk(TourSpace space, Neighbours neighbours, long bytes) {
    this.space = space;
    this.neighbours = neighbours;
    maxLabels = (int) Math.max(1, Math.min(MOST_LABELS, bytes / LABEL_BYTES));
    fronts = new int[space.graph().vertexCount()][4];
    frontSize = new int[fronts.length];
  }

  /** The elementary steps of all searches. */
  long work() {
    return work;
  }

  /** Returns whether it found a walk within its memory and time, at these prices of the arcs. */
  boolean search(double[] prices, Stop stop) {
    Graph graph = space.graph();
    Arrays.fill(frontSize, 0);
    labels = 0;
    waiting = 0;
    cheapest = -1;
    push(0, graph.lower(Graph.MAIN, Graph.SOURCE), 0, Graph.SOURCE, -1);
    for (int taken = 0; waiting > 0; taken++) {
      if (labels > maxLabels || (taken % LABELS_PER_STOP_CHECK == 0 && stop.requested())) {
        return false;
      }
      int label = pop();
      int at = vertex[label];
      if (!beaten[label]) {
        if (at == graph.sink()) {
          cheapest = cheapest < 0 || cost[label] < cost[cheapest] ? label : cheapest;
        } else if (length[label] < LONGEST * graph.sink()) {
          extend(graph, label, prices);
        }
      }
    }
    return cheapest >= 0;
  }

  /** The cost of the walk found, less its rewards. */
  double cost() {
    return cost[cheapest];
  }

  /** The vertices of the walk found, from source to sink. */
  int[] vertices() {
    int[] walk = new int[length[cheapest] + 1];
    for (int label = cheapest; label >= 0; label = parent[label]) {
      walk[length[label]] = vertex[label];
    }
    return walk;
  }

  private void extend(Graph graph, int label, double[] prices) {
    int tail = vertex[label];
    for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
      int head = graph.head(arc);
      if (level[label] <= graph.latest(arc) && (memory[label] & neighbours.bit(tail, head)) == 0) {
        double reached = cost[label] + prices[arc];
        int kept = neighbours.carry(memory[label], tail, head);
        long arrival = graph.extend(Graph.MAIN, arc, level[label]);
        if (!isDominated(head, reached, arrival, kept)) {
          push(reached, arrival, kept, head, label);
          enter(labels - 1, level[label]);
        }
      }
    }
    work += 4L * (graph.firstOut(tail + 1) - graph.firstOut(tail));
  }

  private boolean isDominated(int at, double newCost, long newLevel, int newMemory) {
    int[] front = fronts[at];
    int size = frontSize[at];
    for (int i = 0; i < size && cost[front[i]] <= newCost; i++) {
      work++;
      if ((memory[front[i]] & ~newMemory) == 0 && level[front[i]] <= newLevel) {
        return true;
      }
    }
    return false;
  }

  /** Puts a label into its front. No later label is below the level of now. */
  private void enter(int label, long now) {
    int at = vertex[label];
    if (frontSize[at] == fronts[at].length) {
      fronts[at] = Arrays.copyOf(fronts[at], 2 * frontSize[at]);
    }
    int[] front = fronts[at];
    int kept = 0;
    // The memory of the last label that is past; it makes dearer ones that are past needless.
    int past = -1;
    for (int i = 0; i < frontSize[at]; i++) {
      int other = front[i];
      if (cost[label] <= cost[other]
          && level[label] <= level[other]
          && (memory[label] & ~memory[other]) == 0) {
        beaten[other] = true;
      } else if ((past & ~memory[other]) != 0 || level[other] >= now) {
        past =
            level[other] < now && Integer.bitCount(memory[other]) <= Integer.bitCount(past)
                ? memory[other]
                : past;
        front[kept++] = other;
      }
    }
    work += 2L * frontSize[at];
    frontSize[at] = kept + 1;
    for (; kept > 0 && cost[front[kept - 1]] > cost[label]; kept--) {
      front[kept] = front[kept - 1];
    }
    front[kept] = label;
  }

  private void push(double newCost, long newLevel, int newMemory, int at, int from) {
    if (labels == cost.length) {
      cost = Arrays.copyOf(cost, labels + labels / 2);
      level = Arrays.copyOf(level, cost.length);
      memory = Arrays.copyOf(memory, cost.length);
      vertex = Arrays.copyOf(vertex, cost.length);
      parent = Arrays.copyOf(parent, cost.length);
      length = Arrays.copyOf(length, cost.length);
      heap = Arrays.copyOf(heap, cost.length);
      beaten = Arrays.copyOf(beaten, cost.length);
    }
    int label = labels++;
    cost[label] = newCost;
    level[label] = newLevel;
    memory[label] = newMemory;
    vertex[label] = at;
    parent[label] = from;
    beaten[label] = false;
    length[label] = from < 0 ? 0 : length[from] + 1;
    int slot = waiting++;
    for (; slot > 0 && precedes(label, heap[(slot - 1) / 2]); slot = (slot - 1) / 2) {
      heap[slot] = heap[(slot - 1) / 2];
    }
    heap[slot] = label;
    work += 40;
  }

  private int pop() {
    int first = heap[0];
    int last = heap[--waiting];
    int slot = 0;
    for (int child = 1; child < waiting; child = 2 * slot + 1) {
      if (child + 1 < waiting && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], last)) {
        break;
      }
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = last;
    return first;
  }

  private boolean precedes(int one, int other) {
    return level[one] < level[other] || (level[one] == level[other] && cost[one] < cost[other]);
  }
}
