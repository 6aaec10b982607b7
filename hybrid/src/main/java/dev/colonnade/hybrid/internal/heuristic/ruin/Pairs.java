package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Network;
import java.util.Arrays;

/** The requests of all fleets. A <i>job</i> is a request, led by its pickup, or any other task. */
final class Pairs {
  static final int NONE = -1;

  /** By task, the other end of its request. */
  final int[] partner;

  final boolean[] isDelivery;
  final boolean exist;

  /** By pickup, its position on the route that was built last; stale for any other. */
  final int[] lastPosition;

  Pairs(Network network) {
    partner = new int[network.taskCount()];
    isDelivery = new boolean[partner.length];
    lastPosition = new int[partner.length];
    Arrays.fill(partner, NONE);
    boolean any = false;
    for (Commodity commodity : network.commodities()) {
      for (Coupling.Request request : commodity.graph().coupling().requests()) {
        partner[request.pickup()] = request.delivery();
        partner[request.delivery()] = request.pickup();
        isDelivery[request.delivery()] = true;
        any = true;
      }
    }
    exist = any;
  }

  /**
   * Whether a coupling pairs its tasks as the others do, and none of them brings cargo from the
   * source.
   */
  boolean holdIn(Coupling coupling) {
    for (Coupling.Request request : coupling.requests()) {
      if (partner[request.pickup()] != request.delivery()
          || partner[request.delivery()] != request.pickup()
          || isDelivery[request.pickup()]) {
        return false;
      }
      for (Coupling.Cargo cargo : coupling.cargo()) {
        if (cargo.brought()[request.pickup()] != 0 || cargo.brought()[request.delivery()] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The first task of a task's job. */
  int lead(int task) {
    return isDelivery[task] ? partner[task] : task;
  }
}
