package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The sets of vertices that a tour is rewarded for entering. Set v is vertex v alone, which a tour
 * enters exactly once. The others are the nested clusters that joining the nearest sets gives; a
 * tour enters each at least once, so their rewards must not be negative. They keep a walk from
 * circling in one cluster and leaving out another, which ng sets do only at great cost.
 */
final class Clusters {
  /** The source's set earns nothing, and stands for the set of all. */
  private static final int ROOT = 0;

  private final int vertexCount;
  private final int[] parent;

  /** By two vertices: the smallest set that holds both. */
  private final int[][] common;

  /** By set: its tasks. */
  private final long[][] tasks;

  private int count;

  Clusters(TourSpace space) {
    Graph graph = space.graph();
    vertexCount = graph.vertexCount();
    parent = new int[2 * vertexCount];
    common = new int[vertexCount][vertexCount];
    tasks = new long[2 * vertexCount][Elimination.all(vertexCount - 2).length];
    count = vertexCount;
    int[] top = IntStream.range(0, vertexCount).toArray();
    for (int task = 0; task < vertexCount - 2; task++) {
      tasks[task + 1][task >> 6] = 1L << task;
    }
    IntStream.range(0, graph.arcCount())
        .filter(arc -> graph.tail(arc) != Graph.SOURCE && graph.head(arc) != graph.sink())
        .boxed()
        .sorted(Comparator.comparingDouble(space::cost))
        .forEachOrdered(arc -> join(top, top[graph.tail(arc)], top[graph.head(arc)]));
  }

  private void join(int[] top, int one, int other) {
    if (one == other) {
      return;
    }
    int both = count++;
    parent[one] = both;
    parent[other] = both;
    Arrays.setAll(tasks[both], word -> tasks[one][word] | tasks[other][word]);
    for (int first = 0; first < vertexCount; first++) {
      for (int second = 0; top[first] == one && second < vertexCount; second++) {
        if (top[second] == other) {
          common[first][second] = both;
          common[second][first] = both;
        }
      }
    }
    Arrays.setAll(top, vertex -> top[vertex] == one || top[vertex] == other ? both : top[vertex]);
  }

  int count() {
    return count;
  }

  boolean isSingle(int set) {
    return set < vertexCount;
  }

  /** By set: its reward together with those of the sets around it. */
  double[] nested(double[] rewards) {
    double[] sums = new double[count];
    for (int set = count - 1; set > ROOT; set--) {
      sums[set] = rewards[set] + sums[parent[set]];
    }
    return sums;
  }

  /** By arc: its cost less the rewards of the sets that it enters. */
  double[] prices(TourSpace space, double[] rewards) {
    Graph graph = space.graph();
    double[] sums = nested(rewards);
    double[] prices = new double[graph.arcCount()];
    for (int arc = 0; arc < prices.length; arc++) {
      int head = graph.head(arc);
      prices[arc] = space.cost(arc) - (sums[head] - sums[common[graph.tail(arc)][head]]);
    }
    return prices;
  }

  /** By set: how many times less than once the walk enters it. */
  int[] shortfall(int[] walk) {
    int[] missing = new int[count];
    Arrays.fill(missing, 1, count, 1);
    for (int place = 1; place < walk.length; place++) {
      int around = common[walk[place - 1]][walk[place]];
      for (int set = walk[place]; set != around; set = parent[set]) {
        missing[set]--;
      }
    }
    return missing;
  }

  /** The rewards of the sets that hold a task that is left. */
  double open(double[] rewards, long[] left) {
    double sum = 0;
    for (int set = 1; set < count; set++) {
      long shared = 0;
      for (int word = 0; word < left.length; word++) {
        shared |= tasks[set][word] & left[word];
      }
      sum += shared == 0 ? 0 : rewards[set];
    }
    return sum;
  }
}
