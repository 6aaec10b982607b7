package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.plugin.LegSum;
import dev.colonnade.hybrid.plugin.LpSolution;
import dev.colonnade.instances.Problem;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An LP point as a plug-in sees it. The paths that leave a customer unserved are no routes. */
record LpView(Problem problem, Point point) implements LpSolution {
  static int stop(int task) {
    return task == Graph.NO_TASK ? LegSum.DEPOT : task;
  }

  /** The sum as a row of the master. */
  static ArcWeights weights(LegSum sum, Problem problem, Network network) {
    ArcWeights.Builder weights = ArcWeights.builder(network.commodities().size());
    for (int k = 0; k < problem.vehicleTypes().size(); k++) {
      Graph graph = network.graph(k);
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        int tail = graph.tail(arc);
        int head = graph.head(arc);
        weights.arc(k, tail, head, sum.weight(stop(graph.task(tail)), stop(graph.task(head))));
      }
    }
    return weights.build();
  }

  /** The sum along one path. */
  static long count(LegSum sum, Problem problem, Path path) {
    long count = 0;
    for (int i = 1; i < path.length() && path.commodity() < problem.vehicleTypes().size(); i++) {
      count += sum.weight(stop(path.task(i - 1)), stop(path.task(i)));
    }
    return count;
  }

  @Override
  public List<LpSolution.Route> routes() {
    List<LpSolution.Route> routes = new ArrayList<>();
    for (int i = 0; i < point.values().length; i++) {
      Path path = point.paths().get(i);
      if (path.commodity() < problem.vehicleTypes().size()) {
        List<Integer> customers =
            IntStream.range(1, path.length() - 1).map(path::task).boxed().toList();
        routes.add(
            new LpSolution.Route(
                problem.vehicleTypes().get(path.commodity()), customers, point.values()[i]));
      }
    }
    return Collections.unmodifiableList(routes);
  }

  @Override
  public double value(LegSum sum) {
    double value = 0;
    for (int i = 0; i < point.values().length; i++) {
      value += point.values()[i] * (double) count(sum, problem, point.paths().get(i));
    }
    return value;
  }
}
