package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.cp.internal.PathVariables;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A fresh model in which the path is given. Task i is at vertex i + 1. */
final class FixedPath implements PathVariables {
  private final Model model =
      new Model("fixed route", SettingsBuilder.init().setLCG(false).setWarnUser(false));
  private final int[] tasks;
  private final int[] positions;

  FixedPath(int taskCount, int[] tasks) {
    this.tasks = tasks;
    positions = new int[taskCount];
    for (int stop = 0; stop < tasks.length; stop++) {
      positions[tasks[stop]] = stop + 1;
    }
  }

  /** The task's place on the path, from 0; negative if it has none. */
  int stopOf(int task) {
    return positions[task] - 1;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public BoolVar visited(int task) {
    return model.boolVar("visited", positions[task] > 0);
  }

  @Override
  public IntVar position(int task) {
    return model.intVar("position", positions[task]);
  }

  @Override
  public IntVar successor(int vertex) {
    int position = vertex == 0 ? 0 : positions[vertex - 1];
    int next = position == tasks.length ? positions.length : tasks[position];
    return model.intVar("successor", vertex > 0 && position == 0 ? vertex : next + 1);
  }

  @Override
  public IntVar progress() {
    return model.intVar("progress", tasks.length);
  }

  @Override
  public int readPrefix(int[] into) {
    System.arraycopy(tasks, 0, into, 0, tasks.length);
    return tasks.length;
  }

  @Override
  public boolean isComplete() {
    return true;
  }
}
