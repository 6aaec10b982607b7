package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An arc of a commodity, at least one end of which has a task, is or is not used. */
record ArcUse(int commodity, int from, int to, int fromTask, int toTask, boolean used)
    implements ArcDecision {
  static List<Candidate> candidates(Point point) {
    Map<ArcUse, Double> flows = new LinkedHashMap<>();
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      for (int at = 1; at < path.length(); at++) {
        if (path.task(at - 1) != Graph.NO_TASK || path.task(at) != Graph.NO_TASK) {
          ArcUse unused =
              new ArcUse(
                  path.commodity(),
                  path.vertex(at - 1),
                  path.vertex(at),
                  path.task(at - 1),
                  path.task(at),
                  false);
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
