package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Automaton;
import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Every automaton accepts the path. Keeps their states along the prefix, and removes the successors
 * of the tip that one of them cannot recover from. A prefix also fails if an automaton needs tasks
 * that are used up or past their deadline.
 */
final class AutomataPropagator extends Propagator<IntVar> {
  private final RouteModel route;
  private final PathPropagator path;
  private final Automaton[] automata;
  private final Language[] languages;

  /** By vertex, the automata that its task can move. Most rules name few tasks. */
  private final int[][] moved;

  /** By automaton, the vertices that can move it. */
  private final int[][] movers;

  /** By position, then automaton. */
  private final byte[][] states;

  /** States hold up to this position. */
  private final IStateInt known;

  private long[] deadlines = {};

  AutomataPropagator(RouteModel route, List<Automaton> rules) {
    super(route.variables().scope(), PropagatorPriority.BINARY, false);
    this.route = route;
    path = route.path();
    automata = rules.toArray(new Automaton[0]);
    languages = rules.stream().map(Language::new).toArray(Language[]::new);
    Graph graph = route.table().graph();
    moved = new int[graph.vertexCount()][];
    movers = new int[automata.length][];
    Arrays.setAll(
        moved,
        vertex ->
            IntStream.range(0, automata.length)
                .filter(a -> !languages[a].ignores(graph.task(vertex)))
                .toArray());
    Arrays.setAll(
        movers,
        a ->
            IntStream.range(0, moved.length)
                .filter(vertex -> Arrays.binarySearch(moved[vertex], a) >= 0)
                .toArray());
    states = new byte[graph.vertexCount()][automata.length];
    known = model.getEnvironment().makeInt(0);
  }

  /** Starts a round on the table's graph. */
  void load() {
    deadlines = route.items().deadlines(route.table().graph());
  }

  /** Whether no automaton objects to the head as the tip's successor. */
  boolean admits(int head) {
    return admits(states[path.last()], head);
  }

  private boolean admits(byte[] from, int head) {
    Graph graph = route.table().graph();
    for (int a = 0; head == graph.sink() && a < automata.length; a++) {
      if (!automata[a].accepts(from[a])) {
        return false;
      }
    }
    route.work().add(2L * Work.SCAN * moved[head].length);
    for (int a : moved[head]) {
      if (!languages[a].isLive(automata[a].next(from[a], graph.task(head)))) {
        return false;
      }
    }
    return true;
  }

  /** A copy of the states at the tip. */
  byte[] snapshot() {
    return states[path.last()].clone();
  }

  /** Whether every ending that the automata accept from the tip is accepted from a snapshot. */
  boolean isCoveredBy(byte[] snapshot) {
    byte[] own = states[path.last()];
    for (int a = 0; a < own.length; a++) {
      if (snapshot[a] != own[a] && !languages[a].covers(snapshot[a], own[a])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int getPropagationConditions(int index) {
    return route.variables().followerEvents(index);
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    int last = path.last();
    for (int position = known.get(); position < last; position++) {
      int head = path.vertex(position + 1);
      if (!admits(states[position], head)) {
        fails();
      }
      byte[] next = states[position + 1];
      System.arraycopy(states[position], 0, next, 0, next.length);
      for (int a : moved[head]) {
        next[a] = (byte) automata[a].next(next[a], route.table().graph().task(head));
      }
    }
    known.set(last);
    if (path.isInFocus()) {
      filter(states[last]);
    }
  }

  private void filter(byte[] from) throws ContradictionException {
    route.resources().catchUp();
    for (int a = 0; a < automata.length; a++) {
      if (!automata[a].accepts(from[a]) && !canStillAccept(a, from[a])) {
        fails();
      }
    }
    IntVar successor = route.next();
    route.work().add((long) Work.CHECK * successor.getDomainSize());
    for (int head = successor.getLB(); head < moved.length; head = successor.nextValue(head)) {
      if (!admits(from, head)) {
        successor.removeValue(head, this);
      }
    }
  }

  private boolean canStillAccept(int a, int state) {
    long level = route.resources().level(Graph.MAIN, path.last());
    boolean[] usable = new boolean[automata[a].symbolCount()];
    for (int vertex : movers[a]) {
      if (deadlines[route.items().ofVertex(vertex)] >= level && !path.blocks(vertex)) {
        usable[automata[a].symbol(route.table().graph().task(vertex))] = true;
      }
    }
    route.work().add(Work.CHECK * (movers[a].length + (long) automata[a].stateCount()));
    return (languages[a].leadingToAcceptance(usable) >> state & 1) != 0;
  }

  @Override
  public ESat isEntailed() {
    return path.isComplete() && known.get() == path.last() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
