package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.Plan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve of a {@link CrewProblem}. */
public final class CrewSolve {
  private CrewSolve() {}

  public static Outcome solve(Settings settings, CrewProblem problem, @Nullable Plan initial) {
    Standing standing = new Standing(settings, problem::check, initial);
    List<String> obstacles = new ArrayList<>();
    for (int task = 0; task < problem.size(); task++) {
      if ((long) problem.finish(task) - problem.start(task) > problem.timeLimit()) {
        obstacles.add("task " + problem.id(task) + " is longer than a crew may work");
      }
    }
    if (problem.crews() > problem.size()) {
      obstacles.add("there are more crews than tasks, and each crew needs one");
    }
    if (!obstacles.isEmpty()) {
      standing.raiseBound(Double.POSITIVE_INFINITY);
      return standing.outcome(obstacles);
    }
    return standing.branchAndPrice(ChainModel.of(problem));
  }
}
