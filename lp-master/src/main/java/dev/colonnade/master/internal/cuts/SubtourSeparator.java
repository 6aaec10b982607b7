package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import java.util.Arrays;
import java.util.List;

/**
 * Separates subtour cuts: at least one path enters any set (Kallehauge et al. 2005, section 7).
 * Only paths that repeat a task can break them.
 *
 * <p>Twice a set's inflow is the capacity of its cut in the support graph, once each task is joined
 * to the depot by what its degree lacks of 2. Each task in turn is cut from the depot and then made
 * part of it, so a set of least inflow is found at its first task. This is exact for points that
 * cover no task more than once.
 */
public final class SubtourSeparator implements Separator {
  private static final double NO_FLOW = 1e-9;

  /** Edges scanned in a round; far more than a thousand tasks need. */
  private static final long MAX_WORK = 200_000_000;

  private final int taskCount;

  public SubtourSeparator(Network network) {
    taskCount = network.taskCount();
  }

  @Override
  public List<Cut> separate(Point point, int maxCuts, Stop stop) {
    boolean elementary = true;
    for (int p = 0; p < point.values().length; p++) {
      elementary &= point.paths().get(p).isElementary();
    }
    if (elementary) {
      return List.of();
    }
    SupportGraph graph = new SupportGraph(point, taskCount);
    Flow flow = new Flow(graph);
    InflowCuts cuts = new InflowCuts();
    for (int task = 0; task < taskCount && flow.work < MAX_WORK && !stop.requested(); task++) {
      if (flow.isCutOff(task)) {
        TaskSet tasks = graph.tasksOf(flow.reached, true);
        cuts.offer(tasks, 1, tasks.size() - point.sum(new InnerFlow(tasks)));
      }
    }
    return cuts.best(maxCuts);
  }

  /** Shortest augmenting paths from a task to the depot and the tasks before it. */
  private static final class Flow {
    private final SupportGraph graph;
    private final double[][] residual;
    private final double[] toDepot;
    private final boolean[] reached;
    private final int[] queue;
    private final int[] parent;
    private final int[] parentEdge;
    private long work;

    Flow(SupportGraph graph) {
      this.graph = graph;
      int count = graph.nodeCount();
      residual = new double[count][];
      for (int node = 0; node < count; node++) {
        residual[node] = graph.flows[node].clone();
      }
      toDepot = new double[count];
      reached = new boolean[count];
      queue = new int[count];
      parent = new int[count];
      parentEdge = new int[count];
    }

    /** Whether the least cut is clearly under 2; its side with the task is then reached. */
    boolean isCutOff(int task) {
      for (int node = 0; node < toDepot.length; node++) {
        System.arraycopy(graph.flows[node], 0, residual[node], 0, residual[node].length);
        toDepot[node] = node < task ? 2 : 2 * graph.inflow[node] - graph.degree[node];
      }
      double sent = 0;
      while (sent <= 2 * (1 - InflowCuts.MIN_VIOLATION) && work < MAX_WORK) {
        int end = search(task);
        if (end < 0) {
          return true;
        }
        sent += augment(task, end);
      }
      return false;
    }

    /** The nearest node with room left to the depot, or -1. */
    private int search(int task) {
      Arrays.fill(reached, false);
      reached[task] = true;
      queue[0] = task;
      int count = 1;
      for (int next = 0; next < count; next++) {
        int node = queue[next];
        if (toDepot[node] > NO_FLOW) {
          return node;
        }
        work += residual[node].length;
        for (int edge = 0; edge < residual[node].length; edge++) {
          int other = graph.neighbours[node][edge];
          if (!reached[other] && residual[node][edge] > NO_FLOW) {
            reached[other] = true;
            parent[other] = node;
            parentEdge[other] = edge;
            queue[count++] = other;
          }
        }
      }
      return -1;
    }

    private double augment(int task, int end) {
      double amount = toDepot[end];
      for (int node = end; node != task; node = parent[node]) {
        amount = Math.min(amount, residual[parent[node]][parentEdge[node]]);
      }
      toDepot[end] -= amount;
      for (int node = end; node != task; node = parent[node]) {
        residual[parent[node]][parentEdge[node]] -= amount;
        residual[node][Arrays.binarySearch(graph.neighbours[node], parent[node])] += amount;
      }
      return amount;
    }
  }
}
