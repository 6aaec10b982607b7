package dev.colonnade.dp.path.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.TreeSet;

/** The whole paths that are wanted so far: the cheapest few, or the Pareto set. */
final class Harvest {
  private static final Comparator<Label> CHEAPEST =
      Comparator.<Label>comparingLong(label -> label.cost).thenComparingLong(label -> label.serial);

  /** The vertices on all the paths together. */
  long length;

  private final Goal goal;
  private final TreeSet<Label> paths = new TreeSet<>(CHEAPEST);

  /** Whether no criterion ever falls along a path. */
  private final boolean growing;

  Harvest(Goal goal, Resources resources) {
    this.goal = goal;
    growing = Arrays.stream(goal.criteria()).allMatch(resources::grows);
  }

  /** Only cheaper paths are still wanted. */
  long cutoff() {
    return paths.size() < goal.count() ? goal.below() : paths.last().cost;
  }

  /** Whether a completion of the label might be wanted, going by its bound. */
  boolean wants(Label label) {
    return label.bound < cutoff() && !(growing && covered(label, label.bound));
  }

  void offer(Label path) {
    if (path.cost >= cutoff() || covered(path, path.cost)) {
      return;
    }
    if (goal.criteria().length > 0) {
      for (Iterator<Label> others = paths.iterator(); others.hasNext(); ) {
        Label other = others.next();
        if (path.cost <= other.cost && noWorse(path, other)) {
          length -= other.depth + 1;
          others.remove();
        }
      }
    } else if (paths.size() == goal.count()) {
      length -= Objects.requireNonNull(paths.pollLast()).depth + 1;
    }
    paths.add(path);
    length += path.depth + 1;
  }

  private boolean covered(Label label, long cost) {
    if (goal.criteria().length > 0) {
      for (Label path : paths) {
        if (path.cost <= cost && noWorse(path, label)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean noWorse(Label a, Label b) {
    for (int r : goal.criteria()) {
      if (a.state[r] > b.state[r]) {
        return false;
      }
    }
    return true;
  }

  /** Cheapest first. */
  Collection<Label> paths() {
    return paths;
  }
}
