package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which walks count as columns. A walk remembers a task from its visit for as long as it stays at
 * tasks that have it as a neighbour, and may not visit a task that it remembers (ng-routes:
 * Baldacci, Mingozzi and Roberti 2011). Vertices without a task forget nothing. Lazy resources
 * count only once they are switched on. Every feasible elementary path is a column.
 */
public final class Relaxation {
  private final TaskSet[] neighbours;
  private final boolean lazyResources;

  private Relaxation(TaskSet[] neighbours, boolean lazyResources) {
    this.neighbours = neighbours;
    this.lazyResources = lazyResources;
  }

  /** No relaxation at all. */
  public static Relaxation elementary(int taskCount) {
    TaskSet[] neighbours = new TaskSet[taskCount];
    Arrays.fill(neighbours, TaskSet.of(IntStream.range(0, taskCount).toArray()));
    return new Relaxation(neighbours, true);
  }

  /** Each task's neighbours are itself and the nearest by cost, up to a size in all. */
  public static Relaxation nearest(Network network, int size) {
    int taskCount = network.taskCount();
    Nearest[] nearest = new Nearest[taskCount];
    Arrays.setAll(nearest, task -> new Nearest(task, size));
    for (Commodity commodity : network.commodities()) {
      Graph graph = commodity.graph();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        int from = graph.task(graph.tail(arc));
        int to = graph.task(graph.head(arc));
        if (from != Graph.NO_TASK && to != Graph.NO_TASK) {
          nearest[to].offer(from, graph.cost(arc));
          nearest[from].offer(to, graph.cost(arc));
        }
      }
    }
    return new Relaxation(
        Arrays.stream(nearest).map(n -> TaskSet.of(n.tasks)).toArray(TaskSet[]::new), false);
  }

  public int taskCount() {
    return neighbours.length;
  }

  /** The tasks that a walk can remember while at this one, itself included. */
  public TaskSet neighbours(int task) {
    return neighbours[task];
  }

  /** Whether columns must keep the resource's windows. */
  public boolean enforces(Resource resource) {
    return lazyResources || !resource.lazy();
  }

  /** This relaxation with the lazy resources switched on. */
  public Relaxation withLazyResources() {
    return lazyResources ? this : new Relaxation(neighbours, true);
  }

  /**
   * A relaxation that forbids the paths' cycles, the shortest first, as far as no task gets more
   * than {@code maxSize} neighbours (Roberti and Mingozzi 2014); this one if none can be forbidden.
   */
  public Relaxation withoutCycles(List<Path> paths, int maxSize) {
    List<int[]> cycles = new ArrayList<>();
    for (Path path : paths) {
      for (int end = 1; end < path.length() && !path.isElementary(); end++) {
        int start = previousVisit(path, end);
        if (start >= 0) {
          cycles.add(
              IntStream.range(start, end)
                  .map(path::task)
                  .filter(t -> t != Graph.NO_TASK)
                  .toArray());
        }
      }
    }
    cycles.sort(Comparator.comparingInt(cycle -> cycle.length));
    TaskSet[] grown = neighbours.clone();
    for (int[] cycle : cycles) {
      if (Arrays.stream(cycle)
          .allMatch(t -> grown[t].contains(cycle[0]) || grown[t].size() < maxSize)) {
        for (int task : cycle) {
          grown[task] = grown[task].union(TaskSet.of(cycle[0]));
        }
      }
    }
    return Arrays.equals(grown, neighbours) ? this : new Relaxation(grown, lazyResources);
  }

  /**
   * A relaxation in which no cycle takes none of the main resource, since a walk could repeat that
   * one for ever: the tasks that such arcs join all remember each other.
   */
  public Relaxation withoutIdleCycles(Network network) {
    TaskSet[] groups = new TaskSet[neighbours.length];
    Arrays.setAll(groups, TaskSet::of);
    for (Commodity commodity : network.commodities()) {
      Graph graph = commodity.graph();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        int from = graph.task(graph.tail(arc));
        int to = graph.task(graph.head(arc));
        if (graph.use(Graph.MAIN, arc) == 0
            && from != Graph.NO_TASK
            && to != Graph.NO_TASK
            && !groups[from].contains(to)) {
          TaskSet both = groups[from].union(groups[to]);
          Arrays.stream(both.toArray()).forEach(task -> groups[task] = both);
        }
      }
    }
    Arrays.setAll(groups, task -> groups[task].union(neighbours[task]));
    return new Relaxation(groups, lazyResources);
  }

  /** Whether the path is a column of the graph. */
  public boolean admits(Graph graph, Path path) {
    for (int resource = 0; resource < graph.resourceCount(); resource++) {
      if (enforces(graph.resources().get(resource)) && !graph.admits(path, resource)) {
        return false;
      }
    }
    for (int end = 1; end < path.length() && !path.isElementary(); end++) {
      int start = previousVisit(path, end);
      if (start >= 0 && isRemembered(path, start, end)) {
        return false;
      }
    }
    return graph.rules().automataAccept(path) && path.keepsCoupling(graph);
  }

  private static int previousVisit(Path path, int position) {
    int task = path.task(position);
    int earlier = task == Graph.NO_TASK ? -1 : position - 1;
    while (earlier >= 0 && path.task(earlier) != task) {
      earlier--;
    }
    return earlier;
  }

  private boolean isRemembered(Path path, int start, int end) {
    for (int i = start + 1; i < end; i++) {
      if (path.task(i) != Graph.NO_TASK && !neighbours[path.task(i)].contains(path.task(start))) {
        return false;
      }
    }
    return true;
  }

  /** The nearest tasks offered so far, in order, with the task itself first. */
  private static final class Nearest {
    private final int[] tasks;
    private final double[] costs;

    Nearest(int task, int size) {
      tasks = new int[size];
      costs = new double[size];
      Arrays.fill(tasks, Graph.NO_TASK);
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
      tasks[0] = task;
      costs[0] = Double.NEGATIVE_INFINITY;
    }

    void offer(int task, double cost) {
      if (cost >= costs[costs.length - 1]) {
        return;
      }
      int slot = 0;
      while (slot < tasks.length - 1 && tasks[slot] != task) {
        slot++;
      }
      if (cost < costs[slot]) {
        for (; costs[slot - 1] > cost; slot--) {
          tasks[slot] = tasks[slot - 1];
          costs[slot] = costs[slot - 1];
        }
        tasks[slot] = task;
        costs[slot] = cost;
      }
    }
  }
}
