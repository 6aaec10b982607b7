package dev.colonnade.network.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.GraphBuilder;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Resource;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WindowTighteningTest {
  @Test
  void keepsExactlyTheFeasibleElementaryPaths() {
    int removed = 0;
    for (int seed = 0; seed < 5000; seed++) {
      Graph graph = RandomNetworks.graph(new Random(seed), seed % 7);
      Graph tight = WindowTightening.tighten(graph);
      assertThat(AllPaths.elementary(0, tight))
          .as("seed %d", seed)
          .isEqualTo(AllPaths.elementary(0, graph));
      removed += graph.arcCount() - tight.arcCount();
    }
    assertThat(removed).isGreaterThan(1000);
  }

  @Test
  void detourThatBeatsTheDirectArcSetsBothEndsOfAWindow() {
    Graph tight =
        WindowTightening.tighten(
            open(3, 100)
                .arc(0, 1, 0, 5)
                .arc(0, 2, 0, 40)
                .arc(1, 2, 0, 5)
                .arc(2, 3, 0, 7)
                .arc(2, 4, 0, 50)
                .arc(3, 4, 0, 8)
                .build());
    assertThat(tight.lower(0, 2)).isEqualTo(10);
    assertThat(tight.upper(0, 2)).isEqualTo(85);
  }

  @Test
  void windowStartsWhereWaitingEndsAndEndsAtTheLastArrival() {
    Graph tight =
        WindowTightening.tighten(
            open(3, 100)
                .window(0, 2, 30, 40)
                .arc(0, 1, 0, 5)
                .arc(1, 2, 0, 5)
                .arc(2, 3, 0, 5)
                .arc(3, 4, 0, 5)
                .build());
    assertThat(tight.lower(0, 1)).isEqualTo(25);
    assertThat(tight.upper(0, 3)).isEqualTo(45);
  }

  @Test
  void exactlyTightPathSurvivesAndOneUnitLessRemovesEveryArc() {
    assertThat(WindowTightening.tighten(chain(15)).arcCount()).isEqualTo(3);
    assertThat(WindowTightening.tighten(chain(14)).arcCount()).isZero();
  }

  @Test
  void tightGraphComesBackAsItIs() {
    Graph tight = WindowTightening.tighten(chain(20));
    assertThat(WindowTightening.tighten(tight)).isSameAs(tight);
  }

  private static Graph chain(int horizon) {
    return open(2, horizon).arc(0, 1, 0, 5).arc(1, 2, 0, 5).arc(2, 3, 0, 5).build();
  }

  private static GraphBuilder open(int tasks, int horizon) {
    GraphBuilder builder = Graph.builder(tasks + 2, List.of(new Resource("time", false)));
    for (int vertex = 0; vertex < tasks + 2; vertex++) {
      builder.window(0, vertex, 0, horizon);
    }
    for (int task = 0; task < tasks; task++) {
      builder.task(task + 1, task);
    }
    return builder;
  }
}
