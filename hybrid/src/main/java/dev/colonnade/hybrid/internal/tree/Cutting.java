package dev.colonnade.hybrid.internal.tree;

import dev.colonnade.hybrid.CutFamily;
import dev.colonnade.hybrid.internal.search.Context;
import dev.colonnade.hybrid.internal.search.Node;
import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.CapacitySeparator;
import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.master.internal.cuts.MemoryKind;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.master.internal.cuts.RankOneSeparator;
import dev.colonnade.master.internal.cuts.Separator;
import dev.colonnade.master.internal.cuts.StrongDegreeSeparator;
import dev.colonnade.master.internal.cuts.SubtourSeparator;
import dev.colonnade.master.internal.cuts.TwoPathSeparator;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Memory;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Separates the chosen families of cuts, and keeps the master's cuts few. */
final class Cutting {
  /** The most cuts of one family in a round. */
  private static final int FLOW_CUTS = 60;

  private static final int RANK_ONE_CUTS = 100;

  /** Each costs a state in every label, and ng growth removes most cycles more cheaply. */
  private static final int STRONG_DEGREE_CUTS = 5;

  /** From this many tasks a route on, rank-1 cuts remember arcs rather than tasks. */
  private static final double LONG_ROUTE = 14;

  private static final long FLOW_WORK_PER_TASK = 30_000;
  private static final long RANK_ONE_WORK_PER_PATH = 100_000;

  private final Context context;
  private final Master master;
  private final Map<CutFamily, Separator> robust = new EnumMap<>(CutFamily.class);
  private final Map<CutFamily, Integer> idleCalls = new EnumMap<>(CutFamily.class);
  private @Nullable RankOneSeparator rankOne;

  Cutting(Context context, Master master) {
    this.context = context;
    this.master = master;
    context.settings().cuts().forEach(family -> context.ledger().countCuts(name(family), 0));
  }

  private static String name(CutFamily family) {
    return family.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Separator separator(CutFamily family) {
    Network network = context.network();
    return switch (family) {
      case SUBTOUR -> new SubtourSeparator(network);
      case TWO_PATH -> new TwoPathSeparator(network);
      case CAPACITY -> new CapacitySeparator(network);
      case STRONG_DEGREE -> new StrongDegreeSeparator(network);
      case RANK1 -> throw new IllegalArgumentException("rank-1 cuts are separated apart");
    };
  }

  /** Violated cuts on arc flows, which cost pricing nothing. */
  List<Cut> flowCuts(Point point) {
    if (!context.network().isPlain()) {
      return List.of();
    }
    Set<Cut> cuts = new LinkedHashSet<>();
    for (CutFamily family : List.of(CutFamily.CAPACITY, CutFamily.TWO_PATH, CutFamily.SUBTOUR)) {
      separate(family, point, cuts);
    }
    return List.copyOf(cuts);
  }

  /** Violated cuts that labels must carry a state for. */
  List<Cut> counterCuts(Node node, Point point, int maxRows) {
    if (!context.network().isPartition()) {
      return List.of();
    }
    Set<Cut> cuts = new LinkedHashSet<>();
    separate(CutFamily.STRONG_DEGREE, point, cuts);
    if (context.settings().cuts().contains(CutFamily.RANK1)) {
      rankOne = rankOne == null ? new RankOneSeparator(context.network()) : rankOne;
      double routeLength = context.network().taskCount() / Arrays.stream(point.values()).sum();
      MemoryKind kind =
          node.isEnumerated()
              ? MemoryKind.FULL
              : routeLength >= LONG_ROUTE ? MemoryKind.ARCS : MemoryKind.TASKS;
      List<Cut> found = rankOne.separate(point, kind, maxRows, RANK_ONE_CUTS, context.stop());
      context.ledger().countCuts(name(CutFamily.RANK1), found.size());
      context.ledger().addWork(RANK_ONE_WORK_PER_PATH * point.values().length);
      cuts.addAll(found);
    }
    return List.copyOf(cuts);
  }

  private void separate(CutFamily family, Point point, Set<Cut> cuts) {
    // A family that keeps finding nothing is asked ever less often: after 1, 2, 4... more calls.
    int idle = idleCalls.merge(family, 1, Integer::sum);
    if (context.settings().cuts().contains(family) && Integer.bitCount(idle) == 1) {
      int before = cuts.size();
      int most = family == CutFamily.STRONG_DEGREE ? STRONG_DEGREE_CUTS : FLOW_CUTS;
      cuts.addAll(
          robust.computeIfAbsent(family, this::separator).separate(point, most, context.stop()));
      context.ledger().countCuts(name(family), cuts.size() - before);
      context.ledger().addWork(FLOW_WORK_PER_TASK * context.network().taskCount());
      if (cuts.size() > before) {
        idleCalls.remove(family);
      }
    }
  }

  /**
   * Swaps the master's slack cuts for new ones, as far as the engine has room. A new rank-1 cut
   * takes over from an old one with the same multipliers, and remembers what both do.
   */
  boolean add(List<Cut> found) {
    boolean[] dropped = master.slackCuts();
    List<Cut> old = master.cuts();
    Map<Counter, Integer> byMultipliers = new HashMap<>();
    int room = master.roomForCuts();
    for (int c = 0; c < dropped.length; c++) {
      if (dropped[c]) {
        room++;
      } else if (old.get(c).tally() instanceof Counter counter) {
        byMultipliers.put(counter.with(Memory.FULL), c);
      }
    }
    List<Cut> added = new ArrayList<>();
    for (Cut cut : found.subList(0, Math.max(0, Math.min(room, found.size())))) {
      Integer twin =
          cut.tally() instanceof Counter counter
              ? byMultipliers.remove(counter.with(Memory.FULL))
              : null;
      if (twin == null) {
        added.add(cut);
      } else {
        Counter counter = (Counter) cut.tally();
        added.add(
            new Cut(
                counter.with(counter.memory().union(((Counter) old.get(twin).tally()).memory())),
                cut.limit()));
        dropped[twin] = true;
      }
    }
    if (!added.isEmpty()) {
      master.changeCuts(c -> dropped[c], added);
    }
    return !added.isEmpty();
  }

  /** The cut with nothing forgotten, which is stronger and costs inspection no more. */
  static Cut withFullMemory(Cut cut) {
    return cut.tally() instanceof Counter counter
        ? new Cut(counter.with(Memory.FULL), cut.limit())
        : cut;
  }
}
