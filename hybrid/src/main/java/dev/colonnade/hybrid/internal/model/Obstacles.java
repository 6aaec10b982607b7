package dev.colonnade.hybrid.internal.model;

import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Cover;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Why a model has no schedule. Every reason that names a part is proven of that part. */
final class Obstacles {
  private static final int MOST_NAMED = 10;

  private final Model model;
  private final Network network;
  private final List<String> linkIds;
  private final List<String> direct = new ArrayList<>();

  Obstacles(Model model, ModelTranslation translation) {
    this.model = model;
    network = translation.network();
    linkIds = translation.linkIds();
    boolean[] reached = new boolean[network.taskCount()];
    for (int k = 0; k < network.commodities().size(); k++) {
      Commodity commodity = network.commodities().get(k);
      boolean[] usable = usable(commodity.graph());
      for (int vertex = 0; vertex < usable.length && commodity.maxVehicles() > 0; vertex++) {
        if (usable[vertex] && commodity.graph().task(vertex) != Graph.NO_TASK) {
          reached[commodity.graph().task(vertex)] = true;
        }
      }
      if (commodity.minVehicles() > 0 && !usable[Graph.SOURCE]) {
        direct.add(
            "the commodity "
                + model.commodities().get(k).id()
                + " must be used, but no path leads through its network");
      }
    }
    int[] lost = demanded().filter(task -> !reached[task]).toArray();
    Arrays.stream(lost).limit(MOST_NAMED).forEach(task -> direct.add(uncovered(task)));
    if (lost.length > MOST_NAMED) {
      direct.add("no path can cover " + (lost.length - MOST_NAMED) + " more tasks");
    }
  }

  private IntStream demanded() {
    return IntStream.range(0, model.tasks().size())
        .filter(task -> network.covers().get(task).count() > 0);
  }

  private String uncovered(int task) {
    return "no path can cover the task " + model.tasks().get(task).id();
  }

  /** By vertex: whether, for each resource taken alone, some walk leads through it. */
  private static boolean[] usable(Graph graph) {
    boolean[] usable = new boolean[graph.vertexCount()];
    Arrays.fill(usable, true);
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      long[] least = Levels.least(graph, resource);
      long[] most = Levels.most(graph, resource);
      for (int vertex = 0; vertex < usable.length; vertex++) {
        usable[vertex] &= least[vertex] <= most[vertex];
      }
    }
    return usable;
  }

  /** The reasons that need no search. */
  List<String> direct() {
    return direct;
  }

  /** Relaxes one kind of condition after another, for as long as there is still no schedule. */
  List<String> explain(Probe probe) {
    if (!direct.isEmpty()) {
      return direct;
    }
    Network unlinked = with(network.covers(), network.commodities(), List.of());
    if (!network.links().isEmpty() && probe.ask(unlinked) != Probe.Answer.INFEASIBLE) {
      return List.of("no schedule covers the tasks and keeps the links " + neededLinks(probe));
    }
    int demands = network.covers().stream().mapToInt(Cover::count).sum();
    List<Commodity> ample =
        network.commodities().stream()
            .map(c -> new Commodity(c.graph(), 0, c.maxVehicles() == 0 ? 0 : demands))
            .toList();
    if (probe.ask(with(network.covers(), ample, List.of())) != Probe.Answer.INFEASIBLE) {
      return List.of("no schedule covers the tasks within the limits on the numbers of paths");
    }
    int[] tasks = demanded().toArray();
    // Coverable tasks can be covered together once more cover is allowed, so halving finds a
    // culprit.
    while (tasks.length > 0 && isUncoverable(tasks, ample, probe)) {
      if (tasks.length == 1) {
        return List.of(uncovered(tasks[0]));
      }
      int[] half = Arrays.copyOf(tasks, tasks.length / 2);
      tasks =
          isUncoverable(half, ample, probe)
              ? half
              : Arrays.copyOfRange(tasks, half.length, tasks.length);
    }
    return List.of("no set of paths covers every task exactly as often as it demands");
  }

  private boolean isUncoverable(int[] tasks, List<Commodity> commodities, Probe probe) {
    List<Cover> covers = new ArrayList<>(Collections.nCopies(network.taskCount(), Cover.FREE));
    Arrays.stream(tasks).forEach(task -> covers.set(task, new Cover(1, false)));
    return !probe.isSpent()
        && probe.ask(with(covers, commodities, List.of())) == Probe.Answer.INFEASIBLE;
  }

  private List<String> neededLinks(Probe probe) {
    List<Link> links = new ArrayList<>(network.links());
    List<String> ids = new ArrayList<>(linkIds);
    for (int i = links.size() - 1; i >= 0 && links.size() > 1 && !probe.isSpent(); i--) {
      List<Link> others = new ArrayList<>(links);
      others.remove(i);
      if (probe.ask(with(network.covers(), network.commodities(), others))
          == Probe.Answer.INFEASIBLE) {
        links = others;
        ids.remove(i);
      }
    }
    return ids.stream().distinct().toList();
  }

  private Network with(List<Cover> covers, List<Commodity> commodities, List<Link> links) {
    return new Network(covers, commodities, links, network.costStep());
  }
}
