package dev.colonnade.instances.schedule;

import dev.colonnade.instances.Rule;
import dev.colonnade.instances.SequenceChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks schedules against a model by its definition, and shares no code with the solver. It is
 * safe on any thread.
 */
public final class ScheduleChecker {
  private final Model model;
  private final Map<String, Commodity> commodities = new HashMap<>();
  private final Map<String, Map<String, Node>> nodes = new HashMap<>();

  public ScheduleChecker(Model model) {
    this.model = model;
    for (Commodity commodity : model.commodities()) {
      Map<String, Node> byId = new HashMap<>();
      commodity.nodes().forEach(node -> byId.put(node.id(), node));
      commodities.put(commodity.id(), commodity);
      nodes.put(commodity.id(), byId);
    }
  }

  /** Checks each path, the demands, the numbers of paths and the linking constraints. */
  public Checked<Schedule> check(Schedule schedule) {
    List<String> violations = new ArrayList<>();
    List<Schedule.Path> paths = new ArrayList<>();
    for (Schedule.Path given : schedule.paths()) {
      Checked<Schedule.Path> checked = check(given);
      paths.add(checked.solution());
      checked.violations().forEach(fault -> violations.add("path " + paths.size() + " " + fault));
    }
    checkDemands(paths, violations);
    for (Commodity commodity : model.commodities()) {
      long count = paths.stream().filter(path -> path.commodity().equals(commodity.id())).count();
      String fault = outside(count, commodity.minPaths(), model.maxPaths(commodity));
      if (!fault.isEmpty()) {
        violations.add("the paths of " + commodity.id() + " number " + fault);
      }
    }
    checkLinks(paths, violations);
    return new Checked<>(new Schedule(paths), violations);
  }

  /** Checks one path alone. It is followed for as long as its arcs join up. */
  public Checked<Schedule.Path> check(Schedule.Path path) {
    Commodity commodity = commodities.get(path.commodity());
    if (commodity == null) {
      return new Checked<>(
          new Schedule.Path(path.commodity(), List.of(), List.of(), 0),
          List.of("has the unknown commodity " + path.commodity()));
    }
    List<String> faults = new ArrayList<>();
    List<Schedule.Visit> visits = new ArrayList<>();
    long[] levels = new long[model.resources().size()];
    visits.add(visit(commodity, Node.SOURCE, levels, faults));
    String at = Node.SOURCE;
    double cost = commodity.fixedCost();
    for (int index : path.arcs()) {
      Arc arc = index >= 0 && index < commodity.arcs().size() ? commodity.arcs().get(index) : null;
      if (arc == null || !arc.from().equals(at)) {
        faults.add("takes the arc " + index + ", which does not leave " + at);
        break;
      }
      for (int r = 0; r < levels.length; r++) {
        levels[r] += arc.use(r);
      }
      cost += arc.cost();
      at = arc.to();
      visits.add(visit(commodity, at, levels, faults));
    }
    Schedule.Path worked =
        new Schedule.Path(commodity.id(), path.arcs().subList(0, visits.size() - 1), visits, cost);
    if (!at.equals(Node.SINK)) {
      faults.add("ends at " + at + ", not at the sink");
    }
    noRepeats(visits.stream().map(visit -> visit.node().id()).toList(), "visits", faults);
    noRepeats(worked.tasks(), "performs", faults);
    if (faults.isEmpty()) {
      for (Rule rule : model.rules()) {
        SequenceChecker.fault(rule, worked.asRoute())
            .ifPresent(fault -> faults.add("breaks the rule " + rule.name() + ": " + fault));
      }
    }
    return new Checked<>(worked, faults);
  }

  private Schedule.Visit visit(Commodity commodity, String id, long[] levels, List<String> faults) {
    Node node = nodes.getOrDefault(commodity.id(), Map.of()).getOrDefault(id, Node.of(id));
    List<Long> reached = new ArrayList<>();
    for (int r = 0; r < levels.length; r++) {
      String resource = model.resources().get(r);
      Node.Window window = node.windows().get(resource);
      if (window != null) {
        levels[r] = Math.max(levels[r], window.min());
        if (levels[r] > window.max()) {
          faults.add(
              "reaches " + id + " with " + resource + " " + outside(levels[r], 0, window.max()));
        }
      }
      reached.add(levels[r]);
    }
    return new Schedule.Visit(node, reached);
  }

  private static void noRepeats(List<String> ids, String verb, List<String> faults) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        faults.add(verb + " " + id + " twice");
      }
    }
  }

  private void checkDemands(List<Schedule.Path> paths, List<String> violations) {
    Map<String, Integer> covered = new HashMap<>();
    paths.forEach(path -> path.tasks().forEach(task -> covered.merge(task, 1, Integer::sum)));
    for (Task task : model.tasks()) {
      String fault =
          outside(
              covered.getOrDefault(task.id(), 0),
              task.demand(),
              task.exact() ? task.demand() : Long.MAX_VALUE);
      if (!fault.isEmpty()) {
        violations.add("the paths that perform " + task.id() + " number " + fault);
      }
    }
  }

  private void checkLinks(List<Schedule.Path> paths, List<String> violations) {
    for (Link link : model.links()) {
      long sum = 0;
      for (Schedule.Path path : paths) {
        Commodity commodity = commodities.get(path.commodity());
        if (commodity != null) {
          sum += commodity.links().getOrDefault(link.id(), 0);
          for (int index : path.arcs()) {
            sum += commodity.arcs().get(index).links().getOrDefault(link.id(), 0);
          }
        }
      }
      String fault = outside(sum, link.min(), link.max());
      if (!fault.isEmpty()) {
        violations.add("the link " + link.id() + " sums to " + fault);
      }
    }
  }

  /** As in "5, above the limit of 4"; empty for a value within the limits. */
  private static String outside(long value, long min, long max) {
    if (value > max) {
      return value + ", above the limit of " + max;
    }
    return value < min ? value + ", below the minimum of " + min : "";
  }
}
