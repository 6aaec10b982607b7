package dev.colonnade.instances.schedule;

/**
 * A problem that can be stated as a {@link Model}, and the way back to its own terms.
 *
 * @param <S> a solution in the problem's own terms
 */
public interface Formulation<S> {
  /** A model whose cheapest schedules stand for the problem's cheapest solutions, at equal cost. */
  Model model();

  /**
   * The solution that a feasible schedule of {@link #model()} stands for. A solver calls this for
   * every new best schedule, so it is the place for a check in the problem's own terms.
   */
  S interpret(Schedule schedule);
}
