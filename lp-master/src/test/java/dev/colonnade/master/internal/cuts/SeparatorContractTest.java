package dev.colonnade.master.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeparatorContractTest {
  enum Family {
    SUBTOUR,
    TWO_PATH,
    CAPACITY,
    STRONG_DEGREE,
    RANK_ONE_ARCS,
    RANK_ONE_TASKS,
    RANK_ONE_FULL;

    Separator on(Network network) {
      return switch (this) {
        case SUBTOUR -> new SubtourSeparator(network);
        case TWO_PATH -> new TwoPathSeparator(network);
        case CAPACITY -> new CapacitySeparator(network);
        case STRONG_DEGREE -> new StrongDegreeSeparator(network);
        case RANK_ONE_ARCS -> rankOne(network, MemoryKind.ARCS);
        case RANK_ONE_TASKS -> rankOne(network, MemoryKind.TASKS);
        case RANK_ONE_FULL -> rankOne(network, MemoryKind.FULL);
      };
    }

    private static Separator rankOne(Network network, MemoryKind kind) {
      return (point, most, stop) ->
          new RankOneSeparator(network).separate(point, kind, 5, most, stop);
    }
  }

  @ParameterizedTest
  @EnumSource
  void cutsAreBrokenByThePointAndKeptByEverySolution(Family family) {
    int checked = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Network network =
          seed % 5 == 0 ? withPauses(random) : RandomNetworks.network(random, 3 + seed % 5);
      List<Path> paths = new ArrayList<>();
      for (int k = 0; k < network.commodities().size(); k++) {
        paths.addAll(AllPaths.elementary(k, network.graph(k)));
      }
      Separator separator = family.on(network);
      for (int round = 0; round < 4; round++) {
        Point point = Points.random(random, network, round % 2 == 0);
        int most = 1 + random.nextInt(12);
        List<Cut> cuts = separator.separate(point, most, Stop.NEVER);
        assertThat(cuts).hasSizeLessThanOrEqualTo(most).doesNotHaveDuplicates();
        for (Cut cut : cuts) {
          assertThat(Points.violation(point, cut)).as("seed %d", seed).isGreaterThan(0.009);
          assertThat(cut.limit()).isNotNegative();
          int greatest = greatestOverSolutions(network, paths, cut);
          assertThat(greatest).as("seed %d, %s", seed, cut).isLessThanOrEqualTo(cut.limit());
          checked += greatest >= 0 ? 1 : 0;
        }
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource
  void emptyPointsAndStoppedRoundsGiveNoCuts(Family family) {
    Point empty = new Point(List.of(), new double[0]);
    for (int taskCount : new int[] {0, 1, 6}) {
      assertThat(family.on(Points.free(taskCount)).separate(empty, 9, Stop.NEVER)).isEmpty();
    }
    Network network = Points.complete(9, 10, 6, 6, 6);
    Point point =
        Points.uniform(network, 0.5, new int[] {0, 1, 0, 1}, new int[] {2}, new int[] {2});
    Separator separator = family.on(network);
    assertThat(separator.separate(point, 9, () -> true)).isEmpty();
    assertThat(separator.separate(point, 9, Stop.NEVER)).isNotEmpty();
  }

  private static Network withPauses(Random random) {
    return Points.complete(3 + random.nextInt(4), 10, random.longs(5, 0, 8).toArray());
  }

  /** The greatest left side over all partitions into paths, of any number; negative if none. */
  private static int greatestOverSolutions(Network network, List<Path> paths, Cut cut) {
    int[] best = new int[1 << network.taskCount()];
    Arrays.fill(best, -1000);
    for (Path path : paths) {
      int set = 0;
      for (int task : path.tasks().toArray()) {
        set |= 1 << task;
      }
      best[set] = Math.max(best[set], cut.tally().count(path));
    }
    for (int set = 1; set < best.length; set++) {
      for (int part = (set - 1) & set; part > 0; part = (part - 1) & set) {
        best[set] = Math.max(best[set], best[part] + best[set ^ part]);
      }
    }
    return best[best.length - 1];
  }
}
