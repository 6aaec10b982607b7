package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.windows.UseClosure;
import java.util.Arrays;

/**
 * The timetables of a prefix under a {@link Coupling}. A ride or a duration that is still running
 * is taken to end after the least use on any walk from the tip, so no completion is lost.
 */
final class PrefixTimetable {
  /** The partner of a position that is no pickup. */
  private static final int NONE = -1;

  /** The partner of a pickup whose delivery is still to come. */
  private static final int OPEN = -2;

  private final ArcTable table;
  private final UseClosure closure;

  /** By request: the vertices of its delivery. */
  private final int[][] deliveries;

  private final int[] vertices;
  private final int[] partners;

  /** By position: the uses of the arcs so far. */
  private final long[] used;

  /** By position of a pickup, or of the source: the least use from the tip to the span's end. */
  private final long[] remaining;

  private final long[] earliest;
  private final long[] latest;
  private int last;

  PrefixTimetable(ArcTable table) {
    this.table = table;
    Graph root = table.graph();
    closure = new UseClosure(root, Graph.MAIN);
    deliveries = new int[root.coupling().requests().size()][0];
    for (int vertex = 1; vertex < root.sink(); vertex++) {
      if (root.coupling().isDelivery(root.task(vertex))) {
        int request = root.coupling().request(root.task(vertex));
        deliveries[request] = Arrays.copyOf(deliveries[request], deliveries[request].length + 1);
        deliveries[request][deliveries[request].length - 1] = vertex;
      }
    }
    int size = root.vertexCount() + 1;
    vertices = new int[size];
    partners = new int[size];
    used = new long[size];
    remaining = new long[size];
    earliest = new long[size];
    latest = new long[size];
  }

  /**
   * Loads a path up to a position, and one more arc. Each delivery must follow its pickup.
   *
   * @return false only if no feasible path begins like this
   */
  boolean load(PathPropagator path, int position, int arc) {
    Graph graph = table.graph();
    Coupling coupling = graph.coupling();
    last = position + 1;
    partners[0] = NONE;
    earliest[0] = graph.lower(Graph.MAIN, Graph.SOURCE);
    for (int i = 1; i <= last; i++) {
      int into = i == last ? arc : path.arcInto(i);
      vertices[i] = graph.head(into);
      used[i] = Math.min(Graph.MAX_LEVEL, used[i - 1] + graph.use(Graph.MAIN, into));
      earliest[i] = graph.lower(Graph.MAIN, vertices[i]);
      int task = graph.task(vertices[i]);
      partners[i] = coupling.isPickup(task) ? OPEN : NONE;
      if (coupling.isDelivery(task)) {
        partners[path.position(request(i).pickup())] = i;
      }
    }
    findLatest();
    return findEarliest();
  }

  private Coupling.Request request(int position) {
    Coupling coupling = table.graph().coupling();
    return coupling.requests().get(coupling.request(table.graph().task(vertices[position])));
  }

  /** Leaves the limits on spans aside, so no timetable is later. */
  private void findLatest() {
    Graph graph = table.graph();
    int tip = vertices[last];
    remaining[0] = closure.leastUse(tip, graph.sink());
    long deadline =
        Math.min(
            graph.upper(Graph.MAIN, tip), graph.upper(Graph.MAIN, graph.sink()) - remaining[0]);
    for (int i = 1; i <= last; i++) {
      if (partners[i] == OPEN) {
        remaining[i] = UseClosure.UNREACHABLE;
        long inTime = Long.MIN_VALUE;
        for (int end : deliveries[graph.coupling().request(graph.task(vertices[i]))]) {
          long way = closure.leastUse(tip, end);
          remaining[i] = Math.min(remaining[i], way);
          inTime = Math.max(inTime, graph.upper(Graph.MAIN, end) - way);
        }
        deadline = Math.min(deadline, inTime);
      }
    }
    latest[last] = Math.max(deadline, -2 * Graph.MAX_LEVEL);
    for (int i = last - 1; i >= 0; i--) {
      latest[i] =
          Math.min(graph.upper(Graph.MAIN, vertices[i]), latest[i + 1] - (used[i + 1] - used[i]));
    }
  }

  /**
   * Puts off the start of each span that is too long. Unless the arcs alone overrun a span, the
   * constraints have no cycle that gains time, so this ends after a pass for each span at most.
   */
  private boolean findEarliest() {
    Coupling coupling = table.graph().coupling();
    if (!carryForward()) {
      return false;
    }
    for (boolean moved = coupling.isLimited(); moved; ) {
      moved = false;
      for (int i = last; i >= 0; i--) {
        if (i == 0 || partners[i] != NONE) {
          long longest = i == 0 ? coupling.timing().longest() : request(i).longest();
          if (longest < Coupling.UNLIMITED) {
            int end = end(i);
            long room = longest - rest(i);
            if (used[end] - used[i] > room) {
              return false;
            }
            moved |= earliest[i] < earliest[end] - room;
            earliest[i] = Math.max(earliest[i], earliest[end] - room);
          }
        }
      }
      if (moved && !carryForward()) {
        return false;
      }
    }
    return true;
  }

  private boolean carryForward() {
    for (int i = 0; i <= last; i++) {
      if (i > 0) {
        earliest[i] = Math.max(earliest[i], earliest[i - 1] + used[i] - used[i - 1]);
      }
      if (earliest[i] > latest[i]) {
        return false;
      }
    }
    return true;
  }

  /** Where the prefix's part of the span from a position ends. */
  private int end(int start) {
    return partners[start] >= 0 ? partners[start] : last;
  }

  /** The least that the span takes after that. */
  private long rest(int start) {
    return partners[start] >= 0 ? 0 : remaining[start];
  }

  /** No timetable of a completion costs less: each term at its own best. The prefix is feasible. */
  double leastCost() {
    Graph graph = table.graph();
    Coupling coupling = graph.coupling();
    double cost = coupling.timing().waitingCost() * leastWait(0, last);
    for (int i = 1; i <= last; i++) {
      if (partners[i] != NONE) {
        long span = used[end(i)] - used[i] + leastWait(i, end(i)) + rest(i);
        cost += request(i).cost() * Math.max(0, span - request(i).free());
      }
      Coupling.SoftWindow window = coupling.softWindow(graph.task(vertices[i]));
      if (window != null) {
        cost += window.lateCost() * Math.max(0, earliest[i] - window.to());
        cost += window.earlyCost() * Math.max(0, window.from() - latest[i]);
      }
    }
    return cost;
  }

  private long leastWait(int from, int to) {
    return Math.max(0, earliest[to] - latest[from] - (used[to] - used[from]));
  }
}
