package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds the rules' automata as sets of states, which then compare and join just as ng memory does.
 * A forward label has the states that accept all that its own state does; a backward label, the
 * states from which its tasks lead to rejection. Fewer bits are better either way, and two labels
 * fit if they share none.
 */
public final class AutomatonLayout {
  public final int words;
  private final long[] forwardStart;
  private final long[] backwardStart;

  /** By vertex: the moves of the automata that a visit can change. */
  private final Move[][] moves;

  /**
   * What one symbol does to one automaton's field.
   *
   * @param fatal the states that it kills
   * @param forward by state: the set that it leads to
   * @param backward by state: the states that lead to it
   */
  private record Move(int word, int shift, long all, long fatal, long[] forward, long[] backward) {}

  public AutomatonLayout(Graph graph) {
    List<Automaton> automata = graph.rules().automata();
    long[] forward = new long[automata.size()];
    long[] backward = new long[automata.size()];
    List<Map<Integer, Move>> bySymbol = new ArrayList<>();
    int word = 0;
    int shift = 0;
    for (Automaton automaton : automata) {
      if (shift + automaton.stateCount() > Long.SIZE) {
        word++;
        shift = 0;
      }
      long[] asGood = asGood(automaton);
      forward[word] |= asGood[0] << shift;
      for (int state = 0; state < asGood.length; state++) {
        backward[word] |= automaton.accepts(state) ? 0 : 1L << (shift + state);
      }
      bySymbol.add(moves(automaton, asGood, word, shift));
      shift += automaton.stateCount();
    }
    words = automata.isEmpty() ? 0 : word + 1;
    forwardStart = Arrays.copyOf(forward, words);
    backwardStart = Arrays.copyOf(backward, words);
    moves = new Move[graph.vertexCount()][];
    for (int vertex = 0; vertex < moves.length; vertex++) {
      List<Move> here = new ArrayList<>();
      for (int a = 0; a < automata.size() && graph.task(vertex) != Graph.NO_TASK; a++) {
        Move move = bySymbol.get(a).get(automata.get(a).symbol(graph.task(vertex)));
        if (move != null) {
          here.add(move);
        }
      }
      moves[vertex] = here.toArray(new Move[0]);
    }
  }

  /** By state: the states that accept every sequence that it does. It is a greatest fixed point. */
  private static long[] asGood(Automaton automaton) {
    long[] asGood = new long[automaton.stateCount()];
    Arrays.fill(asGood, (1L << asGood.length) - 1);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int state = 0; state < asGood.length; state++) {
        for (long others = asGood[state]; others != 0; others &= others - 1) {
          int other = Long.numberOfTrailingZeros(others);
          if (!keepsUp(automaton, asGood, state, other)) {
            asGood[state] &= ~(1L << other);
            changed = true;
          }
        }
      }
    }
    return asGood;
  }

  private static boolean keepsUp(Automaton automaton, long[] asGood, int state, int other) {
    for (int symbol = 0; symbol < automaton.symbolCount(); symbol++) {
      int next = automaton.move(state, symbol);
      int otherNext = automaton.move(other, symbol);
      if (next != Automaton.DEAD
          && (otherNext == Automaton.DEAD || (asGood[next] >> otherNext & 1) == 0)) {
        return false;
      }
    }
    return automaton.accepts(other) || !automaton.accepts(state);
  }

  private static Map<Integer, Move> moves(Automaton automaton, long[] asGood, int word, int shift) {
    Map<Integer, Move> moves = new HashMap<>();
    for (int symbol = 0; symbol < automaton.symbolCount(); symbol++) {
      long[] forward = new long[asGood.length];
      long[] backward = new long[asGood.length];
      long fatal = 0;
      boolean changes = false;
      for (int state = 0; state < asGood.length; state++) {
        int next = automaton.move(state, symbol);
        changes |= next != state;
        if (next == Automaton.DEAD) {
          fatal |= 1L << state;
        } else {
          forward[state] = asGood[next];
          backward[next] |= 1L << state;
        }
      }
      if (changes) {
        moves.put(
            symbol, new Move(word, shift, (1L << asGood.length) - 1, fatal, forward, backward));
      }
    }
    return moves;
  }

  /** Writes the sets of a label at its origin. */
  public void begin(boolean forward, long[] sets, int offset) {
    System.arraycopy(forward ? forwardStart : backwardStart, 0, sets, offset, words);
  }

  /** Reads a vertex's task into the sets; false if no path can go on from there. */
  public boolean visit(boolean forward, int vertex, long[] sets, int offset) {
    for (Move move : moves[vertex]) {
      long before = sets[offset + move.word] >>> move.shift & move.all;
      long after = forward ? 0 : move.fatal;
      long[] table = forward ? move.forward : move.backward;
      for (long states = before; states != 0; states &= states - 1) {
        after |= table[Long.numberOfTrailingZeros(states)];
      }
      if (forward ? (before & move.fatal) != 0 : after == move.all) {
        return false;
      }
      sets[offset + move.word] ^= (before ^ after) << move.shift;
    }
    return true;
  }
}
