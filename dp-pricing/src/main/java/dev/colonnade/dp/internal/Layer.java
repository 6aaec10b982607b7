package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Elementary partial paths with one number of vertices. Each has a run of words: its key (marks and
 * visited set), its resource levels, and its automaton and counter states. A hash table finds those
 * with one key.
 */
final class Layer {
  /** Stands in place of the vertex once a later partial path dominates. */
  static final int DOMINATED = -1;

  private static final int NONE = -1;

  /** Under a stepwise rule thousands may share a key, and few of them dominate each other. */
  private static final int MOST_RIVALS = 24;

  int size;
  int[] vertex = new int[0];
  int[] arc = new int[0];
  int[] parent = new int[0];
  double[] reducedCost = new double[0];

  /** Null unless a stepwise rule is followed. */
  @Nullable Ways[] ways = new Ways[0];

  private double[] cost = new double[0];
  private long[] words = new long[0];
  private int[] chain = new int[0];
  private int[] table = new int[0];
  private final Graph graph;
  private final int levelsAt;
  private final int statesAt;
  private final int countersAt;
  private final int stride;

  private Layer(Graph graph, int levelsAt, int countersAt, int stride) {
    this.graph = graph;
    this.levelsAt = levelsAt;
    this.countersAt = countersAt;
    this.stride = stride;
    statesAt = levelsAt + graph.resourceCount();
  }

  static Layer atSource(Graph graph, int bitCount, Shape shape) {
    int levelsAt = 1 + (bitCount + Long.SIZE - 1) / Long.SIZE;
    int countersAt = levelsAt + graph.resourceCount() + shape.automata.words;
    Layer layer = new Layer(graph, levelsAt, countersAt, countersAt + shape.counters.words);
    layer.append();
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      layer.words[levelsAt + resource] = graph.lower(resource, Graph.SOURCE);
    }
    shape.automata.begin(true, layer.words, layer.statesAt);
    return layer;
  }

  Layer emptyCopy() {
    return new Layer(graph, levelsAt, countersAt, stride);
  }

  long bytes() {
    long states = size > 0 && ways[size - 1] != null ? (long) Ways.BYTES * size : 0;
    return Long.BYTES * (5L * vertex.length + words.length) + states;
  }

  boolean hasVisited(int index, int bit) {
    return (words[index * stride + 1 + (bit >> 6)] >>> bit & 1) != 0;
  }

  long level(int index, int resource) {
    return words[index * stride + levelsAt + resource];
  }

  long state(int index, int word) {
    return words[index * stride + statesAt + word];
  }

  private int append() {
    if (size == vertex.length) {
      int length = size + size / 2 + 16;
      vertex = Arrays.copyOf(vertex, length);
      arc = Arrays.copyOf(arc, length);
      parent = Arrays.copyOf(parent, length);
      chain = Arrays.copyOf(chain, length);
      reducedCost = Arrays.copyOf(reducedCost, length);
      ways = Arrays.copyOf(ways, length);
      cost = Arrays.copyOf(cost, length);
      words = Arrays.copyOf(words, Math.multiplyExact(length, stride));
    }
    return size++;
  }

  /**
   * Appends a partial path of the layer before, one arc longer; {@link #setValues} completes it.
   */
  int addChild(Layer source, int index, int viaArc, int bit, long marks) {
    int at = append();
    vertex[at] = graph.head(viaArc);
    arc[at] = viaArc;
    parent[at] = index;
    cost[at] = source.cost[index] + graph.cost(viaArc);
    System.arraycopy(source.words, index * stride, words, at * stride, levelsAt);
    words[at * stride] |= marks;
    words[at * stride + 1 + (bit >> 6)] |= 1L << bit;
    return at;
  }

  void setValues(int at, double newReducedCost, long[] levels, long[] states, int statesOffset) {
    reducedCost[at] = newReducedCost;
    System.arraycopy(levels, 0, words, at * stride + levelsAt, levels.length);
    System.arraycopy(states, statesOffset, words, at * stride + statesAt, stride - statesAt);
  }

  /** Takes a partial path without comparing it. */
  void add(Layer source, int index) {
    set(append(), source, index);
  }

  /** Takes a partial path unless one here dominates it, and strikes out those that it dominates. */
  void offer(Layer source, int index) {
    if (size >= table.length) {
      rehash();
    }
    int slot = source.hash(index) & (table.length - 1);
    int at = NONE;
    int rivals = source.ways[index] == null ? Integer.MAX_VALUE : MOST_RIVALS;
    for (int other = table[slot]; other != NONE && rivals-- > 0; other = chain[other]) {
      if (vertex[other] == source.vertex[index]
          && Arrays.equals(
              words,
              other * stride,
              other * stride + levelsAt,
              source.words,
              index * stride,
              index * stride + levelsAt)) {
        if (dominates(other, source, index)) {
          return;
        }
        if (source.dominates(index, this, other)) {
          vertex[other] = DOMINATED;
          at = other;
        }
      }
    }
    if (at == NONE) {
      at = append();
      chain[at] = table[slot];
      table[slot] = at;
    }
    set(at, source, index);
  }

  private void set(int at, Layer source, int index) {
    vertex[at] = source.vertex[index];
    arc[at] = source.arc[index];
    parent[at] = source.parent[index];
    cost[at] = source.cost[index];
    reducedCost[at] = source.reducedCost[index];
    ways[at] = source.ways[index];
    System.arraycopy(source.words, index * stride, words, at * stride, stride);
  }

  private boolean dominates(int index, Layer other, int otherIndex) {
    for (int resource = 0;
        resource < graph.resourceCount() && vertex[index] != graph.sink();
        resource++) {
      if (level(index, resource) > other.level(otherIndex, resource)) {
        return false;
      }
    }
    for (int word = 0; word < countersAt - statesAt && vertex[index] != graph.sink(); word++) {
      if ((state(index, word) & ~other.state(otherIndex, word)) != 0) {
        return false;
      }
    }
    Ways mine = ways[index];
    Ways theirs = other.ways[otherIndex];
    return cost[index] <= other.cost[otherIndex] + Work.ROUNDING
        && (mine == null
            || theirs == null
            || vertex[index] == graph.sink()
            || mine.dominates(theirs));
  }

  private int hash(int index) {
    long hash = vertex[index];
    for (int word = 0; word < levelsAt; word++) {
      hash = (hash * 0x9E3779B97F4A7C15L + words[index * stride + word]) * 0xBF58476D1CE4E5B9L;
      hash ^= hash >>> 31;
    }
    return (int) ((hash * 0x94D049BB133111EBL) >>> 32);
  }

  private void rehash() {
    table = new int[Math.max(16, 4 * table.length)];
    Arrays.fill(table, NONE);
    for (int index = 0; index < size; index++) {
      int slot = hash(index) & (table.length - 1);
      chain[index] = table[slot];
      table[slot] = index;
    }
  }
}
