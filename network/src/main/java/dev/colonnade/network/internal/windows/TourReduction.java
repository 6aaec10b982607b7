package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Restriction;
import dev.colonnade.network.internal.Stop;
import java.util.BitSet;

/**
 * What follows once a path must visit every vertex: which vertex precedes which, and from that
 * narrower windows and fewer arcs (Desrosiers et al. 1995, section 3.2; Ascheuer, Fischetti and
 * Grötschel 2001). Every tour of the given graph remains, and ends at the same level.
 */
final class TourReduction {
  /** Each pass takes cubic time, and later ones gain little. */
  private static final int PASSES = 3;

  /** A pass that removes less than this share of the arcs is the last. */
  private static final double LEAST_GAIN = 0.02;

  private final Graph graph;
  private final Elimination tests;
  private final int size;

  /** By vertex: those that come before it, and those that come after it. */
  private final BitSet[] before;

  private final BitSet[] after;

  private TourReduction(Graph graph, Stop stop) {
    this.graph = graph;
    tests = Elimination.ofAll(graph, stop);
    size = graph.vertexCount() - 2;
    before = new BitSet[size + 2];
    after = new BitSet[size + 2];
    for (int vertex = 0; vertex < before.length; vertex++) {
      before[vertex] = new BitSet();
      after[vertex] = new BitSet();
    }
    findPrecedences();
  }

  /** Reduces a graph in which vertex v performs task v - 1. */
  static TourReduction of(Graph graph, Stop stop) {
    TourReduction reduction = new TourReduction(WindowTightening.tighten(graph), stop);
    for (int pass = 0; pass < PASSES && reduction.mayHaveTour() && !stop.requested(); pass++) {
      int arcs = reduction.graph.arcCount();
      reduction = new TourReduction(WindowTightening.tighten(reduction.narrowed(stop)), stop);
      if (reduction.graph.arcCount() >= (1 - LEAST_GAIN) * arcs) {
        break;
      }
    }
    return reduction;
  }

  Graph graph() {
    return graph;
  }

  Elimination tests() {
    return tests;
  }

  /** False if a vertex has no arcs, or would have to precede itself. */
  boolean mayHaveTour() {
    for (int vertex = 1; vertex <= size; vertex++) {
      if (graph.firstOut(vertex) == graph.firstOut(vertex + 1) || before[vertex].get(vertex)) {
        return false;
      }
    }
    return true;
  }

  /** The first place in a tour at which a vertex can stand; the source has place 0. */
  int firstPlace(int vertex) {
    return vertex == Graph.SOURCE ? 0 : vertex > size ? vertex : before[vertex].cardinality() + 1;
  }

  int lastPlace(int vertex) {
    return vertex == Graph.SOURCE ? 0 : vertex > size ? vertex : size - after[vertex].cardinality();
  }

  private void findPrecedences() {
    for (int first = 1; first <= size; first++) {
      for (int second = 1; second <= size; second++) {
        if (first != second && lower(second) + least(second, first) > upper(first)) {
          after[first].set(second);
        }
      }
    }
    for (int via = 1; via <= size; via++) {
      for (int first = 1; first <= size; first++) {
        if (after[first].get(via)) {
          after[first].or(after[via]);
        }
      }
    }
    for (int first = 1; first <= size; first++) {
      for (int second = 1; second <= size; second++) {
        before[second].set(first, after[first].get(second));
      }
    }
  }

  private Graph narrowed(Stop stop) {
    Restriction restriction = graph.restrict();
    for (int vertex = 1; vertex <= size; vertex++) {
      long from = lower(vertex);
      long to = upper(vertex);
      for (int other = 1; other <= size; other++) {
        if (before[vertex].get(other)) {
          from = Math.max(from, lower(other) + least(other, vertex));
        } else if (after[vertex].get(other)) {
          to = Math.min(to, upper(other) - least(vertex, other));
        }
      }
      restriction.narrow(Graph.MAIN, vertex, from, to);
    }
    for (int tail = 0; tail <= size && !stop.requested(); tail++) {
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        if (!fits(arc)) {
          restriction.remove(arc);
        }
      }
    }
    return restriction.build();
  }

  /** Whether every other vertex finds room before the arc or after it. */
  private boolean fits(int arc) {
    int tail = graph.tail(arc);
    int head = graph.head(arc);
    if (before[tail].get(head)) {
      return false;
    }
    long reached = graph.extend(Graph.MAIN, arc, lower(tail));
    for (int other = 1; other <= size; other++) {
      boolean room =
          other == tail
              || other == head
              || (head <= size
                  && !before[head].get(other)
                  && reached <= upper(other) - least(head, other))
              || (tail != Graph.SOURCE
                  && !after[tail].get(other)
                  && lower(other) + least(other, tail) <= graph.latest(arc));
      if (!room) {
        return false;
      }
    }
    return true;
  }

  private long least(int from, int to) {
    return tests.leastUse(from - 1, to - 1);
  }

  private long lower(int vertex) {
    return graph.lower(Graph.MAIN, vertex);
  }

  private long upper(int vertex) {
    return graph.upper(Graph.MAIN, vertex);
  }
}
