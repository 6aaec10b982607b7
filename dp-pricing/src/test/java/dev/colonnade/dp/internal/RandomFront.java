package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Memory;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.pricing.Charge;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random labels at one vertex of a 16-task graph, for the test and the benchmark of the scan. */
final class RandomFront {
  static final int VERTEX = 1;
  private static final int TASKS = 16;

  final Shape shape;
  final Front front = new Front();
  private final Random random;

  RandomFront(long seed, int counters) {
    random = new Random(seed);
    Graph graph = RandomNetworks.graph(random, TASKS);
    Relaxation relaxation = Relaxation.elementary(TASKS);
    List<Charge> charges = new ArrayList<>();
    for (int c = 0; c < counters; c++) {
      Counter counter =
          Counter.rankOne(new int[] {c % TASKS}, new int[] {1}, 2 + c % 3, Memory.FULL);
      charges.add(new Charge(counter, 6.0 / (1 + c / 4.0)));
    }
    shape =
        new Shape(
            graph,
            relaxation,
            new NgLayout(graph, relaxation),
            new AutomatonLayout(graph),
            new CounterLayout(graph, charges));
    front.clear(shape.stride);
  }

  /** A label that remembers about 7 tasks and has about a quarter of its counters above 0. */
  Label label() {
    Label label = new Label(shape);
    label.cost = 10 * random.nextDouble();
    label.level = random.nextInt(50) == 0 ? 1 : 0;
    for (int task = 0; task < TASKS; task++) {
      label.memory |= random.nextInt(16) < 7 ? 1L << task : 0;
      if (random.nextInt(4) == 0) {
        shape.counters.visit(task + 1, label.rest, shape.countersAt);
      }
    }
    return label;
  }

  /** Merges a bucket of new labels into the front. */
  void grow(int count) {
    Labels bucket = new Labels();
    bucket.clear(shape.stride);
    Stream.generate(this::label)
        .limit(count)
        .sorted(Comparator.comparingDouble(label -> label.cost))
        .forEach(label -> bucket.add(label, Labels.NO_PARENT));
    front.merge(bucket);
  }
}
