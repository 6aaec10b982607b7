package dev.colonnade.hybrid.internal.tours;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.instances.Window;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Resource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A {@link TourProblem} as a graph: place p is vertex p, and the depot is also the sink. */
final class TourGraph {
  /**
   * Of the checker's tolerance of 1e-6, windows get the first share, and rounding along a tour may
   * take the second. So a tour that is on time is in the graph, and one in the graph passes.
   */
  private static final double WINDOW_SLACK = 5e-7;

  private static final double ROUNDING_SLACK = 4e-7;

  private final TourProblem problem;
  private final int size;

  /** The whole time at level 0. */
  private final double origin;

  private final Grid times;
  private final Grid costs;
  private final Graph graph;

  TourGraph(TourProblem problem) {
    this.problem = problem;
    size = problem.size();
    origin = Math.floor(problem.window(0).ready());
    DoubleStream.Builder timeAmounts = DoubleStream.builder();
    DoubleStream.Builder costAmounts = DoubleStream.builder();
    double lastReady = origin;
    double longest = 0;
    double dearest = 0;
    for (int from = 0; from < size; from++) {
      timeAmounts.add(problem.window(from).ready());
      lastReady = Math.max(lastReady, problem.window(from).ready());
      for (int to = 0; to < size; to++) {
        if (isUsable(from, to)) {
          timeAmounts.add(problem.time(from, to));
          costAmounts.add(problem.cost(from, to));
          longest = Math.max(longest, problem.time(from, to));
          dearest = Math.max(dearest, problem.cost(from, to));
        }
      }
    }
    double end = Math.min(problem.window(0).due(), lastReady + longest * size);
    times = Grid.of(timeAmounts.build().toArray(), end - origin + 1);
    costs = Grid.of(costAmounts.build().toArray(), dearest * size + 1);
    if (!times.exact() && (size + 1) / times.factor() > ROUNDING_SLACK) {
      throw new InputException(
          "time",
          "the times have too many digits for so long a horizon",
          "round them to fewer decimals");
    }
    graph = build(end);
  }

  Graph graph() {
    return graph;
  }

  /** The cost or the time that a tour's value stands for. */
  double objective(long value) {
    return problem.goal() == TourProblem.Goal.COST
        ? costs.amount(value)
        : origin + times.amount(value);
  }

  Plan plan(int[] vertices) {
    List<String> stops = Arrays.stream(vertices, 1, size).mapToObj(problem::id).toList();
    return Plan.builder().route("", stops).build();
  }

  /** The vertices of a checked plan. */
  int[] vertices(Plan plan) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(1, size).forEach(place -> places.put(problem.id(place), place));
    int[] vertices = new int[size + 1];
    for (int place = 1; place < size; place++) {
      vertices[place] = places.getOrDefault(plan.routes().get(0).stops().get(place - 1).id(), 0);
    }
    vertices[size] = size;
    return vertices;
  }

  private boolean isUsable(int from, int to) {
    double time = problem.time(from, to);
    double due = Math.min(problem.window(to).due(), problem.window(0).due());
    return Double.isFinite(time) && origin + time <= due + 1;
  }

  private Graph build(double end) {
    GraphBuilder builder = Graph.builder(size + 1, List.of(new Resource("time", false)));
    for (int vertex = 0; vertex <= size; vertex++) {
      Window window = problem.window(vertex % size);
      double ready = Math.max(origin, Math.min(end + 1, window.ready()));
      double due =
          Math.max(-1, Math.min(end + 1, Math.min(window.due(), problem.window(0).due())) - origin);
      double slack = WINDOW_SLACK + Math.ulp(end);
      long last = (long) Math.floor((due + slack) * times.factor());
      builder.window(Graph.MAIN, vertex, times.units(ready - origin), last);
      if (vertex % size != 0) {
        builder.task(vertex, vertex - 1);
      }
      for (int head = 1; vertex < size && head <= size; head++) {
        if (isUsable(vertex, head % size)) {
          double cost = (double) costs.units(problem.cost(vertex, head % size));
          builder.arc(vertex, head, cost, times.units(problem.time(vertex, head % size)));
        }
      }
    }
    return builder.build();
  }
}
