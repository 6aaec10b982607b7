package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.Work;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The states of one direction that labeling has met. What is known of them depends on no dual and
 * holds for every restriction of the graph, so it is worked out once and kept between rounds.
 */
final class States {
  /** A deadline below every level. */
  static final long NEVER = -2 * Graph.MAX_LEVEL;

  /** Up to so many open requests, a deadline comes from all orders of closing them. */
  private static final int MOST_ORDERED = 6;

  /** Up to so many open requests all subsets are compared; beyond, those that lack one. */
  private static final int MOST_FOR_ALL_SUBSETS = 6;

  private static final int STATE_BYTES = 140;
  private static final int EXIT_BYTES = 16;
  private static final int STATE_WORK = 200;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int[] NONE_OPEN = {};

  final Way way;
  private @Nullable State[] table = new State[1 << 10];
  private long[] hashes = new long[table.length];
  private int count;
  private long bytes;
  private long work;

  States(Way way) {
    this.way = way;
  }

  int count() {
    return count;
  }

  long bytes() {
    return bytes;
  }

  long work() {
    return work;
  }

  private static long hash(int vertex, int[] open) {
    long hash = (vertex + 1) * MIXER;
    for (int request : open) {
      hash = (hash + (hash >>> 31) + request + 1) * MIXER;
    }
    return hash | 1;
  }

