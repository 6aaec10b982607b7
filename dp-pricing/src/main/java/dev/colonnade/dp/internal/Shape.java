package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a label holds in one round of pricing, and the tests between two labels. Cost, main level
 * and the first word of ng memory stand apart, since they settle most tests. The rest is one run of
 * words: other resources' levels, further ng words, automaton states, counter states.
 */
final class Shape {
  final int[] resources;
  final NgLayout ng;
  final CounterLayout counters;
  final AutomatonLayout automata;
  final int memoryAt;
  final int automataAt;
  final int countersAt;
  final int stride;

  Shape(
      Graph graph,
      Relaxation relaxation,
      NgLayout ng,
      AutomatonLayout automata,
      CounterLayout counters) {
    resources =
        IntStream.range(1, graph.resourceCount())
            .filter(r -> relaxation.enforces(graph.resources().get(r)))
            .toArray();
    this.ng = ng;
    this.counters = counters;
    memoryAt = resources.length;
    this.automata = automata;
    automataAt = memoryAt + ng.words - 1;
    countersAt = automataAt + automata.words;
    stride = countersAt + counters.words;
  }

  /** Whether the rest of a stored label is no worse than another's, given its lead in cost. */
  boolean restDominates(int vertex, long[] stored, int offset, long[] other, double lead) {
    for (int i = 0; i < memoryAt; i++) {
      if (stored[offset + i] > other[i]) {
        return false;
      }
    }
    for (int i = memoryAt; i < countersAt; i++) {
      if ((stored[offset + i] & ~other[i]) != 0) {
        return false;
      }
    }
    return counters.leadCostsAtMost(vertex, stored, offset + countersAt, other, countersAt, lead);
  }

  /** The charge for joining the rests of opposite labels; at least the cap if they do not fit. */
  double restJoinCharge(int vertex, long[] stored, int offset, long[] other, double cap) {
    for (int i = 0; i < memoryAt; i++) {
      if (stored[offset + i] + other[i] > 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    for (int i = memoryAt; i < countersAt; i++) {
      if ((stored[offset + i] & other[i]) != 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return counters.joinCharge(vertex, stored, offset + countersAt, other, countersAt, cap);
  }

  /**
   * Completes an extension: the label takes the vertex into its memory and pays its charges.
   * Returns false if a rule forbids the visit.
   */
  boolean visit(boolean forward, int vertex, Label label) {
    if (automata.words > 0 && !automata.visit(forward, vertex, label.rest, automataAt)) {
      return false;
    }
    label.memory |= ng.own[vertex * ng.words];
    for (int word = 1; word < ng.words; word++) {
      label.rest[memoryAt + word - 1] |= ng.own[vertex * ng.words + word];
    }
    label.cost += counters.visit(vertex, label.rest, countersAt);
    return true;
  }

  /** Gives a label the fullest memory that a path with these tasks can have at the vertex. */
  void remember(int vertex, IntPredicate isUsed, Label label) {
    label.memory = 0;
    Arrays.fill(label.rest, memoryAt, automataAt, 0);
    for (int task : ng.neighbours[vertex]) {
      if (isUsed.test(task)) {
        int bit = ng.bit[task];
        if (bit < Long.SIZE) {
          label.memory |= 1L << bit;
        } else {
          label.rest[memoryAt + bit / Long.SIZE - 1] |= 1L << bit;
        }
      }
    }
  }
}
