package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Automaton;
import java.util.Arrays;

/** What an automaton still accepts from each of its states. Sets of states are words of bits. */
final class Language {
  private final Automaton automaton;

  /** For each state, those from which no more is accepted than from it. */
  private final long[] covered;

  private final long live;

  Language(Automaton automaton) {
    this.automaton = automaton;
    int states = automaton.stateCount();
    boolean[] everySymbol = new boolean[automaton.symbolCount()];
    Arrays.fill(everySymbol, true);
    live = leadingToAcceptance(everySymbol);
    covered = new long[states];
    Arrays.fill(covered, -1L);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int state = 0; state < states; state++) {
        for (int other = 0; other < states; other++) {
          if (covers(state, other) && !simulates(state, other)) {
            covered[state] &= ~(1L << other);
            changed = true;
          }
        }
      }
    }
  }

  private boolean simulates(int state, int other) {
    boolean holds = automaton.accepts(state) || !automaton.accepts(other);
    for (int symbol = 0; holds && symbol < automaton.symbolCount(); symbol++) {
      int next = automaton.move(state, symbol);
      int otherNext = automaton.move(other, symbol);
      holds = !isLive(otherNext) || (isLive(next) && covers(next, otherNext));
    }
    return holds;
  }

  /** Whether anything at all is accepted from the state. */
  boolean isLive(int state) {
    return state != Automaton.DEAD && (live >> state & 1) != 0;
  }

  /** Whether all that is accepted from the other state is accepted from the first. */
  boolean covers(int state, int other) {
    return (covered[state] >> other & 1) != 0;
  }

  /** The states from which some word of the usable symbols is accepted. */
  long leadingToAcceptance(boolean[] usable) {
    long found = 0;
    for (long before = -1; found != before; ) {
      before = found;
      for (int state = automaton.stateCount() - 1; state >= 0; state--) {
        boolean leads = automaton.accepts(state) || (found >> state & 1) != 0;
        for (int symbol = 0; !leads && symbol < usable.length; symbol++) {
          int next = automaton.move(state, symbol);
          leads = usable[symbol] && next != Automaton.DEAD && (found >> next & 1) != 0;
        }
        found |= leads ? 1L << state : 0;
      }
    }
    return found;
  }

  /** Whether the task leaves every state as it is. */
  boolean ignores(int task) {
    for (int state = 0; state < automaton.stateCount(); state++) {
      if (automaton.next(state, task) != state) {
        return false;
      }
    }
    return true;
  }
}
