package dev.colonnade.cp.internal;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * A path as a {@link PostedRule} sees it. Variables are made when first asked for, and all are
 * fixed once the path is complete. The prefix is the part that is fixed from the source on.
 */
public interface PathVariables {
  Model model();

  BoolVar visited(int task);

  /** 1 for the path's first task, and 0 for a task off the path. */
  IntVar position(int task);

  /**
   * The vertex after any vertex but the sink; the vertex itself if it is off the path. A task that
   * stands at several vertices goes by the first of them, and the sink by the number after the last
   * such first vertex.
   */
  IntVar successor(int vertex);

  /** Its bounds change whenever the prefix grows. Only for waking propagators. */
  IntVar progress();

  /** Writes the prefix's tasks, in order, and returns their number. */
  int readPrefix(int[] tasks);

  /** Whether the prefix has reached the sink. */
  boolean isComplete();
}
