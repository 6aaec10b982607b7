package dev.colonnade.hybrid.internal.heuristic;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Cover;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Restriction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is left of a network as paths are fixed: lower demands, fewer vehicles, shifted links. */
final class Residual {
  private final Network whole;
  private final List<Cover> covers;
  private final int[] vehicles;
  private final long[] margins;
  private final List<Path> fixed = new ArrayList<>();

  Residual(Network whole) {
    this.whole = whole;
    covers = new ArrayList<>(whole.covers());
    vehicles = new int[whole.commodities().size()];
    margins = new long[whole.links().size()];
  }

  Residual copy() {
    Residual copy = new Residual(whole);
    fixed.forEach(copy::fix);
    System.arraycopy(margins, 0, copy.margins, 0, margins.length);
    return copy;
  }

  /**
   * Tightens each link by half of what one of these paths adds to it. An LP keeps its links to the
   * unit, and the last few paths of a dive could seldom do the same.
   */
  void keepMargins(List<Path> typical) {
    for (int i = 0; i < margins.length; i++) {
      Link link = whole.links().get(i);
      double mean =
          typical.stream()
              .mapToInt(link.weights()::count)
              .filter(count -> count != 0)
              .map(Math::abs)
              .average()
              .orElse(0);
      margins[i] = (long) (mean / 2);
      for (Link other : whole.links()) {
        if (other.atLeast() != link.atLeast() && other.weights().equals(link.weights())) {
          margins[i] = Math.min(margins[i], Math.abs(other.limit() - link.limit()) / 3);
        }
      }
    }
  }

  /** Returns whether there were any. */
  boolean dropMargins() {
    boolean any = Arrays.stream(margins).anyMatch(margin -> margin > 0);
    Arrays.fill(margins, 0);
    return any;
  }

  List<Path> fixed() {
    return fixed;
  }

  /** Whether a vehicle is left for the path, and none of its tasks has all the cover it may. */
  boolean takes(Path path) {
    for (int task : path.tasks().toArray()) {
      if (isClosed(task)) {
        return false;
      }
    }
    return vehicles[path.commodity()] < whole.commodities().get(path.commodity()).maxVehicles();
  }

  private boolean isClosed(int task) {
    return task != Graph.NO_TASK && covers.get(task).exact() && covers.get(task).count() == 0;
  }

  /** Fixes an elementary path that this {@link #takes}. */
  void fix(Path path) {
    fixed.add(path);
    vehicles[path.commodity()]++;
    for (int task : path.tasks().toArray()) {
      covers.set(
          task, new Cover(Math.max(0, covers.get(task).count() - 1), covers.get(task).exact()));
    }
  }

  /** The network whose solutions complete the fixed paths. It has the same rows as the whole. */
  Network network() {
    List<Commodity> commodities = new ArrayList<>();
    for (Commodity commodity : whole.commodities()) {
      int used = vehicles[commodities.size()];
      Graph graph = commodity.graph();
      Restriction open = graph.restrict();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        if (used == commodity.maxVehicles()
            || isClosed(graph.task(graph.tail(arc)))
            || isClosed(graph.task(graph.head(arc)))) {
          open.remove(arc);
        }
      }
      commodities.add(
          new Commodity(
              open.build(),
              Math.max(0, commodity.minVehicles() - used),
              commodity.maxVehicles() - used));
    }
    List<Link> links = new ArrayList<>();
    for (Link link : whole.links()) {
      long sum = fixed.stream().mapToLong(link.weights()::count).sum();
      long margin = link.atLeast() ? margins[links.size()] : -margins[links.size()];
      links.add(new Link(link.weights(), link.limit() + margin - sum, link.atLeast()));
    }
    return new Network(covers, commodities, links, whole.costStep());
  }
}
