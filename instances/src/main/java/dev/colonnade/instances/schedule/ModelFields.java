package dev.colonnade.instances.schedule;

import static dev.colonnade.instances.internal.Parts.declare;
import static dev.colonnade.instances.internal.Parts.known;
import static dev.colonnade.instances.internal.Parts.ordered;
import static dev.colonnade.instances.internal.Parts.within;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.Parts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ranges and references that a model must keep. Fields are named as in its JSON file. */
final class ModelFields {
  /** Sums of such numbers along any path stay exact. */
  private static final double LARGEST = 1e12;

  private static final int LARGEST_COUNT = 1_000_000;

  private final Set<String> resources = new LinkedHashSet<>();
  private final Set<String> tasks = new LinkedHashSet<>();
  private final Set<String> links = new LinkedHashSet<>();

  ModelFields(List<String> resourceNames, List<Task> allTasks, List<Link> allLinks) {
    for (String name : resourceNames) {
      declare(resources, "resource", name, "resources[" + resources.size() + "]");
    }
    long demands = 0;
    for (Task task : allTasks) {
      String at = "tasks[" + tasks.size() + "]";
      declare(tasks, "task", task.id(), at + ".id");
      within(at + ".demand", task.demand(), 0, LARGEST_COUNT);
      demands += task.demand();
      if (demands > LARGEST_COUNT) {
        throw new InputException(
            at + ".demand", "the demands sum to over " + LARGEST_COUNT, "give smaller demands");
      }
    }
    for (Link link : allLinks) {
      String at = "links[" + links.size() + "]";
      declare(links, "link", link.id(), at + ".id");
      if (link.min() != Long.MIN_VALUE) {
        within(at + ".min", (double) link.min(), -LARGEST, LARGEST);
      }
      if (link.max() != Long.MAX_VALUE) {
        within(at + ".max", (double) link.max(), -LARGEST, LARGEST);
      }
      ordered(at, "min", (double) link.min(), "max", (double) link.max());
    }
  }

  void check(List<Commodity> commodities, List<Rule> rules) {
    if (commodities.isEmpty()) {
      throw new InputException("commodities", "the model has no commodity", "add one");
    }
    Set<String> ids = new LinkedHashSet<>();
    for (Commodity commodity : commodities) {
      String at = "commodities[" + ids.size() + "]";
      declare(ids, "commodity", commodity.id(), at + ".id");
      check(commodity, at);
    }
    Parts.rules(rules, tasks);
  }

  private void check(Commodity commodity, String at) {
    within(at + ".minPaths", commodity.minPaths(), 0, LARGEST_COUNT);
    if (commodity.maxPaths().isPresent()) {
      int most = commodity.maxPaths().getAsInt();
      within(at + ".maxPaths", most, 0, LARGEST_COUNT);
      ordered(at, "minPaths", commodity.minPaths(), "maxPaths", most);
    }
    within(at + ".fixedCost", commodity.fixedCost(), -LARGEST, LARGEST);
    check(commodity.links(), at);
    Set<String> nodes = new LinkedHashSet<>();
    for (Node node : commodity.nodes()) {
      String place = at + ".nodes[" + nodes.size() + "]";
      declare(nodes, "node", node.id(), place + ".id");
      check(node, place);
    }
    nodes.add(Node.SOURCE);
    nodes.add(Node.SINK);
    for (int i = 0; i < commodity.arcs().size(); i++) {
      try {
        check(commodity.arcs().get(i), nodes);
      } catch (InputException e) {
        // Arcs are many, so their places are only spelt out on a fault.
        throw new InputException(at + ".arcs[" + i + "]" + e.field(), e.fault(), e.cure());
      }
    }
  }

  private void check(Node node, String at) {
    if (node.task().isPresent()) {
      known(tasks, "task", node.task().get(), at + ".task");
      if (node.id().equals(Node.SOURCE) || node.id().equals(Node.SINK)) {
        throw new InputException(
            at + ".task", "the " + node.id() + " has a task", "give the task a node of its own");
      }
    }
    node.windows()
        .forEach(
            (resource, window) -> {
              String place = at + ".windows." + resource;
              known(resources, "resource", resource, place);
              within(place, (double) window.min(), 0, LARGEST);
              if (window.max() != Long.MAX_VALUE) {
                within(place, (double) window.max(), 0, LARGEST);
              }
              ordered(place, "min", (double) window.min(), "max", (double) window.max());
            });
    if (node.span().isPresent()) {
      Node.Span span = node.span().get();
      within(at + ".start", span.start(), -10 * LARGEST, 10 * LARGEST);
      within(at + ".end", span.end(), -10 * LARGEST, 10 * LARGEST);
      ordered(at, "start", span.start(), "end", span.end());
    }
  }

  private void check(Arc arc, Set<String> nodes) {
    known(nodes, "node", arc.from(), ".from");
    known(nodes, "node", arc.to(), ".to");
    if (arc.from().equals(arc.to())
        || arc.from().equals(Node.SINK)
        || arc.to().equals(Node.SOURCE)) {
      throw new InputException(
          "",
          "no path can take an arc from " + arc.from() + " to " + arc.to(),
          "remove it: a path leads from source to sink, and visits no node twice");
    }
    within(".cost", arc.cost(), -LARGEST, LARGEST);
    if (!arc.uses().isEmpty() && arc.uses().size() != resources.size()) {
      throw new InputException(
          ".uses",
          "the vector has length " + arc.uses().size() + ", not " + resources.size(),
          "give one number for each of the resources " + resources);
    }
    for (long use : arc.uses()) {
      within(".uses", (double) use, 0, LARGEST);
    }
    check(arc.links(), "");
  }

  private void check(Map<String, Integer> coefficients, String at) {
    for (Map.Entry<String, Integer> entry : coefficients.entrySet()) {
      String place = at + ".links." + entry.getKey();
      known(links, "link", entry.getKey(), place);
      within(place, entry.getValue(), -LARGEST_COUNT, LARGEST_COUNT);
    }
  }
}
