package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prefixes whose completions have all been searched. A later prefix to the same vertex need not be
 * searched if one of them has no higher level of any resource, blocks no item that the later one
 * could still visit, leaves the automata as much to accept, and costs no more even after the
 * counters: each of its completions then completes the earlier prefix at no greater cost.
 *
 * <p>An opaque rule may allow a completion after the later prefix that it refused after the earlier
 * one. So a prefix is recorded only if no opaque rule cut anything from its search, which was then
 * that of the relaxation without them. What posted constraints cut is not known, so with those
 * nothing is recorded.
 *
 * <p>Under a coupling the two must also have the same requests on board, the earlier one no more
 * cargo, and neither a timetable that still bears on the completion's.
 */
final class Nogoods {
  /** Each vertex keeps its latest prefixes only, which in a depth-first search are the nearest. */
  private static final int MAX_PER_VERTEX = 2048;

  /** At most about this many longs are kept in all. */
  private static final int MAX_WORDS = 1 << 22;

  private static final int FIRST_CAPACITY = 8;

  private final RouteModel model;
  private final long[] deadlines;
  private final @Nullable CouplingPropagator coupling;
  private final int resourceCount;

  /** The levels of the resources and of the cargo. */
  private final int levelCount;

  private final int capacity;
  private final @Nullable Shelf[] shelves;

  /** The current prefix: its levels, the bits of its items, then those of its open requests. */
  private final long[] key;

  /** The bits of the current prefix's items, and of those past their deadline. */
  private final long[] closed;

  Nogoods(RouteModel model, Graph graph) {
    this.model = model;
    deadlines = model.items().deadlines(graph);
    resourceCount = graph.resourceCount();
    closed = new long[(graph.vertexCount() + 63) / 64];
    coupling = model.coupling();
    levelCount = resourceCount + (coupling == null ? 0 : coupling.levelCount());
    key = new long[levelCount + closed.length + (graph.coupling().requests().size() + 63) / 64];
    shelves = new Shelf[graph.vertexCount()];
    capacity = Math.max(1, Math.min(MAX_PER_VERTEX, MAX_WORDS / key.length / shelves.length));
  }

  /** Whether a recorded prefix dominates the model's. */
  boolean dominate() {
    Shelf shelf = shelves[model.path().tip()];
    if (shelf == null || !isComparable()) {
      return false;
    }
    readPrefix();
    for (int item = 0; item < deadlines.length; item++) {
      closed[item >> 6] |= deadlines[item] < key[Graph.MAIN] ? 1L << item : 0;
    }
    int last = model.path().last();
    double cost = model.cost().prefixCost(last);
    CounterStates counters = model.cost().counters();
    AutomataPropagator automata = model.automata();
    int slot = shelf.size - 1;
    while (slot >= 0
        && !(shelf.costs[slot] <= cost
            && leavesAsMuch(shelf.keys, slot * key.length)
            && shelf.costs[slot] + counters.handicap(shelf.states[slot], last) <= cost
            && (automata == null || automata.isCoveredBy(shelf.automata[slot])))) {
      slot--;
    }
    model.work().add(deadlines.length + 2L * Work.SCAN * (shelf.size - slot));
    return slot >= 0;
  }

  private boolean isComparable() {
    return coupling == null || coupling.isSettled();
  }

  private boolean leavesAsMuch(long[] keys, int offset) {
    for (int word = 0; word < closed.length; word++) {
      if ((keys[offset + levelCount + word] & ~closed[word]) != 0) {
        return false;
      }
    }
    for (int level = 0; level < levelCount; level++) {
      if (keys[offset + level] > key[level]) {
        return false;
      }
    }
    for (int word = levelCount + closed.length; word < key.length; word++) {
      if (keys[offset + word] != key[word]) {
        return false;
      }
    }
    return true;
  }

  /** Records the model's prefix, whose search must have run to its end. */
  void record() {
    if (!isComparable()) {
      return;
    }
    int tip = model.path().tip();
    Shelf shelf = shelves[tip];
    if (shelf == null) {
      shelf = new Shelf();
      shelves[tip] = shelf;
    }
    readPrefix();
    int slot = shelf.claim(capacity, key.length);
    System.arraycopy(key, 0, shelf.keys, slot * key.length, key.length);
    shelf.costs[slot] = model.cost().prefixCost(model.path().last());
    shelf.states[slot] = model.cost().counters().snapshot(model.path().last());
    AutomataPropagator automata = model.automata();
    if (automata != null) {
      shelf.automata[slot] = automata.snapshot();
    }
  }

  private void readPrefix() {
    int last = model.path().last();
    for (int resource = 0; resource < resourceCount; resource++) {
      key[resource] = model.resources().level(resource, last);
    }
    Arrays.fill(closed, 0);
    for (int position = 1; position <= last; position++) {
      int item = model.items().ofVertex(model.path().vertex(position));
      closed[item >> 6] |= 1L << item;
    }
    System.arraycopy(closed, 0, key, levelCount, closed.length);
    if (coupling != null) {
      coupling.readLevels(key, resourceCount);
      Arrays.fill(key, levelCount + closed.length, key.length, 0);
      coupling.readOpenRequests(key, levelCount + closed.length);
    }
    model.work().add(Work.STEP + (long) Work.SCAN * last);
  }

  /** The prefixes of one vertex, in a ring. */
  private static final class Shelf {
    private long[] keys = {};
    private double[] costs = {};
    private int[][] states = {};
    private byte[][] automata = {};
    private int size;
    private int next;

    int claim(int capacity, int width) {
      if (size == costs.length && size < capacity) {
        int grown = Math.min(capacity, Math.max(FIRST_CAPACITY, 2 * size));
        keys = Arrays.copyOf(keys, grown * width);
        costs = Arrays.copyOf(costs, grown);
        states = Arrays.copyOf(states, grown);
        automata = Arrays.copyOf(automata, grown);
      }
      int slot = next;
      next = (next + 1) % capacity;
      size = Math.max(size, slot + 1);
      return slot;
    }
  }
}
