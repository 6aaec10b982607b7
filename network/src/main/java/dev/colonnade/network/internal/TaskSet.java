package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable set of tasks. {@link Graph#NO_TASK} is never a member. */
public final class TaskSet {
  public static final TaskSet EMPTY = of();

  /** The last word is never zero, so equal sets have equal words. */
  private final long[] words;

  private TaskSet(long[] words) {
    this.words = words;
  }

  /** The tasks given, which may repeat and may include {@link Graph#NO_TASK}. */
  public static TaskSet of(int... tasks) {
    int largest = Graph.NO_TASK;
    for (int task : tasks) {
      largest = Math.max(largest, task);
    }
    long[] words = new long[(largest >> 6) + 1];
    for (int task : tasks) {
      if (task != Graph.NO_TASK) {
        words[task >> 6] |= 1L << task;
      }
    }
    return new TaskSet(words);
  }

  /** The tasks whose bits are set. */
  public static TaskSet of(BitSet tasks) {
    return new TaskSet(tasks.toLongArray());
  }

  public boolean contains(int task) {
    int word = task >>> 6;
    return word < words.length && (words[word] >>> task & 1) != 0;
  }

  public int size() {
    return common(this);
  }

  /** The number of tasks in both sets. */
  public int common(TaskSet other) {
    int count = 0;
    for (int word = Math.min(words.length, other.words.length) - 1; word >= 0; word--) {
      count += Long.bitCount(words[word] & other.words[word]);
    }
    return count;
  }

  /** The tasks in either set. */
  public TaskSet union(TaskSet other) {
    long[] both = Arrays.copyOf(words, Math.max(words.length, other.words.length));
    for (int word = 0; word < other.words.length; word++) {
      both[word] |= other.words[word];
    }
    return new TaskSet(both);
  }

  /** The tasks in increasing order. */
  public int[] toArray() {
    int[] tasks = new int[size()];
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        tasks[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return tasks;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TaskSet set && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : words) {
      hash = (hash + word) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
