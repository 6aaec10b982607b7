package dev.colonnade.instances.schedule;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Cover tasks at least cost with paths through the networks of some commodities.
 *
 * <pre>{@code
 * Model model = Model.builder()
 *     .resource("work")
 *     .task("early")
 *     .commodity("crew", c -> c.fixedCost(100)
 *         .node(Node.of("e").performing("early"))
 *         .node(Node.of(Node.SINK).window("work", 0, 480))
 *         .arc(Node.SOURCE, "e", 5, 240)
 *         .arc("e", Node.SINK, 5, 0))
 *     .build();
 * }</pre>
 *
 * <p>A path leads from source to sink, visits no node twice and performs no task twice. Each
 * resource is a whole number that starts at the source's minimum and grows along the arcs. Rules
 * see a path as the sequence of its tasks. A model is immutable; its constructor throws an {@link
 * InputException} whose field is the place of the fault, as in {@code commodities[0].arcs[3].to}.
 */
public record Model(
    List<String> resources,
    List<Task> tasks,
    List<Link> links,
    List<Commodity> commodities,
    List<Rule> rules)
    implements Formulation<Schedule> {

  public Model {
    resources = List.copyOf(resources);
    tasks = List.copyOf(tasks);
    links = List.copyOf(links);
    commodities = List.copyOf(commodities);
    rules = List.copyOf(rules);
    new ModelFields(resources, tasks, links).check(commodities, rules);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** This model with these rules in place of its own. */
  public Model withRules(List<Rule> others) {
    return new Model(resources, tasks, links, commodities, others);
  }

  /** The most paths that a schedule may take from a commodity, with the default worked out. */
  public int maxPaths(Commodity commodity) {
    return commodity
        .maxPaths()
        .orElseGet(
            () -> Math.max(commodity.minPaths(), tasks.stream().mapToInt(Task::demand).sum()));
  }

  @Override
  public Model model() {
    return this;
  }

  @Override
  public Schedule interpret(Schedule schedule) {
    return schedule;
  }

  @Override
  public String toString() {
    return "a model of " + tasks.size() + " tasks and " + commodities.size() + " commodities";
  }

  static <V> Map<String, V> sorted(Map<String, V> map) {
    return map.size() < 2 ? Map.copyOf(map) : Collections.unmodifiableMap(new TreeMap<>(map));
  }

  /** Collects a model, in any order. Not thread-safe. */
  public static final class Builder {
    private final List<String> resources = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Commodity> commodities = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    private Builder() {}

    /** Adds a resource. Where a network has cycles, put time first: it orders the search. */
    public Builder resource(String name) {
      resources.add(name);
      return this;
    }

    /** Adds a task that exactly one path performs. */
    public Builder task(String id) {
      return taskExactly(id, 1);
    }

    /** Adds a task that exactly so many paths perform. */
    public Builder taskExactly(String id, int demand) {
      tasks.add(new Task(id, demand, true));
      return this;
    }

    /** Adds a task that at least so many paths perform; with 0 it is optional. */
    public Builder taskAtLeast(String id, int demand) {
      tasks.add(new Task(id, demand, false));
      return this;
    }

    public Builder link(Link link) {
      links.add(link);
      return this;
    }

    public Builder commodity(String id, Consumer<Commodity.Builder> network) {
      Commodity.Builder commodity = new Commodity.Builder();
      network.accept(commodity);
      commodities.add(commodity.build(id));
      return this;
    }

    /** Adds a rule on the tasks of each path: any but a break, a work limit or Choco code. */
    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    /**
     * Makes the model.
     *
     * @throws InputException if a part is faulty, or names what the model does not have
     */
    public Model build() {
      return new Model(resources, tasks, links, commodities, rules);
    }
  }
}
