package dev.colonnade.dp.internal.textbook;

import static java.util.Objects.requireNonNull;

import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.dp.internal.Labeler;
import dev.colonnade.dp.internal.Variety;
import dev.colonnade.dp.internal.Work;
import dev.colonnade.dp.path.internal.ShortCycles;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One round of forward labeling. */
final class Pass {
  private static final int POLL_WORK = 1 << 16;
  private static final int BOARDING_WORK = 1000;

  private final PricingRequest request;
  private final Graph graph;
  private final Recipe recipe;
  private final boolean thorough;
  private final Moves moves;
  private final ShortCycles cycles;
  private final @Nullable Boarding boarding;
  private final Queue<Prefix> open;

  /** By vertex, then by main level or under one key: the labels that are compared. */
  private final List<Map<Long, List<Prefix>>> kept = new ArrayList<>();

  private final List<Prefix> rivals = new ArrayList<>();

  /** The cheapest labels at the sink, the dearest of them first. */
  private final PriorityQueue<Prefix> finished =
      new PriorityQueue<>(
          Comparator.comparingDouble((Prefix label) -> -label.cost)
              .thenComparingLong(label -> -label.serial));

  private double least;
  private long made;
  private long stored;
  private long dominated;
  private long work;

  /** Unless it is thorough, dominance looks at cost and resources alone. */
  Pass(PricingRequest request, Recipe recipe, boolean thorough) {
    this.request = request;
    this.recipe = recipe;
    this.thorough = thorough;
    graph = request.costs().graph();
    moves = new Moves(request.costs(), request.relaxation());
    cycles = new ShortCycles(recipe.cycleFree());
    boarding = graph.coupling().isEmpty() ? null : new Boarding(graph);
    open =
        recipe.setting()
            ? new PriorityQueue<>(
                Comparator.comparingLong(Prefix::level)
                    .thenComparingDouble(label -> label.cost)
                    .thenComparingLong(label -> label.serial))
            : new ArrayDeque<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      kept.add(new HashMap<>());
    }
  }

  /** Returns false if work, memory or time ran out first. */
  boolean run(long workLimit, long byteLimit, Stop stop) {
    open.add(moves.root());
    long nextPoll = 0;
    for (Prefix label = open.poll(); label != null; label = open.poll()) {
      if (work >= nextPoll) {
        nextPoll = work + POLL_WORK;
        if (work > workLimit || stored * moves.labelBytes() > byteLimit || stop.requested()) {
          return false;
        }
      }
      for (int arc = graph.firstOut(label.vertex);
          arc < graph.firstOut(label.vertex + 1) && !label.dropped;
          arc++) {
        work += Work.EXTENSION;
        Prefix next = moves.extend(label, arc);
        if (next != null && (next.vertex == graph.sink() || cycles.allows(label, next.place()))) {
          offer(next);
        }
      }
    }
    return true;
  }

  private void offer(Prefix label) {
    work += Work.LABEL + (boarding == null ? 0 : BOARDING_WORK);
    if (boarding != null && !boarding.admits(label)) {
      return;
    }
    label.serial = ++made;
    if (label.vertex == graph.sink()) {
      finish(label);
    } else if ((boarding != null && !boarding.isComparable(label)) || keep(label)) {
      open.add(label);
      stored++;
    } else {
      dominated++;
    }
  }

  private void finish(Prefix label) {
    least = Math.min(least, label.cost);
    if (label.cost < Pricer.NEGATIVE) {
      finished.add(label);
      if (finished.size() > Labeler.CHOICE * request.maxPaths()) {
        finished.remove();
      }
    }
  }

  private boolean beats(Prefix a, Prefix b) {
    return thorough ? moves.dominates(a, b) : moves.usesNoMore(a, b);
  }

  /** Files the label unless it is needless. */
  private boolean keep(Prefix label) {
    long key = thorough && recipe.sameLevel() ? label.level() : 0;
    List<Prefix> others = kept.get(label.vertex).computeIfAbsent(key, any -> new ArrayList<>());
    rivals.clear();
    for (int i = others.size() - 1; i >= 0; i--) {
      work += Work.COMPARISON;
      Prefix other = others.get(i);
      if (beats(other, label)) {
        if (!thorough || cycles.dominates(other, label)) {
          return false;
        }
        rivals.add(other);
      }
    }
    work += (long) Work.EXTENSION * rivals.size();
    if (rivals.size() > 1 && cycles.covered(label, rivals, 1)) {
      return false;
    }
    if (recipe.bothWays()) {
      int before = others.size();
      for (Prefix other : others) {
        other.dropped = beats(label, other) && (!thorough || cycles.dominates(label, other));
      }
      others.removeIf(other -> other.dropped);
      work += (long) Work.COMPARISON * before;
      dominated += before - others.size();
    }
    others.add(label);
    return true;
  }

  /** The negative paths, the most negative first. A timetable's cost is known only here. */
  List<Path> paths() {
    List<int[]> walks =
        finished.stream()
            .sorted(requireNonNull(finished.comparator()).reversed())
            .map(Prefix::vertices)
            .toList();
    Duals duals = request.costs().duals();
    return Variety.choose(walks, request.maxPaths(), graph.vertexCount()).stream()
        .map(request.costs()::path)
        .filter(path -> boarding == null || duals.reducedCost(path) < Pricer.NEGATIVE)
        .sorted(Comparator.comparingDouble(duals::reducedCost))
        .toList();
  }

  double least() {
    return least;
  }

  long work() {
    return work;
  }

  LabelCounts counts() {
    return new LabelCounts(made, dominated);
  }
}
