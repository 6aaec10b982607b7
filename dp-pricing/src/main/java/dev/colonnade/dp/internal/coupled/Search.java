package dev.colonnade.dp.internal.coupled;

import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.dp.internal.Work;
import dev.colonnade.network.internal.Coupling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Label setting in one direction, from the origin all the way to the goal. */
final class Search {

  private static final int LABEL_BYTES = 110;
  private static final int CURVE_BYTES = 130;
  private static final int SHELF_BYTES = 100;
  private static final int POLL = 1023;

  final Extension extension;
  final States states;

  /** By arc of the whole graph: whether a label has passed it. */
  final boolean[] passed;

  private final Way way;
  private final Stage stage;
  private final double[] arcCosts;
  private final double @Nullable [] skipPrices;
  private final Agenda agenda = new Agenda();
  private final Partial probe;
  private final long[] reachable;
  private final @Nullable Beam beam;

  private final List<Partial> finished = new ArrayList<>();
  private double finishBelow = Double.NEGATIVE_INFINITY;
  private int wanted;
  private @Nullable Shelf[] shelves = new Shelf[0];
  private @Nullable Search opposite;
  private double gap;
  private long work;
  private long made;
  private long dominated;
  private long bytes;

  /** With {@link Detours#prices}, labels may dominate others that have more requests open. */
  Search(States states, Extension extension, Stage stage, double @Nullable [] skipPrices) {
    this.states = states;
    this.extension = extension;
    this.stage = stage;
    this.skipPrices = skipPrices;
    way = states.way;
    arcCosts =
        stage.isExact() ? extension.prices.arcs : extension.prices.cheapest(stage.arcsPerVertex());
    passed = new boolean[arcCosts.length];
    probe = extension.probe(states);
    reachable = new long[extension.memoryWords()];
    beam = stage.isExact() ? null : new Beam(way, extension.prices, stage.bucketSize());
    work = 4L * Work.ARC * arcCosts.length;
  }

  /** Keeps so many of the cheapest whole paths that are negative. */
  Search collecting(int count) {
    wanted = count;
    finishBelow = 0;
    return this;
  }

  /** Drops labels that cannot join one of a finished search for less than the gap. */
  Search prunedBy(Search other, double newGap) {
    opposite = other;
    gap = newGap;
    return this;
  }

  long work() {
    return work;
  }

  long bytes() {
    return bytes;
  }

  /** The paths collected, the cheapest first. */
  List<Partial> finished() {
    finished.sort(Comparator.comparingDouble(label -> label.cost));
    finished.subList(Math.min(wanted, finished.size()), finished.size()).clear();
    return finished;
  }

  LabelCounts counts() {
    return new LabelCounts(made, dominated);
  }

  /** Returns false if the budget ran out first. */
  boolean run(Budget budget) {
    long stateWork = states.work();
    queue();
    boolean within = true;
    for (int count = 1; within && !agenda.isEmpty(); count++) {
      Partial label = agenda.take();
      work += 4 * Work.LABEL;
      made++;
      if ((beam == null || beam.hasRoom(label)) && !isDominated(label)) {
        shelf(label.state).add(label);
        if (beam != null) {
          beam.extended(label);
        }
        extend(label);
      } else {
        bytes -= bytes(label);
        dominated++;
      }
      work += states.work() - stateWork;
      stateWork = states.work();
      within =
          work <= budget.work()
              && bytes + states.bytes() <= budget.bytes()
              && ((count & POLL) != 0 || !budget.stop().requested());
    }
    return within;
  }

  private static long bytes(Partial label) {
    return LABEL_BYTES
        + (long) Long.BYTES * (label.words.length + label.hedged.length)
        + (label.curve == null ? 0 : CURVE_BYTES);
  }

  /** The shelf of a state, if a label has reached it. */
  @Nullable Shelf find(int state) {
    return state >= 0 && state < shelves.length ? shelves[state] : null;
  }

  private Shelf shelf(State state) {
    Shelf shelf = find(state.id);
    if (shelf == null) {
      if (state.id >= shelves.length) {
        shelves = Arrays.copyOf(shelves, states.count() + states.count() / 2);
      }
      shelf = new Shelf();
      for (int request : state.open) {
        double price = skipPrices == null ? Double.POSITIVE_INFINITY : skipPrices[request];
        shelf.rigid += Double.isFinite(price) ? 0 : 1;
        shelf.skipPrice += Double.isFinite(price) ? price : 0;
      }
      shelves[state.id] = shelf;
      bytes += SHELF_BYTES;
    }
    return shelf;
  }

