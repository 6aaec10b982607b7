package dev.colonnade.network.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.windows.SingleTour.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SingleTourTest {
  private static final int TASKS = 6;
  private static final long AMPLE = 10_000_000;

  @Test
  void neverRefusesASetThatAPathServesInARow() {
    int impossible = 0;
    int refused = 0;
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = RandomNetworks.graph(new Random(seed), TASKS);
      boolean[] served = servedInARow(graph);
      SingleTour tour = new SingleTour(graph);
      for (int set = 1; set < served.length; set++) {
        Verdict verdict = tour.decide(tasks(set), AMPLE, Stop.NEVER);
        if (served[set]) {
          assertThat(verdict).as("seed %d, set %d", seed, set).isEqualTo(Verdict.YES);
        } else {
          impossible++;
          refused += verdict == Verdict.NO ? 1 : 0;
        }
      }
    }
    assertThat(refused).isGreaterThan(5000).isGreaterThan(impossible * 9 / 10);
  }

  @Test
  void isExactWhereNoDetourToOrFromTheDepotPays() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      GraphBuilder builder = depotNextDoor(TASKS, 100);
      for (int tail = 1; tail <= TASKS; tail++) {
        int from = random.nextInt(40);
        builder.window(0, tail, from, from + random.nextInt(40));
        for (int head = 1; head <= TASKS; head++) {
          if (head != tail) {
            builder.arc(tail, head, 0, random.nextInt(25));
          }
        }
      }
      Graph graph = builder.build();
      boolean[] served = servedInARow(graph);
      SingleTour tour = new SingleTour(graph);
      for (int set = 1; set < served.length; set++) {
        assertThat(tour.decide(tasks(set), AMPLE, Stop.NEVER))
            .isEqualTo(served[set] ? Verdict.YES : Verdict.NO);
      }
    }
  }

  @Test
  void searchThatIsCutShortProvesNothing() {
    // Two groups of five: the one long arc that any tour needs escapes the elimination tests.
    GraphBuilder builder = depotNextDoor(10, 27);
    for (int tail = 1; tail <= 10; tail++) {
      for (int head = 1; head <= 10; head++) {
        if (head != tail) {
          builder.arc(tail, head, 0, tail % 2 == head % 2 ? 1 : 20);
        }
      }
    }
    SingleTour tour = new SingleTour(builder.build());
    TaskSet all = TaskSet.of(IntStream.range(0, 10).toArray());
    assertThat(tour.decide(all, 100, Stop.NEVER)).isEqualTo(Verdict.UNKNOWN);
    assertThat(tour.decide(all, AMPLE, () -> true)).isEqualTo(Verdict.UNKNOWN);
    assertThat(tour.decide(all, AMPLE, Stop.NEVER)).isEqualTo(Verdict.NO);
  }

  @Test
  void vertexWithoutATaskBreaksTheRow() {
    Graph graph =
        depotNextDoor(3, 50)
            .task(2, Graph.NO_TASK)
            .task(3, 1)
            .arc(1, 2, 0, 1)
            .arc(2, 3, 0, 1)
            .build();
    assertThat(new SingleTour(graph).decide(TaskSet.of(0, 1), AMPLE, Stop.NEVER))
        .isEqualTo(Verdict.NO);
  }

  private static GraphBuilder depotNextDoor(int tasks, int horizon) {
    GraphBuilder builder = Graph.builder(tasks + 2, List.of(new Resource("time", false)));
    builder.window(0, 0, 0, horizon).window(0, tasks + 1, 0, horizon);
    for (int vertex = 1; vertex <= tasks; vertex++) {
      builder.task(vertex, vertex - 1).window(0, vertex, 0, horizon);
      builder.arc(0, vertex, 0, 0).arc(vertex, tasks + 1, 0, 0);
    }
    return builder;
  }

  private static boolean[] servedInARow(Graph graph) {
    boolean[] served = new boolean[1 << TASKS];
    for (Path path : AllPaths.elementary(0, graph)) {
      for (int first = 1; first < path.length(); first++) {
        int set = 0;
        for (int i = first; path.task(i) != Graph.NO_TASK; i++) {
          set |= 1 << path.task(i);
          served[set] = true;
        }
      }
    }
    return served;
  }

  private static TaskSet tasks(int set) {
    return TaskSet.of(BitSet.valueOf(new long[] {set}));
  }
}
