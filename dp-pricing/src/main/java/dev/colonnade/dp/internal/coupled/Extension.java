package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.CounterLayout;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Hedge;
import dev.colonnade.network.internal.Tracker;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one direction in one round: how they are made, compared and joined. Their words are
 * the levels of resources, two for each dimension of cargo that needs them (what has been
 * collected, and the peak load), the ng memory, automaton states, counter states, and the {@link
 * Spans}.
 */
final class Extension {
  final Way way;
  final Prices prices;
  final int memoryAt;
  private final Recall recall;
  private final int[] resources;
  private final int[] holds;
  private final int automataAt;
  private final int countersAt;
  private final Spans spans;
  private final @Nullable Tracker tracker;
  private final Curve.Term[] terms;

  /** By vertex: the part of a ride's cost that does not depend on the timetable. */
  private final double[] constants;

  private final double waitingCost;
  private final long[] accepting;

  /** The latest level of the visit that the probe has just crossed to. */
  private long latest;

  Extension(Way way, Recall recall, Prices prices, Relaxation relaxation) {
    this.way = way;
    this.recall = recall;
    this.prices = prices;
    Graph graph = way.graph;
    resources =
        IntStream.range(1, graph.resourceCount())
            .filter(r -> relaxation.enforces(graph.resources().get(r)))
            .toArray();
    holds = IntStream.range(0, way.holds.length).filter(d -> !way.holds[d].isPlain()).toArray();
    memoryAt = resources.length + 2 * holds.length;
    automataAt = memoryAt + recall.words;
    countersAt = automataAt + prices.automata.words;
    spans = new Spans(way, countersAt + prices.counters.words);
    Hedge hedge = graph.coupling().hedge();
    tracker = hedge == null ? null : hedge.tracker(way.forward);
    accepting = new long[prices.automata.words];
    prices.automata.begin(!way.forward, accepting, 0);
    waitingCost = prices.timeWeight * graph.coupling().timing().waitingCost();
    constants = new double[graph.vertexCount()];
    terms = new Curve.Term[prices.timeWeight > 0 ? graph.vertexCount() : 0];
    Arrays.setAll(terms, this::term);
  }

  private Curve.Term term(int vertex) {
    Coupling coupling = way.graph.coupling();
    int task = way.graph.task(vertex);
    double slope = vertex == way.origin ? -waitingCost : vertex == way.goal ? waitingCost : 0;
    if (coupling.request(task) != Coupling.NO_REQUEST) {
      Coupling.Request request = coupling.requests().get(coupling.request(task));
      double rate = prices.timeWeight * request.cost();
      slope = way.opens[vertex] == Coupling.NO_REQUEST ? rate : -rate;
      constants[vertex] = coupling.isPickup(task) ? -rate * (double) request.free() : 0;
    }
    Coupling.SoftWindow soft = coupling.softWindow(task);
    if (soft == null) {
      return new Curve.Term(slope, 0, 0, 0, 0);
    }
    double early = prices.timeWeight * soft.earlyCost();
    double late = prices.timeWeight * soft.lateCost();
    return way.forward
        ? new Curve.Term(slope, (double) soft.from(), (double) soft.to(), early, late)
        : new Curve.Term(slope, (double) -soft.to(), (double) -soft.from(), late, early);
  }

  /** A label to work in, which starts as the one at the origin. */
  Partial probe(States states) {
    Partial probe =
        new Partial(
            states.of(way.origin, new int[0]), new long[spans.size(way.longest.length + 1)]);
    probe.level = way.lower(Graph.MAIN, way.origin);
    for (int i = 0; i < resources.length; i++) {
      probe.words[i] = way.lower(resources[i], way.origin);
    }
    prices.automata.begin(way.forward, probe.words, automataAt);
    spans.begin(probe.words);
    if (tracker != null) {
      probe.hedged = new long[tracker.size(way.longest.length + 1)];
      tracker.begin(probe.hedged);
    }
    if (terms.length > 0) {
      double first = (double) probe.level;
      Curve curve =
          Curve.flat(first)
              .then(0, first, Math.max(first, (double) probe.state.deadline), terms[way.origin]);
      probe.curve = curve;
      probe.cost = curve.rise;
    }
    return probe;
  }

  Partial keep(Partial probe) {
    Partial kept = probe.copy(spans.size(probe.state.open.length));
    if (tracker != null) {
      kept.hedged = Arrays.copyOf(probe.hedged, tracker.size(probe.state.open.length));
    }
    return kept;
  }

  /** The reduced cost of an arc, less the part of the timetable's cost that is not for waiting. */
  double arcCost(int arc) {
    return prices.arcs[arc] - waitingCost * (double) way.graph.use(Graph.MAIN, arc);
  }

