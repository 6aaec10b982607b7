package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.heuristic.Primal;
import dev.colonnade.hybrid.internal.replan.Carryover;
import dev.colonnade.hybrid.internal.replan.Lessons;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Tuning;
import dev.colonnade.hybrid.internal.tree.Tree;
import dev.colonnade.hybrid.internal.tree.WarmTree;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.MasterState;
import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solve of one replanning step, from what the step before has left. Used once. */
public final class WarmSolve {
  /** With a repaired plan in hand, heuristics wait until the search has done this much work. */
  private static final long HEURISTIC_DELAY = 400_000_000;

  /** About as many as the master keeps in its working set. */
  private static final int MOST_COLUMNS = 900;

  private final Problem problem;
  private final List<List<String>> leads;
  private final Lessons lessons;
  private final boolean explains;
  private List<Path> reused = List.of();
  private @Nullable WarmTree warm;
  private @Nullable Carryover carryover;

  /**
   * Prepares a solve.
   *
   * @param leads by vehicle type, the stops with which its routes begin
   * @param explains whether reasons are wanted if there is no plan
   */
  public WarmSolve(Problem problem, List<List<String>> leads, Lessons lessons, boolean explains) {
    this.problem = problem;
    this.leads = leads;
    this.lessons = lessons;
    this.explains = explains;
  }

  /**
   * The initial plan is checked. The listener is left out, since a step's plans are not the day's.
   */
  public Outcome run(Settings settings, double seconds, @Nullable Plan initial) {
    Settings left =
        new Settings(
            settings.timeLimit() == null ? null : Duration.ofNanos((long) (1e9 * seconds)),
            settings.gap(),
            settings.nodeLimit(),
            settings.threads(),
            settings.seed(),
            pricing(settings.pricing()),
            settings.lp(),
            settings.cuts(),
            settings.branching(),
            settings.heuristics(),
            snapshot -> {},
            settings.cancelled());
    return SolveRun.run(left, Tuning.DEFAULT, Resumed::new, initial).outcome();
  }

  /** CP builds a model for each vehicle, which takes longer than the few rounds of a warm step. */
  private Pricing pricing(Pricing chosen) {
    boolean brief = !lessons.routes().isEmpty() && problem.rules().isEmpty();
    return chosen == Pricing.HYBRID && brief ? Pricing.DP : chosen;
  }

  /** For the next step. */
  public Lessons lessons() {
    if (warm == null || carryover == null) {
      return lessons;
    }
    // Fixing by reduced cost empties the master of columns that the next event may make good again.
    Stream<Path> columns = Stream.concat(warm.columns().stream(), reused.stream()).distinct();
    return carryover.lessons(columns.limit(MOST_COLUMNS).toList(), warm.cuts(), warm.duals());
  }

  private final class Resumed implements Subject<Plan> {
    private final RoutingSubject cold = new RoutingSubject(problem);

    /** The initial plan by its paths, which need not pass the checker a second time. */
    private final Map<List<Path>, Plan> checked = new HashMap<>();

    @Override
    public Primal primal(Context context) {
      return new Primal(context, lessons.routes().isEmpty() ? 0 : HEURISTIC_DELAY);
    }

    @Override
    public Tree tree(Context context, LpEngines engines, Primal primal, Consumer<Tree> onProgress) {
      Carryover carried =
          new Carryover(problem, leads, context.network(), CostScale.of(network()).factor());
      List<Path> columns = carried.columns(lessons);
      List<Path> solution = context.incumbent().solution().orElse(List.of());
      List<Path> all = Stream.concat(solution.stream(), columns.stream()).toList();
      List<Cut> cuts = context.settings().cuts().isEmpty() ? List.of() : carried.cuts(lessons);
      carryover = carried;
      reused = columns;
      warm =
          new WarmTree(
              context,
              engines,
              primal,
              onProgress,
              new MasterState(List.of(), cuts, columns, Set.of(), new boolean[0]),
              guess ->
                  lessons.duals().isEmpty() ? guess : carried.duals(lessons, guess, all, solution));
      return warm.tree();
    }

    @Override
    public Network network() {
      return cold.network();
    }

    @Override
    public boolean isObstructed() {
      return cold.isObstructed();
    }

    @Override
    public List<String> explain(Probe probe) {
      return explains ? cold.explain(probe) : List.of();
    }

    @Override
    public Plan answer(List<Path> solution) {
      Plan known = checked.get(solution);
      return known == null ? cold.answer(solution) : known;
    }

    /** Frozen times may leave a plan at the very edge of the tolerance, where it has no paths. */
    @Override
    public Optional<List<Path>> paths(Plan plan) {
      try {
        Optional<List<Path>> paths = cold.paths(plan);
        paths.ifPresent(solution -> checked.put(solution, plan));
        return paths;
      } catch (InputException e) {
        return Optional.empty();
      }
    }

    @Override
    public Plan plan(Plan answer) {
      return answer;
    }

    @Override
    public double value(Plan answer) {
      return cold.value(answer);
    }

    @Override
    public double userBound(double bound, @Nullable Plan best) {
      return cold.userBound(bound, best);
    }
  }
}
