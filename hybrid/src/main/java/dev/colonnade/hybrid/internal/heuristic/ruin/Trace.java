package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Automaton;
import java.util.Arrays;

/**
 * How a route stands with the rules. An automaton is <i>unfinished</i> if it survives the route but
 * does not accept it. The tables that test an insertion in constant time are built for one
 * automaton at a time, when it is first asked about.
 */
final class Trace {
  static final long NO_KEY = 0;

  private static final int STEP_WORK = 5;

  /** The first position that an automaton dies of, or 0. If there is one, nothing else holds. */
  int death;

  final int[] unfinished;
  int unfinishedCount;

  /** What is known of the opaque rules, and the route's key among their verdicts. */
  Verdicts.Verdict verdict = Verdicts.Verdict.UNKNOWN;

  long key;

  private final Route route;
  private final int[] last;
  private final boolean[] isTabled;

  /** By automaton, then gap: the state there, and the states that survive or accept the rest. */
  private final byte[][] states;

  private final long[][] surviving;
  private final long[][] accepted;

  Trace(Route route, int automatonCount) {
    this.route = route;
    unfinished = new int[automatonCount];
    last = new int[automatonCount];
    isTabled = new boolean[automatonCount];
    states = new byte[automatonCount][0];
    surviving = new long[automatonCount][0];
    accepted = new long[automatonCount][0];
  }

  /** Reads the route anew, closed or not, and returns the work. */
  int read() {
    RuleIndex rules = route.fleet.rules;
    Arrays.fill(last, 0);
    Arrays.fill(isTabled, false);
    verdict = Verdicts.Verdict.UNKNOWN;
    key = NO_KEY;
    death = 0;
    unfinishedCount = 0;
    int steps = route.size + rules.automata.length;
    for (int position = 1; position <= route.size && death == 0; position++) {
      int task = route.task(position);
      for (int a : rules.moved[task]) {
        last[a] = rules.automata[a].next(last[a], task);
        death = last[a] == Automaton.DEAD ? position : death;
        steps++;
      }
    }
    for (int a = 0; a < rules.automata.length && route.size > 0; a++) {
      if (!accepts(a)) {
        unfinished[unfinishedCount++] = a;
      }
    }
    return STEP_WORK * steps;
  }

  boolean accepts(int a) {
    return route.fleet.rules.automata[a].accepts(last[a]);
  }

  /** Prepares {@link #survives} and {@link #acceptsWith}, and returns the work. */
  int table(int a) {
    if (isTabled[a]) {
      return STEP_WORK;
    }
    isTabled[a] = true;
    RuleIndex rules = route.fleet.rules;
    int size = route.size;
    if (states[a].length <= size) {
      states[a] = new byte[2 * size];
      surviving[a] = new long[2 * size];
      accepted[a] = new long[2 * size];
    }
    for (int gap = 1; gap <= size; gap++) {
      states[a][gap] = (byte) rules.automata[a].next(states[a][gap - 1], route.task(gap));
    }
    long all = (1L << rules.automata[a].stateCount()) - 1;
    fill(surviving[a], a, all);
    if (rules.accepting[a] == all) {
      System.arraycopy(surviving[a], 0, accepted[a], 0, size + 1);
    } else {
      fill(accepted[a], a, rules.accepting[a]);
    }
    return 3 * STEP_WORK * size;
  }

  /** Whether the automaton would survive the route with a task in a gap. */
  boolean survives(int a, int task, int gap) {
    return leadsInto(surviving[a][gap], a, task, gap);
  }

  boolean acceptsWith(int a, int task, int gap) {
    return leadsInto(accepted[a][gap], a, task, gap);
  }

  private boolean leadsInto(long set, int a, int task, int gap) {
    int state = route.fleet.rules.automata[a].next(states[a][gap], task);
    return state != Automaton.DEAD && (set >>> state & 1) != 0;
  }

  private void fill(long[] sets, int a, long atEnd) {
    sets[route.size] = atEnd;
    for (int gap = route.size; gap > 0; gap--) {
      sets[gap - 1] = route.fleet.rules.before(a, route.task(gap), sets[gap]);
    }
  }
}
