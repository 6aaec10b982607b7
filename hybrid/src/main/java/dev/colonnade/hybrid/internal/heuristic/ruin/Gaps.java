package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Graph;

/** What the levels of a closed route tell about its gaps, without building another route. */
final class Gaps {
  private Gaps() {}

  /** What a vertex in a gap adds to the cost of the arcs. */
  static double detour(Route route, int vertex, int gap) {
    return route.fleet.costTo[vertex][route.vertices[gap]]
        + route.fleet.costFrom[vertex][route.vertices[gap + 1]]
        - route.gapCost[gap];
  }

  /**
   * Levels never fall along a route, so the gaps that a vertex's window allows form one range. So
   * do those that its cargo allows, unless it is part of a request.
   */
  static int first(Route route, int vertex) {
    int from = 0;
    if (route.fleet.windows.length > 0) {
      long firstExit = route.fleet.windows[0].firstExit(vertex);
      long[] limits = route.backward[0];
      while (from <= route.size && limits[from + 1] < firstExit) {
        from++;
      }
    }
    return stowsAlone(route, vertex)
        ? route.stowage.firstGap(route.fleet.task[vertex], from, route.size)
        : from;
  }

  /** The end of that range; just below its start if it is empty. */
  static int last(Route route, int vertex, int from) {
    int to = route.size;
    if (route.fleet.windows.length > 0) {
      long lastEntry = route.fleet.windows[0].lastEntry(vertex);
      long[] levels = route.forward[0];
      while (to >= from && levels[to] > lastEntry) {
        to--;
      }
    }
    return stowsAlone(route, vertex)
        ? route.stowage.lastGap(route.fleet.task[vertex], from, to, route.size)
        : to;
  }

  private static boolean stowsAlone(Route route, int vertex) {
    return route.fleet.cargo.length > 0
        && route.fleet.pairs.partner[route.fleet.task[vertex]] == Pairs.NONE;
  }

  /** Whether the windows allow a vertex in a gap, given that both arcs exist. */
  static boolean fits(Route route, int vertex, int gap) {
    Windows[] windows = route.fleet.windows;
    for (int r = 0; r < windows.length; r++) {
      long level = windows[r].forward(route.vertices[gap], vertex, route.forward[r][gap]);
      if (level == Windows.MISSED
          || windows[r].forward(vertex, route.vertices[gap + 1], level)
              > route.backward[r][gap + 1]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the windows let a route up to a gap go on as another does after one of its own. For a
   * route of another fleet, laid out alike, this is a guess.
   */
  static boolean joins(Route route, int gap, Route other, int otherGap) {
    int tail = route.vertices[gap];
    int head = other.vertices[otherGap + 1];
    if (route.hasRiders(gap)) {
      return false;
    }
    if (route.fleet.costFrom[tail][head] == Fleet.NO_ARC) {
      return tail == Graph.SOURCE && head == route.fleet.sink;
    }
    for (int r = 0; r < Math.min(route.fleet.windows.length, other.fleet.windows.length); r++) {
      if (route.fleet.windows[r].forward(tail, head, route.forward[r][gap])
          > other.backward[r][otherGap + 1]) {
        return false;
      }
    }
    return true;
  }
}
