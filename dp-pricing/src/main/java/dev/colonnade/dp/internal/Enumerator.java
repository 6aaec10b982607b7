package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists elementary paths forward, layer by layer in their number of vertices, and keeps a partial
 * path only if a backward label completes it within the gap (Baldacci, Christofides and Mingozzi
 * 2008). Among partial paths over the same tasks, dominance goes by real cost: putting the cheaper
 * in place of the dearer turns any solution into one as good. An opaque rule may allow the dearer
 * alone, so under such rules only whole, legal paths are compared.
 *
 * <p>A stepwise rule is followed instead, and its states take part in dominance. Should it refuse a
 * path that its states let through, that path may have ousted a legal one, so the listing starts
 * over and takes the rule as opaque.
 */
final class Enumerator {
  /** Partial paths are extended in batches of this size, half on each thread. */
  private static final int BATCH = 4096;

  private static final long CHECK_WORK = 2000;
  private static final int CHECKS_PER_POLL = 32;

  private final ReducedCosts costs;
  private final Graph graph;
  private final Sweep backward;
  private final Round round;
  private final Shape shape;
  private final double gap;
  private final int taskCount;
  private final boolean marksFit;
  private @Nullable StepwiseRule followed;
  private long checkWork;

  /** By arc: its number in the round's graph, and the marked flows that count it. */
  private final int[] roundArc;

  private final long[] marks;

  /** By layer and partial path: its last arc, and its index in the layer before. */
  private final List<int[]> arcs = new ArrayList<>();

  private final List<int[]> parents = new ArrayList<>();

  Enumerator(
      ReducedCosts costs,
      Graph graph,
      List<InnerFlow> marked,
      Sweep backward,
      Round round,
      double gap) {
    this.costs = costs;
    this.graph = graph;
    this.backward = backward;
    this.round = round;
    this.gap = gap;
    shape = round.shape();
    taskCount = shape.ng.bit.length;
    marksFit = marked.size() <= Long.SIZE;
    followed = graph.rules().stepwise().orElse(null);
    roundArc = new int[graph.arcCount()];
    marks = new long[graph.arcCount()];
    for (int arc = 0; arc < marks.length; arc++) {
      roundArc[arc] = costs.graph().arc(graph.tail(arc), graph.head(arc));
      for (int m = 0; m < marked.size(); m++) {
        TaskSet tasks = marked.get(m).tasks();
        if (tasks.contains(graph.task(graph.tail(arc)))
            && tasks.contains(graph.task(graph.head(arc)))) {
          marks[arc] |= 1L << m;
        }
      }
    }
  }

  private boolean comparesPartialPaths() {
    return followed != null || graph.rules().opaque().isEmpty();
  }

  Enumeration run(Enumeration.Limits limits, Workers workers) {
    arcs.clear();
    parents.clear();
    int[] bits = new int[graph.vertexCount()];
    int bitCount = taskCount;
    for (int vertex = 1; vertex < bits.length; vertex++) {
      bits[vertex] = graph.task(vertex) == Graph.NO_TASK ? bitCount++ : graph.task(vertex);
    }
    Layer layer = Layer.atSource(graph, bitCount, shape);
    layer.ways[0] = followed == null ? null : Ways.atSource(followed);
    Extender first = new Extender(bits, layer);
    Extender second = new Extender(bits, layer);
    RouteList.Builder routes = new RouteList.Builder(costs.commodity(), graph);
    long labels = 0;
    while (layer.size > 0) {
      Layer current = layer;
      Layer next = layer.emptyCopy();
      for (int start = 0; start < current.size; start += BATCH) {
        int from = start;
        int to = Math.min(current.size, start + BATCH);
        if (to - from < BATCH / 16) {
          first.run(current, from, to);
        } else {
          workers.both(
              () -> first.run(current, from, (from + to) / 2),
              () -> second.run(current, (from + to) / 2, to));
        }
        first.handOver(next);
        second.handOver(next);
        long work = first.probe.work + second.probe.work + checkWork;
        long bytes =
            current.bytes() + 2 * next.bytes() + 2L * Integer.BYTES * labels + routes.bytes();
        if (!marksFit
            || labels + next.size > limits.labels()
            || routes.size() > limits.routes()
            || work > limits.work()
            || bytes > round.byteLimit()
            || round.stop().requested()) {
          return new Enumeration(Optional.empty(), work, labels + next.size);
        }
      }
      layer = next;
      labels += layer.size;
      arcs.add(Arrays.copyOf(layer.arc, layer.size));
      parents.add(Arrays.copyOf(layer.parent, layer.size));
      Collected collected = collect(layer, routes, limits.work());
      if (collected == Collected.CUT_SHORT) {
        return new Enumeration(Optional.empty(), limits.work(), labels);
      }
      if (collected == Collected.MISLED) {
        followed = null;
        checkWork += first.probe.work + second.probe.work;
        return run(limits, workers);
      }
    }
    return new Enumeration(
        Optional.of(routes.build()), first.probe.work + second.probe.work + checkWork, labels);
  }

