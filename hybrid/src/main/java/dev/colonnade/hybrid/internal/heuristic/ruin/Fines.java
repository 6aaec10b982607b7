package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.hybrid.internal.heuristic.ruin.Verdicts.Verdict;
import java.util.Arrays;

/**
 * What the search pays for illegal routes, which it must pass through because a part of a legal
 * route may be illegal. A route pays for each unfinished automaton. It also pays for each of its
 * tasks if the opaque rules refuse it, so that it gains by shrinking. A fine rises for as long as
 * it is paid and sinks otherwise.
 */
final class Fines {
  private static final double RISE = 1.02;
  private static final double FALL = 0.98;
  private static final int FALL_PERIOD = 100;

  /** The range of fines, in typical and in dearest arcs. */
  private static final double FLOOR = 10;

  private static final double CEILING = 1e6;
  private static final int ROUTE_WORK = 4;

  private final Terrain terrain;
  private final Draft draft;
  private final Verdicts verdicts;

  /** By an automaton's place in its fleet's rules; the last one is for a refusal. */
  private final double[] fines;

  private int iterations;

  Fines(Terrain terrain, Draft draft, Verdicts verdicts) {
    this.terrain = terrain;
    this.draft = draft;
    this.verdicts = verdicts;
    fines = new double[terrain.automatonCount + 1];
    Arrays.fill(fines, 2 * terrain.dearestArc);
  }

  double ofUnfinished(int automaton) {
    return fines[automaton];
  }

  double ofRefused(int size) {
    return size * fines[fines.length - 1];
  }

  /** The trace of a closed route, with the verdict that is remembered of it. */
  Trace trace(Route route) {
    Trace trace = draft.trace(route);
    if (route.fleet.rules.hasOpaque && route.size > 0 && trace.key == Trace.NO_KEY) {
      verdicts.lookUp(route, trace);
    }
    return trace;
  }

  /** The fines of a route, as far as they are known. */
  double of(Route route) {
    Trace trace = trace(route);
    double sum = trace.verdict == Verdict.REFUSED ? ofRefused(route.size) : 0;
    for (int i = 0; i < trace.unfinishedCount; i++) {
      sum += fines[trace.unfinished[i]];
    }
    return sum;
  }

  /** The known fines of the draft. A committed draft without any is legal. */
  double total() {
    double sum = 0;
    for (int slot = 0; slot < draft.slotCount; slot++) {
      sum += of(draft.route(slot));
    }
    draft.work += ROUTE_WORK * (long) draft.slotCount;
    return sum;
  }

  /** Asks the opaque rules about a route, unless that is needless. Returns the fine it adds. */
  double settle(Route route) {
    Trace trace = trace(route);
    if (!route.fleet.rules.hasOpaque
        || route.size == 0
        || trace.unfinishedCount > 0
        || trace.verdict != Verdict.UNKNOWN) {
      return 0;
    }
    verdicts.lookUp(route, trace);
    if (trace.verdict == Verdict.UNKNOWN) {
      verdicts.ask(route, trace);
    }
    return of(route);
  }

  /**
   * Whether the draft's fines are below a limit. The opaque rules are asked only while that may be
   * so; if it is, every route is settled, as a commit requires.
   */
  boolean areBelow(double limit) {
    double sum = total();
    for (int slot = 0; terrain.hasOpaque && slot < draft.slotCount && sum < limit; slot++) {
      sum += settle(draft.route(slot));
    }
    return sum < limit;
  }

  /** Takes note of the plan that an iteration ended with. */
  void update(boolean isLegal) {
    boolean isRefused = false;
    for (int slot = 0; !isLegal && slot < draft.slotCount; slot++) {
      Trace trace = trace(draft.route(slot));
      isRefused |= trace.verdict == Verdict.REFUSED;
      for (int i = 0; i < trace.unfinishedCount; i++) {
        raise(trace.unfinished[i]);
      }
    }
    if (isRefused) {
      raise(fines.length - 1);
    }
    if (++iterations == FALL_PERIOD) {
      iterations = 0;
      for (int i = 0; i < fines.length; i++) {
        fines[i] = Math.max(FLOOR * terrain.costScale, FALL * fines[i]);
      }
    }
  }

  private void raise(int index) {
    fines[index] = Math.min(CEILING * terrain.dearestArc, RISE * fines[index]);
  }
}
