package dev.colonnade.hybrid;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.RobustSubject;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.RobustChecker;
import dev.colonnade.instances.Uncertainty;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest plan that survives every case of an {@link Uncertainty}, and proves it
 * optimal. Each plan has passed the {@link RobustChecker}. Immutable, as a {@link Solver} is.
 *
 * <pre>{@code
 * Result result = RobustSolver.of(solver, Uncertainty.none().withDelay(5)).solve(problem);
 * }</pre>
 */
public final class RobustSolver {
  private final Settings settings;
  private final Uncertainty uncertainty;

  private RobustSolver(Settings settings, Uncertainty uncertainty) {
    this.settings = settings;
    this.uncertainty = uncertainty;
  }

  /** A solver with the settings of the given one. */
  public static RobustSolver of(Solver solver, Uncertainty uncertainty) {
    return new RobustSolver(solver.settings(), requireNonNull(uncertainty, "uncertainty"));
  }

  /**
   * Solves until there is a proof or a limit is reached. Costs are those of a day on which nothing
   * goes wrong.
   *
   * @throws InputException as {@link Solver#solve(Problem)}, or if the problem has a feature that
   *     does not combine with the uncertainty
   */
  public Result solve(Problem problem) {
    return new Result(search(problem, null));
  }

  /** As {@link #solve(Problem)}, from a plan that must be robust. */
  public Result solve(Problem problem, Plan initial) {
    return new Result(search(problem, requireNonNull(initial, "initial")));
  }

  /**
   * Solves, and then finds the plain optimum in what is left of the time limit. The listener hears
   * only of the first search.
   */
  public PriceOfRobustness compare(Problem problem) {
    return compare(problem, search(problem, null));
  }

  /** As {@link #compare(Problem)}, from a plan that must be robust. */
  public PriceOfRobustness compare(Problem problem, Plan initial) {
    return compare(problem, search(problem, requireNonNull(initial, "initial")));
  }

  private PriceOfRobustness compare(Problem problem, Outcome robust) {
    Duration left = settings.timeLimit();
    if (left != null) {
      left = left.compareTo(robust.elapsed()) > 0 ? left.minus(robust.elapsed()) : Duration.ZERO;
    }
    Settings quiet =
        new Settings(
            left,
            settings.gap(),
            settings.nodeLimit(),
            settings.threads(),
            settings.seed(),
            settings.pricing(),
            settings.lp(),
            settings.cuts(),
            settings.branching(),
            settings.heuristics(),
            snapshot -> {},
            settings.cancelled());
    Outcome plain = SolveRun.solve(quiet, problem, robust.plan());
    return new PriceOfRobustness(new Result(robust), new Result(plain));
  }

  private Outcome search(Problem problem, @Nullable Plan initial) {
    return RobustSubject.solve(
        settings, Tuning.DEFAULT, requireNonNull(problem, "problem"), uncertainty, initial);
  }
}
