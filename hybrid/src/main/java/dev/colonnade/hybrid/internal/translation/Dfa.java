package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/** An {@link Automaton} of any size. */
final class Dfa {
  static final int DEAD = Automaton.DEAD;

  private final int[] symbols;
  private final int[][] moves;
  private final boolean[] accepting;

  /** The symbols are by task, and state 0 is the start. */
  Dfa(int[] symbols, int symbolCount, int states, IntBinaryOperator move, IntPredicate accepts) {
    this.symbols = symbols;
    moves = new int[states][symbolCount];
    accepting = new boolean[states];
    for (int state = 0; state < states; state++) {
      accepting[state] = accepts.test(state);
      for (int symbol = 0; symbol < symbolCount; symbol++) {
        moves[state][symbol] = move.applyAsInt(state, symbol);
      }
    }
  }

  int stateCount() {
    return moves.length;
  }

  int symbolCount() {
    return moves[0].length;
  }

  int symbol(int task) {
    return symbols[task];
  }

  int move(int state, int symbol) {
    return state == DEAD ? DEAD : moves[state][symbol];
  }

  boolean accepts(int state) {
    return state != DEAD && accepting[state];
  }

  boolean accepts(Path path) {
    int state = 0;
    for (int i = 1; i < path.length() - 1; i++) {
      state = move(state, symbols[path.task(i)]);
    }
    return accepts(state);
  }

  /** Needs at most {@link Automaton#MAX_STATES} states. */
  Automaton forLabels() {
    return new Automaton(symbols, moves, accepting);
  }

  /**
   * The smallest automaton of the same language, given that every state can be reached. Moore's
   * refinement runs with the dead state as one more, so all that cannot accept merge with it.
   */
  Dfa minimal() {
    int dead = moves.length;
    int[] block = new int[dead + 1];
    Arrays.setAll(block, state -> state < dead && accepting[state] ? 1 : 0);
    for (int blocks = 0, before = -1; blocks != before; ) {
      before = blocks;
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      int[] finer = new int[block.length];
      for (int state = 0; state <= dead; state++) {
        List<Integer> signature = new ArrayList<>(List.of(block[state]));
        for (int symbol = 0; symbol < symbolCount(); symbol++) {
          int next = state == dead ? DEAD : moves[state][symbol];
          signature.add(block[next == DEAD ? dead : next]);
        }
        finer[state] = numbers.computeIfAbsent(signature, unseen -> numbers.size());
      }
      block = finer;
      blocks = numbers.size();
    }
    return quotient(block);
  }

  /** The last block listed is that of the dead state. */
  private Dfa quotient(int[] block) {
    int deadBlock = block[moves.length];
    int[] number = new int[block.length];
    Arrays.fill(number, DEAD);
    List<Integer> members = new ArrayList<>();
    for (int state = 0; state < moves.length; state++) {
      if (block[state] != deadBlock && number[block[state]] == DEAD) {
        number[block[state]] = members.size();
        members.add(state);
      }
    }
    if (members.isEmpty()) {
      return new Dfa(symbols, symbolCount(), 1, (state, symbol) -> DEAD, state -> false);
    }
    return new Dfa(
        symbols,
        symbolCount(),
        members.size(),
        (state, symbol) -> {
          int next = moves[members.get(state)][symbol];
          return next == DEAD ? DEAD : number[block[next]];
        },
        state -> accepting[members.get(state)]);
  }

  /** Which symbols may follow which in an accepted word. */
  Neighbours neighbours() {
    int ends = symbolCount();
    boolean[][] follows = new boolean[ends + 1][ends + 1];
    boolean[][] refused = new boolean[ends + 1][ends + 1];
    boolean[][] seen = new boolean[stateCount()][ends + 1];
    Deque<int[]> open = new ArrayDeque<>();
    open.add(new int[] {0, ends});
    while (!open.isEmpty()) {
      int state = open.element()[0];
      int last = open.remove()[1];
      (accepting[state] ? follows : refused)[last][ends] = true;
      for (int symbol = 0; symbol < ends; symbol++) {
        int next = moves[state][symbol];
        (next == DEAD ? refused : follows)[last][symbol] = true;
        if (next != DEAD && !seen[next][symbol]) {
          seen[next][symbol] = true;
          open.add(new int[] {next, symbol});
        }
      }
    }
    boolean sufficient = true;
    for (int last = 0; last <= ends; last++) {
      for (int next = 0; next <= ends; next++) {
        sufficient &= !(follows[last][next] && refused[last][next]);
      }
    }
    return new Neighbours(symbols, follows, sufficient);
  }

  /**
   * The legs that a rule leaves.
   *
   * @param follows by two symbols, with one more for the depot
   * @param sufficient whether every route along those legs keeps the rule
   */
  record Neighbours(int[] symbols, boolean[][] follows, boolean sufficient) {
    /** The arguments are stops, numbered as in {@link Legs}. */
    boolean allow(int tail, int head) {
      return follows[symbolAt(tail)][symbolAt(head)];
    }

    private int symbolAt(int vertex) {
      return vertex == 0 || vertex > symbols.length ? follows.length - 1 : symbols[vertex - 1];
    }
  }
}
