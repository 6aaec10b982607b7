package dev.colonnade.dp.path.internal;

import java.util.Arrays;

/**
 * The labels at one vertex in order of cost. Their costs and first two resources are also kept side
 * by side, so that a scan passes over most labels without fetching them.
 */
final class Bucket {
  private static final int STRIDE = 3;

  private final int resources;
  private Label[] labels = new Label[2];
  private long[] keys = new long[2 * STRIDE];
  private int size;

  Bucket(int resources) {
    this.resources = resources;
  }

  int size() {
    return size;
  }

  Label get(int index) {
    return labels[index];
  }

  private long value(Label label, int r) {
    return r < resources ? label.state[r] : 0;
  }

  /** How many labels cost less than this. */
  int cheaperThan(long cost) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[STRIDE * middle] < cost) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The last place before {@code end} whose first resources are at most the label's, or -1. */
  int lastAtMost(Label label, int end) {
    long first = value(label, 0);
    long second = value(label, 1);
    int i = end - 1;
    while (i >= 0 && (keys[STRIDE * i + 1] > first || keys[STRIDE * i + 2] > second)) {
      i--;
    }
    return i;
  }

  /** The next place after {@code start} whose first resources are at least the label's, or -1. */
  int nextAtLeast(Label label, int start) {
    long first = value(label, 0);
    long second = value(label, 1);
    int i = start + 1;
    while (i < size && (keys[STRIDE * i + 1] < first || keys[STRIDE * i + 2] < second)) {
      i++;
    }
    return i < size ? i : -1;
  }

  /** Puts the label before all that cost as much or more, and returns its place. */
  int insert(Label label) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size * STRIDE);
    }
    int place = cheaperThan(label.cost);
    move(place, place + 1, size++ - place);
    labels[place] = label;
    keys[STRIDE * place] = label.cost;
    keys[STRIDE * place + 1] = value(label, 0);
    keys[STRIDE * place + 2] = value(label, 1);
    return place;
  }

  void remove(int place) {
    move(place + 1, place, --size - place);
  }

  private void move(int from, int to, int count) {
    System.arraycopy(labels, from, labels, to, count);
    System.arraycopy(keys, STRIDE * from, keys, STRIDE * to, STRIDE * count);
  }
}
