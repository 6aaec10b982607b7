package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Restriction;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * Where the tours that are still wanted can lie: a reduced graph, and for each arc the places in a
 * tour at which its head can stand. The source has place 0, and the sink the place of its number.
 * It only ever shrinks.
 */
final class TourSpace {
  private final boolean byFinish;
  private TourReduction reduction;
  private int[] firstPlace;
  private int[] lastPlace;

  /**
   * @param byFinish whether a tour is judged by its level at the sink, and not by its cost
   */
  TourSpace(Graph graph, boolean byFinish, Stop stop) {
    this.byFinish = byFinish;
    reduction = TourReduction.of(graph, stop);
    firstPlace = new int[graph().arcCount()];
    lastPlace = new int[graph().arcCount()];
    Arrays.fill(lastPlace, graph.sink());
    keepPrecedences();
  }

  Graph graph() {
    return reduction.graph();
  }

  Elimination tests() {
    return reduction.tests();
  }

  boolean mayHaveTour() {
    return reduction.mayHaveTour();
  }

  boolean byFinish() {
    return byFinish;
  }

  /** What the arc adds to a tour's value; to its finish, it adds at least this. */
  double cost(int arc) {
    return byFinish ? (double) graph().use(Graph.MAIN, arc) : graph().cost(arc);
  }

  /** The value of a tour before its first arc. */
  long startValue() {
    return byFinish ? graph().lower(Graph.MAIN, Graph.SOURCE) : 0;
  }

  int firstPlace(int arc) {
    return firstPlace[arc];
  }

  int lastPlace(int arc) {
    return lastPlace[arc];
  }

  boolean allows(int arc, int place) {
    return place >= firstPlace[arc] && place <= lastPlace[arc];
  }

  /** The number of pairs of a vertex and a place that it can have; at least 1. */
  long cells() {
    long cells = 1;
    for (int vertex = 1; vertex <= graph().sink(); vertex++) {
      cells += Math.max(0, reduction.lastPlace(vertex) - reduction.firstPlace(vertex) + 1);
    }
    return cells;
  }

  void narrow(int arc, int first, int last) {
    firstPlace[arc] = Math.max(firstPlace[arc], first);
    lastPlace[arc] = Math.min(lastPlace[arc], last);
  }

  /** Drops the arcs without a place and the tours that end after a level, and reduces anew. */
  void reduce(long latestFinish, Stop stop) {
    Graph old = graph();
    Restriction restriction = old.restrict();
    restriction.narrow(Graph.MAIN, old.sink(), -Graph.MAX_LEVEL, latestFinish);
    for (int arc = 0; arc < old.arcCount(); arc++) {
      if (firstPlace[arc] > lastPlace[arc]) {
        restriction.remove(arc);
      }
    }
    reduction = TourReduction.of(restriction.build(), stop);
    Graph graph = graph();
    int[] first = new int[graph.arcCount()];
    int[] last = new int[graph.arcCount()];
    for (int arc = 0; arc < first.length; arc++) {
      int same = old.arc(graph.tail(arc), graph.head(arc));
      first[arc] = firstPlace[same];
      last[arc] = lastPlace[same];
    }
    firstPlace = first;
    lastPlace = last;
    keepPrecedences();
  }

  private void keepPrecedences() {
    Graph graph = graph();
    int[] first = new int[graph.vertexCount()];
    int[] last = new int[graph.vertexCount()];
    Arrays.setAll(first, reduction::firstPlace);
    Arrays.setAll(last, reduction::lastPlace);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      narrow(arc, first[graph.head(arc)], last[graph.head(arc)]);
      narrow(arc, first[graph.tail(arc)] + 1, last[graph.tail(arc)] + 1);
    }
  }
}
