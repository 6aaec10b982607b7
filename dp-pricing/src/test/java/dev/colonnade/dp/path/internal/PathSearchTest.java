package dev.colonnade.dp.path.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine as a pricer: complete graphs, one resource, many negative cycles. */
class PathSearchTest {
  private static final int CASES = Integer.getInteger("colonnade.paths", 20);
  private static final int SIZE = 7;
  private static final int HORIZON = 10;

  private final Limits limits = Limits.of(Stop.NEVER);

  /** Arc {@code SIZE * v + w} leads from v to w. */
  private static Model complete(Random random, int cycleFree) {
    int[] tail = IntStream.range(0, SIZE * SIZE).map(arc -> arc / SIZE).toArray();
    int[] head = IntStream.range(0, SIZE * SIZE).map(arc -> arc % SIZE).toArray();
    long[] upper = new long[SIZE];
    Arrays.fill(upper, HORIZON);
    long[] use = random.longs(tail.length, 1, 3).toArray();
    Model free =
        new Model(
            new Digraph(SIZE, 0, SIZE - 1, tail, head),
            new long[tail.length],
            null,
            List.of(new Resource("time", use, new long[SIZE], upper, true, null)),
            Structure.withoutCyclesUpTo(cycleFree));
    return free.withCosts(random.longs(tail.length, -50, 20).toArray());
  }

  /** The least costs to the sink, by recursion over the time and the last k vertices. */
  private static List<Long> cheapest(
      Model model, List<Integer> recent, long time, Map<Object, List<Long>> known) {
    Object state = List.of(recent, time);
    if (!known.containsKey(state)) {
      int v = recent.get(recent.size() - 1);
      List<Long> costs = new ArrayList<>(v == SIZE - 1 ? List.of(0L) : List.of());
      for (int w = 0; w < SIZE; w++) {
        long then = time + model.resources.get(0).use()[SIZE * v + w];
        if (!recent.contains(w) && then <= HORIZON) {
          int forget = recent.size() == model.structure.cycleFree() ? 1 : 0;
          List<Integer> next = Stream.concat(recent.stream().skip(forget), Stream.of(w)).toList();
          for (long rest : cheapest(model, next, then, known)) {
            costs.add(model.cost[SIZE * v + w] + rest);
          }
        }
      }
      known.put(state, costs.stream().sorted().limit(3).toList());
    }
    return known.get(state);
  }

  @Test
  void shortCyclesAreEliminatedWithoutLosingAPath() {
    for (int seed = 0; seed < CASES / 5; seed++) {
      Model model = complete(new Random(seed), 2 + seed % 4);
      List<Long> expected = cheapest(model, List.of(0), 0, new HashMap<>());
      for (Search.Order order : Search.Order.values()) {
        for (int count : new int[] {1, 3}) {
          assertThat(Search.run(model, Goal.best(count), order, limits).paths())
              .extracting(Trace::cost)
              .as("seed " + seed)
              .isEqualTo(expected.subList(0, count));
        }
      }
    }
  }

  @Test
  void twoCycleEliminationKeepsAtMostTwoLabelsForAVertexAndTime() {
    Outcome outcome =
        Search.run(complete(new Random(1), 2), Goal.best(1), Search.Order.SETTING, limits);
    assertThat(outcome.labels() - outcome.dominated()).isBetween(1L, 2L * SIZE * HORIZON);
  }

  @Test
  void pricingGivesTheBestPathAndManyOtherNegativeOnes() {
    Model model = complete(new Random(2), 2);
    Outcome outcome = Search.run(model, Goal.many(30, 0), Search.Order.CORRECTING, limits);
    long least = cheapest(model, List.of(0), 0, new HashMap<>()).get(0);

    assertThat(outcome.paths()).hasSize(30).allMatch(path -> path.cost() < 0);
    assertThat(outcome.paths().get(0).cost()).isEqualTo(least).isEqualTo(outcome.lowerBound());
    assertThat(Search.run(model, Goal.many(30, least), Search.Order.SETTING, limits).paths())
        .isEmpty();
  }
}
