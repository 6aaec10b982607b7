package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An arc of a commodity is or is not used. Its ends show only tasks that are covered once, and at
 * least one has such a task.
 */
record ArcUse(int commodity, int from, int to, int fromTask, int toTask, boolean used)
    implements ArcDecision {
  static List<Candidate> candidates(Network network, Point point) {
    Map<ArcUse, Double> flows = new LinkedHashMap<>();
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      for (int at = 1; at < path.length(); at++) {
        int fromTask = Candidate.soleTask(network, path, at - 1);
        int toTask = Candidate.soleTask(network, path, at);
        if (fromTask != Graph.NO_TASK || toTask != Graph.NO_TASK) {
          ArcUse unused =
              new ArcUse(
                  path.commodity(), path.vertex(at - 1), path.vertex(at), fromTask, toTask, false);
          flows.merge(unused, point.values()[i], Double::sum);
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    flows.forEach(
        (arc, flow) -> {
          if (Candidate.isFractional(flow)) {
            candidates.add(
                new Candidate(
                    "arc",
                    arc,
                    new ArcUse(arc.commodity, arc.from, arc.to, arc.fromTask, arc.toTask, true),
                    flow));
          }
        });
    return candidates;
  }

  @Override
  public boolean forbids(int other, Graph graph, int tail, int head) {
    if (other == commodity && tail == from && head == to) {
      return !used;
    }
    return used
        && ((fromTask != Graph.NO_TASK && graph.task(tail) == fromTask)
            || (toTask != Graph.NO_TASK && graph.task(head) == toTask));
  }
}
