package dev.colonnade.hybrid;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Schedule;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the solve of a {@link Formulation} found and proved. Its {@link #plan()} is {@link
 * Schedule#asPlan()}. Immutable.
 *
 * @param <S> a solution in the problem's own terms
 */
public final class ScheduleResult<S> extends Result {
  private final @Nullable S solution;

  ScheduleResult(Outcome outcome, @Nullable S solution) {
    super(outcome);
    this.solution = solution;
  }

  /** The best solution, which the checker has passed; present whenever {@link #plan()} is. */
  public Optional<S> solution() {
    return Optional.ofNullable(solution);
  }
}
