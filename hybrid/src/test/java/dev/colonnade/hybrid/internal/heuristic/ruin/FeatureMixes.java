package dev.colonnade.hybrid.internal.heuristic.ruin;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Coupling;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded small networks that mix all features, with no triangle inequality. */
final class FeatureMixes {
  private FeatureMixes() {}

  /** Request i has the tasks 2i and 2i + 1; the tasks after those stand alone. */
  static Network network(Random random, int taskCount) {
    int requests = random.nextInt(taskCount / 2 + 1);
    int fixedCost = random.nextInt(3) == 0 ? 100_000 : 0;
    boolean hasRules = random.nextInt(4) == 0;
    List<Commodity> commodities = new ArrayList<>();
    for (int k = 1 + random.nextInt(2); k > 0; k--) {
      Graph graph =
          graph(random, taskCount, fixedCost * k).with(coupling(random, taskCount, requests));
      if (hasRules) {
        graph = graph.with(RandomNetworks.rules(random, taskCount, random.nextBoolean()));
      }
      commodities.add(new Commodity(graph, 0, 1 + random.nextInt(taskCount)));
    }
    if (random.nextInt(3) == 0) {
      commodities.add(penalties(random, taskCount, requests, 60 + fixedCost));
    }
    return new Network(taskCount, commodities, 0);
  }

  private static Graph graph(Random random, int taskCount, int fixedCost) {
    int sink = taskCount + 1 + random.nextInt(3);
    GraphBuilder builder =
        Graph.builder(sink + 1, List.of(new Resource("time", false), new Resource("fuel", true)));
    int fuel = random.nextBoolean() ? 1000 : 8 + random.nextInt(10);
    int[] task = new int[sink + 1];
    for (int vertex = 0; vertex <= sink; vertex++) {
      boolean depot = vertex == 0 || vertex == sink;
      int from = depot ? 0 : random.nextInt(50);
      task[vertex] = depot ? Graph.NO_TASK : (vertex - 1) % taskCount;
      builder.task(vertex, task[vertex]).window(1, vertex, 0, fuel);
      builder.window(0, vertex, from, depot ? 120 : from + 10 + random.nextInt(60));
    }
    for (int tail = 0; tail < sink; tail++) {
      for (int head = 1; head <= sink; head++) {
        if (task[tail] != task[head] && random.nextInt(12) > 0) {
          int cost = random.nextInt(30) + (tail == 0 ? fixedCost : 0);
          builder.arc(tail, head, cost, 2 + random.nextInt(8), random.nextInt(4));
        }
      }
    }
    return builder.build();
  }

  private static Coupling coupling(Random random, int taskCount, int requestCount) {
    List<Coupling.Request> requests = new ArrayList<>();
    boolean isPriced = random.nextBoolean();
    for (int i = 0; i < requestCount; i++) {
      long longest = random.nextBoolean() ? Coupling.UNLIMITED : 8 + random.nextInt(25);
      requests.add(
          new Coupling.Request(2 * i, 2 * i + 1, longest, 2, isPriced ? random.nextInt(3) : 0));
    }
    List<Coupling.Cargo> cargo = new ArrayList<>();
    for (int left = random.nextInt(3); left > 0; left--) {
      long[] brought = random.longs(taskCount, 0, 5).toArray();
      long[] change = random.longs(taskCount, 0, 5).toArray();
      Arrays.fill(brought, 0, 2 * requestCount, 0);
      for (int i = 0; i < requestCount; i++) {
        change[2 * i + 1] = -change[2 * i];
      }
      cargo.add(new Coupling.Cargo(4 + random.nextInt(6), brought, change));
    }
    List<Coupling.SoftWindow> soft = new ArrayList<>();
    for (int task = 0; isPriced && task < taskCount; task++) {
      int from = random.nextInt(70);
      if (random.nextInt(3) == 0) {
        soft.add(
            new Coupling.SoftWindow(
                task, from, from + random.nextInt(15), random.nextInt(3), random.nextInt(4)));
      }
    }
    long longest = random.nextBoolean() ? Coupling.UNLIMITED : 25 + random.nextInt(50);
    Coupling.Timing timing = new Coupling.Timing(longest, isPriced ? random.nextInt(2) : 0, soft);
    return new Coupling(requests, cargo, timing, false);
  }

  /** One path for each optional job. */
  private static Commodity penalties(Random random, int taskCount, int requests, int most) {
    int sink = taskCount + 1;
    GraphBuilder builder = Graph.builder(sink + 1, List.of(new Resource("time", false)));
    builder.window(0, sink, 0, 3);
    for (int vertex = 1; vertex < sink; vertex++) {
      builder.task(vertex, vertex - 1).window(0, vertex, 0, 3);
    }
    for (int first = 1; first < sink; first += first < 2 * requests ? 2 : 1) {
      int last = first < 2 * requests ? first + 1 : first;
      if (random.nextInt(4) > 0) {
        builder.arc(0, first, random.nextInt(most), 1).arc(last, sink, 0, 1);
        if (last > first) {
          builder.arc(first, last, 0, 1);
        }
      }
    }
    return new Commodity(builder.build(), 0, taskCount);
  }
}
