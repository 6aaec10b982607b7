package dev.colonnade.dp.internal.coupled;

import java.util.Arrays;

/**
 * Labels that wait to be extended: a binary heap by a slice of the main resource, then by a rank.
 */
final class Agenda {
  private long[] slices = new long[64];
  private double[] ranks = new double[64];
  private Partial[] labels = new Partial[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(Partial label, long slice, double rank) {
    if (size == labels.length) {
      slices = Arrays.copyOf(slices, 2 * size);
      ranks = Arrays.copyOf(ranks, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    int slot = size++;
    while (slot > 0 && comesAfter((slot - 1) / 2, slice, rank)) {
      move((slot - 1) / 2, slot);
      slot = (slot - 1) / 2;
    }
    slices[slot] = slice;
    ranks[slot] = rank;
    labels[slot] = label;
  }

  Partial take() {
    Partial first = labels[0];
    size--;
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      child += child + 1 < size && comesAfter(child, slices[child + 1], ranks[child + 1]) ? 1 : 0;
      if (!comesAfter(size, slices[child], ranks[child])) {
        break;
      }
      move(child, slot);
      slot = child;
    }
    move(size, slot);
    return first;
  }

  private boolean comesAfter(int slot, long slice, double rank) {
    return slices[slot] > slice || (slices[slot] == slice && ranks[slot] > rank);
  }

  private void move(int from, int to) {
    slices[to] = slices[from];
    ranks[to] = ranks[from];
    labels[to] = labels[from];
  }
}
