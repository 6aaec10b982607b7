package dev.colonnade.instances.schedule;

import dev.colonnade.instances.Plan;
import java.util.List;

/** A solution of a {@link Model}. A path that several vehicles take is listed once for each. */
public record Schedule(List<Path> paths) {
  public Schedule {
    paths = List.copyOf(paths);
  }

  /** The sum of the paths' costs. */
  public double cost() {
    return paths.stream().mapToDouble(Path::cost).sum();
  }

  /** The paths as the routes of a plan, for whatever shows plans; see {@link Path#asRoute}. */
  public Plan asPlan() {
    Plan.Builder plan = Plan.builder();
    paths.forEach(path -> plan.route(path.asRoute()));
    return plan.cost(cost()).build();
  }

  /**
   * The way of one vehicle or crew. The arcs define it; {@link ScheduleChecker} works out the rest.
   *
   * @param arcs from source to sink, by their index in the commodity's list
   * @param visits the nodes along the arcs, source and sink included
   * @param cost with the commodity's fixed cost
   */
  public record Path(String commodity, List<Integer> arcs, List<Visit> visits, double cost) {
    public Path {
      arcs = List.copyOf(arcs);
      visits = List.copyOf(visits);
    }

    /** A path to be checked: it has no visits, and its cost is NaN. */
    public static Path along(String commodity, List<Integer> arcs) {
      return new Path(commodity, arcs, List.of(), Double.NaN);
    }

    /** The tasks that it performs, in order. */
    public List<String> tasks() {
      return visits.stream().flatMap(visit -> visit.node().task().stream()).toList();
    }

    /**
     * The path as a predicate rule sees it. The vehicle is the commodity, and the stops are the
     * tasks. A visit's time is the start of its node's span, else the level of the first resource,
     * else 0. Loads are 0. The route departs and returns with the first and the last span, if it
     * has any.
     */
    public Plan.Route asRoute() {
      Plan.RouteBuilder route = Plan.Route.builder(commodity).cost(cost);
      for (Visit visit : visits) {
        visit.node().task().ifPresent(task -> route.stop(task, visit.time(), visit.time(), 0));
      }
      List<Node.Span> spans = visits.stream().flatMap(v -> v.node().span().stream()).toList();
      if (!spans.isEmpty()) {
        route.departure(spans.get(0).start()).returnTime(spans.get(spans.size() - 1).end());
      }
      return route.build();
    }
  }

  /** A node of a path, and the least level of each resource there. */
  public record Visit(Node node, List<Long> levels) {
    public Visit {
      levels = List.copyOf(levels);
    }

    double time() {
      return node.span()
          .map(Node.Span::start)
          .orElse(levels.isEmpty() ? 0 : levels.get(0).doubleValue());
    }
  }
}
