package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A copy of a draft's routes that is cheap to overwrite, and becomes paths only on demand. */
final class Snapshot {
  /** For each route: its commodity, its number of vertices, and the vertices. */
  private final int[] data;

  private int length;
  private double cost = Double.POSITIVE_INFINITY;

  Snapshot(int taskCount) {
    data = new int[5 * taskCount];
  }

  /** Infinite while nothing is held. */
  double cost() {
    return cost;
  }

  boolean isEmpty() {
    return length == 0;
  }

  void clear() {
    length = 0;
    cost = Double.POSITIVE_INFINITY;
  }

  void take(Draft draft) {
    length = 0;
    cost = draft.cost();
    for (int slot = 0; slot < draft.slotCount; slot++) {
      Route route = draft.route(slot);
      data[length++] = route.fleet.index;
      data[length++] = route.size + 2;
      System.arraycopy(route.vertices, 0, data, length, route.size + 2);
      length += route.size + 2;
    }
    draft.work += length;
  }

  List<Path> paths(Network network) {
    List<Path> paths = new ArrayList<>();
    for (int at = 0; at < length; at += 2 + data[at + 1]) {
      paths.add(network.path(data[at], Arrays.copyOfRange(data, at + 2, at + 2 + data[at + 1])));
    }
    return List.copyOf(paths);
  }
}
