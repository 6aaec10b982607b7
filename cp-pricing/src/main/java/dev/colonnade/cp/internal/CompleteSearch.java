package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * One round of depth-first branch and bound from the source, the best bound first.
 *
 * <p>The subtrees below the first branching take turns, on a ration of work that grows with each
 * pass. So a barren subtree cannot hide the paths of the others, and the paths found differ from
 * their start. A subtree that is taken up again skips what the nogoods remember of it.
 */
final class CompleteSearch {
  /**
   * A path must beat the best by this much. At the end of column generation every basic path has a
   * reduced cost of 0 but for rounding, and none of them should be searched for.
   */
  private static final double TIE = 1e-9;

  private static final long FIRST_RATION = 500_000;
  private static final int RATION_GROWTH = 8;

  /** After this many paths in its turn, a subtree looks only for better ones. */
  private static final int PATHS_PER_TURN = 4;

  /** With a negative path in hand, the search goes on for this much work, or as much again. */
  private static final long PATIENCE = 20_000_000;

  private final RouteModel model;
  private final PricingRequest request;
  private final CompletionBounds bounds;
  private final Work work;
  private final Nogoods nogoods;
  private final BestRoutes found;
  private double least;
  private long turnEnd = Long.MAX_VALUE;
  private int turnPaths;
  private double turnLeast;

  /** A value for the tip's successor, with the least reduced cost of a path over it. */
  private record Branch(int head, double bound) implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      return Double.compare(bound, other.bound);
    }
  }

  CompleteSearch(RouteModel model, PricingRequest request, @Nullable CompletionBounds given) {
    this.model = model;
    this.request = request;
    work = model.work();
    bounds = given != null ? given : new KnapsackBounds(request.costs(), model.items(), work);
    nogoods = new Nogoods(model, request.costs().graph());
    found = new BestRoutes(request.maxPaths());
  }

  Priced run(Stop stop) {
    try {
      boolean feasible = model.open(request, bounds, stop);
      boolean finished = !work.isOver() && (!feasible || searchInTurns());
      List<Path> paths = found.paths(request.costs(), work);
      return new Priced(paths, finished ? least : Double.NEGATIVE_INFINITY, work.spent());
    } finally {
      model.close();
    }
  }

  private boolean searchInTurns() {
    updateCutoff();
    while (!model.path().isInFocus()) {
      if (model.path().isComplete()) {
        return explore();
      }
      if (!model.filterNext()) {
        return true;
      }
    }
    List<Branch> open = branches();
    for (double ration = FIRST_RATION; !open.isEmpty(); ration *= RATION_GROWTH) {
      List<Branch> unfinished = new ArrayList<>();
      for (Branch branch : open) {
        turnEnd = (long) (work.spent() + ration);
        turnPaths = 0;
        turnLeast = 0;
        updateCutoff();
        if (!take(branch)) {
          if (work.isOver()) {
            return false;
          }
          unfinished.add(branch);
        }
      }
      open = unfinished;
    }
    return true;
  }

  /** Searches below a branch; returns whether it got to the end. */
  private boolean take(Branch branch) {
    if (branch.bound() >= model.cost().cutoff()) {
      return true;
    }
    int mark = model.mark();
    boolean finished = !model.visit(branch.head()) || explore();
    model.undo(mark);
    return finished;
  }

  /** Searches the completions of the prefix; returns whether it got to the end. */
  private boolean explore() {
    if (model.path().isComplete()) {
      accept(model.solution());
      return true;
    }
    if (work.isOver() || work.spent() >= turnEnd) {
      return false;
    }
    if (nogoods.dominate()) {
      return true;
    }
    long refusals = model.refusals();
    int mark = model.mark();
    boolean finished = !model.filterNext() || (model.path().isInFocus() ? takeAll() : explore());
    model.undo(mark);
    if (finished && model.refusals() == refusals && !model.hasPostedRules()) {
      nogoods.record();
    }
    return finished;
  }

  private boolean takeAll() {
    for (Branch branch : branches()) {
      if (!take(branch)) {
        return false;
      }
    }
    return true;
  }

  private List<Branch> branches() {
    IntVar next = model.next();
    List<Branch> branches = new ArrayList<>(next.getDomainSize());
    for (int head = next.getLB(); head <= next.getUB(); head = next.nextValue(head)) {
      branches.add(new Branch(head, model.cost().boundVia(head)));
    }
    Collections.sort(branches);
    work.add(2L * Work.VALUE * branches.size());
    return branches;
  }

  private void accept(Route route) {
    least = Math.min(least, route.cost());
    turnLeast = Math.min(turnLeast, route.cost());
    turnPaths++;
    if (found.offer(route)) {
      // Only the first path sets the limit, since later ones would set a higher one.
      work.limitTo(work.spent() + Math.max(PATIENCE, work.spent()));
    }
    updateCutoff();
  }

  /** The cutoff is never below {@code least - TIE}, so a finished search has seen the best path. */
  private void updateCutoff() {
    double cutoff = found.isEmpty() ? least - TIE : found.cutoff();
    model.cost().setCutoff(turnPaths < PATHS_PER_TURN ? cutoff : Math.min(cutoff, turnLeast - TIE));
  }
}
