package dev.colonnade.network.internal;

/**
 * Counts the arcs of a path that lead from one task of a set to another. Since each task is covered
 * once, "at least k paths enter S" is "the inner flow is at most |S| - k", which gives sparser rows
 * that the empty solution satisfies. Its dual folds into the arc costs.
 */
public record InnerFlow(TaskSet tasks) implements Tally {
  @Override
  public int count(Path path) {
    if (tasks.common(path.tasks()) < (path.isElementary() ? 2 : 1)) {
      return 0;
    }
    int count = 0;
    for (int i = 1; i < path.length(); i++) {
      if (tasks.contains(path.task(i - 1)) && tasks.contains(path.task(i))) {
        count++;
      }
    }
    return count;
  }
}