  private enum Collected {
    ALL,
    CUT_SHORT,
    /** The followed rule has refused a path. */
    MISLED
  }

  /** Lists a layer's whole paths. */
  private Collected collect(Layer layer, RouteList.Builder routes, long workLimit) {
    boolean opaque = !graph.rules().opaque().isEmpty();
    Layer whole = opaque ? layer.emptyCopy() : layer;
    for (int i = 0; i < layer.size && opaque; i++) {
      if (layer.vertex[i] == graph.sink()) {
        checkWork += CHECK_WORK;
        if (checkWork > workLimit
            || (checkWork % (CHECKS_PER_POLL * CHECK_WORK) == 0 && round.stop().requested())) {
          return Collected.CUT_SHORT;
        }
        int[] vertices =
            IntStream.concat(
                    IntStream.of(Graph.SOURCE), Arrays.stream(route(layer, i)).map(graph::head))
                .toArray();
        if (graph.rules().opaqueAllow(costs.path(vertices))) {
          whole.offer(layer, i);
        } else if (followed != null) {
          return Collected.MISLED;
        }
      }
    }
    for (int i = 0; i < whole.size; i++) {
      if (whole.vertex[i] == graph.sink()) {
        routes.add(route(whole, i));
      }
    }
    return Collected.ALL;
  }

  /** The arcs of a path in the newest layer, or in a selection from it. */
  private int[] route(Layer layer, int index) {
    int[] route = new int[arcs.size()];
    route[route.length - 1] = layer.arc[index];
    for (int depth = route.length - 2, at = layer.parent[index];
        depth >= 0;
        at = parents.get(depth--)[at]) {
      route[depth] = arcs.get(depth)[at];
    }
    return route;
  }

  /** Extends partial paths on one thread, into a layer of its own. */
  private final class Extender implements IntPredicate {
    final Label probe = new Label(shape);
    private final int[] bits;
    private final Layer made;
    private final long[] levels = new long[graph.resourceCount()];
    private Layer source;
    private int index;

    Extender(int[] bits, Layer model) {
      this.bits = bits;
      made = model.emptyCopy();
      source = model;
    }

    @Override
    public boolean test(int bit) {
      return source.hasVisited(index, bit);
    }

    void run(Layer layer, int from, int to) {
      source = layer;
      for (index = from; index < to; index++) {
        int vertex = layer.vertex[index];
        if (vertex != Layer.DOMINATED) {
          for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
            if (!test(bits[graph.head(arc)])) {
              extend(arc);
            }
          }
          probe.work +=
              Work.LABEL
                  + (long) Work.EXTENSION * (graph.firstOut(vertex + 1) - graph.firstOut(vertex));
        }
      }
    }

    private void extend(int arc) {
      int head = graph.head(arc);
      Buckets others = backward.buckets[head];
      probe.level = graph.extend(Graph.MAIN, arc, source.level(index, Graph.MAIN));
      probe.cost = source.reducedCost[index] + round.arcCosts()[roundArc[arc]];
      if (probe.level > Graph.MAX_LEVEL || probe.cost + others.bound(probe.level) >= gap) {
        return;
      }
      levels[Graph.MAIN] = probe.level;
      for (int resource = 1; resource < levels.length; resource++) {
        levels[resource] = graph.extend(resource, arc, source.level(index, resource));
        if (levels[resource] > Graph.MAX_LEVEL) {
          return;
        }
      }
      for (int i = 0; i < shape.memoryAt; i++) {
        probe.rest[i] = levels[shape.resources[i]];
      }
      CounterLayout counters = shape.counters;
      int automatonWords = shape.automata.words;
      for (int word = 0; word < automatonWords; word++) {
        probe.rest[shape.automataAt + word] = source.state(index, word);
      }
      for (int word = 0; word < counters.words; word++) {
        probe.rest[shape.countersAt + word] =
            source.state(index, automatonWords + word)
                & counters.kept[roundArc[arc] * counters.words + word];
      }
      shape.remember(head, this, probe);
      if (others.join(shape, head, probe, gap, true) >= gap || !shape.visit(true, head, probe)) {
        return;
      }
      Ways before = source.ways[index];
      Ways after = before == null ? null : follow(before, head);
      if (before == null || after != null) {
        int at = made.addChild(source, index, arc, bits[head], marks[arc]);
        made.setValues(at, probe.cost, levels, probe.rest, shape.automataAt);
        made.ways[at] = after;
      }
    }

    private @Nullable Ways follow(Ways ways, int vertex) {
      probe.work += 2 * Work.VISIT;
      if (vertex == graph.sink()) {
        return ways.canEnd() ? ways : null;
      }
      return graph.task(vertex) == Graph.NO_TASK ? ways : ways.visit(graph.task(vertex));
    }

    void handOver(Layer next) {
      for (int i = 0; i < made.size; i++) {
        if (comparesPartialPaths()) {
          next.offer(made, i);
        } else {
          next.add(made, i);
        }
      }
      probe.work += (long) Work.LABEL * made.size;
      made.size = 0;
    }
  }
}
