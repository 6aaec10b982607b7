package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;

/**
 * A graph as one direction of labeling sees it. Backward levels are the negated latest levels, so
 * that in both directions a level only grows and a lower one is better, and two opposite labels fit
 * if their levels sum to at most 0. The arcs that lead to a vertex stand together as its steps.
 */
final class Direction {
  final Graph graph;
  final boolean forward;
  final int origin;
  final int goal;

  /** The steps that lead to vertex v are those from {@code first[v]} up to {@code first[v + 1]}. */
  final int[] first;

  final int[] arc;
  final int[] from;
  final long[] use;

  /** The least main level after a step. */
  final long[] floor;

  /** The greatest main level before a step. */
  final long[] limit;

  Direction(Graph graph, boolean forward) {
    this.graph = graph;
    this.forward = forward;
    origin = forward ? Graph.SOURCE : graph.sink();
    goal = forward ? graph.sink() : Graph.SOURCE;
    first = new int[graph.vertexCount() + 1];
    Arrays.setAll(first, vertex -> forward ? graph.firstIn(vertex) : graph.firstOut(vertex));
    arc = new int[graph.arcCount()];
    from = new int[arc.length];
    use = new long[arc.length];
    floor = new long[arc.length];
    limit = new long[arc.length];
    for (int step = 0; step < arc.length; step++) {
      int a = forward ? graph.inArc(step) : step;
      long firstArrival =
          Math.max(
              graph.earliest(a) + graph.use(Graph.MAIN, a), graph.lower(Graph.MAIN, graph.head(a)));
      arc[step] = a;
      from[step] = forward ? graph.tail(a) : graph.head(a);
      use[step] = graph.use(Graph.MAIN, a);
      floor[step] = forward ? firstArrival : -graph.latest(a);
      limit[step] = forward ? graph.latest(a) : -firstArrival;
    }
  }

  long lower(int resource, int vertex) {
    return forward ? graph.lower(resource, vertex) : -graph.upper(resource, vertex);
  }

  long upper(int resource, int vertex) {
    return forward ? graph.upper(resource, vertex) : -graph.lower(resource, vertex);
  }

  /** The main level after a step. */
  long arrival(int step, long level) {
    return Math.max(level + use[step], floor[step]);
  }

  /** Makes the probe the label at the origin. */
  void begin(Shape shape, Label probe) {
    probe.cost = 0;
    probe.level = lower(Graph.MAIN, origin);
    probe.memory = 0;
    Arrays.fill(probe.rest, 0);
    shape.automata.begin(forward, probe.rest, shape.automataAt);
    for (int i = 0; i < shape.memoryAt; i++) {
      probe.rest[i] = lower(shape.resources[i], origin);
    }
  }

  /**
   * Takes a label, whose level is within the step's limit, along the step to the vertex, short of
   * visiting it. Returns false if its memory or another resource forbids that.
   */
  boolean cross(
      Shape shape, Labels source, int index, int step, int vertex, double arcCost, Label probe) {
    int a = arc[step];
    NgLayout ng = shape.ng;
    long memory = source.memory[index] & ng.kept[a * ng.words];
    if ((memory & ng.own[vertex * ng.words]) != 0) {
      return false;
    }
    int offset = index * shape.stride;
    if (shape.countersAt > 0 && !crossWide(shape, source.rest, offset, a, vertex, probe)) {
      return false;
    }
    CounterLayout counters = shape.counters;
    for (int word = 0, at = shape.countersAt; word < counters.words; word++, at++) {
      probe.rest[at] = source.rest[offset + at] & counters.kept[a * counters.words + word];
    }
    probe.cost = source.cost[index] + arcCost;
    probe.level = arrival(step, source.level[index]);
    probe.memory = memory;
    return true;
  }

  private boolean crossWide(Shape shape, long[] rest, int offset, int a, int vertex, Label probe) {
    for (int i = 0; i < shape.memoryAt; i++) {
      int resource = shape.resources[i];
      probe.rest[i] = Math.max(rest[offset + i] + graph.use(resource, a), lower(resource, vertex));
      if (probe.rest[i] > upper(resource, vertex)) {
        return false;
      }
    }
    for (int at = shape.automataAt; at < shape.countersAt; at++) {
      probe.rest[at] = rest[offset + at];
    }
    NgLayout ng = shape.ng;
    for (int word = 1, at = shape.memoryAt; word < ng.words; word++, at++) {
      probe.rest[at] = rest[offset + at] & ng.kept[a * ng.words + word];
      if ((probe.rest[at] & ng.own[vertex * ng.words + word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
