package dev.colonnade.cp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Restriction;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Seeded graphs and requests, and what every answer to them must satisfy. */
final class Cases {
  static final CompletionBounds.Source NO_BOUNDS = (request, stop) -> Optional.empty();

  private Cases() {}

  /** A random graph; some have vertices without a task, and levels beyond 32 bits. */
  static Graph graph(Random random, int taskCount) {
    Graph graph = RandomNetworks.graph(random, taskCount);
    if (random.nextInt(3) > 0) {
      return graph;
    }
    long scale = (1L << 50) + 1;
    GraphBuilder builder = Graph.builder(graph.vertexCount(), graph.resources().subList(0, 2));
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      builder.task(vertex, random.nextInt(4) == 0 ? Graph.NO_TASK : graph.task(vertex));
      for (int r = 0; r < 2; r++) {
        builder.window(r, vertex, scale * graph.lower(r, vertex), scale * graph.upper(r, vertex));
      }
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      long[] uses = {scale * graph.use(0, arc), scale * graph.use(1, arc)};
      builder.arc(graph.tail(arc), graph.head(arc), graph.cost(arc), uses);
    }
    return builder.build();
  }

  /** The graph itself, or one with fewer arcs and narrower windows. */
  static Graph restricted(Random random, Graph root) {
    if (root.arcCount() == 0 || random.nextInt(3) == 0) {
      return root;
    }
    Restriction restriction = root.restrict();
    for (int left = random.nextInt(1 + root.arcCount() / 2); left > 0; left--) {
      int arc = random.nextInt(root.arcCount());
      long middle = (root.earliest(arc) + root.latest(arc)) / 2;
      switch (random.nextInt(8)) {
        case 0 -> restriction.narrowArc(arc, middle, Graph.MAX_LEVEL);
        case 1 -> restriction.narrowArc(arc, 0, middle);
        case 2 -> restriction.narrow(Graph.MAIN, root.tail(arc), middle / 2, 2 * middle);
        default -> restriction.remove(arc);
      }
    }
    return restriction.build();
  }

  static ReducedCosts costs(Random random, Graph root, int taskCount) {
    return new ReducedCosts(0, restricted(random, root), RandomNetworks.duals(random, taskCount));
  }

  /** The same costs with every path's reduced cost raised by an amount. */
  static ReducedCosts raised(ReducedCosts costs, double amount) {
    Duals duals = costs.duals();
    double[] vehicles = {duals.vehicles()[0] - amount};
    return new ReducedCosts(
        0, costs.graph(), new Duals(duals.costWeight(), duals.tasks(), vehicles, duals.charges()));
  }

  /** Random walks of the graph, which may have cycles and break windows. */
  static List<Path> walks(Random random, Graph graph) {
    List<Path> walks = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      int[] walk = new int[20];
      int last = 0;
      while (last < walk.length - 1
          && graph.firstOut(walk[last]) < graph.firstOut(walk[last] + 1)) {
        int arc = random.nextInt(graph.firstOut(walk[last]), graph.firstOut(walk[last] + 1));
        walk[++last] = graph.head(arc);
      }
      if (walk[last] == graph.sink()) {
        walks.add(new Path(0, graph, Arrays.copyOf(walk, last + 1)));
      }
    }
    return walks;
  }

  static PricingRequest request(ReducedCosts costs, List<Path> support, int maxPaths, long limit) {
    Relaxation relaxation = Relaxation.elementary(costs.duals().tasks().length);
    return new PricingRequest(costs, relaxation, support, maxPaths, limit);
  }

  /** A complete graph with wide windows, on which a path holds up to a number of tasks. */
  static Graph wide(Random random, int taskCount, int stops) {
    int sink = taskCount + 1;
    GraphBuilder builder = Graph.builder(sink + 1, List.of(new Resource("stops", false)));
    for (int tail = 0; tail <= sink; tail++) {
      builder.task(tail, tail == 0 || tail == sink ? Graph.NO_TASK : tail - 1);
      builder.window(0, tail, 0, stops + 1);
      for (int head = 1; tail < sink && head <= (tail == 0 ? taskCount : sink); head++) {
        if (head != tail) {
          builder.arc(tail, head, 1 + random.nextInt(30), 1);
        }
      }
    }
    return builder.build();
  }

  static void assertSound(PricingRequest request, Priced priced) {
    assertThat(priced.paths()).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(request.maxPaths());
    double previous = Double.NEGATIVE_INFINITY;
    for (Path path : priced.paths()) {
      double cost = request.costs().duals().reducedCost(path);
      assertThat(path.isElementary() && request.costs().graph().admits(path)).isTrue();
      assertThat(cost).isLessThan(Pricer.NEGATIVE).isGreaterThan(previous - 1e-9);
      previous = cost;
    }
  }
}
