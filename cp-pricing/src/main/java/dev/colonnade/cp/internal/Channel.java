package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Hands rules the variables of a route model, and then ties those that they took to the path. */
final class Channel implements PathVariables {
  private final RouteModel route;
  private final Map<Integer, BoolVar> visits = new TreeMap<>();
  private final Map<Integer, IntVar> positions = new TreeMap<>();

  /** By item; only where the model's own successors tell the vertices of a task apart. */
  private final Map<Integer, IntVar> followers = new TreeMap<>();

  private boolean successorsSeen;

  Channel(RouteModel route) {
    this.route = route;
  }

  @Override
  public Model model() {
    return progress().getModel();
  }

  @Override
  public BoolVar visited(int task) {
    return visits.computeIfAbsent(task, key -> model().boolVar());
  }

  @Override
  public IntVar position(int task) {
    int most = route.table().graph().sink() - 1;
    visited(task);
    return positions.computeIfAbsent(task, key -> model().intVar(0, most, false));
  }

  @Override
  public IntVar successor(int vertex) {
    if (route.items().areShared()) {
      return followers.computeIfAbsent(
          vertex, key -> model().intVar(0, route.items().end(), false));
    }
    successorsSeen = true;
    return route.variables().successors()[vertex];
  }

  @Override
  public IntVar progress() {
    return route.variables().length();
  }

  @Override
  public int readPrefix(int[] tasks) {
    Graph graph = route.table().graph();
    int count = 0;
    for (int position = 1; position <= route.path().last(); position++) {
      int task = graph.task(route.path().vertex(position));
      if (task != Graph.NO_TASK) {
        tasks[count++] = task;
      }
    }
    route.work().add(Work.PROPAGATION + 2L * Work.CHECK * count);
    return count;
  }

  @Override
  public boolean isComplete() {
    return route.path().isComplete();
  }

  /** To be called once, after the rules have posted their constraints. */
  void tie() {
    List<IntVar> scope = new ArrayList<>(List.of(progress(), route.variables().focus()));
    scope.addAll(visits.values());
    scope.addAll(positions.values());
    List<ChannelPropagator.Watched> watched = new ArrayList<>();
    visits.forEach(
        (task, visited) ->
            watched.add(new ChannelPropagator.Watched(task, visited, positions.get(task))));
    IntVar[] variables = scope.toArray(new IntVar[0]);
    new Constraint("channel", new ChannelPropagator(variables, route, watched, successorsSeen))
        .post();
    if (!followers.isEmpty()) {
      new Constraint("followers", new FollowerPropagator(route, followers)).post();
    }
  }
}
