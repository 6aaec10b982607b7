package dev.colonnade.network.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tally with a state, which starts at 0. On each arc the state is first reset unless the memory
 * keeps that arc, and then grows by the weight of the head's task. Whenever it reaches the
 * threshold, the count grows by one and the state falls by the refund.
 *
 * <p>Both kinds, {@link #rankOne} and {@link #revisits}, count the same from either end of a path.
 * Joining two parts over a kept arc adds one to their counts exactly if their states sum to the
 * threshold, and a higher state never counts more than one above a lower one. Labeling relies on
 * these three facts.
 */
public final class Counter implements Tally {
  /** States fit three bits. */
  public static final int MAX_THRESHOLD = 8;

  private final int[] members;
  private final int[] weights;
  private final TaskSet tasks;
  private final int threshold;
  private final int refund;
  private final Memory memory;

  private Counter(int[] members, int[] weights, int threshold, int refund, Memory memory) {
    this.members = members;
    this.weights = weights;
    this.tasks = TaskSet.of(members);
    this.threshold = threshold;
    this.refund = refund;
    this.memory = memory;
  }

  /**
   * The left side of a rank-1 cut with multipliers {@code weights[i] / denominator} on the tasks,
   * which are given in increasing order (Pecin et al. 2017).
   */
  public static Counter rankOne(int[] tasks, int[] weights, int denominator, Memory memory) {
    boolean valid = tasks.length == weights.length && denominator <= MAX_THRESHOLD;
    for (int i = 0; valid && i < tasks.length; i++) {
      valid = weights[i] > 0 && weights[i] < denominator && (i == 0 || tasks[i - 1] < tasks[i]);
    }
    if (!valid) {
      throw new IllegalArgumentException("needs increasing tasks and multipliers between 0 and 1");
    }
    return new Counter(tasks.clone(), weights.clone(), denominator, denominator, memory);
  }

  /** Counts the visits to a task after the first. */
  public static Counter revisits(int task) {
    return new Counter(new int[] {task}, new int[] {1}, 2, 1, Memory.FULL);
  }

  /** This counter with another memory. */
  public Counter with(Memory other) {
    return new Counter(members, weights, threshold, refund, other);
  }

  /** The tasks that have a weight. */
  public TaskSet tasks() {
    return tasks;
  }

  /** What a visit to the task adds to the state. */
  public int weight(int task) {
    return tasks.contains(task) ? weights[Arrays.binarySearch(members, task)] : 0;
  }

  public int threshold() {
    return threshold;
  }

  public int refund() {
    return refund;
  }

  public Memory memory() {
    return memory;
  }

  @Override
  public int count(Path path) {
    if (tasks.common(path.tasks()) < (path.isElementary() ? 2 : 1)) {
      return 0;
    }
    int count = 0;
    int state = 0;
    for (int i = 1; i < path.length(); i++) {
      if (state > 0 && !memory.keeps(path.task(i - 1), path.task(i))) {
        state = 0;
      }
      state += weight(path.task(i));
      if (state >= threshold) {
        state -= refund;
        count++;
      }
    }
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counter that
        && tasks.equals(that.tasks)
        && Arrays.equals(weights, that.weights)
        && threshold == that.threshold
        && refund == that.refund
        && memory.equals(that.memory);
  }

  @Override
  public int hashCode() {
    return Objects.hash(tasks, Arrays.hashCode(weights), threshold, refund, memory);
  }

  @Override
  public String toString() {
    return tasks + "*" + Arrays.toString(weights) + "/" + threshold;
  }
}
