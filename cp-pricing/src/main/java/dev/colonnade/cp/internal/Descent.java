package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Improves a route by neighbourhoods that keep a prefix and a suffix and free what lies between. A
 * sweep fixes the route's successors one by one, and after each searches a small tree of detours.
 * An improvement shares the prefix, so the sweep carries on along it with nothing to undo.
 *
 * <p>The suffixes only guide the search: a route counts once the model has propagated it.
 */
final class Descent {
  /** The most vertices on a detour, once detours over one vertex have stopped paying. */
  private static final int MAX_DETOUR = 3;

  /** A detour may skip fewer than this many of the positions it could join, or else all. */
  private static final int JOINS = 4;

  private static final double MIN_GAIN = 1e-7;
  private static final int NONE = -1;

  private final RouteModel model;
  private final ReducedCosts costs;
  private final Graph graph;
  private final Work work;
  private final Shortlists shortlists;
  private final Suffixes suffixes;
  private final BestRoutes passed;
  private final long[] tipLevels;
  private final long[] headLevels;

  /** Routes that a descent has been at, from where a second one would only repeat it. */
  private final Set<Route> swept = new TreeSet<>();

  /** The route being swept, and the best one that the current neighbourhood has yielded. */
  private Route base = new Route(new int[1], new double[1]);

  private Route best = base;

  /** The position that {@link #cheapestJoin} chose. */
  private int join;

  /** Routes met on the way are offered to {@code passed}. */
  Descent(RouteModel model, ReducedCosts costs, BestRoutes passed) {
    this.model = model;
    this.costs = costs;
    this.passed = passed;
    graph = costs.graph();
    work = model.work();
    shortlists = new Shortlists(costs, work);
    suffixes = new Suffixes(model, costs);
    tipLevels = new long[graph.resourceCount()];
    headLevels = new long[graph.resourceCount()];
  }

  /** The route at which the descent ends, or null if it runs into an earlier descent. */
  @Nullable Route from(Route start) {
    passed.offer(start);
    best = start;
    while (!work.isOver()) {
      work.add(Work.PROPAGATION);
      if (!swept.add(best)) {
        return null;
      }
      if (!sweep(1) && !sweep(MAX_DETOUR)) {
        break;
      }
    }
    return best;
  }

  private boolean sweep(int detour) {
    double before = best.cost();
    base = best;
    suffixes.load(base);
    int mark = model.mark();
    for (int next = 1; !work.isOver() && model.path().last() == next - 1; next++) {
      readTip();
      double estimate = cheapestJoin(model.path().tip(), tipLevels, next + 1, graph.vertexCount());
      propose(NONE, join, model.cost().prefixCost(next - 1) + estimate);
      searchDetours(next, detour);
      if (best.cost() < base.cost()) {
        base = best;
        suffixes.load(base);
      }
      if (next == base.vertices().length - 1 || !model.visit(base.vertices()[next])) {
        break;
      }
    }
    model.undo(mark);
    return best.cost() < before;
  }

  /** Tries detours from the tip that join the base at {@code firstFree} or later. */
  private void searchDetours(int firstFree, int depth) {
    readTip();
    int last = model.path().last();
    int tip = model.path().tip();
    int first = NONE;
    int second = NONE;
    int firstJoin = NONE;
    double firstCost = Double.POSITIVE_INFINITY;
    double secondCost = Double.POSITIVE_INFINITY;
    int[] arcs = shortlists.from(tip);
    work.add(2L * Work.CHECK * arcs.length);
    for (int arc : arcs) {
      int head = graph.head(arc);
      if (head == base.vertices()[firstFree] || model.rulesOut(head) || !extendTip(arc)) {
        continue;
      }
      double estimate =
          costs.arc(arc) + cheapestJoin(head, headLevels, freeAfter(head, firstFree), JOINS);
      if (estimate < secondCost) {
        estimate += model.cost().counters().peek(last, tip, head);
      }
      if (estimate < firstCost) {
        second = first;
        secondCost = firstCost;
        first = head;
        firstCost = estimate;
        firstJoin = join;
      } else if (estimate < secondCost) {
        second = head;
        secondCost = estimate;
      }
    }
    propose(first, firstJoin, model.cost().prefixCost(last) + firstCost);
    if (depth > 1) {
      branch(first, firstFree, depth - 1);
      branch(second, firstFree, 1);
    }
  }

  private void branch(int head, int firstFree, int depth) {
    if (head != NONE) {
      int mark = model.mark();
      if (model.visit(head) && model.path().tip() == head) {
        searchDetours(freeAfter(head, firstFree), depth);
      }
      model.undo(mark);
    }
  }

  /** A detour that takes an item from the base can join it only behind that item. */
  private int freeAfter(int head, int firstFree) {
    return Math.max(firstFree, suffixes.position(head) + 1);
  }

  private void readTip() {
    for (int resource = 0; resource < tipLevels.length; resource++) {
      tipLevels[resource] = model.resources().level(resource, model.path().last());
    }
  }

  private boolean extendTip(int arc) {
    for (int resource = 0; resource < tipLevels.length; resource++) {
      headLevels[resource] = graph.extend(resource, arc, tipLevels[resource]);
      if (headLevels[resource] > Graph.MAX_LEVEL) {
        return false;
      }
    }
    return true;
  }

  /** The least estimate from a vertex to the sink, over the sink and some earlier positions. */
  private double cheapestJoin(int tail, long[] levels, int from, int tries) {
    int[] vertices = base.vertices();
    int[] arcTo = model.table().from(tail);
    int last = vertices.length - 1;
    int start = suffixes.firstOpen(from, levels);
    double least = Double.POSITIVE_INFINITY;
    int position = start;
    while (position <= last) {
      int arc = arcTo[vertices[position]];
      if (arc != Graph.NO_ARC) {
        double estimate = costs.arc(arc) + suffixes.rest(position);
        if (estimate < least && suffixes.admit(position, arc, levels)) {
          least = estimate;
          join = position;
        }
      }
      position = position + 1 - start < tries ? position + 1 : Math.max(position + 1, last);
    }
    work.add(Work.CHECK * (7L + Math.min(tries, last - start)));
    return least;
  }

  /**
   * Completes the prefix over a vertex, if any, and a suffix, if the estimate makes it worthwhile.
   */
  private void propose(int via, int position, double estimate) {
    boolean wanted = !passed.isFull() && estimate < Pricer.NEGATIVE;
    if (!wanted && estimate >= best.cost() - MIN_GAIN) {
      return;
    }
    int mark = model.mark();
    if ((via == NONE || model.visit(via))
        && (model.path().isComplete() || model.follow(base.vertices(), position))) {
      Route route = model.solution();
      passed.offer(route);
      if (route.cost() < best.cost() - MIN_GAIN) {
        best = route;
      }
    }
    model.undo(mark);
  }
}
