package dev.colonnade.network.internal;

import java.util.List;

/**
 * An opaque rule that can be followed along a walk, task by task, though only forward. Every path
 * that it allows has a chain of states from {@link #start} to one that {@link State#canEnd}. The
 * converse may fail at the edge of a tolerance, so {@link #allows} has the last word.
 */
public interface StepwiseRule extends PathRule {
  State start();

  /** One way of having come along a walk, which may repeat tasks. Immutable. */
  interface State {
    /** A bit for each thing that is still to be done; a state that dominates has no others. */
    long duties();

    /** Adds the states in which the task can be done next, but for some that those dominate. */
    void visit(int task, List<State> into);

    boolean canEnd();

    /** Whether all that can follow the other state, which is at the same task, can follow this. */
    boolean dominates(State other);
  }
}
