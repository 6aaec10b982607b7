package dev.colonnade.master.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class InflowSeparatorsTest {
  private static final int[][] TRIANGLE = {{0, 1}, {1, 2}, {2, 0}};
  private static final Cut TWO_INTO_TRIANGLE = new Cut(new InnerFlow(TaskSet.of(0, 1, 2)), 1);

  @Test
  void cycleBreaksASubtourCutAndTheStrongDegreeCutsOfItsTasks() {
    Network network = Points.free(2);
    Point point = Points.uniform(network, 0.5, new int[] {0, 1, 0, 1});
    assertThat(separate(new SubtourSeparator(network), point))
        .containsExactly(new Cut(new InnerFlow(TaskSet.of(0, 1)), 1));
    assertThat(separate(new StrongDegreeSeparator(network), point))
        .containsExactly(new Cut(Counter.revisits(0), 0), new Cut(Counter.revisits(1), 0));
  }

  @Test
  void subtourSeparationFindsACutWheneverThereIsOne() {
    int violated = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      Network network = RandomNetworks.network(random, 2 + seed % 7);
      Point point = Points.random(random, network, false);
      boolean exists = greatestViolation(network, point, set -> 1) >= InflowCuts.MIN_VIOLATION;
      assertThat(separate(new SubtourSeparator(network), point).isEmpty()).isEqualTo(!exists);
      violated += exists ? 1 : 0;
    }
    assertThat(violated).isGreaterThan(200);
  }

  @Test
  void threeTasksThatFitOnlyInPairsNeedTwoPaths() {
    for (Network network :
        List.of(Points.complete(3, 99, 1, 1, 1), Points.complete(9, 10, 4, 4, 4))) {
      Point point = Points.uniform(network, 0.5, TRIANGLE);
      assertThat(separate(new TwoPathSeparator(network), point)).containsExactly(TWO_INTO_TRIANGLE);
      assertThat(separate(new CapacitySeparator(network), point))
          .containsExactly(TWO_INTO_TRIANGLE);
    }
  }

  @Test
  void oneVehicleThatHoldsTheSetExactlyRulesOutTheCut() {
    Network small = Points.complete(9, 10, 4, 4, 4);
    Commodity large = Points.complete(9, 12, 4, 4, 4).commodities().get(0);
    Network mixed = small.with(List.of(small.commodities().get(0), large));
    Point point = Points.uniform(mixed, 0.5, TRIANGLE);
    assertThat(separate(new TwoPathSeparator(mixed), point)).isEmpty();
    assertThat(separate(new CapacitySeparator(mixed), point)).isEmpty();
  }

  @Test
  void hugeDemandsDoNotOverflow() {
    long[] demand = new long[12];
    Arrays.fill(demand, Graph.MAX_LEVEL / 2);
    demand[0] = Graph.MAX_LEVEL;
    Network network = Points.complete(30, Graph.MAX_LEVEL, demand);
    Point point =
        Points.uniform(network, 1, new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, new int[] {0});
    assertThat(separate(new CapacitySeparator(network), point).get(0).limit()).isEqualTo(5);
  }

  @Test
  void overloadedPathOfAnIntegerPointIsCutOff() {
    Network network = Points.complete(9, 10, 1, 5, 3, 3, 1);
    Point point = Points.uniform(network, 1, new int[] {1, 3, 2}, new int[] {0, 4});
    assertThat(separate(new CapacitySeparator(network), point))
        .containsExactly(new Cut(new InnerFlow(TaskSet.of(1, 2, 3)), 1));
  }

  @Test
  void capacitySearchSeldomMissesAViolatedCut() {
    int violated = 0;
    int found = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      long[] demand = random.longs(11, 1, 30).toArray();
      long capacity = 40 + random.nextInt(100);
      Network network = Points.complete(30, capacity, demand);
      Point point = Points.random(random, network, true);
      IntUnaryOperator paths =
          set -> {
            long load = Arrays.stream(Points.tasks(set).toArray()).mapToLong(t -> demand[t]).sum();
            return (int) ((load + capacity - 1) / capacity);
          };
      if (greatestViolation(network, point, paths) >= InflowCuts.MIN_VIOLATION) {
        violated++;
        found += separate(new CapacitySeparator(network), point).isEmpty() ? 0 : 1;
      }
    }
    assertThat(found).isGreaterThan(50).isGreaterThanOrEqualTo(violated * 98 / 100);
  }

  private static double greatestViolation(Network network, Point point, IntUnaryOperator paths) {
    double greatest = 0;
    for (int set = 1; set < 1 << network.taskCount(); set++) {
      int limit = Integer.bitCount(set) - paths.applyAsInt(set);
      greatest = Math.max(greatest, point.sum(new InnerFlow(Points.tasks(set))) - limit);
    }
    return greatest;
  }

  private static List<Cut> separate(Separator separator, Point point) {
    return separator.separate(point, 20, Stop.NEVER);
  }
}
