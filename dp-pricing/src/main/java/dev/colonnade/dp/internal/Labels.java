package dev.colonnade.dp.internal;

import java.util.Arrays;

/** Labels side by side in primitive arrays, which are kept from one round to the next. */
final class Labels {
  static final long NO_PARENT = -1;

  double[] cost = new double[0];
  long[] level = new long[0];
  long[] memory = new long[0];
  long[] rest = new long[0];

  /** The vertex in the high half, and the index there in the low one. */
  long[] parent = new long[0];

  int stride;
  int size;

  static long address(int vertex, int index) {
    return (long) vertex << 32 | index;
  }

  void clear(int newStride) {
    size = 0;
    stride = newStride;
  }

  long bytes() {
    return Long.BYTES * (4L * cost.length + rest.length);
  }

  /** A view that stays as it is while labels are appended here. */
  Labels snapshot() {
    Labels view = new Labels();
    view.cost = cost;
    view.level = level;
    view.memory = memory;
    view.rest = rest;
    view.parent = parent;
    view.stride = stride;
    view.size = size;
    return view;
  }

  void reserve(int capacity) {
    if (capacity > cost.length || capacity * stride > rest.length) {
      grow(capacity);
    }
  }

  private void grow(int capacity) {
    int length = capacity + capacity / 2 + 16;
    if (capacity > cost.length) {
      cost = Arrays.copyOf(cost, length);
      level = Arrays.copyOf(level, length);
      memory = Arrays.copyOf(memory, length);
      parent = Arrays.copyOf(parent, length);
    }
    if (capacity * stride > rest.length) {
      rest = Arrays.copyOf(rest, Math.multiplyExact(length, stride));
    }
  }

  void add(Label label, long from) {
    reserve(size + 1);
    cost[size] = label.cost;
    level[size] = label.level;
    memory[size] = label.memory;
    parent[size] = from;
    for (int i = 0; i < stride; i++) {
      rest[size * stride + i] = label.rest[i];
    }
    size++;
  }

  void load(int index, Label label) {
    label.cost = cost[index];
    label.level = level[index];
    label.memory = memory[index];
    for (int i = 0; i < stride; i++) {
      label.rest[i] = rest[index * stride + i];
    }
  }

  void set(int index, Labels source, int from) {
    cost[index] = source.cost[from];
    level[index] = source.level[from];
    memory[index] = source.memory[from];
    parent[index] = source.parent[from];
    for (int i = 0; i < stride; i++) {
      rest[index * stride + i] = source.rest[from * stride + i];
    }
  }

  void addAll(Labels source) {
    reserve(size + source.size);
    for (int i = 0; i < source.size; i++) {
      set(size++, source, i);
    }
  }

  /** Merges labels in order of cost into these, which are too. */
  void merge(Labels source) {
    reserve(size + source.size);
    int mine = size - 1;
    size += source.size;
    for (int theirs = source.size - 1, slot = size - 1; theirs >= 0; slot--) {
      if (mine >= 0 && cost[mine] > source.cost[theirs]) {
        set(slot, this, mine--);
      } else {
        set(slot, source, theirs--);
      }
    }
  }
}
