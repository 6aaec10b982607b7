package dev.colonnade.master.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Memory;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankOneSeparatorTest {
  private static final int[] TRIPLE = {0, 1, 2};
  private static final int[] HALVES = {1, 1, 1};

  @Test
  void oddCycleIsCutWithJustTheMemoryThatItNeeds() {
    Network network = Points.free(5);
    Point point =
        Points.uniform(network, 0.5, new int[] {0, 3, 1, 4}, new int[] {1, 2}, new int[] {2, 0});
    assertThat(separate(network, point, MemoryKind.TASKS, 3, 9))
        .containsExactly(triple(Memory.of(TaskSet.of(0, 1, 2, 3))));
    long[] pairs = {Memory.pair(0, 3), Memory.pair(3, 0), Memory.pair(1, 3), Memory.pair(3, 1)};
    assertThat(separate(network, point, MemoryKind.ARCS, 3, 9))
        .containsExactly(triple(Memory.of(TaskSet.of(TRIPLE), pairs)));
  }

  @Test
  void pathThatVisitsAllThreeRowsKeepsOnlyItsCheaperStretch() {
    Network network = Points.free(6);
    int[][] walks = {{0, 3, 4, 1, 5, 2}, {0, 1}, {1, 2}, {2, 0}};
    Point point =
        new Point(Points.uniform(network, 1, walks).paths(), new double[] {0.2, 0.4, 0.4, 0.4});
    assertThat(separate(network, point, MemoryKind.TASKS, 3, 9))
        .containsExactly(triple(Memory.of(TaskSet.of(0, 1, 2, 5))));
  }

  @Test
  void longStretchThatAddsLittleViolationIsForgotten() {
    Network network = Points.free(6);
    int[][] walks = {{0, 3, 4, 5, 1}, {0, 1}, {1, 2}, {2, 0}};
    Point point =
        new Point(Points.uniform(network, 1, walks).paths(), new double[] {0.01, 0.49, 0.5, 0.5});
    assertThat(separate(network, point, MemoryKind.ARCS, 3, 9))
        .containsExactly(triple(Memory.of(TaskSet.of(TRIPLE))));
  }

  @Test
  void onlyFullMemoryCrossesAVertexWithoutATask() {
    Network network = Points.free(3);
    Point point =
        Points.uniform(
            network, 0.5, new int[] {0, Points.PAUSE, 1}, new int[] {1, 2}, new int[] {2, 0});
    assertThat(separate(network, point, MemoryKind.ARCS, 3, 9)).isEmpty();
    assertThat(separate(network, point, MemoryKind.FULL, 3, 9))
        .containsExactly(triple(Memory.FULL));
  }

  @Test
  void fiveCycleNeedsFiveRows() {
    Network network = Points.free(5);
    Point point =
        Points.uniform(network, 0.5, new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}});
    assertThat(separate(network, point, MemoryKind.FULL, 3, 9)).isEmpty();
    Counter halves =
        Counter.rankOne(new int[] {0, 1, 2, 3, 4}, new int[] {1, 1, 1, 1, 1}, 2, Memory.FULL);
    assertThat(separate(network, point, MemoryKind.FULL, 5, 9)).contains(new Cut(halves, 2));
  }

  @Test
  void everyViolatedCutOfOneOrThreeRowsIsFoundUpToEqualRows() {
    int total = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Network network = Points.free(3 + seed % 8);
      Point point = Points.random(random, network, seed % 2 == 0);
      Set<Set<List<Long>>> expected = new HashSet<>();
      for (int set = 1; set < 1 << network.taskCount(); set++) {
        int[] tasks = Points.tasks(set).toArray();
        if ((tasks.length == 1 || tasks.length == 3) && rows(point, tasks).size() == tasks.length) {
          Counter counter =
              Counter.rankOne(tasks, Arrays.copyOf(HALVES, tasks.length), 2, Memory.FULL);
          if (Points.violation(point, new Cut(counter, tasks.length / 2))
              >= Combination.MIN_VIOLATION) {
            expected.add(rows(point, tasks));
          }
        }
      }
      assertThat(separate(network, point, MemoryKind.FULL, 3, 10_000))
          .map(cut -> rows(point, counter(cut).tasks().toArray()))
          .containsExactlyInAnyOrderElementsOf(expected);
      total += expected.size();
    }
    assertThat(total).isGreaterThan(1000);
  }

  @Test
  void roundIsSharedBetweenSizesSpreadOverTasksAndUsesEveryMultiplierVector() {
    Network network = Points.free(40);
    Set<String> vectors = new HashSet<>();
    for (int seed = 0; seed < 10; seed++) {
      Point point = Points.random(new Random(seed), network, true);
      List<Cut> cuts = separate(network, point, MemoryKind.FULL, 5, 30);
      if (cuts.size() == 30) {
        List<Cut> small = cuts.stream().filter(cut -> counter(cut).tasks().size() <= 3).toList();
        assertThat(small.size()).isBetween(12, 24);
      }
      for (Cut cut : separate(network, point, MemoryKind.FULL, 5, 1000)) {
        Counter counter = counter(cut);
        int[] weights =
            Arrays.stream(counter.tasks().toArray()).map(counter::weight).sorted().toArray();
        vectors.add(Arrays.toString(weights) + counter.threshold());
      }
      List<Cut> few = separate(network, point, MemoryKind.ARCS, 3, 10);
      int evenShare = 3 * 10 / rows(point, IntStream.range(0, 40).toArray()).size() + 1;
      for (int task = 0; task < network.taskCount(); task++) {
        int current = task;
        assertThat(few)
            .filteredOn(cut -> counter(cut).weight(current) > 0)
            .hasSizeLessThanOrEqualTo(Math.max(4, 3 * evenShare));
      }
    }
    assertThat(vectors).hasSize(9);
  }

  @Test
  void otherRowLimitsAreRefused() {
    Point empty = new Point(List.of(), new double[0]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> separate(Points.free(1), empty, MemoryKind.ARCS, 4, 1));
  }

  /** The distinct partition rows of the tasks, over the point's paths. */
  private static Set<List<Long>> rows(Point point, int[] tasks) {
    Set<List<Long>> rows = new HashSet<>();
    for (int task : tasks) {
      List<Long> row = new ArrayList<>();
      for (Path path : point.paths()) {
        row.add(IntStream.range(0, path.length()).filter(i -> path.task(i) == task).count());
      }
      rows.add(row);
    }
    return rows;
  }

  private static Counter counter(Cut cut) {
    return (Counter) cut.tally();
  }

  private static Cut triple(Memory memory) {
    return new Cut(Counter.rankOne(TRIPLE, HALVES, 2, memory), 1);
  }

  private static List<Cut> separate(
      Network network, Point point, MemoryKind kind, int maxRows, int maxCuts) {
    return new RankOneSeparator(network).separate(point, kind, maxRows, maxCuts, Stop.NEVER);
  }
}
