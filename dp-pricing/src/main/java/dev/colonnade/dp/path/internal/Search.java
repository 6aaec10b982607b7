package dev.colonnade.dp.path.internal;

import dev.colonnade.dp.path.internal.Outcome.End;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Labeling from the source, until no label is left to extend or a limit strikes. */
public final class Search {
  /** The order in which labels are extended. All orders find paths of the same costs. */
  public enum Order {
    /**
     * By cost plus the least cost to the sink; with negative cycles, by the first resource that
     * only grows.
     */
    SETTING,
    /** First in, first out. */
    CORRECTING,
    /**
     * As {@link #SETTING}, under a Lagrangean bound where costs are sums without negative cycles.
     */
    LAGRANGEAN
  }

  /** A label and its array without the words, and its slots in lists that have just doubled. */
  private static final int LABEL_BYTES = 192;

  /** A vertex of a result without its resources, here and in the caller's copy. */
  private static final int STEP_BYTES = 96;

  /** Extensions and comparisons between two looks at the stop. */
  private static final int POLL_WORK = 4096;

  private final Model model;
  private final Goal goal;
  private final Order order;
  private final Limits limits;
  private final StateSpace space;
  private final Frontier frontier;
  private final Harvest harvest;
  private final Queue<Label> open;
  private final int lead;
  private @Nullable Distances toSink;
  private @Nullable Lagrangean lagrangean;

  /** The label whose extensions are not all made yet. */
  private @Nullable Label current;

  private @Nullable Label unbounded;
  private long made;
  private long kept;
  private long steps;
  private long nextPoll;

  private Search(Model model, Goal goal, Order order, Limits limits) {
    this.model = model;
    this.goal = goal;
    this.order = order;
    this.limits = limits;
    space = new StateSpace(model, goal);
    frontier = new Frontier(space, goal.dominators(), limits);
    harvest = new Harvest(goal, space.resources);
    lead = space.resources.lead(space.graph.source);
    open = order == Order.CORRECTING ? new ArrayDeque<>() : new PriorityQueue<>(Search::compare);
  }

  private static int compare(Label a, Label b) {
    return a.key != b.key ? Long.compare(a.key, b.key) : Long.compare(a.serial, b.serial);
  }

  /** Runs one search. Whatever an extension function throws is thrown here. */
  public static Outcome run(Model model, Goal goal, Order order, Limits limits) {
    try {
      return new Search(model, goal, order, limits).outcome();
    } catch (Halt halt) {
      return new Outcome(halt.end, List.of(), new int[0], -Scale.NONE, "", 0, 0, 0);
    }
  }

  private Outcome outcome() {
    End end;
    try {
      label();
      end = unbounded == null ? End.COMPLETE : End.UNBOUNDED;
    } catch (Halt halt) {
      end = halt.end;
    }
    Collection<Label> paths = unbounded == null ? harvest.paths() : List.of(unbounded);
    Label turn = unbounded;
    while (turn != null && turn.cycle == 0) {
      turn = turn.parent;
    }
    return new Outcome(
        end,
        paths.stream().map(space::trace).toList(),
        turn == null ? new int[0] : turn.arcs(turn.cycle),
        lowerBound(),
        end == End.COMPLETE && paths.isEmpty() ? obstacle() : "",
        made,
        frontier.dominated,
        frontier.comparisons);
  }

  private void label() {
    Label root = space.root();
    if (root == null || space.graph.out[root.vertex].length == 0) {
      return;
    }
    root.bound = -Scale.NONE;
    current = root;
    if (model.costTransfer == null) {
      toSink = Distances.of(space.graph, model.cost, limits);
    }
    root.bound = bound(root);
    if (order == Order.LAGRANGEAN && toSink != null) {
      lagrangean = new Lagrangean(model, space);
      lagrangean.ascend(root, harvest, arcs -> seed(root, arcs), limits);
    }
    admit(root);
    for (current = open.poll(); current != null; current = open.poll()) {
      poll();
      if (harvest.wants(current) && frontier.holds(current)) {
        extend(current);
      }
      if (unbounded != null) {
        return;
      }
    }
  }

  /** Tries a path found elsewhere. Among several cheapest paths it would be found twice. */
  private void seed(Label root, int[] arcs) {
    Label label = goal.count() == 1 ? root : null;
    for (int i = 0; i < arcs.length && label != null; i++) {
      label = space.extend(label, arcs[i]);
    }
    if (label != null && space.ends(label)) {
      harvest.offer(label);
    }
  }

  private void extend(Label label) {
    for (int arc : space.graph.out[label.vertex]) {
      checkLimits();
      Label next = space.extend(label, arc);
      if (next != null) {
        admit(next);
      }
      if (unbounded != null) {
        return;
      }
    }
  }

  private void admit(Label label) {
    label.serial = ++made;
    if (toSink == null && !model.structure.elementary() && label.cost != Label.BOTTOMLESS) {
      steps += space.findEndlessCycle(label);
    }
    label.bound = bound(label);
    if (space.ends(label)) {
      if (label.cost == Label.BOTTOMLESS) {
        unbounded = label;
        return;
      }
      harvest.offer(label);
    }
    if (space.graph.out[label.vertex].length > 0 && harvest.wants(label) && frontier.add(label)) {
      label.key = toSink != null ? label.bound : lead >= 0 ? label.state[lead] : label.depth;
      open.add(label);
      kept++;
    }
  }

  private long bound(Label label) {
    long plain = toSink == null ? -Scale.NONE : label.cost + toSink.value[label.vertex];
    return Math.min(
        Scale.NONE - 1, lagrangean == null ? plain : Math.max(plain, lagrangean.bound(label)));
  }

  private void checkLimits() {
    // A dropped label counts on, as its children may still hold it.
    long bytes =
        kept * (LABEL_BYTES + (long) Long.BYTES * space.width())
            + harvest.length * (STEP_BYTES + 2L * Long.BYTES * space.width());
    if (bytes > limits.bytes()) {
      throw new Halt(End.MEMORY);
    }
    if (made >= limits.labels()) {
      throw new Halt(End.LABELS);
    }
    poll();
  }

  private void poll() {
    steps += goal.criteria().length > 0 ? harvest.paths().size() + 1 : 1;
    if (steps + frontier.comparisons >= nextPoll) {
      nextPoll = steps + frontier.comparisons + POLL_WORK;
      limits.poll();
    }
  }

  private long lowerBound() {
    long least = current == null ? goal.below() : current.bound;
    for (Label label : open) {
      least = label.dropped ? least : Math.min(least, label.bound);
    }
    for (Label path : harvest.paths()) {
      least = Math.min(least, path.cost);
    }
    return least;
  }

  private String obstacle() {
    if (space.graph.out[space.graph.source].length == 0) {
      return "no sequence of usable arcs leads from the source to the sink";
    }
    return space
        .resources
        .exhausted(space.graph.source)
        .map(name -> "every path exceeds a limit of the resource " + name)
        .orElse("");
  }
}
