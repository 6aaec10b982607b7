package dev.colonnade.hybrid.internal.model;

import dev.colonnade.hybrid.internal.translation.TaskRules;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.instances.schedule.ScheduleChecker;
import dev.colonnade.instances.schedule.Task;
import dev.colonnade.network.internal.ArcWeights;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Cover;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model as a network. Tasks and commodities keep their order; {@link ModelGraph} adds tasks. */
final class ModelTranslation {
  private final Model model;
  private final ScheduleChecker checker;
  private final List<Layout> layouts = new ArrayList<>();
  private final List<String> linkIds = new ArrayList<>();
  private final Network network;

  ModelTranslation(Model model, ScheduleChecker checker) {
    this.model = model;
    this.checker = checker;
    Map<String, Integer> taskOf = new HashMap<>();
    List<Cover> covers = new ArrayList<>();
    for (Task task : model.tasks()) {
      taskOf.put(task.id(), covers.size());
      covers.add(new Cover(task.demand(), task.exact()));
    }
    List<Graph> graphs = new ArrayList<>();
    for (var commodity : model.commodities()) {
      Layout layout = new Layout(commodity);
      layouts.add(layout);
      ModelGraph graph = new ModelGraph(layout, model.resources());
      for (Rule rule : model.rules()) {
        TaskRules.quota(rule)
            .ifPresent(
                quota ->
                    graph.limit(
                        rule.name(),
                        quota.count(),
                        arc ->
                            layout
                                    .nodes
                                    .get(layout.heads[arc])
                                    .task()
                                    .filter(quota.counts())
                                    .isPresent()
                                ? 1
                                : 0));
      }
      graphs.add(graph.build(taskOf, covers));
    }
    Rules rules = rules(covers.size());
    List<Commodity> commodities = new ArrayList<>();
    for (var commodity : model.commodities()) {
      Graph graph = graphs.get(commodities.size()).with(rules);
      commodities.add(new Commodity(graph, commodity.minPaths(), model.maxPaths(commodity)));
    }
    network = new Network(covers, commodities, links(), TaskRules.costStep(commodities));
  }

  private Rules rules(int taskCount) {
    TaskRules rules =
        new TaskRules(model.tasks().stream().map(Task::id).toList(), taskCount, model.rules());
    List<PathRule> opaque = new ArrayList<>();
    rules.tooLarge().stream().findFirst().ifPresent(rule -> opaque.add(new Judged(rule.name())));
    return new Rules(rules.automata(), opaque);
  }

  /** Stands for all the rules that labels cannot hold, under the name of the first. */
  private final class Judged implements PathRule {
    private final String name;

    Judged(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean allows(Path path) {
      return checker.check(toSchedule(path)).feasible();
    }
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (var link : model.links()) {
      ArcWeights weights = weights(link.id());
      if (link.min() != Long.MIN_VALUE) {
        links.add(new Link(weights, link.min(), true));
        linkIds.add(link.id());
      }
      if (link.max() != Long.MAX_VALUE) {
        links.add(new Link(weights, link.max(), false));
        linkIds.add(link.id());
      }
    }
    return links;
  }

  private ArcWeights weights(String link) {
    ArcWeights.Builder weights = ArcWeights.builder(layouts.size());
    for (int k = 0; k < layouts.size(); k++) {
      Layout layout = layouts.get(k);
      weights.path(k, layout.commodity.links().getOrDefault(link, 0));
      long[] mostInto = new long[layout.nodes.size()];
      List<Arc> arcs = layout.commodity.arcs();
      for (int arc = 0; arc < arcs.size(); arc++) {
        int weight = arcs.get(arc).links().getOrDefault(link, 0);
        weights.arc(k, layout.tails[arc], layout.heads[arc], weight);
        mostInto[layout.heads[arc]] = Math.max(mostInto[layout.heads[arc]], Math.abs(weight));
      }
      if (Arrays.stream(mostInto).sum() > Integer.MAX_VALUE / 2) {
        throw new InputException(
            "links", "the coefficients of " + link + " are too large to sum", "use a larger unit");
      }
    }
    return weights.build();
  }

  Network network() {
    return network;
  }

  /** The id of the model's constraint for each of the network's links. */
  List<String> linkIds() {
    return linkIds;
  }

  Schedule.Path toSchedule(Path path) {
    Layout layout = layouts.get(path.commodity());
    return Schedule.Path.along(layout.commodity.id(), layout.arcs(path));
  }

  /** The network's path for one that the checker has passed. */
  Path toNetwork(Schedule.Path path) {
    int k = 0;
    while (!layouts.get(k).commodity.id().equals(path.commodity())) {
      k++;
    }
    return network.path(k, layouts.get(k).vertices(path.arcs()));
  }

  /** The sum of a path's costs without their signs, against which rounding is measured. */
  double magnitude(Path path) {
    Layout layout = layouts.get(path.commodity());
    double sum = Math.abs(layout.commodity.fixedCost());
    for (int arc : layout.arcs(path)) {
      sum += Math.abs(layout.commodity.arcs().get(arc).cost());
    }
    return sum;
  }
}
