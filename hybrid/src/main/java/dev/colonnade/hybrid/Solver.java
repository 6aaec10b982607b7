package dev.colonnade.hybrid;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.hybrid.internal.SolveRun;
import dev.colonnade.hybrid.internal.Solved;
import dev.colonnade.hybrid.internal.VariantSolve;
import dev.colonnade.hybrid.internal.model.ModelSubject;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.tours.CrewSolve;
import dev.colonnade.hybrid.internal.tours.TourSolve;
import dev.colonnade.hybrid.internal.tours.TripSolve;
import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.instances.TripProblem;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Schedule;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest plan and proves it optimal.
 *
 * <pre>{@code
 * Result result = Solver.builder().timeLimit(Duration.ofMinutes(1)).build().solve(problem);
 * }</pre>
 *
 * <p>A solver is immutable, and may run several solves at once. The same problem, settings and
 * initial plan give the same result, unless the time limit or a cancellation strikes.
 */
public final class Solver {
  private final Settings settings;
  private final Variant variant;

  private Solver(Settings settings, Variant variant) {
    this.variant = variant;
    this.settings = settings;
  }

  /** The settings, for a solve that only the standard algorithm can do. */
  Settings settings() {
    if (!variant.isStandard()) {
      throw new InputException(
          "",
          "other methods, relaxations, labelings, CP bounds and plug-ins apply only to the solve of a routing problem",
          "leave them out");
    }
    return settings;
  }

  private Result route(Problem problem, @Nullable Plan initial) {
    return new Result(
        variant.isStandard()
            ? SolveRun.solve(settings, problem, initial)
            : VariantSolve.solve(settings, Tuning.DEFAULT, variant, problem, initial, List.of()));
  }

  /** Starts from the defaults, under which a solve runs until it has a proof. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Solves until there is a proof or a limit is reached.
   *
   * @throws InputException if the problem's numbers are beyond what can be solved exactly
   * @throws LpUnavailableException if the chosen LP engine cannot be used
   */
  public Result solve(Problem problem) {
    return route(requireNonNull(problem, "problem"), null);
  }

  /**
   * Solves from a known plan; the result's plan is at least as cheap.
   *
   * @throws InputException as {@link #solve(Problem)}, or if the checker rejects {@code initial}
   * @throws LpUnavailableException if the chosen LP engine cannot be used
   */
  public Result solve(Problem problem, Plan initial) {
    return route(requireNonNull(problem, "problem"), requireNonNull(initial, "initial"));
  }

  /**
   * Solves a {@link Model}, or a problem that is stated as one, such as drivers or pairings.
   *
   * @throws InputException if the model's numbers are beyond what can be solved exactly
   * @throws LpUnavailableException if the chosen LP engine cannot be used
   */
  public <S> ScheduleResult<S> solve(Formulation<S> problem) {
    return result(
        ModelSubject.solve(settings(), Tuning.DEFAULT, requireNonNull(problem, "problem"), null));
  }

  /**
   * Solves from a known schedule of the problem's model; the result is at least as cheap.
   *
   * @throws InputException as {@link #solve(Formulation)}, or if the checker rejects the schedule
   * @throws LpUnavailableException if the chosen LP engine cannot be used
   */
  public <S> ScheduleResult<S> solve(Formulation<S> problem, Schedule initial) {
    return result(
        ModelSubject.solve(
            settings(),
            Tuning.DEFAULT,
            requireNonNull(problem, "problem"),
            requireNonNull(initial, "initial")));
  }

  /**
   * Finds the best tour by dynamic programming. Of the settings, only the limits, the gap and the
   * listener apply; a node is one round of the programme.
   *
   * @throws InputException if the problem's numbers are beyond what can be solved exactly
   */
  public Result solve(TourProblem problem) {
    return new Result(TourSolve.solve(settings(), requireNonNull(problem, "problem"), null));
  }

  /** As {@link #solve(TourProblem)}, from a plan that the problem's check must pass. */
  public Result solve(TourProblem problem, Plan initial) {
    return new Result(TourSolve.solve(settings(), problem, requireNonNull(initial, "initial")));
  }

  /**
   * Schedules vehicles: from one depot by a minimum-cost flow, from several by branch and price.
   *
   * @throws LpUnavailableException if the chosen LP engine is needed and cannot be used
   */
  public Result solve(TripProblem problem) {
    return new Result(TripSolve.solve(settings(), requireNonNull(problem, "problem"), null));
  }

  /** As {@link #solve(TripProblem)}, from a plan that the problem's check must pass. */
  public Result solve(TripProblem problem, Plan initial) {
    return new Result(TripSolve.solve(settings(), problem, requireNonNull(initial, "initial")));
  }