  private int slot(long hash, int vertex, int[] open) {
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (hashes[slot] != 0 && (hashes[slot] != hash || !is(table[slot], vertex, open))) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private static boolean is(@Nullable State state, int vertex, int[] open) {
    return state != null && state.vertex == vertex && Arrays.equals(state.open, open);
  }

  /** The state, if it has been met. */
  @Nullable State find(int vertex, int[] open) {
    return table[slot(hash(vertex, open), vertex, open)];
  }

  /** The state, with its deadline. */
  State of(int vertex, int[] open) {
    State state = intern(vertex, open);
    if (state.deadline == State.UNKNOWN) {
      state.deadline = roughDeadline(vertex, open, Coupling.NO_REQUEST);
      if (open.length > 0 && open.length <= MOST_ORDERED && isReachable(state)) {
        state.deadline = orderedDeadline(state, state.deadline);
      }
    }
    return state;
  }

  private State intern(int vertex, int[] open) {
    long hash = hash(vertex, open);
    int slot = slot(hash, vertex, open);
    State state = table[slot];
    work += STATE_WORK;
    if (state != null) {
      return state;
    }
    long[] carried = new long[way.holds.length];
    for (int d = 0; d < carried.length; d++) {
      for (int request : open) {
        carried[d] += way.holds[d].carried()[request];
      }
    }
    state = new State(count++, vertex, open, carried);
    table[slot] = state;
    hashes[slot] = hash;
    if (2 * count > table.length) {
      grow();
    }
    bytes += STATE_BYTES + (long) Integer.BYTES * open.length;
    work += STATE_WORK;
    return state;
  }

  private void grow() {
    @Nullable State[] oldTable = table;
    long[] oldHashes = hashes;
    table = new State[2 * oldTable.length];
    hashes = new long[table.length];
    for (int old = 0; old < oldTable.length; old++) {
      if (oldHashes[old] != 0) {
        int slot = slot(oldHashes[old], -1, NONE_OPEN);
        table[slot] = oldTable[old];
        hashes[slot] = oldHashes[old];
      }
    }
  }

  private boolean isReachable(State state) {
    return state.deadline >= way.lower(Graph.MAIN, state.vertex);
  }

  /** The deadline that the goal and each open request but one set on their own. */
  private long roughDeadline(int vertex, int[] open, int except) {
    long deadline =
        Math.min(
            way.upper(Graph.MAIN, vertex),
            way.upper(Graph.MAIN, way.goal) - way.lag(vertex, way.goal));
    long[] lags = way.closingLags(vertex);
    for (int request : open) {
      if (request != except) {
        deadline =
            lags[request] > way.longest[request]
                ? NEVER
                : Math.min(deadline, way.lastClosing[request] - lags[request]);
      }
    }
    return Math.max(NEVER, deadline);
  }

  /** The best over the request to close first; none is tried that cannot beat those before it. */
  private long orderedDeadline(State state, long most) {
    long deadline = NEVER;
    long useless = way.lower(Graph.MAIN, state.vertex) - 1;
    for (int i = 0; i < state.open.length && deadline < most; i++) {
      int request = state.open[i];
      for (int closer : way.closers[request]) {
        long lag = way.lag(state.vertex, closer);
        long rough = roughDeadline(closer, state.open, request);
        if (rough >= way.lower(Graph.MAIN, closer) && rough - lag > Math.max(deadline, useless)) {
          State next = of(closer, without(state.open, request));
          deadline = isReachable(next) ? Math.max(deadline, next.deadline - lag) : deadline;
        }
      }
    }
    work += (long) Work.EXTENSION * state.open.length;
    return Math.min(most, deadline);
  }

  State.Exits exits(State state) {
    State.Exits known = state.exits;
    if (known != null) {
      return known;
    }
    List<long[]> found = new ArrayList<>();
    for (int i = way.first(state.vertex); i < way.first(state.vertex + 1); i++) {
      int arc = way.arc(i);
      int end = way.end(arc);
      if (mayVisit(state, end)) {
        long deadline = roughDeadline(end, state.open, way.closes[end]);
        long latest = deadline - way.graph.use(Graph.MAIN, arc);
        if (deadline >= way.lower(Graph.MAIN, end)
            && latest >= way.lower(Graph.MAIN, state.vertex)) {
          found.add(new long[] {latest, arc});
        }
      }
    }
    found.sort((a, b) -> Long.compare(b[0], a[0]));
    known = new State.Exits(new int[found.size()], new long[found.size()], new State[found.size()]);
    for (int i = 0; i < found.size(); i++) {
      known.latest()[i] = found.get(i)[0];
      known.arcs()[i] = (int) found.get(i)[1];
    }
    bytes += STATE_BYTES + (long) EXIT_BYTES * found.size();
    work += (long) Work.EXTENSION * (way.first(state.vertex + 1) - way.first(state.vertex));
    state.exits = known;
    return known;
  }

  private boolean mayVisit(State state, int vertex) {
    if (way.closes[vertex] != Coupling.NO_REQUEST) {
      return state.isOpen(way.closes[vertex]);
    }
    int request = way.opens[vertex];
    if (request == Coupling.NO_REQUEST) {
      return vertex != way.goal || state.open.length == 0;
    }
    for (int d = 0; d < state.carried.length; d++) {
      if (state.carried[d] + way.holds[d].carried()[request] > way.holds[d].capacity()) {
        return false;
      }
    }
    return !state.isOpen(request);
  }

  /** Where an exit leads. */
  State next(State state, State.Exits exits, int index) {
    State next = exits.next()[index];
    if (next == null) {
      int vertex = way.end(exits.arcs()[index]);
      int[] open = state.open;
      if (way.closes[vertex] != Coupling.NO_REQUEST) {
        open = without(open, way.closes[vertex]);
      } else if (way.opens[vertex] != Coupling.NO_REQUEST) {
        open = Arrays.copyOf(open, open.length + 1);
        open[open.length - 1] = way.opens[vertex];
        Arrays.sort(open);
      }
      next = of(vertex, open);
      exits.next()[index] = next;
    }
    return next;
  }

  /** Whether {@link #subsets} leaves none out for a state with these requests. */
  boolean listsAllSubsets(int[] open) {
    return open.length <= MOST_FOR_ALL_SUBSETS;
  }

  /** States whose labels may dominate those of this one. */
  State[] subsets(State state) {
    State[] known = state.subsets;
    if (known == null) {
      Set<State> found = new LinkedHashSet<>();
      for (int request : state.open) {
        if (request != way.opens[state.vertex]) {
          State smaller = intern(state.vertex, without(state.open, request));
          found.add(smaller);
          if (state.open.length <= MOST_FOR_ALL_SUBSETS) {
            Collections.addAll(found, subsets(smaller));
          }
        }
      }
      known = found.toArray(new State[0]);
      bytes += (long) Integer.BYTES * known.length;
      work += (long) Work.LABEL * known.length;
      state.subsets = known;
    }
    return known;
  }

  private static int[] without(int[] open, int request) {
    int[] rest = new int[open.length - 1];
    int size = 0;
    for (int each : open) {
      if (each != request) {
        rest[size++] = each;
      }
    }
    return rest;
  }
}
