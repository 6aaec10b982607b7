package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Restriction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A task starts by a level of the main resource, or after it (Gélinas et al. 1995). A split is a
 * candidate only if each side shuts out a path of the LP point.
 */
record WindowSplit(int task, long level, boolean after) implements Decision {
  /** The levels between which a path can start a task, and the path's value. */
  private record Visit(long earliest, long latest, double value) {}

  static List<Candidate> candidates(Network network, Point point) {
    Map<Integer, List<Visit>> visits = new TreeMap<>();
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      long[][] levels = levels(network.graph(path.commodity()), path);
      for (int at = 1; at < path.length(); at++) {
        if (Candidate.soleTask(network, path, at) != Graph.NO_TASK) {
          visits
              .computeIfAbsent(path.task(at), task -> new ArrayList<>())
              .add(new Visit(levels[0][at], levels[1][at], point.values()[i]));
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    visits.forEach((task, all) -> bestSplit(task, all).ifPresent(candidates::add));
    return candidates;
  }

  private static Optional<Candidate> bestSplit(int task, List<Visit> visits) {
    Candidate best = null;
    for (Visit visit : visits) {
      double early = 0;
      double late = 0;
      long next = Long.MAX_VALUE;
      for (Visit other : visits) {
        early += other.latest <= visit.latest ? other.value : 0;
        if (other.earliest > visit.latest) {
          late += other.value;
          next = Math.min(next, other.earliest);
        }
      }
      double value = Math.min(early, late);
      if (value > Master.ZERO && (best == null || value > best.value())) {
        long level = visit.latest + (next - visit.latest - 1) / 2;
        best =
            new Candidate(
                "window",
                new WindowSplit(task, level, false),
                new WindowSplit(task, level, true),
                value);
      }
    }
    return Optional.ofNullable(best);
  }

  /** The earliest and the latest level at each position of a path that the graph admits. */
  private static long[][] levels(Graph graph, Path path) {
    long[] earliest = new long[path.length()];
    long[] latest = new long[path.length()];
    int last = path.length() - 1;
    earliest[0] = graph.lower(Graph.MAIN, Graph.SOURCE);
    latest[last] = graph.upper(Graph.MAIN, graph.sink());
    for (int i = 1; i <= last; i++) {
      earliest[i] =
          graph.extend(Graph.MAIN, graph.arc(path.vertex(i - 1), path.vertex(i)), earliest[i - 1]);
      int arc = graph.arc(path.vertex(last - i), path.vertex(last - i + 1));
      latest[last - i] =
          Math.min(graph.latest(arc), latest[last - i + 1] - graph.use(Graph.MAIN, arc));
    }
    return new long[][] {earliest, latest};
  }

  @Override
  public Network narrow(Network network) {
    return network.withGraphs(
        k -> {
          Graph graph = network.graph(k);
          Restriction restriction = graph.restrict();
          for (int vertex = 1; vertex < graph.sink(); vertex++) {
            if (graph.task(vertex) == task) {
              restriction.narrow(
                  Graph.MAIN,
                  vertex,
                  after ? level + 1 : -Graph.MAX_LEVEL,
                  after ? Graph.MAX_LEVEL : level);
            }
          }
          return restriction.build();
        });
  }

  @Override
  public boolean allows(Network network, Path path) {
    if (!path.tasks().contains(task)) {
      return true;
    }
    long[][] levels = levels(network.graph(path.commodity()), path);
    for (int at = 1; at < path.length(); at++) {
      if (path.task(at) == task && (after ? levels[1][at] <= level : levels[0][at] > level)) {
        return false;
      }
    }
    return true;
  }
}
