package dev.colonnade.network.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arcs, as pairs of tasks, over which a {@link Counter} keeps its state: those inside a set of
 * tasks, and single pairs besides. Less memory gives a weaker cut that is cheaper to price.
 */
public final class Memory {
  /** Keeps every arc, also those of vertices without a task. */
  public static final Memory FULL = new Memory(TaskSet.EMPTY, new long[0], true);

  private final TaskSet inside;
  private final long[] pairs;
  private final boolean full;
  private final TaskSet span;

  private Memory(TaskSet inside, long[] pairs, boolean full) {
    this.inside = inside;
    this.pairs = pairs;
    this.full = full;
    int[] ends = new int[2 * pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      ends[2 * i] = (int) (pairs[i] >> 32);
      ends[2 * i + 1] = (int) pairs[i];
    }
    span = inside.union(TaskSet.of(ends));
  }

  /** Keeps every arc between two tasks of the set, and the arcs given as {@link #pair}s. */
  public static Memory of(TaskSet inside, long... pairs) {
    long[] sorted = pairs.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long pair : sorted) {
      boolean covered = inside.contains((int) (pair >> 32)) && inside.contains((int) pair);
      if (!covered && (count == 0 || sorted[count - 1] != pair)) {
        sorted[count++] = pair;
      }
    }
    return new Memory(inside, Arrays.copyOf(sorted, count), false);
  }

  /** The code of the arc from one task to another. */
  public static long pair(int from, int to) {
    return (long) from << 32 | to;
  }

  /** Whether the state survives the arc from one task to the other. */
  public boolean keeps(int from, int to) {
    if (!span.contains(to) || !span.contains(from)) {
      return full;
    }
    return (inside.contains(from) && inside.contains(to))
        || Arrays.binarySearch(pairs, pair(from, to)) >= 0;
  }

  public boolean isFull() {
    return full;
  }

  /** The tasks at the ends of the kept arcs, unless the memory is full. */
  public TaskSet span() {
    return span;
  }

  /** A memory that keeps at least what either keeps. */
  public Memory union(Memory other) {
    if (full || other.full) {
      return FULL;
    }
    long[] both = Arrays.copyOf(pairs, pairs.length + other.pairs.length);
    System.arraycopy(other.pairs, 0, both, pairs.length, other.pairs.length);
    return of(inside.union(other.inside), both);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Memory that
        && full == that.full
        && inside.equals(that.inside)
        && Arrays.equals(pairs, that.pairs);
  }

  @Override
  public int hashCode() {
    return 31 * inside.hashCode() + Arrays.hashCode(pairs);
  }
}
