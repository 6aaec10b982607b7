package dev.colonnade.dp.internal.coupled;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A label: a walk from the origin. {@link Extension} lays out and fills its words. */
final class Partial {
  private static final long[] NO_WORDS = {};

  State state;

  /** The reduced cost, with the cheapest timetable. */
  double cost;

  /** The earliest level of the last visit. */
  long level;

  long[] words;

  /** Only where timetables cost something. */
  @Nullable Curve curve;

  /** The words of a hedge, where there is one. */
  long[] hedged = NO_WORDS;

  @Nullable Partial parent;

  Partial(State state, long[] words) {
    this.state = state;
    this.words = words;
  }

  /** A lasting copy of a probe, with its first words. */
  Partial copy(int size) {
    Partial copy = new Partial(state, Arrays.copyOf(words, size));
    copy.cost = cost;
    copy.level = level;
    copy.curve = curve;
    copy.parent = parent;
    return copy;
  }

  /** From the origin on. */
  int[] vertices() {
    int length = 0;
    for (Partial at = this; at != null; at = at.parent) {
      length++;
    }
    int[] vertices = new int[length];
    for (Partial at = this; at != null; at = at.parent) {
      vertices[--length] = at.state.vertex;
    }
    return vertices;
  }
}
