package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Networks and points for the tests of separators. */
final class Points {
  /** In a walk, the vertex without a task. */
  static final int PAUSE = -1;

  private Points() {}

  /** All arcs take one unit of time; one more vertex has no task. */
  static Network complete(int horizon, long capacity, long... demand) {
    int sink = demand.length + 2;
    GraphBuilder builder =
        Graph.builder(sink + 1, List.of(new Resource("time", false), new Resource("load", true)));
    for (int tail = 0; tail <= sink; tail++) {
      builder.window(0, tail, 0, horizon).window(1, tail, 0, capacity);
      builder.task(tail, tail >= 2 && tail < sink ? tail - 2 : Graph.NO_TASK);
      for (int head = 1; head <= sink && tail < sink; head++) {
        if (head != tail && (tail > 0 || head < sink)) {
          builder.arc(tail, head, 1, 1, head >= 2 && head < sink ? demand[head - 2] : 0);
        }
      }
    }
    return new Network(demand.length, List.of(new Commodity(builder.build(), 0, sink)), 1);
  }

  /** A complete network whose resources never bind. */
  static Network free(int taskCount) {
    return complete(2 * taskCount + 2, 1, new long[taskCount]);
  }

  /** Walks of a complete network, given by their tasks, all at one value. */
  static Point uniform(Network network, double value, int[]... walks) {
    double[] values = new double[walks.length];
    Arrays.fill(values, value);
    return new Point(Arrays.stream(walks).map(tasks -> walk(network, tasks)).toList(), values);
  }

  static Path walk(Network network, int... tasks) {
    int[] vertices = new int[tasks.length + 2];
    for (int i = 0; i < tasks.length; i++) {
      vertices[i + 1] = tasks[i] + 2;
    }
    vertices[tasks.length + 1] = network.graph(0).sink();
    return network.path(0, vertices);
  }

  /** Random walks that ignore the resources, with values that cover no task more than once. */
  static Point random(Random random, Network network, boolean elementary) {
    double[] room = new double[network.taskCount()];
    Arrays.fill(room, 1);
    List<Path> paths = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    int most = 2 + random.nextInt(network.taskCount());
    for (int attempt = 0; attempt < 30 * room.length; attempt++) {
      int commodity = random.nextInt(network.commodities().size());
      int[] vertices = randomWalk(random, network.graph(commodity), room, most, elementary);
      if (vertices.length == 0) {
        continue;
      }
      Path path = network.path(commodity, vertices);
      int[] visits = new int[room.length];
      double value = 0.1 + 0.4 * random.nextDouble();
      for (int i = 0; i < path.length(); i++) {
        if (path.task(i) != Graph.NO_TASK) {
          value = Math.min(value, room[path.task(i)] / ++visits[path.task(i)]);
        }
      }
      for (int task = 0; task < room.length; task++) {
        room[task] -= visits[task] * value;
      }
      paths.add(path);
      values.add(value);
    }
    return new Point(paths, values.stream().mapToDouble(value -> value).toArray());
  }

  private static int[] randomWalk(
      Random random, Graph graph, double[] room, int most, boolean elementary) {
    List<Integer> walk = new ArrayList<>(List.of(Graph.SOURCE));
    boolean[] visited = new boolean[room.length];
    int last = Graph.SOURCE;
    while (walk.size() <= most) {
      List<Integer> heads = new ArrayList<>();
      for (int arc = graph.firstOut(last); arc < graph.firstOut(last + 1); arc++) {
        int task = graph.task(graph.head(arc));
        if (task == Graph.NO_TASK
            ? graph.head(arc) != graph.sink() && last != Graph.SOURCE && random.nextInt(4) == 0
            : room[task] > 1e-9 && !(elementary && visited[task])) {
          heads.add(graph.head(arc));
        }
      }
      if (heads.isEmpty()) {
        break;
      }
      Collections.shuffle(heads, random);
      last = heads.get(0);
      walk.add(last);
      if (graph.task(last) != Graph.NO_TASK) {
        visited[graph.task(last)] = true;
      }
    }
    walk.add(graph.sink());
    return graph.arc(last, graph.sink()) == Graph.NO_ARC
        ? new int[0]
        : walk.stream().mapToInt(vertex -> vertex).toArray();
  }

  static TaskSet tasks(int bits) {
    return TaskSet.of(BitSet.valueOf(new long[] {bits}));
  }

  static double violation(Point point, Cut cut) {
    return point.sum(cut.tally()) - cut.limit();
  }
}
