package dev.colonnade.dp.internal.textbook;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * Tests a prefix against a graph's coupling: the order of each request's visits, the cargo, and
 * whether some timetable keeps the ride times so far.
 */
final class Boarding {
  private static final int NONE = -1;

  private final Graph graph;
  private final Coupling coupling;

  /** By request: the last level at which it can be delivered. */
  private final long[] deadlines;

  /** By request: the position of its pickup while it is on board. */
  private final int[] boarded;

  Boarding(Graph graph) {
    this.graph = graph;
    coupling = graph.coupling();
    deadlines = new long[coupling.requests().size()];
    boarded = new int[deadlines.length];
    Arrays.fill(deadlines, Long.MIN_VALUE);
    for (int vertex = 1; vertex < graph.sink(); vertex++) {
      if (coupling.isDelivery(graph.task(vertex))) {
        int request = coupling.request(graph.task(vertex));
        deadlines[request] = Math.max(deadlines[request], graph.upper(Graph.MAIN, vertex));
      }
    }
  }

  /** Whether the label may stand; if so, its number of open requests is set. */
  boolean admits(Prefix label) {
    int[] walk = label.vertices();
    if (label.vertex == graph.sink()) {
      return coupling.admits(graph, walk);
    }
    // Labels with requests on board are never dominated, so only this ends their cycling.
    if (walk.length >= graph.vertexCount()) {
      return false;
    }
    int[] pickups = new int[walk.length];
    Arrays.fill(boarded, NONE);
    for (int i = 0; i < walk.length; i++) {
      int task = graph.task(walk[i]);
      int request = coupling.request(task);
      pickups[i] = request == Coupling.NO_REQUEST ? NONE : boarded[request];
      if (request != Coupling.NO_REQUEST) {
        boolean pickup = coupling.isPickup(task);
        if (pickup == (boarded[request] != NONE)) {
          return false;
        }
        boarded[request] = pickup ? i : NONE;
        label.open += pickup ? 1 : -1;
      }
    }
    for (int request = 0; request < boarded.length; request++) {
      if (boarded[request] != NONE && label.level() > deadlines[request]) {
        return false;
      }
    }
    return coupling.cargo().stream().allMatch(cargo -> fits(cargo, walk))
        && (!coupling.isLimited() || hasTimetable(walk, pickups));
  }

  private boolean fits(Coupling.Cargo cargo, int[] walk) {
    long taken = 0;
    long peak = 0;
    for (int i = 1; i < walk.length && peak <= cargo.capacity(); i++) {
      taken += cargo.change()[graph.task(walk[i])];
      peak = Math.max(peak + cargo.brought()[graph.task(walk[i])], taken);
    }
    return peak <= cargo.capacity();
  }

  /** Puts pickups off until no ride is too long; an open ride lasts at least up to the end. */
  private boolean hasTimetable(int[] walk, int[] pickups) {
    int last = walk.length - 1;
    long[] starts = new long[walk.length];
    Arrays.setAll(starts, i -> graph.lower(Graph.MAIN, walk[i]));
    for (int pass = 0; pass <= walk.length; pass++) {
      for (int i = 1; i <= last; i++) {
        long use = graph.use(Graph.MAIN, graph.arc(walk[i - 1], walk[i]));
        starts[i] = Math.max(starts[i], starts[i - 1] + use);
        if (starts[i] > graph.upper(Graph.MAIN, walk[i])) {
          return false;
        }
      }
      boolean moved = false;
      for (int i = last; i > 0; i--) {
        int request = coupling.request(graph.task(walk[i]));
        if (pickups[i] != NONE) {
          moved |= putOff(starts, pickups[i], i, request);
        } else if (request != Coupling.NO_REQUEST && boarded[request] == i) {
          moved |= putOff(starts, i, last, request);
        }
      }
      if (!moved) {
        return true;
      }
    }
    return false;
  }

  private boolean putOff(long[] starts, int from, int to, int request) {
    long longest = coupling.requests().get(request).longest();
    boolean tooLong = longest < Coupling.UNLIMITED && starts[to] - starts[from] > longest;
    starts[from] = tooLong ? starts[to] - longest : starts[from];
    return tooLong;
  }

  /** Rahmani compares only labels with nothing on board but what their vertex has picked up. */
  boolean isComparable(Prefix label) {
    return label.open == (coupling.isPickup(label.task) ? 1 : 0);
  }
}
