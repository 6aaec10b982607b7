package dev.colonnade.dp.internal.coupled;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.windows.UseClosure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A coupled graph as one direction sees it. Backward levels are negated, so that both directions
 * obey the same rules: a request <em>opens</em> at the end that comes first and <em>closes</em> at
 * the other, and what is collected forward is brought backward.
 */
final class Way {
  final Graph graph;
  final boolean forward;
  final int origin;
  final int goal;

  /** By vertex: the request that opens there, or closes there; else {@link Coupling#NO_REQUEST}. */
  final int[] opens;

  final int[] closes;

  /** By request. */
  final long[] longest;

  /** By request: the vertices at which it closes. */
  final int[][] closers;

  /** By request: the latest level at which it can close. */
  final long[] lastClosing;

  /** By dimension of cargo. */
  final Hold[] holds;

  private final UseClosure closure;
  private final long[] @Nullable [] lags;

  /**
   * One dimension of cargo.
   *
   * @param brought by vertex: on board from the origin up to there
   * @param collected by vertex: on board from there up to the goal
   * @param carried by request: on board while it is open
   */
  record Hold(long capacity, long[] brought, long[] collected, long[] carried) {
    /** Whether the open requests alone decide the load. */
    boolean isPlain() {
      return Arrays.stream(brought).allMatch(amount -> amount == 0)
          && Arrays.stream(collected).allMatch(amount -> amount == 0);
    }
  }

  Way(Graph graph, boolean forward, UseClosure closure) {
    this.graph = graph;
    this.forward = forward;
    this.closure = closure;
    origin = forward ? Graph.SOURCE : graph.sink();
    goal = forward ? graph.sink() : Graph.SOURCE;
    Coupling coupling = graph.coupling();
    opens = new int[graph.vertexCount()];
    closes = new int[opens.length];
    longest = coupling.requests().stream().mapToLong(Coupling.Request::longest).toArray();
    closers = new int[longest.length][0];
    lastClosing = new long[longest.length];
    Arrays.fill(lastClosing, States.NEVER);
    for (int vertex = 0; vertex < opens.length; vertex++) {
      int request = coupling.request(graph.task(vertex));
      boolean opening = coupling.isPickup(graph.task(vertex)) == forward;
      opens[vertex] = opening ? request : Coupling.NO_REQUEST;
      closes[vertex] = opening ? Coupling.NO_REQUEST : request;
      if (closes[vertex] != Coupling.NO_REQUEST) {
        closers[request] = Arrays.copyOf(closers[request], closers[request].length + 1);
        closers[request][closers[request].length - 1] = vertex;
        lastClosing[request] = Math.max(lastClosing[request], upper(Graph.MAIN, vertex));
      }
    }
    holds = coupling.cargo().stream().map(this::hold).toArray(Hold[]::new);
    lags = new long[opens.length][];
  }

  private Hold hold(Coupling.Cargo cargo) {
    Coupling coupling = graph.coupling();
    long[] carried =
        coupling.requests().stream().mapToLong(r -> -cargo.change()[r.delivery()]).toArray();
    long[] fromSource = new long[opens.length];
    long[] toSink = new long[opens.length];
    for (int vertex = 0; vertex < opens.length; vertex++) {
      int task = graph.task(vertex);
      if (task != Graph.NO_TASK) {
        fromSource[vertex] = cargo.brought()[task];
        long ofRequest = coupling.isPickup(task) ? carried[coupling.request(task)] : 0;
        toSink[vertex] = coupling.isDelivery(task) ? 0 : cargo.change()[task] - ofRequest;
      }
    }
    return forward
        ? new Hold(cargo.capacity(), fromSource, toSink, carried)
        : new Hold(cargo.capacity(), toSink, fromSource, carried);
  }

  long lower(int resource, int vertex) {
    return forward ? graph.lower(resource, vertex) : -graph.upper(resource, vertex);
  }

  long upper(int resource, int vertex) {
    return forward ? graph.upper(resource, vertex) : -graph.lower(resource, vertex);
  }

  /**
   * The arcs that leave a vertex in this direction are {@link #arc}s from this to the next
   * vertex's.
   */
  int first(int vertex) {
    return forward ? graph.firstOut(vertex) : graph.firstIn(vertex);
  }

  int arc(int index) {
    return forward ? index : graph.inArc(index);
  }

  /** The vertex that an arc leads to in this direction. */
  int end(int arc) {
    return forward ? graph.head(arc) : graph.tail(arc);
  }

  /** The least use of the main resource on the way from one vertex to another. */
  long lag(int from, int to) {
    return forward ? closure.leastUse(from, to) : closure.leastUse(to, from);
  }

  /** By request: the least lag from the vertex to where it closes. */
  long[] closingLags(int vertex) {
    long[] known = lags[vertex];
    if (known == null) {
      known = new long[longest.length];
      Arrays.fill(known, UseClosure.UNREACHABLE);
      for (int request = 0; request < known.length; request++) {
        for (int closer : closers[request]) {
          known[request] = Math.min(known[request], lag(vertex, closer));
        }
      }
      lags[vertex] = known;
    }
    return known;
  }
}