  /** Takes a label over an arc to the next state, short of visiting it; false if it cannot go. */
  boolean cross(Partial from, int arc, State next, Partial probe) {
    int vertex = way.end(arc);
    long use = way.graph.use(Graph.MAIN, arc);
    probe.level = Math.max(from.level + use, way.lower(Graph.MAIN, vertex));
    if (probe.level > next.deadline || recall.forbids(from.words, memoryAt, vertex)) {
      return false;
    }
    probe.state = next;
    latest = spans.extend(from, use, probe);
    if (probe.level > latest || (tracker != null && !keepsHedge(tracker, from, probe))) {
      return false;
    }
    long[] words = probe.words;
    for (int i = 0; i < resources.length; i++) {
      words[i] =
          Math.max(
              from.words[i] + way.graph.use(resources[i], arc), way.lower(resources[i], vertex));
      if (words[i] > way.upper(resources[i], vertex)) {
        return false;
      }
    }
    for (int at = resources.length; at < countersAt; at++) {
      words[at] = from.words[at];
    }
    for (int word = 0; word < recall.words; word++) {
      words[memoryAt + word] &= recall.kept[vertex * recall.words + word];
    }
    CounterLayout counters = prices.counters;
    for (int word = 0; word < counters.words; word++) {
      words[countersAt + word] =
          from.words[countersAt + word]
              & counters.kept[prices.roundArc[arc] * counters.words + word];
    }
    probe.cost = from.cost + arcCost(arc);
    probe.curve = from.curve;
    probe.parent = from;
    return true;
  }

  private boolean keepsHedge(Tracker hedge, Partial from, Partial probe) {
    int vertex = probe.state.vertex;
    return hedge.extend(
        from.hedged,
        from.state.open.length,
        from.state.vertex,
        vertex,
        place(probe.state, way.opens[vertex]),
        place(from.state, way.closes[vertex]),
        probe.hedged);
  }

  private static int place(State state, int request) {
    return request == Coupling.NO_REQUEST
        ? Tracker.NO_PLACE
        : Arrays.binarySearch(state.open, request);
  }

  /** Completes what {@link #cross} began; false if the cargo or a rule forbids the visit. */
  boolean visit(int arc, Partial probe) {
    int vertex = probe.state.vertex;
    long[] words = probe.words;
    for (int i = 0, at = resources.length; i < holds.length; i++, at += 2) {
      Way.Hold hold = way.holds[holds[i]];
      words[at] += hold.collected()[vertex];
      words[at + 1] =
          Math.max(
              words[at + 1] + hold.brought()[vertex], words[at] + probe.state.carried[holds[i]]);
      if (words[at + 1] > hold.capacity()) {
        return false;
      }
    }
    if (accepting.length > 0 && !prices.automata.visit(way.forward, vertex, words, automataAt)) {
      return false;
    }
    for (int word = 0; word < accepting.length && vertex == way.goal; word++) {
      if ((words[automataAt + word] & accepting[word]) != 0) {
        return false;
      }
    }
    recall.visit(words, memoryAt, vertex);
    probe.cost += prices.counters.visit(vertex, words, countersAt);
    Curve before = probe.curve;
    if (before != null) {
      Curve curve =
          before.then(
              (double) way.graph.use(Graph.MAIN, arc),
              (double) probe.level,
              (double) latest,
              terms[vertex]);
      probe.curve = curve;
      probe.cost += curve.rise + constants[vertex];
    }
    return true;
  }

  /**
   * Whether a label that is no later and leads by so much in cost makes another needless. Its jobs
   * count only as far as the other can still reach them.
   *
   * @param reachable the memory bits of those jobs
   */
  boolean dominates(Partial label, Partial other, double lead, long[] reachable) {
    for (int word = 0; word < reachable.length; word++) {
      if ((label.words[memoryAt + word] & ~other.words[memoryAt + word] & reachable[word]) != 0) {
        return false;
      }
    }
    if (!isAsFree(label, other)) {
      return false;
    }
    Curve curve = label.curve;
    Curve otherCurve = other.curve;
    double left = curve == null || otherCurve == null ? lead : lead - curve.excessOver(otherCurve);
    return left >= 0
        && prices.counters.leadCostsAtMost(
            other.state.vertex, label.words, countersAt, other.words, countersAt, left);
  }

  /** Fills in the memory bits of the jobs that a label can still reach. */
  void reachable(Partial label, long[] bits) {
    recall.reachable(label.state.vertex, label.level, bits);
  }

  int memoryWords() {
    return recall.words;
  }

  /** Whether resources, cargo, automata and spans leave a label every way on that another has. */
  boolean isAsFree(Partial label, Partial other) {
    for (int at = 0; at < memoryAt; at++) {
      if (label.words[at] > other.words[at]) {
        return false;
      }
    }
    for (int at = automataAt; at < countersAt; at++) {
      if ((label.words[at] & ~other.words[at]) != 0) {
        return false;
      }
    }
    return spans.dominates(label, other)
        && (tracker == null
            || tracker.dominates(label.hedged, label.state.open, other.hedged, other.state.open));
  }

  /**
   * No less than this is added to the costs of a probe that has crossed an arc and of a label of
   * the other direction when they are joined. Spans and cargo are not joined, so it is only a
   * bound.
   */
  double joinCharge(Partial probe, int arc, Extension opposite, Partial other, double cap) {
    for (int word = 0; word < countersAt - memoryAt; word++) {
      if ((probe.words[memoryAt + word] & other.words[opposite.memoryAt + word]) != 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    for (int i = 0; i < Math.min(resources.length, opposite.resources.length); i++) {
      if (resources[i] == opposite.resources[i] && probe.words[i] + other.words[i] > 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (tracker != null && !tracker.mayJoin(probe.hedged, other.hedged)) {
      return Double.POSITIVE_INFINITY;
    }
    double charge =
        prices.counters.joinCharge(
            probe.state.vertex, probe.words, countersAt, other.words, opposite.countersAt, cap);
    Curve curve = probe.curve;
    Curve otherCurve = other.curve;
    return curve == null || otherCurve == null
        ? charge
        : charge + curve.join((double) way.graph.use(Graph.MAIN, arc), otherCurve);
  }
}
