package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Memory;
import dev.colonnade.network.internal.pricing.Charge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Packs the states of the charged counters into words, so that one addition or subtraction handles
 * some thirty of them. Each state has a field with a guard bit on top, which catches the carry.
 * Counters that are never alive at the same vertex share a field.
 */
public final class CounterLayout {
  public final int words;

  /** By word: the guard bits. */
  final long[] guards;

  /** By arc, then word: the fields that survive the arc. */
  public final long[] kept;

  /** By vertex, then word: what a visit adds. */
  final long[] increment;

  /** By vertex, then word: added to a state, it carries into the guard from the threshold on. */
  final long[] bias;

  /** By vertex, then word, then guard bit. */
  final double[] price;

  /** By vertex, then word, then guard bit: the refund, shifted into its field. */
  final long[] refund;

  /** A run of bits in one word, and the vertices at which it is taken. */
  private record Field(int word, int shift, int width, BitSet vertices) {
    int guard() {
      return shift + width;
    }
  }

  public CounterLayout(Graph graph, List<Charge> charges) {
    List<Field> fields = new ArrayList<>();
    Field[] fieldOf = new Field[charges.size()];
    BitSet[] alive = new BitSet[charges.size()];
    for (int c = 0; c < fieldOf.length; c++) {
      Counter counter = (Counter) charges.get(c).tally();
      alive[c] = aliveAt(graph, counter);
      fieldOf[c] =
          place(
              fields,
              Integer.SIZE - Integer.numberOfLeadingZeros(counter.threshold() - 1),
              alive[c]);
    }
    words = fields.isEmpty() ? 0 : fields.get(fields.size() - 1).word + 1;
    guards = new long[words];
    kept = new long[graph.arcCount() * words];
    increment = new long[graph.vertexCount() * words];
    bias = new long[increment.length];
    price = new double[increment.length * Long.SIZE];
    refund = new long[price.length];
    for (int c = 0; c < fieldOf.length; c++) {
      write(graph, charges.get(c), fieldOf[c], alive[c]);
    }
  }

  private static BitSet aliveAt(Graph graph, Counter counter) {
    BitSet vertices = new BitSet(graph.vertexCount());
    Memory memory = counter.memory();
    for (int vertex = 1; vertex < graph.sink(); vertex++) {
      int task = graph.task(vertex);
      if (memory.isFull() || memory.span().contains(task) || counter.tasks().contains(task)) {
        vertices.set(vertex);
      }
    }
    return vertices;
  }

  private static Field place(List<Field> fields, int width, BitSet vertices) {
    for (Field field : fields) {
      if (field.width == width && !field.vertices.intersects(vertices)) {
        field.vertices.or(vertices);
        return field;
      }
    }
    int word = fields.isEmpty() ? 0 : fields.get(fields.size() - 1).word;
    int shift = fields.isEmpty() ? 0 : fields.get(fields.size() - 1).guard() + 1;
    boolean fits = shift + width < Long.SIZE;
    Field field =
        new Field(fits ? word : word + 1, fits ? shift : 0, width, (BitSet) vertices.clone());
    fields.add(field);
    return field;
  }

  private void write(Graph graph, Charge charge, Field field, BitSet alive) {
    Counter counter = (Counter) charge.tally();
    long mask = ((1L << field.width) - 1) << field.shift;
    guards[field.word] |= 1L << field.guard();
    for (int vertex = alive.nextSetBit(0); vertex >= 0; vertex = alive.nextSetBit(vertex + 1)) {
      int at = vertex * words + field.word;
      int task = graph.task(vertex);
      increment[at] |= (long) counter.weight(task) << field.shift;
      bias[at] |= ((1L << field.width) - counter.threshold()) << field.shift;
      price[at * Long.SIZE + field.guard()] = charge.price();
      refund[at * Long.SIZE + field.guard()] = (long) counter.refund() << field.shift;
      for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
        int head = graph.head(arc);
        if (alive.get(head) && counter.memory().keeps(task, graph.task(head))) {
          kept[arc * words + field.word] |= mask;
        }
      }
    }
  }

  /** Adds a visit to the states, which begin at an offset, and returns what it is charged. */
  public double visit(int vertex, long[] states, int offset) {
    double charge = 0;
    for (int word = 0, at = vertex * words; word < words; word++, at++) {
      long state = states[offset + word] + increment[at];
      for (long full = (state + bias[at]) & guards[word]; full != 0; full &= full - 1) {
        int slot = at * Long.SIZE + Long.numberOfTrailingZeros(full);
        charge += price[slot];
        state -= refund[slot];
      }
      states[offset + word] = state;
    }
    return charge;
  }

  /** What the counters of one word charge for a run of arcs that begins at the source. */
  double charge(Graph graph, int word, int[] arcs, int from, int to) {
    double charge = 0;
    long state = 0;
    for (int i = from; i < to; i++) {
      int at = graph.head(arcs[i]) * words + word;
      state = (state & kept[arcs[i] * words + word]) + increment[at];
      for (long full = (state + bias[at]) & guards[word]; full != 0; full &= full - 1) {
        int slot = at * Long.SIZE + Long.numberOfTrailingZeros(full);
        charge += price[slot];
        state -= refund[slot];
      }
    }
    return charge;
  }

  /**
   * The prices of the counters that survive a shortcut from a vertex, but not both arcs that it
   * replaces.
   */
  public double shortcutPrice(int vertex, int shortcut, int first, int second) {
    double sum = 0;
    for (int word = 0; word < words; word++) {
      long gained =
          kept[shortcut * words + word]
              & ~(kept[first * words + word] & kept[second * words + word]);
      for (long bits = ~(guards[word] - gained) & guards[word]; bits != 0; bits &= bits - 1) {
        sum += price[(vertex * words + word) * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
    return sum;
  }

  /** Whether the counters in which the first states are higher cost at most the slack. */
  public boolean leadCostsAtMost(
      int vertex, long[] first, int firstOffset, long[] second, int secondOffset, double slack) {
    double left = slack;
    for (int word = 0; word < words; word++) {
      long guard = guards[word];
      long higher = ~((second[secondOffset + word] | guard) - first[firstOffset + word]) & guard;
      for (int base = (vertex * words + word) * Long.SIZE; higher != 0; higher &= higher - 1) {
        left -= price[base + Long.numberOfTrailingZeros(higher)];
        if (left < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** What joining two parts at a vertex is charged; it stops counting once that meets the cap. */
  public double joinCharge(
      int vertex, long[] first, int firstOffset, long[] second, int secondOffset, double cap) {
    double charge = 0;
    for (int word = 0, at = vertex * words; word < words; word++, at++) {
      long full =
          (first[firstOffset + word] + second[secondOffset + word] + bias[at]) & guards[word];
      for (; full != 0; full &= full - 1) {
        charge += price[at * Long.SIZE + Long.numberOfTrailingZeros(full)];
        if (charge >= cap) {
          return charge;
        }
      }
    }
    return charge;
  }
}
