package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.Master;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;

/**
 * A split that cuts the LP point off on both sides.
 *
 * @param kind the name under which it is counted
 * @param value how far the point lies from the first side towards the second, between 0 and 1
 */
public record Candidate(String kind, Decision down, Decision up, double value) {
  /** 0.5 for an even split, 0 for a useless one. */
  double balance() {
    return Math.min(value, 1 - value);
  }

  /**
   * The task at a position of a path, if it is covered exactly once; else {@link Graph#NO_TASK}.
   */
  static int soleTask(Network network, Path path, int position) {
    int task = path.task(position);
    return task != Graph.NO_TASK && network.covers().get(task).isOnce() ? task : Graph.NO_TASK;
  }

  static boolean isFractional(double value) {
    return value > Master.ZERO && value < 1 - Master.ZERO;
  }
}
