package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.Enumeration;
import dev.colonnade.dp.internal.Work;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/**
 * Lists elementary paths forward, and keeps a partial path only if a backward label completes it
 * within the gap. Among partial paths over the same tasks, dominance goes by real cost. Where a
 * rule is opaque or timetables cost something, only whole paths are compared.
 */
final class Lister {
  /**
   * Against the limits, a label counts as this many of the plain enumeration, which are cheaper.
   */
  private static final int WEIGHT = 3;

  private static final int ENTRY_BYTES = 330;
  private static final long CHECK_WORK = 2000;
  private static final int POLL = 255;

  private final States states;
  private final Extension extension;
  private final Search backward;
  private final Graph graph;
  private final double gap;
  private final boolean comparesParts;
  private final List<InnerFlow> marked;
  private final Partial probe;
  private final PriorityQueue<Entry> agenda =
      new PriorityQueue<>(
          Comparator.comparingLong((Entry entry) -> entry.label.level)
              .thenComparingDouble(entry -> entry.cost));
  private final Map<Key, List<Entry>> settled = new HashMap<>();
  private final Map<Key, Path> paths = new LinkedHashMap<>();
  private final Map<Integer, Shelf> partners = new HashMap<>();
  private long labels;
  private long work;

  /** A vertex, and bits for the tasks done, the other vertices passed and the marked flows. */
  private record Key(int vertex, BitSet bits) {}

  private record Entry(Partial label, BitSet bits, double cost) {}

  /** The graph is that of the extension's prices, or a restriction of it. */
  Lister(
      States states,
      Extension extension,
      Search backward,
      Graph graph,
      List<InnerFlow> marked,
      double gap) {
    this.states = states;
    this.extension = extension;
    this.backward = backward;
    this.graph = graph;
    this.marked = marked;
    this.gap = gap;
    comparesParts = graph.rules().areHeldByLabels() && !graph.coupling().isPriced();
    probe = extension.probe(states);
  }

  long labels() {
    return WEIGHT * labels;
  }

  long work() {
    return work;
  }

  /**
   * The paths; nothing if a limit came first.
   *
   * @param enough tells of each path found whether to end the search early
   */
  Optional<List<Path>> run(Enumeration.Limits limits, Budget budget, Predicate<Path> enough) {
    long backwardWork = backward.work();
    agenda.add(new Entry(extension.keep(probe), new BitSet(), 0));
    for (int count = 1; !agenda.isEmpty(); count++) {
      Entry entry = agenda.remove();
      if (entry.label.state.vertex == graph.sink()) {
        if (finish(entry).filter(enough).isPresent()) {
          break;
        }
      } else if (!isDominated(entry)) {
        extend(entry);
      }
      work += 10 * Work.LABEL + backward.work() - backwardWork;
      backwardWork = backward.work();
      if (labels() > limits.labels()
          || paths.size() > limits.routes()
          || work > Math.min(limits.work(), budget.work())
          || labels * ENTRY_BYTES + states.bytes() > budget.bytes()
          || ((count & POLL) == 0 && budget.stop().requested())) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(paths.values()));
  }

  private Optional<Path> finish(Entry entry) {
    Path path = extension.prices.costs.path(entry.label.vertices());
    work += comparesParts ? 0 : CHECK_WORK;
    ReducedCosts costs = extension.prices.costs;
    boolean within = !graph.coupling().isPriced() || costs.duals().reducedCost(path) < gap;
    if (!within || !graph.rules().opaqueAllow(path)) {
      return Optional.empty();
    }
    paths.merge(
        new Key(graph.sink(), entry.bits),
        path,
        (old, other) -> other.cost() < old.cost() ? other : old);
    return Optional.of(path);
  }

  private boolean isDominated(Entry entry) {
    if (!comparesParts) {
      return false;
    }
    List<Entry> rivals =
        settled.computeIfAbsent(
            new Key(entry.label.state.vertex, entry.bits), key -> new ArrayList<>(1));
    for (Entry rival : rivals) {
      work += 2 * Work.COMPARISON;
      if (rival.cost <= entry.cost && extension.isAsFree(rival.label, entry.label)) {
        return true;
      }
    }
    rivals.add(entry);
    return false;
  }

  private int bit(int vertex) {
    int tasks = extension.prices.relaxation.taskCount();
    return marked.size()
        + (graph.task(vertex) == Graph.NO_TASK ? tasks + vertex : graph.task(vertex));
  }

  private void extend(Entry entry) {
    Partial label = entry.label;
    State.Exits exits = states.exits(label.state);
    int tail = label.state.vertex;
    for (int i = 0; i < exits.arcs().length && label.level <= exits.latest()[i]; i++) {
      int arc = exits.arcs()[i];
      int head = states.way.end(arc);
      work += Work.ARC;
      if (extension.prices.roundArc[arc] == Graph.NO_ARC
          || entry.bits.get(bit(head))
          || !extension.cross(label, arc, states.next(label.state, exits, i), probe)) {
        continue;
      }
      work += 3 * Work.EXTENSION;
      boolean whole = head == graph.sink();
      if ((whole || joins(label.state, arc))
          && graph.arc(tail, head) != Graph.NO_ARC
          && extension.visit(arc, probe)
          && (!whole || probe.cost < gap)) {
        BitSet bits = (BitSet) entry.bits.clone();
        bits.set(bit(head), !whole);
        for (int m = 0; m < marked.size(); m++) {
          TaskSet tasks = marked.get(m).tasks();
          bits.set(
              m,
              bits.get(m)
                  || (tasks.contains(graph.task(tail)) && tasks.contains(graph.task(head))));
        }
        agenda.add(new Entry(extension.keep(probe), bits, entry.cost + states.way.graph.cost(arc)));
        labels++;
      }
    }
  }

  private boolean joins(State before, int arc) {
    Shelf shelf = partners.computeIfAbsent(probe.state.id, id -> new Shelf());
    if (shelf.partners == null) {
      backward.findPartners(probe.state.vertex, before.open, shelf);
    }
    return backward.joins(shelf, extension, probe, arc, gap);
  }
}
