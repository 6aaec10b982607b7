package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Problem;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What can be said once a search has proven that a network has no solution. */
final class Reasons {
  /** Beyond this many, further customers are only counted. */
  static final int MOST_NAMED = 10;

  private Reasons() {}

  static List<String> afterSearch(Problem problem, Jobs jobs, Layout layout, Network network) {
    List<Jobs.Job> required = jobs.all().stream().filter(job -> job.penalty().isEmpty()).toList();
    int types = problem.vehicleTypes().size();
    int vehicles = 0;
    boolean limited = false;
    for (int k = 0; k < types; k++) {
      int count = network.commodities().get(k).maxVehicles();
      vehicles += count;
      limited |= count > 0 && count < required.size();
    }
    List<String> dependent = new ArrayList<>();
    for (Jobs.Job job : required) {
      if (IntStream.range(0, types).noneMatch(k -> hasOwnRoute(network, k, layout, job))) {
        dependent.add(problem.customers().get(job.first() - 1).id());
        if (job.request() != null) {
          dependent.add(job.request().delivery().id());
        }
      }
    }
    String fleet = types == 1 ? counted(vehicles, "vehicle") : "this fleet";
    if (dependent.isEmpty()) {
      long requests = required.stream().filter(job -> job.request() != null).count();
      String noun =
          requests == 0
              ? "customer"
              : requests == required.size() ? "request" : "customer and request";
      // One route for each would be a plan, so only the fleet can be at fault.
      return List.of(
          "the fleet is too small: each "
              + (required.size() < jobs.all().size() ? "required " : "")
              + noun
              + " can be served alone, but no plan serves all "
              + required.size()
              + " with "
              + fleet);
    }
    List<String> named = dependent.subList(0, Math.min(MOST_NAMED, dependent.size()));
    return List.of(
        "no combination of routes serves every customer exactly once"
            + (limited ? " with " + fleet : ""),
        (dependent.size() == 1 ? "customer " : "customers ")
            + String.join(", ", named)
            + (named.size() < dependent.size() ? " and others" : "")
            + " cannot be served by a trip straight from the depot and back");
  }

  private static boolean hasOwnRoute(Network network, int commodity, Layout layout, Jobs.Job job) {
    boolean found = false;
    for (int first = 0; first < layout.windowCount(job.first()); first++) {
      int from = layout.vertex(job.first(), first);
      if (job.request() == null) {
        found |= admits(network, commodity, Graph.SOURCE, from, layout.sink());
        continue;
      }
      for (int last = 0; last < layout.windowCount(job.last()); last++) {
        int to = layout.vertex(job.last(), last);
        found |= admits(network, commodity, Graph.SOURCE, from, to, layout.sink());
      }
    }
    return found && network.commodities().get(commodity).maxVehicles() > 0;
  }

  /** Whether a commodity's graph has the arcs between the vertices, and admits that path. */
  static boolean admits(Network network, int commodity, int... vertices) {
    Graph graph = network.graph(commodity);
    for (int i = 1; i < vertices.length; i++) {
      if (graph.arc(vertices[i - 1], vertices[i]) == Graph.NO_ARC) {
        return false;
      }
    }
    return graph.admits(network.path(commodity, vertices));
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
