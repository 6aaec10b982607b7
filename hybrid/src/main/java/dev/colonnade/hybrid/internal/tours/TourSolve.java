package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.windows.BestTour;
import dev.colonnade.network.internal.windows.UseClosure;
import dev.colonnade.network.internal.windows.WindowTightening;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve of a {@link TourProblem}. */
public final class TourSolve implements BestTour.Listener {
  /** Labels may take this share of the heap. */
  private static final double LABEL_MEMORY = 0.3;

  private final TourProblem problem;
  private final Standing standing;
  private final TourGraph translation;
  private long value = BestTour.NONE;
  private long bound;

  private TourSolve(TourProblem problem, Standing standing) {
    this.problem = problem;
    this.standing = standing;
    translation = new TourGraph(problem);
  }

  public static Outcome solve(Settings settings, TourProblem problem, @Nullable Plan initial) {
    long memory = (long) (LABEL_MEMORY * (double) Runtime.getRuntime().maxMemory());
    return solve(settings, BestTour.Effort.usual(memory, settings.nodeLimit()), problem, initial);
  }

  /** Solves with another effort than the usual one. A round of the search counts as a node. */
  public static Outcome solve(
      Settings settings, BestTour.Effort effort, TourProblem problem, @Nullable Plan initial) {
    Standing standing = new Standing(settings, problem::check, initial);
    if (problem.size() == 1) {
      standing.settle(standing.offer(Plan.builder().build()).cost());
      return standing.outcome(List.of());
    }
    return new TourSolve(problem, standing).run(effort);
  }

  private Outcome run(BestTour.Effort effort) {
    boolean byFinish = problem.goal() == TourProblem.Goal.FINISH;
    BestTour search = new BestTour(translation.graph(), byFinish, this, standing);
    standing.plan().ifPresent(plan -> search.offer(translation.vertices(plan)));
    search.search(effort);
    standing.endPhase("tour");
    standing.nodes(search.rounds());
    standing.count("labels", search.labels());
    standing.count("work", search.work());
    if (standing.isSettled()) {
      return standing.outcome(standing.plan().isPresent() ? List.of() : explain());
    }
    if (bound >= value) {
      return standing.outcome(List.of("the costs span too many digits for a proof"));
    }
    boolean limited = standing.requested() || search.rounds() == effort.rounds();
    return standing.outcome(
        limited ? List.of() : List.of("a proof needs more memory; give Java a larger heap (-Xmx)"));
  }

  @Override
  public void tour(int[] vertices, long found) {
    value = found;
    standing.offer(translation.plan(vertices));
    bound(bound);
  }

  @Override
  public void bound(long least) {
    bound = Math.max(bound, least);
    if (bound == BestTour.NONE) {
      standing.raiseBound(Double.POSITIVE_INFINITY);
    } else if (bound >= value) {
      standing.settle(translation.objective(bound));
    } else {
      standing.raiseBound(translation.objective(bound));
    }
  }

  private List<String> explain() {
    Graph graph = WindowTightening.tighten(translation.graph());
    List<String> reasons = new ArrayList<>();
    for (int stop = 1; stop < problem.size(); stop++) {
      if (graph.firstOut(stop) == graph.firstOut(stop + 1)) {
        reasons.add(
            "stop " + problem.id(stop) + " lies on no way from the depot and back that is in time");
      }
    }
    UseClosure least = new UseClosure(graph, Graph.MAIN);
    for (int one = 1; one < problem.size() && reasons.isEmpty() && !standing.requested(); one++) {
      for (int other = 1; other < one && reasons.isEmpty(); other++) {
        if (isLate(graph, least, one, other) && isLate(graph, least, other, one)) {
          reasons.add(
              "the stops "
                  + problem.id(other)
                  + " and "
                  + problem.id(one)
                  + " cannot both be served in time, in either order");
        }
      }
    }
    return reasons.isEmpty() ? List.of("no order of all the stops keeps every window") : reasons;
  }

  private static boolean isLate(Graph graph, UseClosure least, int from, int to) {
    return graph.lower(Graph.MAIN, from) + least.leastUse(from, to) > graph.upper(Graph.MAIN, to);
  }
}
