package dev.colonnade.network.internal;

/** How many paths of a solution perform a task: exactly {@code count}, or at least so many. */
public record Cover(int count, boolean exact) {
  public static final Cover ONCE = new Cover(1, true);

  /** No demand at all; the task only keeps a path from visiting its vertices twice. */
  public static final Cover FREE = new Cover(0, false);

  public boolean isOnce() {
    return exact && count == 1;
  }

  boolean isMetBy(int paths) {
    return exact ? paths == count : paths >= count;
  }
}
