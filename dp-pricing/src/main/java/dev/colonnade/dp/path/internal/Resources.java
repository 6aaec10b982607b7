package dev.colonnade.dp.path.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How resources are extended and compared. One vector dominates another only if it still does after
 * any arc that the other can take (Irnich and Desaulniers 2005, section 4.1).
 */
final class Resources {
  /** As a cap: no limit lies ahead, so the value does not matter. */
  private static final long IDLE = Long.MIN_VALUE;

  final int count;

  private final Resource[] all;
  private final boolean[] growing;
  private final long[][] latest;

  /** A smaller value is as good as a larger one only from here on. */
  private final long[] safe;

  /**
   * By resource and component: values from here on are beyond every limit ahead, and so alike.
   * Holding them here leaves a growing resource finitely many states, even on a cycle.
   */
  private final long[][] cap;

  /** Whether the true value is wanted at the sink, so that it must not be held at the cap. */
  private final boolean[] criterion;

  private final int[] component;

  Resources(Model model, Goal goal) {
    all = model.resources.toArray(new Resource[0]);
    count = all.length;
    component = model.components.of;
    growing = model.growing;
    safe = new long[count];
    latest = model.latest;
    cap = new long[count][];
    criterion = new boolean[count];
    for (int r : goal.criteria()) {
      criterion[r] = true;
    }
    boolean[] read = new boolean[count];
    markReads(model.costTransfer, read);
    for (Resource resource : all) {
      markReads(resource.transfer(), read);
    }
    for (int r = 0; r < count; r++) {
      Resource resource = all[r];
      long highest = Arrays.stream(resource.lower()).max().orElseThrow();
      boolean harmless = resource.waits() || highest == -Scale.NONE;
      safe[r] = harmless ? Long.MIN_VALUE : growing[r] ? highest : Long.MAX_VALUE;
      cap[r] = caps(r, read[r], model.graph, model.components);
    }
    requireEqualInputs(model.costTransfer, false);
    for (Resource resource : all) {
      requireEqualInputs(resource.transfer(), false);
    }
    for (int r = 0; r < count; r++) {
      requireEqualInputs(all[r].transfer(), safe[r] == Long.MAX_VALUE);
    }
  }

  private static void markReads(@Nullable Transfer transfer, boolean[] read) {
    if (transfer != null) {
      for (int r : transfer.reads()) {
        read[r] = true;
      }
    }
  }

  /** Only equal inputs give results that are equal, or, unless it is monotone, even ordered. */
  private void requireEqualInputs(@Nullable Transfer transfer, boolean equalResults) {
    if (transfer == null || (transfer.monotone() && !equalResults)) {
      return;
    }
    for (int r : transfer.reads()) {
      if (safe[r] != Long.MAX_VALUE) {
        safe[r] = Long.MAX_VALUE;
        requireEqualInputs(all[r].transfer(), true);
      }
    }
  }

  private long[] caps(int r, boolean read, Digraph graph, Components components) {
    Resource resource = all[r];
    long[] caps = new long[components.members.size()];
    Arrays.fill(caps, read ? Long.MAX_VALUE : IDLE);
    for (int c = caps.length - 1; c >= 0 && !read; c--) {
      for (int v : components.members.get(c)) {
        if (resource.upper()[v] != Scale.NONE) {
          caps[c] = Math.max(caps[c], resource.upper()[v] + 1);
        }
        if (!resource.waits() && resource.lower()[v] != -Scale.NONE) {
          caps[c] = Math.max(caps[c], resource.lower()[v]);
        }
        for (int arc : graph.out[v]) {
          caps[c] = Math.max(caps[c], caps[component[graph.head[arc]]]);
        }
      }
      if (caps[c] != IDLE) {
        caps[c] = growing[r] ? Math.max(0, caps[c]) : Long.MAX_VALUE;
      }
    }
    return caps;
  }

  /** Writes the values at the source, and tells whether they are feasible. */
  boolean start(int source, long[] state) {
    for (int r = 0; r < count; r++) {
      if (!arrive(r, source, 0, state)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the values at the head of an arc, and tells whether they are feasible. */
  boolean extend(long[] from, int arc, int head, long[] to) {
    for (int r = 0; r < count; r++) {
      Transfer transfer = all[r].transfer();
      long value =
          transfer == null ? from[r] + all[r].use()[arc] : transfer.step().apply(arc, from);
      if (value == Scale.NONE || !arrive(r, head, value, to)) {
        return false;
      }
    }
    return true;
  }

  private boolean arrive(int r, int vertex, long arrival, long[] state) {
    long lower = all[r].lower()[vertex];
    long value = Math.max(arrival, lower);
    if (value > latest[r][vertex] || (arrival < lower && !all[r].waits())) {
      return false;
    }
    state[r] = Scale.checked(value);
    return true;
  }

  /** Holds the values at their caps; those of the criteria only if {@code criteriaToo}. */
  void hold(int vertex, long[] state, boolean criteriaToo) {
    for (int r = 0; r < count; r++) {
      if (criteriaToo || !criterion[r]) {
        state[r] = held(r, vertex, state[r]);
      }
    }
  }

  private long held(int r, int vertex, long value) {
    long most = cap[r][component[vertex]];
    return most == IDLE ? 0 : Math.min(value, most);
  }

  boolean dominates(long[] a, long[] b) {
    for (int r = 0; r < count; r++) {
      if (a[r] > b[r] || (a[r] < safe[r] && a[r] != b[r])) {
        return false;
      }
    }
    return true;
  }

  /** Whether a resource that never falls has risen since an ancestor, in a way that matters. */
  boolean spentSince(Label ancestor, Label label) {
    for (int r = 0; r < count; r++) {
      if (growing[r] && ancestor.state[r] < held(r, label.vertex, label.state[r])) {
        if (cap[r][component[label.vertex]] != IDLE) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a vertex is out of reach for good, since every arc to it uses at least so much. */
  boolean tooLate(long[] state, int vertex, long[] leastUse) {
    for (int r = 0; r < count; r++) {
      if (growing[r] && state[r] + leastUse[r] > latest[r][vertex]) {
        return true;
      }
    }
    return false;
  }

  /** The least use of each resource on some arcs. */
  long[] leastUse(int[] arcs) {
    long[] least = new long[count];
    Arrays.fill(least, Scale.RANGE);
    for (int r = 0; r < count; r++) {
      for (int arc : arcs) {
        least[r] = Math.min(least[r], all[r].use()[arc]);
      }
    }
    return least;
  }

  boolean grows(int r) {
    return growing[r];
  }

  /** Whether leaving out a cycle never makes a path infeasible, nor any value larger. */
  boolean allowShortcuts() {
    return IntStream.range(0, count).allMatch(r -> growing[r] && safe[r] <= 0);
  }

  /** The resource that orders labels best, or -1. */
  int lead(int source) {
    for (int r = 0; r < count; r++) {
      if (growing[r] && cap[r][component[source]] != IDLE) {
        return r;
      }
    }
    return -1;
  }

  /** The name of a resource whose limits alone leave no path, if one is known. */
  Optional<String> exhausted(int source) {
    return IntStream.range(0, count)
        .filter(r -> Math.max(0, all[r].lower()[source]) > latest[r][source])
        .mapToObj(r -> all[r].name())
        .findFirst();
  }
}
