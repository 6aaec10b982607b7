package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;

/** What one route would cost with each fleet, and the room that it would leave there. */
final class Quotes {
  private static final int VERTEX_WORK = 4;

  /** By fleet, of the arcs alone; {@link Fleet#NO_ARC} where the route is plainly impossible. */
  final double[] cost;

  /** By fleet, in its first knapsack. */
  private final long[] room;

  Quotes(int fleetCount) {
    cost = new double[fleetCount];
    room = new long[fleetCount];
  }

  /** Reads a range of vertices that make a route of some fleet, and returns the work. */
  long read(Fleet own, int[] vertices, int from, int to, Fleet[] fleets) {
    for (Fleet fleet : fleets) {
      long left = 0;
      cost[fleet.index] = Fleet.NO_ARC;
      if (!fleet.isLaidOutAs(own)) {
        continue;
      }
      if (fleet.loads.length > 0) {
        left = fleet.loads[0].room();
        for (int i = from; i < to; i++) {
          left -= fleet.loads[0].weight()[vertices[i]];
        }
      }
      room[fleet.index] = left;
      if (left >= 0) {
        double sum = fleet.costFrom[vertices[to - 1]][fleet.sink];
        for (int i = from; i < to; i++) {
          sum += fleet.costFrom[i == from ? Graph.SOURCE : vertices[i - 1]][vertices[i]];
        }
        cost[fleet.index] = sum;
      }
    }
    return VERTEX_WORK * (to - from + 4L) * fleets.length;
  }

  boolean mayHaveRoom(Fleet fleet, int vertex) {
    return fleet.loads.length == 0 || fleet.loads[0].weight()[vertex] <= room[fleet.index];
  }
}
