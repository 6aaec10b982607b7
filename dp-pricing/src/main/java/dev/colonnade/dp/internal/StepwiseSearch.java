package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.StepwiseRule.State;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One round of forward labeling in which each label also has a state of a rule. Labels are settled
 * slice by slice of the main resource, the cheapest first. Their main level stays that of the
 * graph, which knows nothing of the rule, since arc fixing and branching narrow the windows of that
 * level.
 */
final class StepwiseSearch {
  /** Covers the rounding allowed in each dominance test along a path. */
  private static final double BOUND_SLACK = 1e-8;

  /** A label and its state take about this much besides the rest. */
  private static final int LABEL_BYTES = 200;

  private static final int WAITING_BYTES = 32;
  private static final int POLL_WORK = 1 << 16;

  private final PricingRequest request;
  private final Graph graph;
  private final Direction direction;
  private final Round round;
  private final Shape shape;
  private final @Nullable Sweep backward;
  private final Label probe;

  /** The backward label with which a whole path must fit. */
  private final Label atSink;

  private final int[] stepOfArc;
  private final Shelf[] shelves;
  private final List<List<Waiting>> slices = new ArrayList<>();
  private final PriorityQueue<Found> found = new PriorityQueue<>(Collections.reverseOrder());
  private final List<State> states = new ArrayList<>();

  /** Only paths below this are still wanted. */
  private double cap;

  private long bytes;
  private long nextPoll;

  /** A settled label's way over an arc, with the cost so far. */
  private record Waiting(double cost, int arc, int index, boolean dutiful) {}

  /** A whole path, by the address of its last label before the sink. */
  private record Found(double cost, long last) implements Comparable<Found> {
    @Override
    public int compareTo(Found other) {
      return cost != other.cost ? Double.compare(cost, other.cost) : Long.compare(last, other.last);
    }
  }

  /** The settled labels of a vertex. */
  private static final class Shelf {
    final Labels labels = new Labels();
    final List<State> states = new ArrayList<>();

    /** The least costs in order: of the labels without duties, and of all. */
    private final double[][] least;

    Shelf(int stride, int rivals) {
      labels.clear(stride);
      least = new double[2][rivals];
      Arrays.fill(least[0], Double.POSITIVE_INFINITY);
      Arrays.fill(least[1], Double.POSITIVE_INFINITY);
    }

    void add(Label label, State state, long parent) {
      labels.add(label, parent);
      states.add(state);
      for (int kind = state.duties() == 0 ? 0 : 1; kind < least.length; kind++) {
        double[] costs = least[kind];
        int slot = costs.length - 1;
        if (label.cost < costs[slot]) {
          for (; slot > 0 && costs[slot - 1] > label.cost; slot--) {
            costs[slot] = costs[slot - 1];
          }
          costs[slot] = label.cost;
        }
      }
    }

    /** A heuristic stage drops a label once a bucket's worth of earlier ones cost no more. */
    double rivalCost(boolean dutiful) {
      return least[dutiful ? 1 : 0][least[0].length - 1];
    }
  }

  /** The backward labels, if any, must complete every path that is sought. */
  StepwiseSearch(PricingRequest request, Layouts layouts, Round round, @Nullable Sweep backward) {
    this.request = request;
    this.round = round;
    this.backward = backward;
    graph = layouts.graph;
    direction = layouts.forward;
    shape = round.shape();
    probe = new Label(shape);
    atSink = new Label(shape);
    layouts.backward.begin(shape, atSink);
    stepOfArc = new int[graph.arcCount()];
    for (int step = 0; step < stepOfArc.length; step++) {
      stepOfArc[direction.arc[step]] = step;
    }
    shelves = new Shelf[graph.vertexCount()];
    for (int vertex = 0; vertex < shelves.length; vertex++) {
      shelves[vertex] = new Shelf(shape.stride, backward == null ? round.stage().bucketSize() : 1);
    }
  }

  /** Seeks the paths below a reduced cost, with some of the request's work already spent. */
  Priced run(StepwiseRule rule, double below, long spent) {
    cap = below;
    probe.work = spent + (long) Work.ARC * graph.arcCount();
    direction.begin(shape, probe);
    settle(Graph.SOURCE, rule.start(), Labels.NO_PARENT);
    boolean finished = sweep();
    if (round.stop().requested()) {
      return Priced.heuristic(List.of(), probe.work);
    }
    List<Found> best = new ArrayList<>(found);
    Collections.sort(best);
    List<Path> paths = paths(best);
    return round.stage().isExact() && finished
        ? new Priced(paths, (best.isEmpty() ? below : best.get(0).cost) - BOUND_SLACK, probe.work)
        : Priced.heuristic(paths, probe.work);
  }

