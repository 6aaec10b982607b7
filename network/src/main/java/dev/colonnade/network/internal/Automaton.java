package dev.colonnade.network.internal;

/**
 * A rule on the sequence of tasks that labels can hold: a deterministic automaton that starts in
 * state 0, reads each task of a path as a symbol, and must end in an accepting state.
 */
public final class Automaton {
  /** The state after a move that no path recovers from. */
  public static final int DEAD = -1;

  /** A set of states, with one bit to spare, fits a word. */
  public static final int MAX_STATES = Long.SIZE - 1;

  private final int[] symbols;
  private final int[][] moves;
  private final boolean[] accepting;

  /**
   * Takes over the arrays.
   *
   * @param symbols by task
   * @param moves by state, then symbol: the next state or {@link #DEAD}
   */
  public Automaton(int[] symbols, int[][] moves, boolean[] accepting) {
    if (moves.length == 0 || moves.length > MAX_STATES || accepting.length != moves.length) {
      throw new IllegalArgumentException("an automaton needs 1 to " + MAX_STATES + " states");
    }
    this.symbols = symbols;
    this.moves = moves;
    this.accepting = accepting;
  }

  public int stateCount() {
    return moves.length;
  }

  public int symbolCount() {
    return moves[0].length;
  }

  public int symbol(int task) {
    return symbols[task];
  }

  /** The state after a symbol. */
  public int move(int state, int symbol) {
    return state == DEAD ? DEAD : moves[state][symbol];
  }

  /** The state after a task; {@link Graph#NO_TASK} changes nothing. */
  public int next(int state, int task) {
    return task == Graph.NO_TASK ? state : move(state, symbols[task]);
  }

  public boolean accepts(int state) {
    return state != DEAD && accepting[state];
  }

  public boolean accepts(Path path) {
    int state = 0;
    for (int i = 1; i < path.length(); i++) {
      state = next(state, path.task(i));
    }
    return accepts(state);
  }
}