  private boolean isDominated(Partial label) {
    Shelf own = shelf(label.state);
    extension.reachable(label, reachable);
    if (holdsDominator(own, label, label.cost)) {
      return true;
    }
    if (own.rigid < label.state.open.length) {
      for (int subset : states.subsets(label.state)) {
        Shelf shelf = find(subset);
        work += 4 * Work.COMPARISON;
        if (shelf != null
            && shelf.rigid == own.rigid
            && holdsDominator(shelf, label, label.cost - own.skipPrice + shelf.skipPrice)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean holdsDominator(Shelf shelf, Partial label, double cost) {
    double most = cost + Work.ROUNDING;
    for (int i = 0; i < shelf.size && shelf.costs[i] <= most; i++) {
      Partial other = shelf.labels[i];
      work += 2 * Work.COMPARISON;
      if (other.level <= label.level
          && (stage.plainDominance()
              || extension.dominates(other, label, most - other.cost, reachable))) {
        return true;
      }
    }
    return false;
  }

  private void extend(Partial label) {
    State.Exits exits = states.exits(label.state);
    int[] arcs = exits.arcs();
    double rank = beam == null ? 0 : beam.rank(label);
    for (int i = 0; i < arcs.length && label.level <= exits.latest()[i]; i++) {
      int arc = arcs[i];
      work += 3 * Work.ARC;
      if (arcCosts[arc] == Double.POSITIVE_INFINITY
          || (beam != null && beam.outranks(label, arc, rank + arcCosts[arc]))
          || !extension.cross(label, arc, states.next(label.state, exits, i), probe)) {
        continue;
      }
      work += 6 * Work.EXTENSION;
      boolean whole = probe.state.vertex == way.goal;
      if ((opposite != null && !whole && !joins(opposite, label.state, arc))
          || !extension.visit(arc, probe)) {
        continue;
      }
      passed[arc] |= !whole || probe.cost < gap;
      if (whole) {
        finish();
      } else {
        queue();
      }
    }
  }

  private void finish() {
    if (probe.cost < finishBelow) {
      finished.add(extension.keep(probe));
      if (finished.size() > 2 * wanted) {
        finishBelow = finished().get(wanted - 1).cost;
      }
    }
  }

  private void queue() {
    Shelf shelf = shelf(probe.state);
    Partial rival = shelf.cheapest;
    if (rival != null && rival.level <= probe.level && rival.cost <= probe.cost + Work.ROUNDING) {
      extension.reachable(probe, reachable);
      if (stage.plainDominance()
          || extension.dominates(
              rival, probe, probe.cost + Work.ROUNDING - rival.cost, reachable)) {
        return;
      }
    }
    Partial label = extension.keep(probe);
    shelf.cheapest = rival == null || label.cost < rival.cost ? label : rival;
    bytes += bytes(label);
    if (beam == null) {
      agenda.add(label, label.level, label.cost);
    } else {
      agenda.add(label, beam.slice(label.level), beam.queued(label));
    }
  }

  private boolean joins(Search other, State before, int arc) {
    Shelf own = shelf(probe.state);
    if (own.partners == null) {
      other.findPartners(probe.state.vertex, before.open, own);
    }
    long otherWork = other.work;
    boolean joins = other.joins(own, extension, probe, arc, gap);
    work += other.work - otherWork;
    other.work = otherWork;
    return joins;
  }

  /**
   * Notes, on a shelf of the other direction, the shelves of this finished search that stand for
   * the walks that reach a vertex with these requests open. None are noted, and so nothing is
   * known, if their dominators may have left the vertex out, or are too many to look for.
   */
  void findPartners(int vertex, int[] open, Shelf asking) {
    List<Shelf> found = new ArrayList<>();
    int closed = way.closes[vertex];
    if (skipPrices == null) {
      Optional.ofNullable(find(states.find(vertex, open))).ifPresent(found::add);
      asking.surcharges = new double[found.size()];
    } else if ((closed != Coupling.NO_REQUEST && Double.isFinite(skipPrices[closed]))
        || !states.listsAllSubsets(open)) {
      asking.unbounded = true;
    } else {
      State state = states.of(vertex, open);
      Shelf own = shelf(state);
      found.add(own);
      for (int subset : states.subsets(state)) {
        Shelf shelf = find(subset);
        if (shelf != null && shelf.size > 0 && shelf.rigid == own.rigid) {
          found.add(shelf);
        }
      }
      asking.surcharges =
          found.stream().mapToDouble(shelf -> own.skipPrice - shelf.skipPrice).toArray();
    }
    asking.partners = found.toArray(new Shelf[0]);
  }

  /** Whether a probe of the other direction may join a label of its partners below the cap. */
  boolean joins(Shelf asking, Extension itsExtension, Partial crossed, int arc, double cap) {
    Shelf[] partners = Objects.requireNonNull(asking.partners);
    for (int p = 0; p < partners.length; p++) {
      Shelf shelf = partners[p];
      double room = cap - crossed.cost - asking.surcharges[p];
      for (int i = 0; i < shelf.size && shelf.costs[i] < room; i++) {
        Partial label = shelf.labels[i];
        double left = room - label.cost;
        work += 2 * Work.COMPARISON;
        if (crossed.level + label.level <= 0
            && itsExtension.joinCharge(crossed, arc, extension, label, left) < left) {
          return true;
        }
      }
    }
    return asking.unbounded;
  }

  /** Every shelf that holds a label. */
  List<Shelf> shelves() {
    return Arrays.stream(shelves).filter(shelf -> shelf != null && shelf.size > 0).toList();
  }
}
