package dev.colonnade.hybrid.internal.classic;

import static java.util.Objects.requireNonNull;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each last customer and each total weight, the cheapest walk without 2-cycles that keeps the
 * windows (Kolen et al. 1987, sections 3 and 4). Vertex i + 1 is task i, and weights are positive.
 */
final class LoadRoutes {
  /** A walk from the source, or from the end of a partial route. */
  record Walk(@Nullable Walk before, int vertex, long[] levels, double cost) {
    int previous() {
      return before == null ? -1 : before.vertex;
    }
  }

  private final Graph graph;
  private final int[] weights;
  private final double[] prizes;
  private final boolean[] served;
  private final int most;

  /** By weight, then vertex. */
  private final List<@Nullable List<Walk>> walks;

  private final @Nullable Walk[][] best;
  private final double[][] costs;

  /**
   * All arrays are by vertex.
   *
   * @param prizes what a visit earns
   * @param most the greatest weight of a walk
   */
  LoadRoutes(Graph graph, int[] weights, double[] prizes, boolean[] served, int most) {
    this.graph = graph;
    this.weights = weights;
    this.prizes = prizes;
    this.served = served;
    this.most = most;
    walks = new ArrayList<>(Collections.nCopies((most + 1) * graph.sink(), null));
    best = new Walk[graph.sink()][most + 1];
    costs = new double[graph.sink()][most + 1];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
  }

  /** The levels after an arc, or null if a window forbids it. */
  static long @Nullable [] extend(Graph graph, long[] levels, int arc) {
    if (levels[Graph.MAIN] > graph.latest(arc)) {
      return null;
    }
    long[] next = new long[levels.length];
    for (int r = 0; r < next.length; r++) {
      next[r] = graph.extend(r, arc, levels[r]);
      if (next[r] > Graph.MAX_LEVEL) {
        return null;
      }
    }
    return next;
  }

  /**
   * Finds the walks that go on from a start, whose weight does not count; false if stopped.
   *
   * @param barred the vertices that may not come next
   */
  boolean search(Walk start, BitSet barred, Stop stop) {
    extendAll(start, 0, barred);
    BitSet none = new BitSet();
    for (int at = 0; at < walks.size(); at++) {
      List<Walk> here = walks.get(at);
      if (here != null) {
        if (stop.requested()) {
          return false;
        }
        for (Walk walk : here) {
          extendAll(walk, at / graph.sink(), none);
        }
      }
    }
    return true;
  }

  private void extendAll(Walk walk, int weight, BitSet barred) {
    for (int arc = graph.firstOut(walk.vertex); arc < graph.firstOut(walk.vertex + 1); arc++) {
      int head = graph.head(arc);
      if (served[head]
          || barred.get(head)
          || head == walk.previous()
          || weight + weights[head] > most) {
        continue;
      }
      long[] levels = extend(graph, walk.levels, arc);
      double cost = walk.cost + graph.cost(arc) - prizes[head];
      if (levels != null && head != graph.sink()) {
        file(new Walk(walk, head, levels, cost), weight + weights[head]);
      } else if (levels != null && cost < costs[walk.vertex][weight]) {
        costs[walk.vertex][weight] = cost;
        best[walk.vertex][weight] = walk;
      }
    }
  }

  private void file(Walk walk, int weight) {
    int at = weight * graph.sink() + walk.vertex;
    List<Walk> others = walks.get(at);
    if (others == null) {
      others = new ArrayList<>();
      walks.set(at, others);
    }
    if (!isNeedless(walk, others)) {
      others.removeIf(other -> other.previous() == walk.previous() && beats(walk, other));
      others.add(walk);
    }
  }

  /** One better walk from the same vertex is enough, and so are two from different ones. */
  private static boolean isNeedless(Walk walk, List<Walk> others) {
    int seen = -1;
    for (Walk other : others) {
      if (beats(other, walk)) {
        if (other.previous() == walk.previous() || (seen >= 0 && seen != other.previous())) {
          return true;
        }
        seen = other.previous();
      }
    }
    return false;
  }

  private static boolean beats(Walk a, Walk b) {
    boolean beats = a.cost <= b.cost;
    for (int r = 0; beats && r < a.levels.length; r++) {
      beats = a.levels[r] <= b.levels[r];
    }
    return beats;
  }

  /** By weight: the least cost up to the sink from the last vertex, or infinity. */
  double[] costs(int last) {
    return costs[last];
  }

  /** The vertices after the start of a walk that has a cost. */
  List<Integer> vertices(int last, int weight) {
    List<Integer> vertices = new ArrayList<>();
    for (Walk at = requireNonNull(best[last][weight]); at.before != null; at = at.before) {
      vertices.add(0, at.vertex);
    }
    return vertices;
  }
}
