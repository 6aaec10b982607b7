package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The commodity whose paths leave one job unserved each, at its penalty. Stop i is vertex i.
 *
 * <p>Cuts reason about all commodities, so they hold with this one whatever its resources. To keep
 * them strong, a task uses here what it uses at least on a real route, as far as its path has room.
 */
final class Unserved {
  private Unserved() {}

  /** Empty if every job must be served. The others share their first {@code resourceCount}. */
  static Optional<Commodity> of(Jobs jobs, int tasks, List<Commodity> others, int resourceCount) {
    List<Jobs.Job> optional = new ArrayList<>();
    for (Jobs.Job job : jobs.all()) {
      if (job.penalty().isPresent()) {
        optional.add(job);
      }
    }
    if (optional.isEmpty()) {
      return Optional.empty();
    }
    List<Resource> resources = others.get(0).graph().resources().subList(0, resourceCount);
    GraphBuilder graph = Graph.builder(tasks + 2, resources);
    long[] room = new long[resourceCount];
    long[][] uses = new long[tasks + 1][resourceCount];
    for (int r = 0; r < resourceCount; r++) {
      measure(others, r, room, uses);
      for (int vertex = 0; vertex <= tasks + 1; vertex++) {
        graph.window(r, vertex, 0, room[r]);
      }
    }
    for (int task = 0; task < tasks; task++) {
      graph.task(task + 1, task);
    }
    for (Jobs.Job job : optional) {
      graph.arc(Graph.SOURCE, job.first(), job.penalty().orElseThrow(), uses[job.first()]);
      if (job.request() != null) {
        long[] left = new long[resourceCount];
        Arrays.setAll(left, r -> Math.min(uses[job.last()][r], room[r] - uses[job.first()][r]));
        graph.arc(job.first(), job.last(), 0, left);
      }
      graph.arc(job.last(), tasks + 1, 0, new long[resourceCount]);
    }
    return Optional.of(new Commodity(graph.build(), 0, optional.size()));
  }

  private static void measure(List<Commodity> others, int resource, long[] room, long[][] uses) {
    for (Commodity commodity : others) {
      Graph graph = commodity.graph();
      long span = graph.upper(resource, graph.sink()) - graph.lower(resource, Graph.SOURCE);
      room[resource] = Math.max(room[resource], span);
    }
    for (long[] ofStop : uses) {
      ofStop[resource] = room[resource];
    }
    for (Commodity commodity : others) {
      Graph graph = commodity.graph();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        long[] ofStop = uses[graph.task(graph.head(arc)) + 1];
        ofStop[resource] = Math.min(ofStop[resource], graph.use(resource, arc));
      }
    }
  }
}
