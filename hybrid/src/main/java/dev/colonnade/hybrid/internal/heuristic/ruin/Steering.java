package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.hybrid.internal.heuristic.ruin.Verdicts.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * Rates insertions under rules: by their cost and the change in fines. No automaton may die. A task
 * that leaves an automaton unfinished is rated together with the absent tasks tied to it.
 */
final class Steering {
  static final double NOWHERE = Double.POSITIVE_INFINITY;

  /** After so many refusals of one task, every route is suspected of refusing it. */
  static final int MOST_REFUSALS = 4;

  // Work, in about nanoseconds.
  private static final int GAP_WORK = 4;
  private static final int TEST_WORK = 25;
  private static final int GUESS_WORK = 30;
  private static final int TRIAL_WORK = 150;

  /** The gap of the last rating that found one. */
  int gap;

  private final Draft draft;
  private final Dice dice;
  private final Fines fines;
  private final Verdicts verdicts;
  private final Route trial;

  /** The routes that refused the task in hand in some gap, and so probably do in the others. */
  private final List<Route> suspects = new ArrayList<>();

  Steering(Terrain terrain, Draft draft, Dice dice, Fines fines, Verdicts verdicts) {
    this.draft = draft;
    this.dice = dice;
    this.fines = fines;
    this.verdicts = verdicts;
    trial = terrain.newRoute();
  }

  /** Ends the search for a task. */
  void clearSuspects() {
    suspects.clear();
  }

  /** Rates a new route for a vertex that has a cost alone. */
  double rateAlone(Fleet fleet, int vertex) {
    beginTrial(fleet, vertex);
    if (fleet.isCoupled) {
      return draft.trace(trial).death > 0 ? NOWHERE : trial.cost + fines.of(trial);
    }
    double rest = finishTrial(fleet.task[vertex]);
    return trial.cost + rest;
  }

  /**
   * Rates the best gap of an uncoupled route with room for the vertex.
   *
   * @param limit gaps that cost this much before fines are left out
   * @param rival ratings from this on are of no interest, and may come back as {@link #NOWHERE}
   */
  double rate(Route route, int vertex, double limit, double rival) {
    int task = route.fleet.task[vertex];
    if (!route.fleet.rules.isTied[task]) {
      return search(route, vertex, limit, rival);
    }
    if (search(route, vertex, limit, NOWHERE) == NOWHERE) {
      return NOWHERE;
    }
    int found = gap;
    trial.copy(route);
    trial.insert(vertex, found);
    double rest = finishTrial(task);
    gap = found;
    return trial.cost - route.cost + rest - fines.of(route);
  }

  double finesOf(Route route) {
    return fines.of(route);
  }

  /** What a route pays more once it has grown into another. */
  double changeInFines(Route route, Route grown) {
    if (draft.trace(grown).death > 0) {
      return NOWHERE;
    }
    double change = fines.of(grown) - fines.of(route);
    boolean isDoubted =
        route.fleet.rules.hasOpaque
            && fines.trace(grown).verdict == Verdict.UNKNOWN
            && isSuspect(route);
    return isDoubted ? change + fines.ofRefused(grown.size) : change;
  }

  private boolean isSuspect(Route route) {
    return fines.trace(route).verdict == Verdict.REFUSED
        || suspects.size() >= MOST_REFUSALS
        || suspects.contains(route);
  }

  /** Asks the opaque rules about an insertion; whether they refuse it and that is news. */
  boolean learnsOfRefusal(Route route, Place place) {
    trial.weave(route, place);
    draft.work += TRIAL_WORK;
    boolean isRefused = fines.settle(trial) > 0;
    if (isRefused) {
      suspects.add(route);
    }
    return isRefused;
  }

  /** The same for a new route. */
  boolean learnsOfRefusal(Fleet fleet, int vertex) {
    beginTrial(fleet, vertex);
    return fines.settle(trial) > 0;
  }

  private void beginTrial(Fleet fleet, int vertex) {
    trial.serveOnly(fleet, vertex, fleet.aloneWith[vertex]);
  }

  /** Adds the absent tasks that are tied to one on the trial route; returns the fines left. */
  private double finishTrial(int task) {
    draft.work += TRIAL_WORK;
    RuleIndex rules = trial.fleet.rules;
    for (int a : rules.moved[task]) {
      for (int tied : rules.ties[a]) {
        if (draft.slotOf[tied] == Draft.ABSENT
            && !draft.trace(trial).accepts(a)
            && !trial.holds(tied)) {
          addToTrial(tied);
        }
      }
    }
    return fines.of(trial);
  }

  private void addToTrial(int task) {
    for (int vertex : trial.fleet.vertices[task]) {
      if (trial.hasRoomFor(vertex) && search(trial, vertex, NOWHERE, NOWHERE) < NOWHERE) {
        trial.insert(vertex, gap);
        draft.work += TRIAL_WORK;
        return;
      }
    }
  }

  private double search(Route route, int vertex, double limit, double rival) {
    double[] costTo = route.fleet.costTo[vertex];
    double[] costFrom = route.fleet.costFrom[vertex];
    int[] vertices = route.vertices;
    // An insertion can at best lift all of the route's fines.
    double relief = fines.of(route);
    double least = rival;
    int from = Gaps.first(route, vertex);
    int to = Gaps.last(route, vertex, from);
    draft.work += route.size + GAP_WORK * (to - from + 1L);
    for (int at = from; at <= to; at++) {
      double cost = costTo[vertices[at]] + costFrom[vertices[at + 1]] - route.gapCost[at];
      if (cost < limit && cost - relief < least) {
        draft.work += TEST_WORK;
        double rating =
            Gaps.fits(route, vertex, at) ? cost + changeInFines(route, vertex, at) : NOWHERE;
        if (rating < least && !dice.chance(PlaceSearch.BLINK_CHANCE)) {
          least = rating;
          gap = at;
        }
      }
    }
    return least < rival ? least : NOWHERE;
  }

  private double changeInFines(Route route, int vertex, int at) {
    Trace trace = fines.trace(route);
    int task = route.fleet.task[vertex];
    double change = 0;
    for (int a : route.fleet.rules.moved[task]) {
      draft.work += trace.table(a);
      if (!trace.survives(a, task, at)) {
        return NOWHERE;
      }
      if (trace.acceptsWith(a, task, at) != trace.accepts(a)) {
        change += trace.accepts(a) ? fines.ofUnfinished(a) : -fines.ofUnfinished(a);
      }
    }
    if (route.fleet.rules.hasOpaque) {
      draft.work += GUESS_WORK;
      // A route that was never asked about is taken to fare as it does without the vertex.
      Verdict next = verdicts.guess(Verdicts.keyWith(route, trace.key, vertex, at));
      boolean isRefused = trace.verdict == Verdict.REFUSED;

      if (next == Verdict.REFUSED || (next == Verdict.UNKNOWN && isSuspect(route))) {
        change += fines.ofRefused(route.size + 1);
      }
      change -= isRefused ? fines.ofRefused(route.size) : 0;
    }
    return change;
  }
}
