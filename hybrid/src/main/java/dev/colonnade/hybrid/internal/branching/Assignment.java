package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.List;

/** A task that is covered once is, or is not, served by a commodity. */
record Assignment(int task, int commodity, boolean served) implements ArcDecision {
  static List<Candidate> candidates(Network network, Point point) {
    double[][] share = new double[network.commodities().size()][network.taskCount()];
    for (int i = 0; i < point.values().length && share.length > 1; i++) {
      Path path = point.paths().get(i);
      for (int position = 1; position < path.length(); position++) {
        if (Candidate.soleTask(network, path, position) != Graph.NO_TASK) {
          share[path.commodity()][path.task(position)] += point.values()[i];
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < share.length - 1; k++) {
      for (int task = 0; task < network.taskCount(); task++) {
        if (Candidate.isFractional(share[k][task])) {
          candidates.add(
              new Candidate(
                  "assignment",
                  new Assignment(task, k, false),
                  new Assignment(task, k, true),
                  share[k][task]));
        }
      }
    }
    return candidates;
  }

  @Override
  public boolean forbids(int other, Graph graph, int tail, int head) {
    return graph.task(head) == task && (other == commodity) != served;
  }
}
