package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two tasks do or do not follow one another directly, in either order. Where routes can be driven
 * both ways, a decision on one arc would only make the LP turn them round.
 */
record EdgeUse(int first, int second, boolean used) implements ArcDecision {
  static List<Candidate> candidates(Network network, Point point) {
    Map<EdgeUse, Double> flows = new LinkedHashMap<>();
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      for (int at = 1; at < path.length(); at++) {
        int low =
            Math.min(
                Candidate.soleTask(network, path, at - 1), Candidate.soleTask(network, path, at));
        if (low != Graph.NO_TASK) {
          flows.merge(
              new EdgeUse(low, Math.max(path.task(at - 1), path.task(at)), false),
              point.values()[i],
              Double::sum);
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    flows.forEach(
        (edge, flow) -> {
          if (Candidate.isFractional(flow)) {
            candidates.add(
                new Candidate("edge", edge, new EdgeUse(edge.first, edge.second, true), flow));
          }
        });
    return candidates;
  }

  private boolean joins(int from, int to) {
    return Math.min(from, to) == first && Math.max(from, to) == second;
  }

  @Override
  public boolean forbids(int commodity, Graph graph, int tail, int head) {
    return !used && joins(graph.task(tail), graph.task(head));
  }

  @Override
  public boolean allows(Network network, Path path) {
    boolean joined = false;
    for (int i = 1; i < path.length(); i++) {
      joined |= joins(path.task(i - 1), path.task(i));
    }
    return used
        ? joined || !(path.tasks().contains(first) || path.tasks().contains(second))
        : !joined;
  }

  @Override
  public Optional<InnerFlow> requiredFlow() {
    return used ? Optional.of(new InnerFlow(TaskSet.of(first, second))) : Optional.empty();
  }
}
