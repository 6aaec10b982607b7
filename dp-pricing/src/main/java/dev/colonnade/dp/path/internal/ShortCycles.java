package dev.colonnade.dp.path.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Forbids cycles of up to k arcs, and decides when several labels together make one needless.
 *
 * <p>A label is needless if each way to go on from it is also open to enough of its dominators.
 * Only the next k - 1 vertices matter: the i-th of them must differ from the vertex j steps back
 * whenever i + j is at most k. The test looks for a witness, a choice of some of those vertices
 * that the label may take and that blocks too many dominators. This decides the same question as
 * the hole sets of Irnich and Villeneuve, and stores nothing. For k = 2 it comes to the rule of the
 * two best predecessors.
 */
public final class ShortCycles {
  /** Beyond this k, or these steps, a label is kept. That costs time, but never a path. */
  private static final int LONGEST_TESTED = 8;

  private static final int MOST_STEPS = 2000;
  private static final int FREE = -1;
  private static final int NOWHERE = -2;

  private final int length;
  private final int[] witness = new int[LONGEST_TESTED];

  /**
   * The vertex j steps back, at {@code length * row + j}. Row 0 is the label's, then its rivals'.
   */
  private int[] past = new int[0];

  private int rows;
  private int steps;

  public ShortCycles(int length) {
    this.length = length;
  }

  boolean matter() {
    return length > 1;
  }

  /** Whether the test is too dear to repeat each time that a label gets a new rival. */
  boolean dear() {
    return length > 2;
  }

  public boolean allows(Trail label, int vertex) {
    Trail earlier = label.before();
    for (int j = 1; j < length && earlier != null; j++, earlier = earlier.before()) {
      if (earlier.place() == vertex) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code a} alone may go on in every way that {@code b} may. */
  public boolean dominates(Trail a, Trail b) {
    Trail pastA = a.before();
    Trail pastB = b.before();
    for (int j = 1; j < length && pastA != null; j++) {
      if (pastB == null || pastA.place() != pastB.place()) {
        return false;
      }
      pastA = pastA.before();
      pastB = pastB.before();
    }
    return true;
  }

  /** Whether each way on from the label is known to be open to {@code needed} of the rivals. */
  public boolean covered(Trail label, List<? extends Trail> rivals, int needed) {
    if (length > LONGEST_TESTED || rivals.size() < needed) {
      return false;
    }
    rows = rivals.size() + 1;
    if (past.length < rows * length) {
      past = new int[2 * rows * length];
    }
    for (int row = 0; row < rows; row++) {
      Trail earlier = row == 0 ? label : rivals.get(row - 1);
      for (int j = 1; j < length; j++) {
        earlier = earlier == null ? null : earlier.before();
        past[length * row + j] = earlier == null ? NOWHERE : earlier.place();
      }
    }
    Arrays.fill(witness, FREE);
    steps = 0;
    return !escapes(1, needed - 1);
  }

  /** Whether the witness can grow to block all but {@code spare} of the rivals from a row on. */
  private boolean escapes(int from, int spare) {
    int row = from;
    while (row < rows && blocks(row)) {
      row++;
    }
    if (rows - row <= spare || ++steps > MOST_STEPS) {
      return true;
    }
    for (int j = 1; j < length; j++) {
      int vertex = past[length * row + j];
      if (vertex == NOWHERE || chosen(vertex)) {
        continue;
      }
      for (int i = 1; i + j <= length; i++) {
        if (witness[i] == FREE && !conflicts(0, i, vertex)) {
          witness[i] = vertex;
          if (escapes(row + 1, spare)) {
            return true;
          }
          witness[i] = FREE;
        }
      }
    }
    return spare > 0 && escapes(row + 1, spare - 1);
  }

  private boolean chosen(int vertex) {
    for (int i = 1; i < length; i++) {
      if (witness[i] == vertex) {
        return true;
      }
    }
    return false;
  }

  private boolean blocks(int row) {
    for (int i = 1; i < length; i++) {
      if (witness[i] != FREE && conflicts(row, i, witness[i])) {
        return true;
      }
    }
    return false;
  }

  /** Whether the vertex, as the i-th from here, would close a short cycle for a row. */
  private boolean conflicts(int row, int i, int vertex) {
    for (int j = 1; i + j <= length; j++) {
      if (past[length * row + j] == vertex) {
        return true;
      }
    }
    return false;
  }
}
