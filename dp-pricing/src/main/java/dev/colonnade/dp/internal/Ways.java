package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.StepwiseRule.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the states in which a {@link StepwiseRule} can have come along one partial path. */
final class Ways {
  /** About what one takes with its states. */
  static final int BYTES = 250;

  private final List<State> states;

  private Ways(List<State> states) {
    this.states = states;
  }

  static Ways atSource(StepwiseRule rule) {
    return new Ways(List.of(rule.start()));
  }

  /** Null if the task cannot come next. */
  @Nullable Ways visit(int task) {
    List<State> next = new ArrayList<>(2);
    for (State state : states) {
      state.visit(task, next);
    }
    for (int i = next.size() - 1; i >= 0; i--) {
      if (isDominated(next.get(i), next, i)) {
        next.remove(i);
      }
    }
    return next.isEmpty() ? null : new Ways(next);
  }

  boolean canEnd() {
    for (State state : states) {
      if (state.canEnd()) {
        return true;
      }
    }
    return false;
  }

  /** Whether all that can follow the other, which ends at the same task, can follow this. */
  boolean dominates(Ways other) {
    for (State state : other.states) {
      if (!isDominated(state, states, -1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDominated(State state, List<State> rivals, int but) {
    for (int i = 0; i < rivals.size(); i++) {
      if (i != but && rivals.get(i).dominates(state)) {
        return true;
      }
    }
    return false;
  }
}
