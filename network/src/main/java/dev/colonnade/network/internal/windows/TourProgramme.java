package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;

/**
 * One pass of the dynamic programme of Dumas et al. (1995) over (tasks left, last vertex), a layer
 * for each place. A label goes if the {@link Elimination} tests or its bound say so. With more
 * labels than the width the pass is a beam search; either way, a better tour than the best found
 * has at least the least bound that was dropped for want of room.
 */
final class TourProgramme {
  private static final int LABELS_PER_STOP_CHECK = 256;

  /** What is kept of a label to trace the tour: its vertex and its parent. */
  private static final int TRACE_BYTES = Character.BYTES + Integer.BYTES;

  private final TourSpace space;
  private final TourBounds bounds;
  private final TourRecord best;
  private final Graph graph;
  private final int width;
  private final long[] left;
  private final long[] level = new long[1];
  private final char[][] vertices;
  private final int[][] parents;
  private long labels;

  /** The bounds must be prepared. */
  TourProgramme(TourSpace space, TourBounds bounds, TourRecord best, int width) {
    this.space = space;
    this.bounds = bounds;
    this.best = best;
    this.width = width;
    graph = space.graph();
    left = Elimination.all(graph.sink() - 1);
    vertices = new char[graph.sink() + 1][0];
    parents = new int[graph.sink() + 1][0];
  }

  /** The greatest width at which a pass over so many tasks keeps within the memory. */
  static int widest(int tasks, long bytes) {
    int words = tasks / Long.SIZE + 1;
    long each = 2 * TourLayer.bytesPerLabel(words) + (long) TRACE_BYTES * tasks;
    return (int) Math.max(1, Math.min(bytes / each, Integer.MAX_VALUE / (4L * words)));
  }

  /** The labels that were extended. */
  long labels() {
    return labels;
  }

  void run(Stop stop) {
    TourLayer layer = new TourLayer(left.length, width);
    layer.admit(left, Graph.SOURCE, graph.lower(Graph.MAIN, Graph.SOURCE), space.startValue());
    layer.complete(-Double.MAX_VALUE, 0);
    double dropped = Double.POSITIVE_INFINITY;
    for (int place = 1; place <= graph.sink() && layer.size() > 0; place++) {
      TourLayer next = new TourLayer(left.length, width);
      for (int label = 0; label < layer.size(); label++) {
        if (labels++ % LABELS_PER_STOP_CHECK == 0 && stop.requested()) {
          return;
        }
        extend(layer, label, place, next);
      }
      next.trim();
      layer = next;
      dropped = Math.min(dropped, layer.leastDropped());
      best.raiseBound(Math.min(dropped, remember(layer, place)));
    }
    for (int label = 0; label < layer.size(); label++) {
      best.offer(trace(label));
    }
    best.raiseBound(dropped);
  }

  private void extend(TourLayer layer, int label, int place, TourLayer next) {
    int tail = layer.vertex(label);
    double cutoff = best.cutoff();
    layer.copyLeft(label, left);
    double open = bounds.open(left);
    for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
      int head = graph.head(arc);
      int task = head - 1;
      boolean ends = head == graph.sink();
      if (!space.allows(arc, place) || !(ends || (left[task >> 6] >>> task & 1) != 0)) {
        continue;
      }
      level[0] = graph.extend(Graph.MAIN, arc, layer.level(label));
      if (level[0] > Graph.MAX_LEVEL) {
        continue;
      }
      long value = space.byFinish() ? level[0] : layer.value(label) + (long) graph.cost(arc);
      double base = (double) value + open - bounds.around(head);
      double rough = base + bounds.least(place, head);
      if (rough > cutoff || rough >= next.leastDropped()) {
        continue;
      }
      flip(task, ends);
      double bound = base + bounds.completion(place, head, level[0], left);
      if (bound <= cutoff
          && bound < next.leastDropped()
          && (place >= graph.sink() - 1 || space.tests().canFinish(task, left, level))
          && next.admit(left, head, level[0], value)) {
        next.complete(bound, label);
      }
      flip(task, ends);
    }
  }

  private void flip(int task, boolean none) {
    if (!none) {
      left[task >> 6] ^= 1L << task;
    }
  }

  /** Keeps what {@link #trace} needs, and returns the layer's least bound. */
  private double remember(TourLayer layer, int place) {
    vertices[place] = new char[layer.size()];
    parents[place] = new int[layer.size()];
    double least = Double.POSITIVE_INFINITY;
    for (int label = 0; label < layer.size(); label++) {
      vertices[place][label] = (char) layer.vertex(label);
      parents[place][label] = layer.parent(label);
      least = Math.min(least, layer.bound(label));
    }
    return least;
  }

  private int[] trace(int last) {
    int[] tour = new int[graph.sink() + 1];
    int label = last;
    for (int place = graph.sink(); place > 0; place--) {
      tour[place] = vertices[place][label];
      label = parents[place][label];
    }
    return tour;
  }
}
