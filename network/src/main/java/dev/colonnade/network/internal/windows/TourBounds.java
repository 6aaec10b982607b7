package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * Lagrangean bounds on tours and on their ends (Baldacci, Mingozzi and Roberti 2012). That each
 * vertex is visited once is relaxed with a reward for each visit, and any rewards give a valid
 * bound.
 */
final class TourBounds {
  /** A sum of n terms is off by at most n times this share of the sum of their sizes. */
  private static final double ROUNDING = 1e-15;

  private final TourSpace space;
  private final Neighbours neighbours;
  private final Walks backward;
  private final Walks forward;
  private final double costSize;
  private final Clusters clusters;
  private double[] rewards = {};
  private double[] nested = {};
  private double[] prices = {};

  /** What rounding may add to a bound. */
  private double noise;

  TourBounds(TourSpace space, Neighbours neighbours, Clusters clusters) {
    this.clusters = clusters;
    this.space = space;
    this.neighbours = neighbours;
    Graph graph = space.graph();
    backward = new Walks(space, neighbours, true);
    forward = new Walks(space, neighbours, false);
    double dearest = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      dearest = Math.max(dearest, space.cost(arc));
    }
    costSize = dearest * graph.vertexCount();
  }

  long work() {
    return backward.work() + forward.work();
  }

  /** Makes {@link #completion} ready under these rewards; false if it was stopped. */
  boolean prepare(double[] chosen, TourRecord best, int labelsPerCell, Stop stop) {
    rewards = chosen.clone();
    nested = clusters.nested(rewards);
    prices = clusters.prices(space, rewards);
    // A walk may earn every reward at every step.
    double size = costSize + (double) Math.abs(space.startValue());
    size += Arrays.stream(rewards).map(Math::abs).sum() * space.graph().vertexCount();
    noise = ROUNDING * size * (rewards.length + 4);
    if (!backward.sweep(prices, labelsPerCell, stop)) {
      return false;
    }
    best.raiseBound(base() + backward.least(0, Graph.SOURCE));
    return true;
  }

  /** After {@link #prepare}: takes from each arc the places where no better tour can have it. */
  void fixArcs(TourRecord best, int labelsPerCell, Stop stop) {
    if (!forward.sweep(prices, labelsPerCell, stop)) {
      return;
    }
    Graph graph = space.graph();
    double limit = best.cutoff() - base();
    for (int tail = 0; tail < graph.sink() && !stop.requested(); tail++) {
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        double price = prices[arc];
        int first = space.firstPlace(arc);
        int last = space.lastPlace(arc);
        while (first <= last && !forward.passes(arc, first, price, backward, limit)) {
          first++;
        }
        while (first < last && !forward.passes(arc, last, price, backward, limit)) {
          last--;
        }
        space.narrow(arc, first, last);
      }
    }
  }

  /** The rewards of the sets that hold a task that is left, less what rounding may add. */
  double open(long[] left) {
    return clusters.open(rewards, left) - noise;
  }

  /** The rewards of the sets that hold a vertex: from there, a tour need not enter them again. */
  double around(int vertex) {
    return nested[vertex];
  }

  /** No end of a tour from that place costs less, once its rewards are taken off. */
  double least(int place, int vertex) {
    return backward.least(place, vertex);
  }

  /** As {@link #least}, for a tour that is there at a level and has these tasks left. */
  double completion(int place, int vertex, long level, long[] left) {
    return backward.completion(place, vertex, level, neighbours.served(vertex, left));
  }

  private double base() {
    return (double) space.startValue() + Arrays.stream(rewards).sum() - noise;
  }
}