  /**
   * Schedules crews by branch and price.
   *
   * @throws LpUnavailableException if the chosen LP engine cannot be used
   */
  public Result solve(CrewProblem problem) {
    return new Result(CrewSolve.solve(settings(), requireNonNull(problem, "problem"), null));
  }

  /** As {@link #solve(CrewProblem)}, from a plan that the problem's check must pass. */
  public Result solve(CrewProblem problem, Plan initial) {
    return new Result(CrewSolve.solve(settings(), problem, requireNonNull(initial, "initial")));
  }

  private static <S> ScheduleResult<S> result(Solved<S> solved) {
    return new ScheduleResult<>(solved.outcome(), solved.answer());
  }

  /**
   * Collects a solver's settings. A value out of range throws {@link IllegalArgumentException} at
   * once. Not thread-safe.
   */
  public static final class Builder {
    /** Labeling runs its two directions side by side, and has little use for more. */
    private static final int DEFAULT_THREADS = 2;

    private @Nullable Duration timeLimit;
    private double gap;
    private long nodeLimit = Long.MAX_VALUE;
    private int threads = Math.min(DEFAULT_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed;
    private Pricing pricing = Pricing.HYBRID;
    private Lp lp = Lp.AUTO;
    private Set<CutFamily> cuts = EnumSet.allOf(CutFamily.class);
    private Branching branching = Branching.AUTO;
    private Variant variant = Variant.STANDARD;
    private boolean heuristics = true;
    private ProgressListener listener = progress -> {};
    private Cancellation cancellation = new Cancellation();

    private Builder() {}

    /** Stops each solve after this much wall time, which may be zero. Default: no limit. */
    public Builder timeLimit(Duration limit) {
      require(!limit.isNegative(), "the time limit must not be negative", limit);
      timeLimit = limit;
      return this;
    }

    /** Stops once {@link Result#gap()} is at most this fraction, from 0 to 1. Default: 0. */
    public Builder gap(double fraction) {
      require(fraction >= 0 && fraction <= 1, "the gap must be from 0 to 1", fraction);
      gap = fraction;
      return this;
    }

    /** Stops after this many tree nodes; 1 solves the root alone. Default: no limit. */
    public Builder nodeLimit(long nodes) {
      require(nodes >= 1, "the node limit must be at least 1", nodes);
      nodeLimit = nodes;
      return this;
    }

    /** The most threads that one solve keeps busy. Default: 2, or 1 on a single core. */
    public Builder threads(int count) {
      require(count >= 1, "the number of threads must be at least 1", count);
      threads = count;
      return this;
    }

    /** Seeds every random choice. Default: 0. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Default: {@link Pricing#HYBRID}. */
    public Builder pricing(Pricing pricing) {
      this.pricing = requireNonNull(pricing, "pricing");
      return this;
    }

    /** Default: {@link Lp#AUTO}. */
    public Builder lp(Lp lp) {
      this.lp = requireNonNull(lp, "lp");
      return this;
    }

    /** The families that may be separated, possibly none. Default: all. */
    public Builder cuts(Set<CutFamily> families) {
      cuts = Set.copyOf(families);
      return this;
    }

    /** Default: {@link Branching#AUTO}. */
    public Builder branching(Branching branching) {
      this.branching = requireNonNull(branching, "branching");
      return this;
    }

    /** An alternative algorithm for routing problems. Default: {@link Variant#STANDARD}. */
    public Builder variant(Variant variant) {
      this.variant = requireNonNull(variant, "variant");
      return this;
    }

    /** Whether primal heuristics look for plans; if not, only the tree does. Default: true. */
    public Builder heuristics(boolean enabled) {
      heuristics = enabled;
      return this;
    }

    /** Who is told of progress. Solves that run at once call it at once. Default: nobody. */
    public Builder listener(ProgressListener listener) {
      this.listener = requireNonNull(listener, "listener");
      return this;
    }

    /** The token that stops this solver's solves. Default: none. */
    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = requireNonNull(cancellation, "cancellation");
      return this;
    }

    /** Makes a solver, which later changes to this builder do not reach. */
    public Solver build() {
      ProgressListener chosen = listener;
      return new Solver(
          new Settings(
              timeLimit,
              gap,
              nodeLimit,
              threads,
              seed,
              pricing,
              lp,
              cuts,
              branching,
              heuristics,
              snapshot -> chosen.onProgress(new Progress(snapshot)),
              cancellation::isCancelled),
          variant);
    }

    private static void require(boolean holds, String rule, Object value) {
      if (!holds) {
        throw new IllegalArgumentException(rule + ", but is " + value);
      }
    }
  }
}
