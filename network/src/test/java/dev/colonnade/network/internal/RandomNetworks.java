package dev.colonnade.network.internal;

import dev.colonnade.network.internal.pricing.Charge;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded small networks and duals, with no triangle inequality, for the tests of every module. */
public final class RandomNetworks {
  private RandomNetworks() {}

  /** A network of one or two commodities. */
  public static Network network(Random random, int taskCount) {
    List<Commodity> commodities = new ArrayList<>();
    for (int k = random.nextInt(4) == 0 ? 2 : 1; k > 0; k--) {
      commodities.add(
          new Commodity(graph(random, taskCount), 0, 1 + random.nextInt(taskCount + 1)));
    }
    return new Network(taskCount, commodities, 1);
  }

  /** A graph with time and load. Some have free arcs, arc windows, or a task at two vertices. */
  public static Graph graph(Random random, int taskCount) {
    int sink = taskCount + 1 + (taskCount > 0 && random.nextInt(4) == 0 ? 1 : 0);
    GraphBuilder builder =
        Graph.builder(
            sink + 1,
            List.of(new Resource("time", false), new Resource("load", random.nextBoolean())));
    int horizon = 30 + random.nextInt(70);
    int capacity = 5 + random.nextInt(25);
    int leastTime = random.nextInt(3) == 0 ? 0 : 4;
    int[] demand = random.ints(taskCount, 0, 8).toArray();
    int[] task = new int[sink + 1];
    for (int vertex = 0; vertex <= sink; vertex++) {
      boolean depot = vertex == 0 || vertex == sink;
      int from = depot ? 0 : random.nextInt(horizon / 2);
      task[vertex] = depot ? Graph.NO_TASK : (vertex - 1) % taskCount;
      builder.task(vertex, task[vertex]).window(1, vertex, 0, capacity);
      builder.window(0, vertex, from, depot ? horizon : from + random.nextInt(horizon));
    }
    for (int tail = 0; tail < sink; tail++) {
      for (int head = 1; head <= sink; head++) {
        if (task[tail] != task[head] && random.nextInt(8) > 0) {
          int time = leastTime + Math.max(0, random.nextInt(18) - 3);
          builder.arc(tail, head, random.nextInt(30), time, head == sink ? 0 : demand[task[head]]);
        }
      }
    }
    Graph graph = builder.build();
    Restriction restriction = graph.restrict();
    for (int left = random.nextBoolean() ? graph.arcCount() / 4 : 0; left > 0; left--) {
      int from = random.nextInt(horizon / 2);
      restriction.narrowArc(random.nextInt(graph.arcCount()), from, from + random.nextInt(horizon));
    }
    return restriction.build();
  }

  /** Up to three automata, and if asked an opaque rule that refuses a third of all paths. */
  public static Rules rules(Random random, int taskCount, boolean opaque) {
    List<Automaton> automata = new ArrayList<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      int states = random.nextInt(6) == 0 ? 40 : 2 + random.nextInt(3);
      int[][] moves = new int[states][3];
      boolean[] accepting = new boolean[states];
      for (int state = 0; state < states; state++) {
        accepting[state] = random.nextInt(5) > 0;
        moves[state][0] = state;
        moves[state][1] = random.nextInt(states);
        moves[state][2] = random.nextInt(4) == 0 ? Automaton.DEAD : random.nextInt(states);
      }
      automata.add(new Automaton(random.ints(taskCount, 0, 3).toArray(), moves, accepting));
    }
    PathRule arbitrary =
        new PathRule() {
          @Override
          public String name() {
            return "arbitrary";
          }

          @Override
          public boolean allows(Path path) {
            return new SplittableRandom(path.hashCode()).nextInt(3) > 0;
          }
        };
    return new Rules(automata, opaque ? List.of(arbitrary) : List.of());
  }

  /** Duals for up to two commodities, with every kind of charge. */
  public static Duals duals(Random random, int taskCount) {
    List<Charge> charges = new ArrayList<>();
    for (int left = taskCount == 0 || random.nextInt(4) == 0 ? 0 : random.nextInt(50);
        left > 0;
        left--) {
      double price = 10 * random.nextDouble() * random.nextDouble();
      charges.add(
          switch (random.nextInt(8)) {
            case 0 -> new Charge(new InnerFlow(subset(random, taskCount, 3)), price - 2);
            case 1 -> new Charge(Counter.revisits(random.nextInt(taskCount)), price);
            default -> new Charge(rankOne(random, taskCount), price);
          });
    }
    double[] tasks = random.doubles(taskCount, -3, 10 + random.nextInt(30)).toArray();
    return new Duals(
        random.nextInt(10) == 0 ? 0 : 1, tasks, random.doubles(2, -20, 5).toArray(), charges);
  }

  private static Counter rankOne(Random random, int taskCount) {
    TaskSet tasks = subset(random, taskCount, 4);
    int denominator = 2 + random.nextInt(4);
    long[] pairs = new long[2 * taskCount];
    Arrays.setAll(pairs, i -> Memory.pair(random.nextInt(taskCount), random.nextInt(taskCount)));
    Memory memory =
        switch (random.nextInt(3)) {
          case 0 -> Memory.FULL;
          case 1 -> Memory.of(tasks.union(subset(random, taskCount, 2)));
          default -> Memory.of(tasks, pairs);
        };
    return Counter.rankOne(
        tasks.toArray(), random.ints(tasks.size(), 1, denominator).toArray(), denominator, memory);
  }

  private static TaskSet subset(Random random, int taskCount, int draws) {
    return TaskSet.of(random.ints(draws, 0, taskCount).toArray());
  }
}
