package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Rules;
import java.util.Arrays;

/** The rules of one fleet, indexed so that a task meets only the automata that it can move. */
final class RuleIndex {
  /** An automaton that more tasks move than this ties none of them. */
  private static final int MOST_TIES = 12;

  final Automaton[] automata;
  final boolean hasOpaque;

  /** By task, the automata in which it changes some state. */
  final int[][] moved;

  /** By automaton, the few tasks that can leave it unfinished or finish it; often none. */
  final int[][] ties;

  final boolean[] isTied;

  /** By automaton, the set of its accepting states. */
  final long[] accepting;

  /** By automaton, then symbol: the last question to {@link #before}, and its answer. */
  private final long[][] asked;

  private final long[][] answered;

  RuleIndex(Rules rules, int taskCount) {
    automata = rules.automata().toArray(new Automaton[0]);
    hasOpaque = !rules.opaque().isEmpty();
    moved = new int[taskCount][0];
    ties = new int[automata.length][0];
    isTied = new boolean[taskCount];
    accepting = new long[automata.length];
    asked = new long[automata.length][];
    answered = new long[automata.length][];
    for (int a = 0; a < automata.length; a++) {
      index(a);
    }
  }

  private void index(int a) {
    Automaton automaton = automata[a];
    asked[a] = new long[automaton.symbolCount()];
    answered[a] = new long[automaton.symbolCount()];
    boolean[] moves = new boolean[automaton.symbolCount()];
    for (int state = 0; state < automaton.stateCount(); state++) {
      accepting[a] |= automaton.accepts(state) ? 1L << state : 0;
      for (int symbol = 0; symbol < moves.length; symbol++) {
        moves[symbol] |= automaton.move(state, symbol) != state;
      }
    }
    int[] movers = new int[moved.length];
    int count = 0;
    for (int task = 0; task < moved.length; task++) {
      if (moves[automaton.symbol(task)]) {
        movers[count++] = task;
        moved[task] = Arrays.copyOf(moved[task], moved[task].length + 1);
        moved[task][moved[task].length - 1] = a;
      }
    }
    if (count <= MOST_TIES && Long.bitCount(accepting[a]) < automaton.stateCount()) {
      ties[a] = Arrays.copyOf(movers, count);
      for (int task : ties[a]) {
        isTied[task] = true;
      }
    }
  }

  /** The states of an automaton from which a task leads into a set of states. */
  long before(int a, int task, long states) {
    Automaton automaton = automata[a];
    int symbol = automaton.symbol(task);
    if (asked[a][symbol] != states) {
      long found = 0;
      for (int state = 0; state < automaton.stateCount(); state++) {
        int next = automaton.move(state, symbol);
        found |= next == Automaton.DEAD ? 0 : (states >>> next & 1) << state;
      }
      asked[a][symbol] = states;
      answered[a][symbol] = found;
    }
    return answered[a][symbol];
  }

  /** Whether no automaton dies of a route's first task. */
  boolean mayLead(int task) {
    for (int a : moved[task]) {
      if (automata[a].next(0, task) == Automaton.DEAD) {
        return false;
      }
    }
    return true;
  }
}
