package dev.colonnade.hybrid.model;

import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Link;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.instances.schedule.ScheduleChecker;
import dev.colonnade.instances.schedule.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The optimum of a small model: every path that the checker passes, and every sum of such paths.
 */
final class ModelOracle {
  private final Model model;
  private final ScheduleChecker checker;

  private ModelOracle(Model model) {
    this.model = model;
    checker = new ScheduleChecker(model);
  }

  /** Infinite if there is no schedule. */
  static double optimum(Model model) {
    return new ModelOracle(model).optimum();
  }

  /** A state is the cover of each task, then the sum of each link. */
  private double optimum() {
    int tasks = model.tasks().size();
    Map<List<Integer>, Double> states =
        Map.of(Collections.nCopies(tasks + model.links().size(), 0), 0.0);
    for (Commodity commodity : model.commodities()) {
      Map<List<Integer>, Double> paths = new HashMap<>();
      walk(commodity, new ArrayList<>(List.of(Node.SOURCE)), new ArrayList<>(), paths);
      Map<List<Integer>, Double> allowed = new HashMap<>();
      for (int count = 0; count <= model.maxPaths(commodity); count++) {
        states = count == 0 ? states : plus(states, paths);
        if (count >= commodity.minPaths()) {
          states.forEach((state, cost) -> allowed.merge(state, cost, Math::min));
        }
      }
      states = allowed;
    }
    double best = Double.POSITIVE_INFINITY;
    for (Map.Entry<List<Integer>, Double> state : states.entrySet()) {
      boolean met = true;
      for (int t = 0; t < tasks; t++) {
        met &= state.getKey().get(t) == model.tasks().get(t).demand();
      }
      for (int l = 0; l < model.links().size(); l++) {
        Link link = model.links().get(l);
        int sum = state.getKey().get(tasks + l);
        met &= sum >= link.min() && sum <= link.max();
      }
      best = met ? Math.min(best, state.getValue()) : best;
    }
    return best;
  }

  private Map<List<Integer>, Double> plus(
      Map<List<Integer>, Double> states, Map<List<Integer>, Double> paths) {
    Map<List<Integer>, Double> sums = new HashMap<>();
    states.forEach(
        (state, cost) ->
            paths.forEach(
                (path, more) -> {
                  Integer[] sum = new Integer[state.size()];
                  for (int i = 0; i < sum.length; i++) {
                    sum[i] = state.get(i) + path.get(i);
                    Task task = i < model.tasks().size() ? model.tasks().get(i) : null;
                    if (task != null && sum[i] > task.demand()) {
                      if (task.exact()) {
                        return;
                      }
                      sum[i] = task.demand();
                    }
                  }
                  sums.merge(List.of(sum), cost + more, Math::min);
                }));
    return sums;
  }

  private void walk(
      Commodity commodity,
      List<String> nodes,
      List<Integer> arcs,
      Map<List<Integer>, Double> paths) {
    String at = nodes.get(nodes.size() - 1);
    if (at.equals(Node.SINK)) {
      Checked<Schedule.Path> checked = checker.check(Schedule.Path.along(commodity.id(), arcs));
      if (checked.feasible()) {
        paths.merge(state(commodity, checked.solution()), checked.solution().cost(), Math::min);
      }
    }
    for (int i = 0; i < commodity.arcs().size(); i++) {
      Arc arc = commodity.arcs().get(i);
      if (arc.from().equals(at) && !nodes.contains(arc.to())) {
        nodes.add(arc.to());
        arcs.add(i);
        walk(commodity, nodes, arcs, paths);
        nodes.remove(nodes.size() - 1);
        arcs.remove(arcs.size() - 1);
      }
    }
  }

  private List<Integer> state(Commodity commodity, Schedule.Path path) {
    List<Integer> state = new ArrayList<>();
    model.tasks().forEach(task -> state.add(path.tasks().contains(task.id()) ? 1 : 0));
    for (Link link : model.links()) {
      state.add(
          commodity.links().getOrDefault(link.id(), 0)
              + path.arcs().stream()
                  .mapToInt(arc -> commodity.arcs().get(arc).links().getOrDefault(link.id(), 0))
                  .sum());
    }
    return state;
  }
}
