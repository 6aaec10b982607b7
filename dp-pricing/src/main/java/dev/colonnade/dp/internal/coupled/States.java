package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.Work;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final int STATE_WORK = 100;

  /** Stands for every state from which the goal cannot be reached. */
  private final State dead = new State(-1, Graph.SOURCE, new int[0], new long[0], NEVER);

  final Way way;
  private final StateTable table;

  /** By number, for the states that a label may reach. */
  private @Nullable State[] states = new State[0];

  private long bytes;
  private long work;

  States(Way way) {
    this.way = way;
    table = new StateTable(way.graph.vertexCount(), way.longest.length);
  }

  int count() {
    return table.count();
  }

  long bytes() {
    return bytes + table.bytes() + (long) Integer.BYTES * states.length;
  }

  long work() {
    return work;
  }

  /** The number of a state, or -1 if it has not been met. */
  int find(int vertex, int[] open) {
    return table.find(vertex, open);
  }

  State of(int vertex, int[] open) {
    long deadline = deadline(vertex, open);
    int id = table.id(table.place(vertex, open, open.length));
    if (id >= states.length) {
      states = Arrays.copyOf(states, count() + count() / 2);
    }
    State state = states[id];
    if (state == null) {
      long[] carried = new long[way.holds.length];
      for (int d = 0; d < carried.length; d++) {
        for (int request : open) {
          carried[d] += way.holds[d].carried()[request];
        }
      }
      state = new State(id, vertex, open, carried, deadline);
      states[id] = state;
      bytes += STATE_BYTES + (long) Integer.BYTES * open.length;
      work += STATE_WORK;
    }
    return state;
  }

  /** {@link #NEVER} if the vertex's window opens too late. */
  private long deadline(int vertex, int[] open) {
    long deadline = table.deadline(table.place(vertex, open, open.length));
    work += STATE_WORK;
    if (deadline == StateTable.UNKNOWN) {
      long first = way.lower(Graph.MAIN, vertex);
      deadline = roughDeadline(vertex, open, Coupling.NO_REQUEST);
      if (open.length > 0 && open.length <= MOST_ORDERED && deadline >= first) {
        deadline = orderedDeadline(vertex, open, deadline);
      }
      deadline = deadline >= first ? deadline : NEVER;
      table.setDeadline(table.place(vertex, open, open.length), deadline);
    }
    return deadline;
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
  private long orderedDeadline(int vertex, int[] open, long most) {
    long deadline = way.lower(Graph.MAIN, vertex) - 1;
    for (int i = 0; i < open.length && deadline < most; i++) {
      for (int closer : way.closers[open[i]]) {
        long lag = way.lag(vertex, closer);
        long rough = roughDeadline(closer, open, open[i]);
        if (rough >= way.lower(Graph.MAIN, closer) && rough - lag > deadline) {
          deadline = Math.max(deadline, deadline(closer, without(open, open[i])) - lag);
        }
      }
    }
    work += (long) Work.EXTENSION * open.length;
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
      next = deadline(vertex, open) == NEVER ? dead : of(vertex, open);
      exits.next()[index] = next;
    }
    return next;
  }

  /** Whether {@link #subsets} leaves none out for a state with these requests. */
  boolean listsAllSubsets(int[] open) {
    return open.length <= MOST_FOR_ALL_SUBSETS;
  }

  /** The numbers of the states whose labels may dominate those of this one. */
  int[] subsets(State state) {
    int[] known = state.subsets;
    if (known == null) {
      int[] open = state.open;
      boolean all = listsAllSubsets(open);
      int[] found = new int[all ? 1 << open.length : open.length];
      int[] rest = new int[open.length];
      int count = 0;
      for (int choice = all ? 1 : 0; choice < found.length; choice++) {
        int size = 0;
        boolean possible = true;
        for (int i = 0; i < open.length; i++) {
          if (all ? (choice >> i & 1) == 0 : choice != i) {
            rest[size++] = open[i];
          } else {
            possible &= open[i] != way.opens[state.vertex];
          }
        }
        if (possible) {
          found[count++] = table.id(table.place(state.vertex, rest, size));
        }
      }
      known = Arrays.copyOf(found, count);
      bytes += (long) Integer.BYTES * (count + 4);
      work += (long) STATE_WORK * count;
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
