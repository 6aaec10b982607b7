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
final class ShortCycles {
  /** Beyond this k, or these steps, a label is kept. That costs time, but never a path. */
  private static final int LONGEST_TESTED = 8;

  private static final int MOST_STEPS = 2000;
  private static final int FREE = -1;

  private final int length;
  private final int[] witness = new int[LONGEST_TESTED];
  private int steps;

  ShortCycles(int length) {
    this.length = length;
  }

  boolean matter() {
    return length > 1;
  }

  boolean allows(Label label, int vertex) {
    return !isRecent(label, vertex, length - 1);
  }

  private static boolean isRecent(Label label, int vertex, int stepsBack) {
    Label past = label.parent;
    for (int j = 1; j <= stepsBack && past != null; j++, past = past.parent) {
      if (past.vertex == vertex) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code a} alone may go on in every way that {@code b} may. */
  boolean dominates(Label a, Label b) {
    Label pastA = a.parent;
    Label pastB = b.parent;
    for (int j = 1; j < length && pastA != null; j++) {
      if (pastB == null || pastA.vertex != pastB.vertex) {
        return false;
      }
      pastA = pastA.parent;
      pastB = pastB.parent;
    }
    return true;
  }

  /** Whether each way on from the label is known to be open to {@code needed} of the rivals. */
  boolean covered(Label label, List<Label> rivals, int needed) {
    if (length > LONGEST_TESTED || rivals.size() < needed) {
      return false;
    }
    Arrays.fill(witness, FREE);
    steps = 0;
    return !escapes(label, rivals, 0, needed - 1);
  }

  /** Whether the witness can grow to block all but {@code spare} of the rivals from an index on. */
  private boolean escapes(Label label, List<Label> rivals, int from, int spare) {
    int index = from;
    while (index < rivals.size() && blocks(rivals.get(index))) {
      index++;
    }
    if (rivals.size() - index <= spare || ++steps > MOST_STEPS) {
      return true;
    }
    Label past = rivals.get(index).parent;
    for (int j = 1; j < length && past != null; j++, past = past.parent) {
      for (int i = 1; i + j <= length && !chosen(past.vertex); i++) {
        if (witness[i] == FREE && !isRecent(label, past.vertex, length - i)) {
          witness[i] = past.vertex;
          if (escapes(label, rivals, index + 1, spare)) {
            return true;
          }
          witness[i] = FREE;
        }
      }
    }
    return spare > 0 && escapes(label, rivals, index + 1, spare - 1);
  }

  private boolean chosen(int vertex) {
    for (int i = 1; i < length; i++) {
      if (witness[i] == vertex) {
        return true;
      }
    }
    return false;
  }

  private boolean blocks(Label rival) {
    for (int i = 1; i < length; i++) {
      if (witness[i] != FREE && isRecent(rival, witness[i], length - i)) {
        return true;
      }
    }
    return false;
  }
}
