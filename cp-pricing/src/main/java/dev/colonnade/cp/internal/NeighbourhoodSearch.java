package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One round of large neighbourhood search (Shaw 1998). It descends from each path of the support,
 * and then from ruined and recombined versions of the routes that it has reached.
 *
 * <p>The ends of different descents make better columns together than the near copies of one good
 * route do, so routes met on the way only fill the room that the ends leave.
 */
final class NeighbourhoodSearch {
  /** The search gives up after this many descents per vertex in a row without a new path. */
  private static final int FRUITLESS_PER_VERTEX = 4;

  private final RouteModel model;
  private final PricingRequest request;
  private final Graph graph;
  private final SplittableRandom random;
  private final Work work;
  private final BestRoutes ends;
  private final BestRoutes passed;
  private final Repair repair;
  private final Descent descent;
  private final @Nullable RequestDescent byRequests;
  private final List<int[]> parents = new ArrayList<>();

  NeighbourhoodSearch(RouteModel model, PricingRequest request, SplittableRandom random) {
    this.model = model;
    this.request = request;
    this.random = random;
    graph = request.costs().graph();
    work = model.work();
    ends = new BestRoutes(request.maxPaths());
    passed = new BestRoutes(request.maxPaths());
    repair = new Repair(model, graph, random);
    descent = new Descent(model, request.costs(), passed);
    byRequests =
        graph.coupling().requests().isEmpty()
            ? null
            : new RequestDescent(model, request.costs(), passed);
  }

  Priced run(Stop stop) {
    try {
      if (model.open(request, null, stop) && graph.arcCount() > 0) {
        searchSupport();
        int fruitless = 0;
        while (!isDone() && fruitless < FRUITLESS_PER_VERTEX * graph.vertexCount()) {
          fruitless = descendFrom(perturbed()) ? 0 : fruitless + 1;
        }
      }
      ends.fillFrom(passed);
      List<Path> paths = ends.paths(request.costs(), work);
      return Priced.heuristic(paths, work.spent());
    } finally {
      model.close();
    }
  }

  private boolean isDone() {
    return ends.isFull() || work.isOver();
  }

  /** Starts anywhere in the support, so that short rounds do not all see the same part of it. */
  private void searchSupport() {
    List<Path> support = request.support();
    int offset = support.isEmpty() ? 0 : random.nextInt(support.size());
    for (int i = 0; i < support.size() && !isDone(); i++) {
      Path path = support.get((offset + i) % support.size());
      int[] walk = new int[path.length()];
      for (int position = 0; position < walk.length; position++) {
        walk[position] = path.vertex(position);
      }
      parents.add(walk);
      descendFrom(walk);
    }
  }

  /** Returns whether the descent ended at a new negative route. */
  private boolean descendFrom(int[] walk) {
    Route start = repair.of(walk);
    if (start != null && byRequests != null) {
      start = byRequests.from(start);
    }
    Route end = start == null ? null : descent.from(start);
    if (end == null) {
      return false;
    }
    parents.add(end.vertices());
    return ends.offer(end);
  }

  private int[] perturbed() {
    int vertex = 1 + random.nextInt(graph.sink() - 1);
    if (parents.isEmpty()) {
      return new int[] {vertex};
    }
    int[] parent = parents.get(random.nextInt(parents.size()));
    int cut = 1 + random.nextInt(parent.length - 1);
    return switch (random.nextInt(5)) {
      case 0 -> new int[] {vertex};
      case 1 -> spliced(parent, cut, parent, cut + random.nextInt(parent.length - cut));
      case 2 -> {
        int[] other = parents.get(random.nextInt(parents.size()));
        yield spliced(parent, cut, other, 1 + random.nextInt(other.length - 1));
      }
      default -> forcedIn(parent, vertex);
    };
  }

  /** The head's vertices before one position, then the tail's from another. */
  private static int[] spliced(int[] head, int before, int[] tail, int from) {
    int[] walk = Arrays.copyOf(head, before + tail.length - from);
    System.arraycopy(tail, from, walk, before, tail.length - from);
    return walk;
  }

  /**
   * The walk with the vertex where it adds the least cost; repair then drops what is in its way.
   */
  private int[] forcedIn(int[] walk, int vertex) {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int position = 1; position < walk.length; position++) {
      int[] fromTail = model.table().from(walk[position - 1]);
      int in = fromTail[vertex];
      int out = model.table().from(vertex)[walk[position]];
      int direct = fromTail[walk[position]];
      if (in != Graph.NO_ARC && out != Graph.NO_ARC && direct != Graph.NO_ARC) {
        double added = graph.cost(in) + graph.cost(out) - graph.cost(direct);
        if (added < least) {
          least = added;
          best = position;
        }
      }
    }
    work.add((long) Work.CHECK * walk.length);
    int[] longer = spliced(walk, best + 1, walk, best);
    longer[best] = vertex;
    return longer;
  }
}
