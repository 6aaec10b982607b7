package dev.colonnade.dp.internal.coupled;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the pairs of a vertex and open requests, and keeps a deadline for each. Most pairs are
 * only ever looked up, so they get no object: each is packed into a key, beside which its values
 * stand.
 */
final class StateTable {
  /** The deadline of a pair until one is set. */
  static final long UNKNOWN = Long.MIN_VALUE;

  private static final int ID = 1;
  private static final int DEADLINE = 2;
  private static final int WIDTH = 3;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int LONG_KEY_BYTES = 200;

  private final int vertexBits;
  private final int requestBits;

  /** Negative keys for the pairs that do not fit one word. */
  private final Map<LongPair, Long> longKeys = new HashMap<>();

  private int capacity = 1 << 10;
  private long[] cells = new long[WIDTH * capacity];
  private int count;

  private record LongPair(int vertex, List<Integer> open) {}

  StateTable(int vertices, int requests) {
    vertexBits = Integer.SIZE - Integer.numberOfLeadingZeros(vertices);
    requestBits = Integer.SIZE - Integer.numberOfLeadingZeros(requests);
  }

  int count() {
    return count;
  }

  long bytes() {
    return 2L * Long.BYTES * cells.length + (long) LONG_KEY_BYTES * longKeys.size();
  }

  private long key(int vertex, int[] open, int size) {
    if (vertexBits + size * requestBits >= Long.SIZE) {
      LongPair pair = new LongPair(vertex, Arrays.stream(open, 0, size).boxed().toList());
      return longKeys.computeIfAbsent(pair, absent -> -1L - longKeys.size());
    }
    long key = 0;
    for (int i = 0; i < size; i++) {
      key = key << requestBits | (open[i] + 1);
    }
    return key << vertexBits | (vertex + 1);
  }

  private int probe(long key) {
    int slot = (int) (((key ^ (key >>> 29)) * MIXER) >>> 33) & (capacity - 1);
    while (cells[WIDTH * slot] != 0 && cells[WIDTH * slot] != key) {
      slot = (slot + 1) & (capacity - 1);
    }
    return WIDTH * slot;
  }

  /**
   * Where a vertex with the first requests of an array stands, until the next call. It is added if
   * new.
   */
  int place(int vertex, int[] open, int size) {
    long key = key(vertex, open, size);
    int place = probe(key);
    if (cells[place] == 0) {
      if (3L * count > 2L * capacity) {
        grow();
        place = probe(key);
      }
      cells[place] = key;
      cells[place + ID] = count++;
      cells[place + DEADLINE] = UNKNOWN;
    }
    return place;
  }

  /** The number of a pair, or -1 if it has none. */
  int find(int vertex, int[] open) {
    int place = probe(key(vertex, open, open.length));
    return cells[place] == 0 ? -1 : id(place);
  }

  private void grow() {
    long[] old = cells;
    capacity *= 2;
    cells = new long[WIDTH * capacity];
    for (int place = 0; place < old.length; place += WIDTH) {
      if (old[place] != 0) {
        System.arraycopy(old, place, cells, probe(old[place]), WIDTH);
      }
    }
  }

  int id(int place) {
    return (int) cells[place + ID];
  }

  long deadline(int place) {
    return cells[place + DEADLINE];
  }

  void setDeadline(int place, long deadline) {
    cells[place + DEADLINE] = deadline;
  }
}
