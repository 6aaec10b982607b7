package dev.colonnade.network.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded small coupled graphs, for the tests of every module. */
public final class RandomCouplings {
  private RandomCouplings() {}

  /** Half of these are metric and complete, and so detachable. A task may stand at two vertices. */
  public static Graph graph(Random random, int taskCount) {
    boolean metric = random.nextBoolean();
    int sink = taskCount + 1 + (random.nextInt(4) == 0 ? 1 : 0);
    GraphBuilder builder =
        Graph.builder(
            sink + 1,
            List.of(new Resource("time", false), new Resource("load", random.nextBoolean())));
    int horizon = 50 + random.nextInt(70);
    int service = random.nextInt(3);
    int[] x = random.ints(taskCount + 1, 0, 9).toArray();
    int[] y = random.ints(taskCount + 1, 0, 9).toArray();
    int[] demand = random.ints(taskCount + 1, 0, 5).toArray();
    int capacity = 10 + random.nextInt(20);
    int[] place = new int[sink + 1];
    for (int vertex = 0; vertex <= sink; vertex++) {
      boolean depot = vertex == 0 || vertex == sink;
      place[vertex] = depot ? taskCount : (vertex - 1) % taskCount;
      int from = depot ? 0 : random.nextInt(horizon / 2);
      builder.task(vertex, depot ? Graph.NO_TASK : place[vertex]).window(1, vertex, 0, capacity);
      builder.window(0, vertex, from, depot ? horizon : from + 5 + random.nextInt(horizon));
    }
    for (int tail = 0; tail < sink; tail++) {
      for (int head = 1; head <= sink; head++) {
        int a = place[tail];
        int b = place[head];
        if (a != b && (metric || random.nextInt(8) > 0)) {
          int length = metric ? Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b]) : random.nextInt(14);
          int cost = metric && random.nextInt(9) > 0 ? length : random.nextInt(20);
          builder.arc(tail, head, cost, length + service, demand[b]);
        }
      }
    }
    return builder.build().with(coupling(random, taskCount, horizon, metric));
  }

  private static Coupling coupling(Random random, int taskCount, int horizon, boolean metric) {
    boolean priced = random.nextInt(3) == 0;
    boolean rides = random.nextBoolean();
    boolean depotCargo = random.nextBoolean();
    long[] brought = random.longs(taskCount, 0, depotCargo ? 4 : 1).toArray();
    long[] change = random.longs(taskCount, 0, depotCargo ? 4 : 1).toArray();
    List<Coupling.Request> requests = new ArrayList<>();
    for (int r = taskCount / 2 - (random.nextBoolean() ? 0 : random.nextInt(taskCount / 2 + 1));
        r > 0;
        r--) {
      int pickup = 2 * r - 2;
      long longest = rides && random.nextInt(5) > 0 ? 8 + random.nextInt(30) : Coupling.UNLIMITED;
      requests.add(new Coupling.Request(pickup, pickup + 1, longest, 0, priced ? rate(random) : 0));
      change[pickup] = 1 + random.nextInt(4);
      change[pickup + 1] = -change[pickup];
    }
    List<Coupling.SoftWindow> windows = new ArrayList<>();
    for (int task = 0; task < taskCount && priced; task += 1 + random.nextInt(3)) {
      int from = random.nextInt(horizon);
      windows.add(
          new Coupling.SoftWindow(
              task, from, from + random.nextInt(20), rate(random), rate(random)));
    }
    long longest = random.nextBoolean() ? 25 + random.nextInt(50) : Coupling.UNLIMITED;
    return new Coupling(
        requests,
        List.of(new Coupling.Cargo(5 + random.nextInt(10), brought, change)),
        new Coupling.Timing(longest, priced ? rate(random) : 0, windows),
        metric);
  }

  private static double rate(Random random) {
    return random.nextBoolean() ? 0 : random.nextDouble() * random.nextDouble();
  }
}
