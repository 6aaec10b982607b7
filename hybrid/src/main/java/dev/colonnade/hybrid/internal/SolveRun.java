package dev.colonnade.hybrid.internal;

import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import org.jspecify.annotations.Nullable;

/** One solve, from the problem to a checked plan and its bound. */
public final class SolveRun {
  private SolveRun() {}

  public static Outcome solve(Settings settings, Problem problem, @Nullable Plan initial) {
    throw new UnsupportedOperationException("this build has no search");
  }
}
