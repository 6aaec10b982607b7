package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists the solutions of a tiny network in which each task is covered once. */
final class AllSolutions {
  /** Seven customers with one kind of vehicle have fewer. */
  private static final int MOST = 100_000;

  private final Network network;
  private final List<Path> paths = new ArrayList<>();
  private final List<List<Path>> solutions = new ArrayList<>();

  private AllSolutions(Network network) {
    this.network = network;
  }

  static List<List<Path>> of(Network network) {
    AllSolutions all = new AllSolutions(network);
    for (int k = 0; k < network.commodities().size(); k++) {
      all.walk(
          k,
          new int[] {Graph.SOURCE},
          network.graph(k).lower(Graph.MAIN, Graph.SOURCE),
          TaskSet.EMPTY);
    }
    all.combine(new ArrayList<>(), TaskSet.EMPTY);
    return all.solutions;
  }

  private void walk(int commodity, int[] prefix, long level, TaskSet visited) {
    Graph graph = network.graph(commodity);
    int tail = prefix[prefix.length - 1];
    if (tail == graph.sink() && graph.isLegal(network.path(commodity, prefix))) {
      paths.add(network.path(commodity, prefix));
    }
    for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
      int task = graph.task(graph.head(arc));
      long next = graph.extend(Graph.MAIN, arc, level);
      if (next <= Graph.MAX_LEVEL && !visited.contains(task)) {
        int[] longer = Arrays.copyOf(prefix, prefix.length + 1);
        longer[prefix.length] = graph.head(arc);
        walk(commodity, longer, next, visited.union(TaskSet.of(task)));
      }
    }
  }

  private void combine(List<Path> chosen, TaskSet covered) {
    int task = 0;
    while (covered.contains(task)) {
      task++;
    }
    if (task == network.taskCount() && network.isSolution(chosen)) {
      solutions.add(List.copyOf(chosen));
    }
    for (int p = 0;
        p < paths.size() && task < network.taskCount() && solutions.size() < MOST;
        p++) {
      Path path = paths.get(p);
      if (path.tasks().contains(task) && path.tasks().common(covered) == 0) {
        chosen.add(path);
        combine(chosen, covered.union(path.tasks()));
        chosen.remove(chosen.size() - 1);
      }
    }
  }
}