  /** Returns false if work, memory or time ran out. */
  private boolean sweep() {
    for (int slice = 0; slice < slices.size(); slice++) {
      // An arc shorter than a slice may fill it again.
      while (!slices.get(slice).isEmpty()) {
        List<Waiting> due = slices.set(slice, new ArrayList<>());
        bytes -= (long) WAITING_BYTES * due.size();
        for (long key : cheapestFirst(due)) {
          arrive(due.get((int) key));
          if (isOver()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * The positions of those not yet outdone, each in the low half of a key. The high half is the
   * cost as a float, which is precise enough: the order only saves labels, and decides nothing.
   */
  private long[] cheapestFirst(List<Waiting> due) {
    long[] keys = new long[due.size()];
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      Waiting waiting = due.get(i);
      if (backward != null || !isOutdone(waiting)) {
        int bits = Float.floatToRawIntBits((float) waiting.cost);
        keys[count++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.copyOf(keys, count);
  }

  private boolean isOver() {
    if (probe.work < nextPoll) {
      return false;
    }
    nextPoll = probe.work + POLL_WORK;
    return probe.work > request.workLimit()
        || bytes > round.byteLimit()
        || round.stop().requested();
  }

  private State stateBefore(Waiting waiting) {
    return shelves[graph.tail(waiting.arc)].states.get(waiting.index);
  }

  private boolean isOutdone(Waiting waiting) {
    return waiting.cost >= shelves[graph.head(waiting.arc)].rivalCost(waiting.dutiful);
  }

  private boolean cross(int arc, int index) {
    Labels labels = shelves[graph.tail(arc)].labels;
    double cost = round.arcCosts()[arc];
    return direction.cross(shape, labels, index, stepOfArc[arc], graph.head(arc), cost, probe);
  }

  private void arrive(Waiting waiting) {
    int vertex = graph.head(waiting.arc);
    probe.work += 2 * Work.EXTENSION;
    if ((backward == null && isOutdone(waiting))
        || !cross(waiting.arc, waiting.index)
        || !shape.visit(true, vertex, probe)) {
      return;
    }
    states.clear();
    if (graph.task(vertex) == Graph.NO_TASK) {
      states.add(stateBefore(waiting));
    } else {
      stateBefore(waiting).visit(graph.task(vertex), states);
      probe.work += Work.VISIT;
    }
    for (State state : states) {
      if (!isDominated(vertex, state)) {
        settle(vertex, state, Labels.address(graph.tail(waiting.arc), waiting.index));
      }
    }
  }

  /** Keeps the probe as a label and sends it over its arcs; the probe is then as it was. */
  private void settle(int vertex, State state, long parent) {
    Shelf shelf = shelves[vertex];
    int index = shelf.labels.size;
    shelf.add(probe, state, parent);
    boolean dutiful = state.duties() != 0;
    long level = probe.level;
    double cost = probe.cost;
    bytes += LABEL_BYTES + (long) Long.BYTES * shape.stride;
    probe.work +=
        Work.LABEL + Work.ARC * (long) (graph.firstOut(vertex + 1) - graph.firstOut(vertex));
    for (int arc = graph.firstOut(vertex); arc < graph.firstOut(vertex + 1); arc++) {
      double sum = cost + round.arcCosts()[arc];
      if (sum == Double.POSITIVE_INFINITY || level > graph.latest(arc)) {
        continue;
      }
      int head = graph.head(arc);
      long arrival = direction.arrival(stepOfArc[arc], level);
      if (head == graph.sink()) {
        if (sum < cap && cross(arc, index)) {
          end(state, Labels.address(vertex, index));
        }
      } else if (backward == null
          ? sum < shelves[head].rivalCost(dutiful)
          : completes(backward.buckets[head], arc, index, sum, arrival)) {
        enqueue(new Waiting(sum, arc, index, dutiful), arrival);
      }
    }
    shelf.labels.load(index, probe);
  }

  private boolean completes(Buckets others, int arc, int index, double cost, long arrival) {
    probe.work += Work.EXTENSION;
    return cost + others.bound(arrival) < cap
        && cross(arc, index)
        && others.join(shape, graph.head(arc), probe, cap, true) < cap;
  }

  private void enqueue(Waiting waiting, long level) {
    long span =
        Math.min(level, graph.upper(Graph.MAIN, graph.sink()))
            - graph.lower(Graph.MAIN, Graph.SOURCE);
    int slice = (int) (Math.max(0, span) / round.sliceWidth());
    while (slices.size() <= slice) {
      slices.add(new ArrayList<>());
    }
    slices.get(slice).add(waiting);
    bytes += WAITING_BYTES;
  }

  private void end(State state, long parent) {
    if (Double.isInfinite(shape.restJoinCharge(graph.sink(), atSink.rest, 0, probe.rest, 0))) {
      return;
    }
    probe.work += Work.VISIT;
    if (state.canEnd()) {
      found.add(new Found(probe.cost, parent));
      if (found.size() > Labeler.CHOICE * request.maxPaths()) {
        cap = found.remove().cost;
      }
    }
  }

  /** Whether a settled label dominates the probe. */
  private boolean isDominated(int vertex, State state) {
    Shelf shelf = shelves[vertex];
    Labels labels = shelf.labels;
    double most = probe.cost + Work.ROUNDING;
    int i = labels.size - 1;
    while (i >= 0
        && !(labels.cost[i] <= most
            && (labels.memory[i] & ~probe.memory) == 0
            && labels.level[i] <= probe.level
            && shape.restDominates(
                vertex, labels.rest, i * shape.stride, probe.rest, most - labels.cost[i])
            && shelf.states.get(i).dominates(state))) {
      i--;
    }
    probe.work += (long) Work.COMPARISON * (labels.size - i);
    return i >= 0;
  }

  /** A walk that several chains of states follow is found several times, and listed once. */
  private List<Path> paths(List<Found> best) {
    List<int[]> negative = new ArrayList<>();
    for (Found path : best) {
      if (path.cost < Pricer.NEGATIVE) {
        negative.add(vertices(path.last));
      }
    }
    Set<Path> paths = new LinkedHashSet<>();
    for (int[] vertices : Variety.choose(negative, request.maxPaths(), graph.vertexCount())) {
      paths.add(request.costs().path(vertices));
    }
    return List.copyOf(paths);
  }

  private int[] vertices(long last) {
    int length = 1;
    for (long at = last; at != Labels.NO_PARENT; at = parent(at)) {
      length++;
    }
    int[] vertices = new int[length];
    vertices[--length] = graph.sink();
    for (long at = last; at != Labels.NO_PARENT; at = parent(at)) {
      vertices[--length] = (int) (at >> 32);
    }
    return vertices;
  }

  private long parent(long address) {
    return shelves[(int) (address >> 32)].labels.parent[(int) address];
  }
}
