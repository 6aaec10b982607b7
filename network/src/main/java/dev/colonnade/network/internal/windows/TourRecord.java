package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import java.util.BitSet;

/** The best tour and the best bound of a search. Values are whole numbers. */
final class TourRecord {
  private final Graph graph;
  private final boolean byFinish;
  private final BestTour.Listener listener;
  private long value = BestTour.NONE;
  private long bound;

  TourRecord(Graph graph, boolean byFinish, BestTour.Listener listener) {
    this.graph = graph;
    this.byFinish = byFinish;
    this.listener = listener;
    bound = -Graph.MAX_LEVEL;
  }

  /** That of the best tour, or {@link BestTour#NONE}. */
  long value() {
    return value;
  }

  /** A better tour has at most this value. */
  double cutoff() {
    return value == BestTour.NONE ? Double.MAX_VALUE : (double) (value - 1);
  }

  boolean isSettled() {
    return bound >= value;
  }

  /** Takes a bound on the tours that beat the best one; infinity says that there are none. */
  void raiseBound(double least) {
    long whole = Math.min(value, (long) Math.ceil(least));
    if (whole > bound) {
      bound = whole;
      listener.bound(bound);
    }
  }

  /** Keeps the walk, given by place, if it is a tour of the whole graph and the best so far. */
  void offer(int[] walk) {
    if (walk.length != graph.vertexCount()) {
      return;
    }
    BitSet seen = new BitSet();
    long level = graph.lower(Graph.MAIN, Graph.SOURCE);
    long cost = 0;
    for (int place = 1; place < walk.length; place++) {
      int arc = graph.arc(walk[place - 1], walk[place]);
      if (arc == Graph.NO_ARC || seen.get(walk[place])) {
        return;
      }
      seen.set(walk[place]);
      level = graph.extend(Graph.MAIN, arc, level);
      if (level > Graph.MAX_LEVEL) {
        return;
      }
      cost += (long) graph.cost(arc);
    }
    long reached = byFinish ? level : cost;
    if (reached < value) {
      value = reached;
      listener.tour(walk.clone(), value);
    }
  }
}
