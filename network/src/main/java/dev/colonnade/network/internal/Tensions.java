package dev.colonnade.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a sum of terms {@code rate * max(0, level[head] - level[tail] - free)}, where an
 * infinite rate is a limit. This is the dual of a minimum-cost circulation with the rates as
 * capacities, solved here by successive shortest paths with the levels as potentials.
 */
final class Tensions {
  /** A surplus below this share of the largest rate is rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  private static final long FAR = Long.MAX_VALUE;

  private static final class Term {
    final int tail;
    final int head;
    final long free;
    final double rate;
    double flow;

    Term(int tail, int head, long free, double rate) {
      this.tail = tail;
      this.head = head;
      this.free = free;
      this.rate = rate;
    }

    int other(int node) {
      return node == tail ? head : tail;
    }

    /** How much more can flow from this end. */
    double room(int from) {
      return from == tail ? rate - flow : flow;
    }
  }

  private final long[] levels;
  private final List<Term> charges = new ArrayList<>();
  private final List<List<Term>> touching = new ArrayList<>();
  private final double[] surplus;
  private final @Nullable Term[] via;
  private double noise;

  /** The levels must keep every limit to come; they end as an optimum, up to a common shift. */
  Tensions(long[] levels) {
    this.levels = levels;
    surplus = new double[levels.length];
    via = new Term[levels.length];
    for (int node = 0; node < levels.length; node++) {
      touching.add(new ArrayList<>());
    }
  }

  void limit(int tail, int head, long most) {
    if (most < Coupling.UNLIMITED) {
      add(new Term(tail, head, most, Double.POSITIVE_INFINITY));
    }
  }

  void charge(int tail, int head, long free, double rate) {
    if (rate > 0) {
      Term term = new Term(tail, head, free, rate);
      add(term);
      charges.add(term);
      noise = Math.max(noise, NEGLIGIBLE * rate);
      if (excess(term) > 0) {
        term.flow = rate;
        surplus[head] += rate;
        surplus[tail] -= rate;
      }
    }
  }

  private void add(Term term) {
    touching.get(term.tail).add(term);
    touching.get(term.head).add(term);
  }

  private long excess(Term term) {
    return levels[term.head] - levels[term.tail] - term.free;
  }

  double minimise() {
    for (int source = 0; source < levels.length; source++) {
      while (surplus[source] > noise) {
        int target = nearestShortage(source);
        if (target < 0) {
          break;
        }
        augment(source, target);
      }
    }
    double sum = 0;
    for (Term term : charges) {
      sum += term.rate * (double) Math.max(0, excess(term));
    }
    return sum;
  }

  /** Dijkstra's method, which also moves the levels; -1 if only rounding is left. */
  private int nearestShortage(int source) {
    long[] distance = new long[levels.length];
    boolean[] settled = new boolean[levels.length];
    Arrays.fill(distance, FAR);
    distance[source] = 0;
    int node = source;
    while (node >= 0 && surplus[node] >= -noise) {
      settled[node] = true;
      for (Term term : touching.get(node)) {
        long length = distance[node] + (node == term.tail ? -excess(term) : excess(term));
        if (term.room(node) > noise && length < distance[term.other(node)]) {
          distance[term.other(node)] = length;
          via[term.other(node)] = term;
        }
      }
      node = -1;
      for (int next = 0; next < levels.length; next++) {
        if (!settled[next] && distance[next] < (node < 0 ? FAR : distance[node])) {
          node = next;
        }
      }
    }
    for (int each = 0; node >= 0 && each < levels.length; each++) {
      levels[each] += Math.min(distance[each], distance[node]) - distance[node];
    }
    return node;
  }

  private void augment(int source, int target) {
    double amount = Math.min(surplus[source], -surplus[target]);
    for (int node = target; node != source; ) {
      Term term = Objects.requireNonNull(via[node]);
      node = term.other(node);
      amount = Math.min(amount, term.room(node));
    }
    for (int node = target; node != source; ) {
      Term term = Objects.requireNonNull(via[node]);
      node = term.other(node);
      term.flow += node == term.tail ? amount : -amount;
    }
    surplus[source] -= amount;
    surplus[target] += amount;
  }
}
