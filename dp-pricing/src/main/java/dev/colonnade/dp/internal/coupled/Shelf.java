package dev.colonnade.dp.internal.coupled;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The labels that one search keeps in one state, in order of cost. */
final class Shelf {
  private static final Partial[] NO_LABELS = new Partial[0];
  private static final double[] NO_COSTS = new double[0];

  Partial[] labels = NO_LABELS;
  double[] costs = NO_COSTS;
  int size;

  /** The cheapest label that has been queued for this state. */
  @Nullable Partial cheapest;

  /** The sum of the open requests' prices for being left out, and how many have none. */
  double skipPrice;

  int rigid;

  /**
   * The shelves of the other direction that this state's labels can join, with their surcharges.
   */
  Shelf @Nullable [] partners;

  double[] surcharges = NO_COSTS;

  /** Whether the other direction says nothing about this state. */
  boolean unbounded;

  void add(Partial label) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size + 2);
      costs = Arrays.copyOf(costs, labels.length);
    }
    int slot = size++;
    for (; slot > 0 && costs[slot - 1] > label.cost; slot--) {
      labels[slot] = labels[slot - 1];
      costs[slot] = costs[slot - 1];
    }
    labels[slot] = label;
    costs[slot] = label.cost;
  }
}
